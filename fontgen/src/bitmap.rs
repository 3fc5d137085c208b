use std::{fmt, str::FromStr};

use crate::{Error, syntax::excerpt};

/// The size of a glyph in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Size {
    /// Five by seven, for glass with no cursor row.
    Dots5x7,
    /// Five by eight.
    Dots5x8,
    /// Eight by eight, the RA8816's small text.
    Dots8x8,
    /// Eight by sixteen, the RA8816's half-width text.
    Dots8x16,
    /// Sixteen by sixteen, the RA8816's full-width text.
    Dots16x16,
}

impl Size {
    const ALL: [Self; 5] =
        [Self::Dots5x7, Self::Dots5x8, Self::Dots8x8, Self::Dots8x16, Self::Dots16x16];

    /// Dots across.
    pub fn width(self) -> usize {
        match self {
            Self::Dots5x7 | Self::Dots5x8 => 5,
            Self::Dots8x8 | Self::Dots8x16 => 8,
            Self::Dots16x16 => 16,
        }
    }

    /// Dots down.
    pub fn height(self) -> usize {
        match self {
            Self::Dots5x7 => 7,
            Self::Dots5x8 | Self::Dots8x8 => 8,
            Self::Dots8x16 | Self::Dots16x16 => 16,
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width(), self.height())
    }
}

impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let is_named = |size: &Self| size.to_string().eq_ignore_ascii_case(text);
        Self::ALL.into_iter().find(is_named).ok_or_else(|| {
            let text = excerpt(text);
            Error::new(format!("unknown size \"{text}\"; use 5x7, 5x8, 8x8, 8x16 or 16x16"))
        })
    }
}

/// The dots of one glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bitmap {
    size: Size,
    rows: [u16; 16],
}

impl Bitmap {
    /// Lights each dot for which `is_lit(x, y)` holds, counted from the top left.
    pub fn from_fn(size: Size, mut is_lit: impl FnMut(usize, usize) -> bool) -> Self {
        let mut rows = [0; 16];
        for (y, row) in rows.iter_mut().enumerate().take(size.height()) {
            *row = (0..size.width()).fold(0, |row, x| row << 1 | u16::from(is_lit(x, y)));
        }
        Self { size, rows }
    }

    /// Takes rows from the top, the lowest bit rightmost. Missing rows are blank.
    pub fn from_rows(size: Size, rows: &[u16]) -> Self {
        Self::from_fn(size, |x, y| {
            rows.get(y).is_some_and(|row| row >> (size.width() - 1 - x) & 1 != 0)
        })
    }

    /// The size.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The rows from the top, the lowest bit rightmost.
    pub fn rows(&self) -> &[u16] {
        &self.rows[..self.size.height()]
    }

    /// Whether a dot is lit. Dots outside the glyph are not.
    pub fn is_lit(&self, x: usize, y: usize) -> bool {
        let width = self.size.width();
        x < width && self.rows().get(y).is_some_and(|row| row >> (width - 1 - x) & 1 != 0)
    }

    /// Whether no dot is lit.
    pub fn is_blank(&self) -> bool {
        self.rows == [0; 16]
    }

    /// The first eight rows as bytes, which is all there is of a glyph five dots wide.
    pub fn to_5x8(&self) -> [u8; 8] {
        std::array::from_fn(|y| self.rows[y] as u8)
    }
}

/// Dot art: `#` and `.`, a line for each row.
impl fmt::Display for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.size.height()).try_for_each(|y| {
            let dot = |x| if self.is_lit(x, y) { '#' } else { '.' };
            writeln!(f, "{}", (0..self.size.width()).map(dot).collect::<String>())
        })
    }
}
