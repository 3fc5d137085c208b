//! Where the dots come from for characters that the ROM lacks.

mod fitted;
mod glyph;
#[cfg(feature = "graphics")]
mod mono;
mod scaled;

pub(crate) use fitted::beside_st7920_rom;
pub use glyph::{Glyph, TextSize};

/// Reshapes the glyph of a character to suit the ROM's beside it.
pub(crate) type Fit = fn(char, Glyph) -> Glyph;

/// Supplies glyphs. A [`Font`] does, and so do a 5x8 [`font::Font`](crate::font::Font), which is
/// scaled to the cell, and with the feature `graphics` an embedded-graphics `MonoFont`.
pub trait GlyphSource: Sync {
    /// The glyph of a character; the same one each time. A glyph of the wrong height is ignored,
    /// and a full-width one makes the character take two cells.
    fn glyph(&self, character: char, size: TextSize) -> Option<Glyph>;

    /// Lets the stand-ins of a 5x8 font count.
    #[doc(hidden)]
    fn as_5x8(&self) -> Option<&crate::font::Font> {
        None
    }
}

/// A table of 8x8, 8x16 and 16x16 glyphs. Rows run from the top, the highest bit leftmost.
///
/// ```
/// use lcdtext::ra8816::{Font, Glyph, GlyphSource, TextSize};
///
/// static ICONS: Font = Font::new().half(&[('\u{E000}', [0x18; 16])]);
/// assert_eq!(ICONS.glyph('\u{E000}', TextSize::Large), Some(Glyph::half([0x18; 16])));
/// ```
#[derive(Debug, Default)]
pub struct Font {
    small: Table<[u8; 8]>,
    half: Table<[u8; 16]>,
    full: Table<[u16; 16]>,
}

impl Font {
    /// A font with no glyphs. Each list may be in any order, but a sorted one is searched faster.
    pub const fn new() -> Self {
        Self { small: Table::new(&[]), half: Table::new(&[]), full: Table::new(&[]) }
    }

    /// Sets the 8x8 glyphs.
    #[must_use]
    pub const fn small(self, glyphs: &'static [(char, [u8; 8])]) -> Self {
        Self { small: Table::new(glyphs), ..self }
    }

    /// Sets the 8x16 glyphs.
    #[must_use]
    pub const fn half(self, glyphs: &'static [(char, [u8; 16])]) -> Self {
        Self { half: Table::new(glyphs), ..self }
    }

    /// Sets the 16x16 glyphs.
    #[must_use]
    pub const fn full(self, glyphs: &'static [(char, [u16; 16])]) -> Self {
        Self { full: Table::new(glyphs), ..self }
    }
}

impl GlyphSource for Font {
    fn glyph(&self, character: char, size: TextSize) -> Option<Glyph> {
        match size {
            TextSize::Small => self.small.get(character).map(Glyph::small),
            TextSize::Large => (self.half.get(character).map(Glyph::half))
                .or_else(|| self.full.get(character).map(Glyph::full)),
        }
    }
}

#[derive(Debug, Default)]
struct Table<Rows: 'static> {
    glyphs: &'static [(char, Rows)],
    is_sorted: bool,
}

impl<Rows: Copy> Table<Rows> {
    const fn new(glyphs: &'static [(char, Rows)]) -> Self {
        let (mut rest, mut is_sorted) = (glyphs, true);
        while let [(first, _), later @ ..] = rest {
            if let [(second, _), ..] = later {
                is_sorted &= *first < *second;
            }
            rest = later;
        }
        Self { glyphs, is_sorted }
    }

    fn get(&self, character: char) -> Option<Rows> {
        let index = match self.is_sorted {
            true => self.glyphs.binary_search_by_key(&character, |entry| entry.0).ok(),
            false => self.glyphs.iter().position(|entry| entry.0 == character),
        };
        self.glyphs.get(index?).map(|entry| entry.1)
    }
}
