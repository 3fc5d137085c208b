use std::ops::Range;

/// How far a line between dots may move, in dots.
const MAX_SHIFT: f32 = 0.45;
/// What moving a line costs, against the gain in sharpness.
const SHIFT_COST: f32 = 0.3;

/// The lines between dots along one side, in pixels.
pub struct Lines {
    pub at: Vec<usize>,
    even: Vec<f32>,
    pinned: Option<usize>,
}

impl Lines {
    pub fn even(span: Range<usize>, count: usize, pin: Option<(usize, usize)>) -> Self {
        let pin = pin.filter(|(line, pixel)| (1..count).contains(line) && span.contains(pixel));
        let (knot, knot_pixel) = pin.unwrap_or((count, span.end));
        let between = |from: usize, to: usize, step: usize, steps: usize| {
            from as f32 + (to - from) as f32 * step as f32 / steps as f32
        };
        let even: Vec<_> = (0..=count)
            .map(|line| match line <= knot {
                true => between(span.start, knot_pixel, line, knot),
                false => between(knot_pixel, span.end, line - knot, count - knot),
            })
            .collect();
        let at = even.iter().map(|pixel| pixel.round() as usize).collect();
        Self { at, even, pinned: pin.map(|(line, _)| line) }
    }

    /// Moves each line to where the dots on its two sides are most nearly black or white.
    pub fn settle(
        &mut self,
        crossing: &[usize],
        is_symmetric: bool,
        total_ink: f32,
        ink: impl Fn(usize, usize, usize, usize) -> f32,
    ) {
        let count = self.at.len() - 1;
        let pitch = (self.even[count] - self.even[0]) / count as f32;
        let sharpness = |from: usize, to: usize| -> f32 {
            let area = |pair: &[usize]| ((to - from) * (pair[1] - pair[0])).max(1) as f32;
            crossing
                .windows(2)
                .map(|pair| ink(from, to, pair[0], pair[1]).powi(2) / area(pair))
                .sum()
        };
        let end = if is_symmetric { count.div_ceil(2) } else { count };
        for line in (1..end).filter(|&line| Some(line) != self.pinned) {
            let (before, even, after) = (self.at[line - 1], self.even[line], self.at[line + 1]);
            let shift = |pixel: usize| (pixel as f32 - even).abs() / pitch;
            let gain = |pixel: usize| {
                (sharpness(before, pixel) + sharpness(pixel, after)) / total_ink
                    - SHIFT_COST * shift(pixel).powi(2) / count as f32
            };
            let choices = (before + 1..after).filter(|&pixel| shift(pixel) <= MAX_SHIFT);
            if let Some((best, _)) =
                choices.map(|pixel| (pixel, gain(pixel))).max_by(|a, b| a.1.total_cmp(&b.1))
            {
                self.at[line] = best;
            }
        }
        if is_symmetric {
            for line in 1..end {
                self.at[count - line] = self.at[0] + self.at[count] - self.at[line];
            }
            // Rounding must not leave the two middle lines crossed.
            self.at.sort_unstable();
        }
    }
}
