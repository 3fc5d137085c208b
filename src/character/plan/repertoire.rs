//! What a display can show: from a character to a ROM code or to dots.

use crate::{
    character::setup::Setup,
    font::{Font, Glyph, Loss},
    text::{self, Capitals, Policy},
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
        let may_use = |font: &&&Font| {
            code.is_none() || font.is_own() && (has_spare_slots || self.is_pinned(character))
        };
        let glyph =
            self.setup.fonts.iter().filter(may_use).find_map(|font| self.letter(font, character));
        glyph.map(|glyph| self.shape_of_dots(glyph)).or(code.map(Shape::Rom))
    }

    /// The code that shows a character whole and upright on this glass.
    pub fn rom_code(&self, character: char) -> Option<u8> {
        let rom = self.setup.charset;
        let code = match self.setup.upside_down {
            true => rom.turned_code(character),
            false => rom.code(character),
        };
        let whole = code.filter(|&code| !(self.has_seven_rows() && rom.has_tail(code)));
        whole.or((character == ' ').then_some(rom.blank()))
    }

    /// A font's glyph on the baseline of the ROM's letters, as the reader sees them.
    pub fn letter(&self, font: &Font, character: char) -> Option<Glyph> {
        let glyph = font.glyph(character)?;
        let is_seven = self.has_seven_rows();
        let is_low = !is_seven && self.setup.charset.low_baseline != self.setup.upside_down;
        // Box drawings and blocks belong to the cell, not to the baseline.
        if !(is_seven || is_low) || matches!(character, '\u{2500}'..='\u{259F}') {
            return Some(glyph);
        }
        let short = match glyph.uses_eighth_row() {
            true => font.short_form(character).filter(|short| !short.uses_eighth_row()),
            false => Some(glyph),
        };
        // A row too high is better than a lost tail.
        if is_low { Some(short.map_or(glyph, Glyph::lowered)) } else { short }
    }

    /// What may replace a character under the display's policy, best first, and at what loss.
    pub fn fallbacks(
        &self,
        character: char,
        capitals: Capitals,
    ) -> impl Iterator<Item = (char, Loss)> + use<> {
        let fonts = self.setup.fonts;
        let stand_in = move |letter| fonts.iter().find_map(|font| font.stand_in(letter));
        let is_allowed = self.setup.policy != Policy::Exact;
        text::fallbacks(character, capitals, stand_in).take_while(move |_| is_allowed)
    }

    /// What a cell shows when nothing better is left, and its code. The mark is never turned, so
    /// that it takes no slot.
    pub fn mark(&self) -> (char, u8) {
        let rom = self.setup.charset;
        rom.code('?').map_or((' ', rom.blank()), |code| ('?', code))
    }

    /// Fits dots to the glass, and uses the ROM if it has the same.
    pub(super) fn shape_of_dots(&self, glyph: Glyph) -> Shape {
        let glyph = glyph.fitted(self.setup.glass.dot_rows(), self.setup.upside_down);
        let same = self.setup.charset.shapes.iter().find(|(dots, _)| *dots == glyph);
        same.map_or(Shape::Glyph(glyph), |&(_, code)| Shape::Rom(code))
    }

    pub(super) fn is_pinned(&self, character: char) -> bool {
        self.setup.pinned.chars().any(|pinned| pinned == character)
    }

    pub(super) fn has_own_fonts(&self) -> bool {
        self.setup.fonts.iter().any(|font| font.is_own())
    }

    fn has_seven_rows(&self) -> bool {
        self.setup.glass.dot_rows() < 8
    }
}
