//! What a display can show: from a character to a ROM code or to dots.

use crate::{
    character::setup::Setup,
    font::{Font, Glyph, Loss},
    text::{self, Capitals},
};

/// How a cell can be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// By this code of the ROM.
    Rom(u8),
    /// By these dots in a slot, as the chip needs them.
    Glyph(Glyph),
}

/// A display's ROM and fonts, as they apply to its glass.
#[derive(Clone, Copy, Debug)]
pub struct Repertoire<'a> {
    pub(in crate::character) setup: &'a Setup,
}

impl Repertoire<'_> {
    /// How a character can be shown. A glyph of the user's own replaces the ROM's shape if it is
    /// pinned, or if `has_spare_slots`.
    pub fn shape(&self, character: char, has_spare_slots: bool) -> Option<Shape> {
        let code = self.rom_code(character);
        for font in self.setup.fonts {
            if (code.is_none() || font.is_own() && (has_spare_slots || self.is_pinned(character)))
                && let Some(glyph) = self.letter(font, character)
            {
                return Some(self.shape_of_dots(glyph));
            }
        }
        code.map(Shape::Rom)
    }

    /// The code that shows a character whole and upright on this glass, unless it is a guess.
    pub fn rom_code(&self, character: char) -> Option<u8> {
        let rom = self.setup.charset;
        let code = match self.setup.fitting {
            Some(fitting) => (fitting.code)(self.setup, character, false),
            None => rom.code(character),
        };
        code.or_else(|| (character == ' ').then(|| rom.blank()))
    }

    /// The code that is only inferred to show a character.
    pub fn guess(&self, character: char) -> Option<u8> {
        (self.setup.fitting?.code)(self.setup, character, true)
    }

    /// A font's glyph on the baseline of the ROM's letters, as the reader sees them.
    pub fn letter(&self, font: &Font, character: char) -> Option<Glyph> {
        match self.setup.fitting {
            Some(fitting) => (fitting.letter)(self.setup, font, character),
            None => font.glyph(character),
        }
    }

    /// What may replace a character where the policy allows it, best first, and at what loss.
    pub fn fallbacks(
        &self,
        character: char,
        capitals: Capitals,
    ) -> impl Iterator<Item = (char, Loss)> + use<> {
        let fonts = self.setup.fonts;
        let stand_in = move |letter| fonts.iter().find_map(|font| font.stand_in(letter));
        text::fallbacks(character, capitals, stand_in)
    }

    /// Whether no chain gets from a character to `shown` by less than a stand-in.
    #[cfg(feature = "romanize")]
    pub(crate) fn is_stand_in(&self, character: char, shown: char) -> bool {
        let is_near = |capitals: Capitals| {
            let first = capitals.apply(character);
            let mut others = self.fallbacks(first, capitals);
            let likeness = text::Likeness::of(first);
            first == shown
                || likeness.is_some_and(|it| it.first == shown || it.second == Some(shown))
                || others.any(|(next, loss)| next == shown && loss < Loss::StandIn)
        };
        !is_near(Capitals::NONE) && !is_near(Capitals::NONE.with_alphabet_of(character))
    }

    /// What a cell shows when nothing better is left, and its code. The mark is never turned, so
    /// that it takes no slot.
    pub fn mark(&self) -> (char, u8) {
        let rom = self.setup.charset;
        rom.code('?').map_or((' ', rom.blank()), |code| ('?', code))
    }

    /// Fits dots to the glass, and uses the ROM if it has the same.
    pub(super) fn shape_of_dots(&self, glyph: Glyph) -> Shape {
        let glyph = self.setup.fitting.map_or(glyph, |fitting| (fitting.dots)(self.setup, glyph));
        let same = self.setup.charset.shapes.iter().find(|(dots, _)| *dots == glyph);
        same.map_or(Shape::Glyph(glyph), |&(_, code)| Shape::Rom(code))
    }

    pub(super) fn is_pinned(&self, character: char) -> bool {
        self.setup.pinned.chars().any(|pinned| pinned == character)
    }

    pub(super) fn has_own_fonts(&self) -> bool {
        self.setup.fonts.iter().any(|font| font.is_own())
    }
}
