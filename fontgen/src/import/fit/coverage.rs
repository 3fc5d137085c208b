use std::ops::Range;

/// A rectangle of pixels.
#[derive(Clone)]
pub struct Area {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

/// A grey picture that gives the ink in any rectangle at once.
pub struct Coverage {
    width: usize,
    /// The ink above and to the left of each corner of a pixel.
    sums: Vec<u32>,
}

impl Coverage {
    /// Takes pixels in reading order: 0 is paper and 255 is ink.
    pub fn new(width: usize, pixels: &[u8]) -> Self {
        let mut sums = vec![0; width + 1];
        for row in pixels.chunks(width.max(1)) {
            let mut so_far = 0;
            sums.push(0);
            for &pixel in row {
                so_far += u32::from(pixel);
                sums.push(sums[sums.len() - width - 1] + so_far);
            }
        }
        Self { width, sums }
    }

    /// The ink in a rectangle, in whole pixels.
    pub fn ink(&self, left: usize, right: usize, top: usize, bottom: usize) -> f32 {
        let (above, below) = (top * (self.width + 1), bottom * (self.width + 1));
        let sums = &self.sums;
        (sums[below + right] + sums[above + left] - sums[below + left] - sums[above + right]) as f32
            / 255.0
    }

    pub fn has_ink_in_row(&self, y: usize) -> bool {
        self.ink(0, self.width, y, y + 1) > 0.5
    }

    /// The smallest rectangle that holds the ink of some rows.
    pub fn ink_bounds(&self, rows: Range<usize>) -> Option<Area> {
        let trim = |all: Range<usize>, has_ink: &dyn Fn(usize) -> bool| {
            Some(all.clone().find(|&at| has_ink(at))?..all.clone().rfind(|&at| has_ink(at))? + 1)
        };
        let columns = trim(0..self.width, &|x| self.ink(x, x + 1, rows.start, rows.end) > 0.5)?;
        Some(Area { columns, rows: trim(rows, &|y| self.has_ink_in_row(y))? })
    }
}
