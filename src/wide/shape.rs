//! From a cell's content to a code of the ROM, or to dots.

use super::font::{Fit, Glyph, GlyphSource, TextSize};
use super::page::CodePage;
use crate::charset::{Charset, Family};
use crate::screen::{Bidi, Cell, Content, Flags, MAX_PICTURES, Metrics, Typesetter, Widths};
use crate::{Cause, ConfigError, font, report::Substitutions, text};

/// Asks for the full-width form of a mark that has two. The cells that are given a shape have lost
/// the flags of layout, which leaves this bit free.
pub(super) const FULL_FORM: Flags = Flags::CLIPPED;

/// Which characters are drawn from the fonts, and how their dots reach the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drawing {
    /// Those that the ROM lacks: full-width ones through the slots, the rest in graphic mode.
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
    /// Set while glyphs stand beside a ROM that has a look of its own, and no bold.
    pub fit: Option<Fit>,
    pub bidi: Option<&'static Bidi>,
}

#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Narrow(u8, Table),
    Wide(u16),
    Drawn(Glyph),
}

/// Which of the 8x16 tables has a code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Table {
    Either,
    First,
    Second,
}

/// How a character reaches the glass.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub shown: char,
    pub shape: Shape,
    is_guess: bool,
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

    pub fn is_drawn_wide(&self) -> bool {
        matches!(self, Self::Drawn(glyph) if glyph.is_wide())
    }
}

impl Repertoire {
    /// Large text, with the 5x8 Latin font.
    pub const fn new(
        page: &'static CodePage,
        small_table: &'static Charset,
        big_tables: [&'static Charset; 2],
    ) -> Self {
        const LATIN: &[&dyn GlyphSource] = &[&font::LATIN];
        Self {
            size: TextSize::Large,
            drawing: Drawing::Slots,
            page,
            small_table,
            big_tables,
            fonts: LATIN,
            fit: None,
            bidi: None,
        }
    }

    pub const fn metrics(&self) -> Metrics {
        Metrics {
            dots_across: 8,
            dots_down: self.size.dot_rows(),
            typesetter: Typesetter::MIXED,
            bidi: self.bidi,
        }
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
            Content::Character(character) => match self.nearest(character).shape {
                narrow if cell.has(FULL_FORM) && !narrow.is_wide() => {
                    return self.wide_code(character).unwrap_or(narrow);
                }
                Shape::Drawn(glyph) if cell.has(Flags::BOLD) && self.fit.is_none() => glyph.bold(),
                Shape::Drawn(glyph) => glyph,
                code => return code,
            },
            Content::Block(block) => Glyph::from_fn(self.size, false, |x, y| {
                block.columns >> (x & 7) & 1 != 0 && block.rows >> (y & 15) & 1 != 0
            }),
            Content::Picture(index) => match pictures.get(usize::from(index)) {
                Some(&picture) => Glyph::stretched(picture, self.size),
                None => return self.nearest('?').shape,
            },
            Content::Tail => return Shape::SPACE,
        };
        if cell.has(Flags::INVERSE) {
            glyph = glyph.inverse();
        }
        Shape::Drawn(glyph)
    }

    /// The character itself, or else what may stand for it, or else a question mark of its width.
    pub(super) fn nearest(&self, character: char) -> Choice {
        let stand_in = |letter| self.fonts.iter().find_map(|font| font.as_5x8()?.stand_in(letter));
        let others = text::fallbacks(character, text::Capitals::NONE, stand_in).map(|step| step.0);
        let mark = is_east_asian_wide(character).then_some('？');
        let mut choices = [character].into_iter().chain(others).chain(mark).chain(['?']);
        let blank = Choice { shown: ' ', shape: Shape::SPACE, is_guess: false };
        choices.find_map(|shown| self.choose(shown)).unwrap_or(blank)
    }

    /// A guess never beats a certainty.
    fn choose(&self, shown: char) -> Option<Choice> {
        let choice = |shape, is_guess| Choice { shown, shape, is_guess };
        let guess = || Some(choice(self.narrow_code(shown, true)?, true));
        self.certain(shown).map(|shape| choice(shape, false)).or_else(guess)
    }

    fn certain(&self, character: char) -> Option<Shape> {
        let drawn = || {
            let glyphs = self.fonts.iter().filter_map(|font| font.glyph(character, self.size));
            let glyph = { glyphs }.find(|glyph| glyph.size() == self.size)?;
            Some(Shape::Drawn(self.fit.map_or(glyph, |fit| fit(character, glyph))))
        };
        let narrow = || self.narrow_code(character, false);
        let wide = || self.wide_code(character);
        match self.drawing {
            _ if character.is_control() => None,
            Drawing::Everything => drawn().or_else(narrow).or_else(wide),
            _ if suits_narrow_text(character) => narrow().or_else(drawn).or_else(wide),
            _ => narrow().or_else(wide).or_else(drawn),
        }
    }

    fn wide_code(&self, character: char) -> Option<Shape> {
        let may_be_wide = self.size == TextSize::Large && !is_alphabetic(character);
        self.page.code(character).filter(|_| may_be_wide).map(Shape::Wide)
    }

    /// A code of the ASCII tables: one that is only inferred, or one that is certain.
    fn narrow_code(&self, character: char, is_inferred: bool) -> Option<Shape> {
        let code = |table: &Charset| {
            table.code(character).filter(|&code| table.is_inferred(code) == is_inferred)
        };
        let [first, second] = self.big_tables.map(code);
        let (code, table) = match (first, second) {
            _ if self.size == TextSize::Small => (code(self.small_table)?, Table::Either),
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
        self.nearest(character).shape.is_wide()
    }

    fn has_full_form(&self, character: char) -> bool {
        text::has_two_widths(character) && self.wide_code(character).is_some()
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
        match self.nearest(character) {
            Choice { shown, .. } if shown != character => Some((shown, Cause::Missing)),
            Choice { is_guess, .. } => is_guess.then_some((character, Cause::Inferred)),
        }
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
