//! From a finely drawn shape to a few dots.
//!
//! The lines between the dots move until strokes fill whole dots. Then the threshold is chosen
//! that is closest to the shape and keeps its pieces and holes.

mod coverage;
mod topology;

use std::ops::Range;

pub(super) use coverage::{Area, Coverage};
use topology::Topology;

use super::Drawing;

/// How far a line between dots may move, in dots.
const MAX_SHIFT: f32 = 0.45;
/// What moving a line costs, against the gain in sharpness.
const SHIFT_COST: f32 = 0.3;
/// What each piece or hole that is lost or gained costs, against a wholly different shape.
const TOPOLOGY_COST: f32 = 0.06;
/// The share of its ink by which a shape may differ from its mirror image and count as symmetric.
const SYMMETRY_TOLERANCE: f32 = 0.12;
/// In twentieths of the darkest dot.
const THRESHOLDS: std::ops::RangeInclusive<u8> = 4..=15;

/// A length in whole dots, at least one.
pub(super) fn dots(length: f32) -> usize {
    (length.round() as usize).max(1)
}

/// Part of a picture, to be tried at several sizes.
pub(super) struct Shape<'a> {
    coverage: &'a Coverage,
    area: Area,
    topology: Topology,
    is_symmetric: bool,
}

pub(super) struct Fit {
    pub drawing: Drawing,
    /// How far the dots are from the shape; 0 is exact.
    pub cost: f32,
}

impl<'a> Shape<'a> {
    pub fn new(coverage: &'a Coverage, area: Area) -> Self {
        let (width, height) = (area.columns.len(), area.rows.len());
        let pixel = |x: usize, y: usize| {
            let (x, y) = (area.columns.start + x, area.rows.start + y);
            coverage.ink(x, x + 1, y, y + 1)
        };
        let topology = Topology::of(width, height, 4, |x, y| pixel(x, y) > 0.4);
        let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let (ink, unmatched) = pixels.fold((0.0, 0.0), |(ink, unmatched), (x, y)| {
            (ink + pixel(x, y), unmatched + (pixel(x, y) - pixel(width - 1 - x, y)).max(0.0))
        });
        Self { coverage, topology, is_symmetric: unmatched < SYMMETRY_TOLERANCE * ink, area }
    }

    /// The best dots at this size. `pin` holds the line above a dot row at a pixel row.
    pub fn fit(&self, columns: usize, rows: usize, pin: Option<(usize, usize)>) -> Fit {
        let mut across = Lines::even(self.area.columns.clone(), columns, None);
        let mut down = Lines::even(self.area.rows.clone(), rows, pin);
        let ink = |left, right, top, bottom| self.coverage.ink(left, right, top, bottom);
        let total = ink(across.at[0], across.at[columns], down.at[0], down.at[rows]).max(1.0);
        for _ in 0..2 {
            across.settle(&down.at, self.is_symmetric, total, ink);
            down.settle(&across.at, false, total, |top, bottom, left, right| {
                ink(left, right, top, bottom)
            });
        }
        let darkness = |x: usize, y: usize| {
            let (left, right, top, bottom) =
                (across.at[x], across.at[x + 1], down.at[y], down.at[y + 1]);
            ink(left, right, top, bottom) / ((right - left) * (bottom - top)).max(1) as f32
        };
        let greys: Vec<f32> = (0..rows * columns)
            .map(|at| (at % columns, at / columns))
            .map(|(x, y)| match self.is_symmetric {
                true => darkness(x, y).midpoint(darkness(columns - 1 - x, y)),
                false => darkness(x, y),
            })
            .collect();
        self.threshold(&greys, columns, rows)
    }

    fn threshold(&self, greys: &[f32], columns: usize, rows: usize) -> Fit {
        let darkest = greys.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
        let length = greys.iter().map(|grey| grey * grey).sum::<f32>().sqrt();
        let fit = |twentieths: u8| {
            let least = darkest * f32::from(twentieths) / 20.0;
            let is_lit = |x: usize, y: usize| greys[y * columns + x] >= least;
            let lit = || greys.iter().filter(|&&grey| grey >= least);
            // The cosine between dots and greys, which is fair to thin and to bold strokes.
            let likeness = lit().sum::<f32>()
                / (length * (lit().count() as f32).sqrt()).max(f32::MIN_POSITIVE);
            let changes = Topology::of(columns, rows, 1, is_lit).distance(self.topology);
            let cost = 1.0 - likeness + TOPOLOGY_COST * changes as f32;
            Fit { drawing: Drawing::from_fn(columns, rows, is_lit), cost }
        };
        THRESHOLDS
            .map(fit)
            .fold(fit(10), |best, next| if next.cost < best.cost { next } else { best })
    }
}

/// The lines between dots along one side, in pixels.
struct Lines {
    at: Vec<usize>,
    even: Vec<f32>,
    pinned: Option<usize>,
}

impl Lines {
    fn even(span: Range<usize>, count: usize, pin: Option<(usize, usize)>) -> Self {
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
    fn settle(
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
