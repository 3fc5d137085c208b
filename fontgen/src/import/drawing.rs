//! Dots of any size, and their place in a cell.

use crate::{Bitmap, Size};

/// A rectangle of dots, at most [`Drawing::MAX_SIDE`] each way.
#[derive(Clone, Debug)]
pub(super) struct Drawing {
    width: usize,
    /// From the top, the lowest bit leftmost.
    rows: Vec<u64>,
}

/// A glyph in its cell, and what it took to get it there.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub dots: Bitmap,
    pub short_form: Option<Bitmap>,
    pub is_cropped: bool,
    pub is_shrunk: bool,
    /// Whether it left the baseline.
    pub is_moved: bool,
}

/// How many dot rows lie above the baseline.
pub(super) fn baseline(size: Size) -> i32 {
    if size.height() > 8 { 14 } else { 7 }
}

/// The cell of a glyph: in an 8x16 sheet, a wide one takes two.
pub(super) fn cell(size: Size, is_wide: bool) -> Size {
    if is_wide && size == Size::Dots8x16 { Size::Dots16x16 } else { size }
}

/// The offset that centres `width` dots in a cell.
pub(super) fn centre(width: i32, size: Size) -> i32 {
    (size.width() as i32 - width) / 2
}

impl Drawing {
    pub const MAX_SIDE: usize = 64;

    pub fn from_fn(width: usize, height: usize, is_lit: impl Fn(usize, usize) -> bool) -> Self {
        let row = |y| (0..width).fold(0, |row, x| row | u64::from(is_lit(x, y)) << x);
        Self { width, rows: (0..height).map(row).collect() }
    }

    pub fn width(&self) -> i32 {
        self.width as i32
    }

    pub fn height(&self) -> i32 {
        self.rows.len() as i32
    }

    pub fn is_lit(&self, x: i32, y: i32) -> bool {
        (0..self.width()).contains(&x)
            && usize::try_from(y)
                .ok()
                .and_then(|y| self.rows.get(y))
                .is_some_and(|row| row >> x & 1 != 0)
    }

    /// The first lit row and the one after the last.
    pub fn lit_rows(&self) -> Option<(i32, i32)> {
        let is_lit = |row: &u64| *row != 0;
        Some((
            self.rows.iter().position(is_lit)? as i32,
            self.rows.iter().rposition(is_lit)? as i32 + 1,
        ))
    }

    /// Puts the top left dot at `left` and `top`. Dots that would fit across the cell are moved
    /// into it, but never up or down, which would take them off the baseline.
    pub fn place(&self, size: Size, mut left: i32, top: i32) -> Placed {
        let columns = self.rows.iter().fold(0, |all, row| all | row);
        let (first, end) = (columns.trailing_zeros() as i32, 64 - columns.leading_zeros() as i32);
        let room = size.width() as i32;
        if columns != 0 {
            let (flush_left, flush_right) = (-first, room - end);
            left = left.clamp(flush_left.min(flush_right), flush_left.max(flush_right));
        }
        let dots = Bitmap::from_fn(size, |x, y| self.is_lit(x as i32 - left, y as i32 - top));
        let kept: u32 = dots.rows().iter().map(|row| row.count_ones()).sum();
        let is_cropped = kept < self.rows.iter().map(|row| row.count_ones()).sum();
        Placed { is_cropped, ..dots.into() }
    }

    /// As [`Drawing::place`], but dots above or below the cell move the glyph up or down.
    #[cfg(feature = "fontdue")]
    pub fn place_off_baseline(&self, size: Size, left: i32, top: i32) -> Placed {
        let moved = self.lit_rows().map_or(top, |(first, end)| {
            let (flush_top, flush_bottom) = (-first, size.height() as i32 - end);
            top.clamp(flush_top.min(flush_bottom), flush_top.max(flush_bottom))
        });
        Placed { is_moved: moved != top, ..self.place(size, left, moved) }
    }

    /// The dots from the first lit column to the last.
    #[cfg(feature = "fontdue")]
    pub fn lit_width(&self) -> usize {
        let columns = self.rows.iter().fold(0, |all, row| all | row);
        64_u32.saturating_sub(columns.leading_zeros() + columns.trailing_zeros()) as usize
    }

    /// Places a drawing that belongs to no font: centred, and on the baseline if it fits above it.
    pub fn place_alone(&self, size: Size) -> Placed {
        let size = cell(size, self.width > 8);
        self.place(size, centre(self.width(), size), (baseline(size) - self.height()).max(0))
    }
}

impl Placed {
    /// Moves a glyph to a cell of another size, centred and on the same baseline.
    pub fn resize(dots: &Bitmap, size: Size) -> Self {
        let (from, size) = (dots.size(), cell(size, dots.size() == Size::Dots16x16));
        let drawing = Drawing::from_fn(from.width(), from.height(), |x, y| dots.is_lit(x, y));
        drawing.place(size, centre(drawing.width(), size), baseline(size) - baseline(from))
    }
}

impl From<Bitmap> for Placed {
    fn from(dots: Bitmap) -> Self {
        Self { dots, short_form: None, is_cropped: false, is_shrunk: false, is_moved: false }
    }
}
