//! 5x8 dots in this chip's larger cells.

use super::{Glyph, GlyphSource, TextSize};
use crate::font;

/// Which of the five columns each of the cell's eight shows. Doubling the second and the fourth
/// keeps stems one dot wide.
type Columns = [u8; 8];
const GAP: u8 = 5;
const SMALL_LETTER: Columns = [GAP, 0, 1, 2, 3, 4, GAP, GAP];
const LARGE_LETTER: Columns = [0, 1, 1, 2, 3, 3, 4, GAP];
const JOINED_LETTER: Columns = [0, 0, 1, 1, 2, 3, 3, 4];
const WHOLE_CELL: Columns = [0, 0, 1, 2, 2, 3, 4, 4];

impl Glyph {
    /// Fills the cell, so that neighbouring pictures join.
    pub(crate) fn stretched(dots: font::Glyph, size: TextSize) -> Self {
        Self::scaled(dots, size, WHOLE_CELL)
    }

    fn scaled(dots: font::Glyph, size: TextSize, columns: Columns) -> Self {
        Self::from_fn(size, false, |x, y| {
            let row = dots.row(if size == TextSize::Large { y / 2 } else { y });
            columns.get(usize::from(x)).is_some_and(|&column| row & 0x10 >> (column & 7) != 0)
        })
    }
}

impl GlyphSource for font::Font {
    fn glyph(&self, character: char, size: TextSize) -> Option<Glyph> {
        let dots = font::Font::glyph(self, character)?;
        Some(match (character, size) {
            // Box drawings and blocks.
            ('\u{2500}'..='\u{259F}', _) => Glyph::stretched(dots, size),
            // Arabic letters reach the edges at which they join.
            ('\u{640}' | '\u{FB50}'..='\u{FDDB}' | '\u{FE80}'..='\u{FEFC}', _) => {
                Glyph::scaled(dots, size, JOINED_LETTER)
            }
            (_, TextSize::Small) => Glyph::scaled(dots, size, SMALL_LETTER),
            (_, TextSize::Large) => Glyph::scaled(dots, size, LARGE_LETTER),
        })
    }

    fn as_5x8(&self) -> Option<&font::Font> {
        Some(self)
    }
}
