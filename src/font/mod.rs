//! Glyphs for the characters that a 5x8 ROM lacks.
//!
//! Each script is a table of its own, and firmware links only those that it names in
//! [`Module::fonts`](crate::Module::fonts). The glyphs were drawn for this project.
//!
//! ```
//! use lcdtext::font::{self, Font, Glyph};
//! use lcdtext::{Module, module};
//!
//! const FAN: Glyph = Glyph::from_rows([0x00, 0x19, 0x0B, 0x04, 0x1A, 0x13, 0x00, 0x00]);
//! const MINE: Font = Font::new(&[('\u{E000}', FAN)]);
//! const PANEL: Module<80> = module::LCD2004.fonts(&[&MINE, &font::LATIN, &font::CYRILLIC]);
//! ```

mod glyph;
mod stand_in;
mod table;

pub use glyph::Glyph;
pub use stand_in::{Loss, StandIn};
use table::Table;

mod generated {
    use super::{Font, Glyph, Loss, StandIn, Table, table::Run};
    include!(concat!(env!("OUT_DIR"), "/fonts.rs"));
}

/// ASCII, Latin-1, Latin Extended-A, Romanian, Azerbaijani, quotes, dashes and the euro sign.
pub const LATIN: Font = generated::LATIN;
/// The letters of other living Latin alphabets: African, Sami, Welsh, pinyin and more.
pub const LATIN_EXTRA: Font = generated::LATIN_EXTRA;
/// What Vietnamese needs beyond [`LATIN`].
pub const VIETNAMESE: Font = generated::VIETNAMESE;
/// Monotonic Greek.
pub const GREEK: Font = generated::GREEK;
/// The Slavic, Kazakh, Mongolian and neighbouring Cyrillic alphabets.
pub const CYRILLIC: Font = generated::CYRILLIC;
/// Armenian.
pub const ARMENIAN: Font = generated::ARMENIAN;
/// Georgian.
pub const GEORGIAN: Font = generated::GEORGIAN;
/// Hebrew and Yiddish, without points. It needs a [`Direction`](crate::Direction).
pub const HEBREW: Font = generated::HEBREW;
/// The letters, joined forms and digits of Arabic, Persian, Urdu, Pashto, Sindhi, Kurdish and
/// Uyghur. It needs a [`Direction`](crate::Direction).
pub const ARABIC: Font = generated::ARABIC;
/// Katakana, for ROMs that lack it.
pub const KATAKANA: Font = generated::KATAKANA;
/// Units, currencies, arrows, fractions, super- and subscripts, blocks and ticks.
pub const SYMBOLS: Font = generated::SYMBOLS;
/// Battery, signal, bell, lock, thermometer and drop.
pub const ICONS: Font = generated::ICONS;

/// Every built-in font.
pub const ALL: &[&Font] = &[
    &LATIN,
    &CYRILLIC,
    &GREEK,
    &VIETNAMESE,
    &LATIN_EXTRA,
    &KATAKANA,
    &SYMBOLS,
    &ICONS,
    &ARMENIAN,
    &GEORGIAN,
    &HEBREW,
    &ARABIC,
];

/// A table of 5x8 glyphs.
///
/// Declare yours as a `const`, so that a list of fonts can borrow it for good. A font of your own
/// also replaces the ROM's shapes, on screens that have the slots to spare.
#[derive(Debug)]
pub struct Font {
    glyphs: Table,
    short_forms: Table,
    stand_ins: &'static [StandIn],
}

impl Font {
    /// A font of these glyphs, in any order. Letters stand on the seventh dot row.
    pub const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        Self { glyphs: Table::Listed(glyphs), short_forms: Table::Listed(&[]), stand_ins: &[] }
    }

    /// Adds seven-row forms of the glyphs that use the eighth row. They serve seven-row glass, and
    /// ROMs whose letters stand on the eighth row.
    #[must_use]
    pub const fn short_forms(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.short_forms = Table::Listed(glyphs);
        self
    }

    /// Adds replacements for when slots run out. Accents that Unicode decomposes need none.
    #[must_use]
    pub const fn stand_ins(mut self, stand_ins: &'static [StandIn]) -> Self {
        self.stand_ins = stand_ins;
        self
    }

    /// The glyph of a character.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        self.glyphs.get(character)
    }

    /// The seven-row form of a glyph that uses the eighth row.
    pub fn short_form(&self, character: char) -> Option<Glyph> {
        self.glyph(character).and(self.short_forms.get(character))
    }

    /// What this font offers in place of a character, and at what loss.
    pub fn stand_in(&self, character: char) -> Option<(char, Loss)> {
        let (all, character) = (self.stand_ins, u32::from(character));
        // Only the built-in lists are known to be sorted.
        let index = match self.is_own() {
            true => all.iter().position(|it| it.character() == character)?,
            false => all.partition_point(|it| it.character() < character),
        };
        all.get(index).filter(|it| it.character() == character)?.replacement()
    }

    /// The characters that have a glyph.
    pub fn characters(&self) -> impl Iterator<Item = char> + '_ {
        self.glyphs.characters()
    }

    /// Whether it has a glyph. Slower than [`glyph`](Self::glyph), but it can run in the compiler.
    pub(crate) const fn has(&self, character: char) -> bool {
        self.glyphs.has(character)
    }

    /// Whether the font is the user's, and so may replace the ROM's shapes.
    pub(crate) fn is_own(&self) -> bool {
        matches!(self.glyphs, Table::Listed(_))
    }
}
