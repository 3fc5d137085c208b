//! From a cell's content to a code of the ROM, or to dots.

use super::font::{Glyph, GlyphSource, TextSize};
use super::page::CodePage;
use crate::charset::{Charset, Family};
use crate::screen::{Cell, Content, Flags, MAX_PICTURES, Metrics, Typesetter, Widths};
use crate::{Cause, ConfigError, font, report::Substitutions, text};

/// Which characters are drawn from the fonts, and how their dots reach the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drawing {
    /// Those that the ROM lacks: full-width ones through the eight slots, the rest in graphic mode.
    #[default]
    Slots,
    /// Those that the ROM lacks, all in graphic mode.
    Graphic,
    /// All that the fonts have, in graphic mode. The ROM serves what they lack.
    Everything,
}

/// All that a module can show: the tables of its ROM, and its fonts.
#[derive(Clone, Copy)]
pub(crate) struct Repertoire {
    pub size: TextSize,
    pub drawing: Drawing,
    pub page: &'static CodePage,
    pub small_table: &'static Charset,
    pub big_tables: [&'static Charset; 2],
    pub fonts: &'static [&'static dyn GlyphSource],
}

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Narrow(u8, Table),
    Wide(u16),
    Drawn(Glyph),
}

/// Which of the 8x16 tables has a code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Table {
    Either,
    First,
    Second,
}

impl Shape {
    const SPACE: Self = Self::Narrow(b' ', Table::Either);

    pub fn is_wide(&self) -> bool {
        match self {
            Self::Narrow(..) => false,
            Self::Wide(_) => true,
            Self::Drawn(glyph) => glyph.is_wide(),
        }
    }
}

impl Repertoire {
    pub const fn metrics(&self) -> Metrics {
        Metrics { dots_across: 8, dots_down: self.size.dot_rows(), typesetter: Typesetter::MIXED }
    }

    /// Whether the tables are sound, and for this family of chips.
    pub fn check(&self, family: Family) -> Result<(), ConfigError> {
        let [first, second] = self.big_tables;
        let tables = [self.small_table, first, second];
        if tables.iter().any(|table| table.family.is_some_and(|of| of != family)) {
            return Err(ConfigError::Charset);
        }
        let is_sound = self.page.is_well_formed && tables.iter().all(|table| table.is_sorted());
        is_sound.then_some(()).ok_or(ConfigError::CharsetOrder)
    }

    /// What to send for a cell. Drawn dots come with their style.
    pub(super) fn shape(&self, cell: Cell, pictures: &[font::Glyph]) -> Shape {
        let mut glyph = match cell.content() {
            Content::Character(character) => match self.nearest(character).1 {
                Shape::Drawn(glyph) if cell.has(Flags::BOLD) => glyph.bold(),
                Shape::Drawn(glyph) => glyph,
                code => return code,
            },
            Content::Block(block) => Glyph::from_fn(self.size, false, |x, y| {
                block.columns >> (x & 7) & 1 != 0 && block.rows >> (y & 15) & 1 != 0
            }),
            Content::Picture(index) => match pictures.get(usize::from(index)) {
                Some(&picture) => Glyph::stretched(picture, self.size),
                None => return self.narrow_code('?').unwrap_or(Shape::SPACE),
            },
            Content::Tail => return Shape::SPACE,
        };
        if cell.has(Flags::INVERSE) {
            glyph = glyph.inverse();
        }
        Shape::Drawn(glyph)
    }

    /// The character itself, or else what may stand for it, or else a question mark of its width.
    fn nearest(&self, character: char) -> (char, Shape) {
        let stand_in = |letter| self.fonts.iter().find_map(|font| font.as_5x8()?.stand_in(letter));
        let others = text::fallbacks(character, text::Capitals::NONE, stand_in).map(|step| step.0);
        let mark = is_east_asian_wide(character).then_some('？');
        let mut choices = [character].into_iter().chain(others).chain(mark).chain(['?']);
        choices.find_map(|shown| Some((shown, self.exact(shown)?))).unwrap_or((' ', Shape::SPACE))
    }

    fn exact(&self, character: char) -> Option<Shape> {
        let drawn = || {
            let glyphs = self.fonts.iter().filter_map(|font| font.glyph(character, self.size));
            { glyphs }.find(|glyph| glyph.size() == self.size).map(Shape::Drawn)
        };
        let narrow = || self.narrow_code(character);
        let wide = || {
            let may_be_wide = self.size == TextSize::Large && !is_alphabetic(character);
            self.page.code(character).filter(|_| may_be_wide).map(Shape::Wide)
        };
        match self.drawing {
            _ if character.is_control() => None,
            Drawing::Everything => drawn().or_else(narrow).or_else(wide),
            _ if suits_narrow_text(character) => narrow().or_else(drawn).or_else(wide),
            _ => narrow().or_else(wide).or_else(drawn),
        }
    }

    fn narrow_code(&self, character: char) -> Option<Shape> {
        let [first, second] = self.big_tables.map(|table| table.code(character));
        let (code, table) = match (first, second) {
            _ if self.size == TextSize::Small => (self.small_table.code(character)?, Table::Either),
            (Some(code @ b' '..=b'~'), _) if first == second => (code, Table::Either),
            // Firmware is known to take the arrowheads from the second table.
            (_, Some(code)) => (code, Table::Second),
            (code, None) => (code?, Table::First),
        };
        Some(Shape::Narrow(code, table))
    }
}

impl Widths for Repertoire {
    fn is_wide(&self, character: char) -> bool {
        self.nearest(character).1.is_wide()
    }
}

impl Substitutions for Repertoire {
    fn substitute(&self, _: usize, content: Content) -> Option<(char, Cause)> {
        let character = match content {
            Content::Character(character) => character,
            Content::Picture(index) if usize::from(index) >= MAX_PICTURES => {
                return Some(('?', Cause::Slots));
            }
            _ => return None,
        };
        Some((self.nearest(character).0, Cause::Missing)).filter(|&(shown, _)| shown != character)
    }
}

/// Latin, Greek and Cyrillic letters, whose full-width forms would tear words apart.
fn is_alphabetic(character: char) -> bool {
    matches!(character, 'À'..='\u{2AF}' | '\u{370}'..='\u{52F}') && !matches!(character, '×' | '÷')
}

/// The signs, punctuation, arrows and blocks that go with half-width letters and with widgets.
fn suits_narrow_text(character: char) -> bool {
    matches!(character, '\0'..='\u{203A}' | '€' | '№' | '←'..='↕' | '\u{2580}'..='\u{259F}')
}

fn is_east_asian_wide(character: char) -> bool {
    matches!(
        character,
        '\u{1100}'..='\u{115F}'
            | '\u{2E80}'..='\u{A4CF}'
            | '\u{AC00}'..='\u{D7A3}'
            | '\u{F900}'..='\u{FAFF}'
            | '\u{FE30}'..='\u{FE6F}'
            | '\u{FFE0}'..='\u{FFE6}'
            | '\u{1F300}'..='\u{1FAFF}'
            | '\u{20000}'..='\u{3FFFF}'
    )
}
