//! From one cell's content to a shape, and to the next best content.

use crate::{
    Policy,
    charset::BLANK_CODE,
    font::{Font, Glyph, Loss},
    module::Setup,
    screen::{Cell, Surface},
    text,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Rom(u8),
    Glyph,
    None,
}

/// What it costs the reader to take a glyph's slot away, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Price {
    Accent,
    Near,
    StandIn,
    Mark,
    Pinned,
}

/// Finds shapes for the displays of one [`Profile`](crate::profile::Profile).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shaper(fn(&Mapper<'_>, Cell, &mut Glyph) -> Shape);

impl Shaper {
    pub const BASIC: Self = Self::new::<true, false>();
    pub const USUAL: Self = Self::new::<false, false>();
    pub const ANY: Self = Self::new::<false, true>();

    const fn new<const BASIC: bool, const REFITS: bool>() -> Self {
        Self(|mapper, cell, glyph| mapper.find_shape::<BASIC, REFITS>(cell, glyph))
    }
}

pub(crate) struct Mapper<'a> {
    pub setup: &'a Setup,
    shaper: Shaper,
    surface: &'a Surface,
    /// Whether the user's own glyphs replace shapes that the ROM has too. Pinned ones always do.
    pub(super) overrides_rom: bool,
}

impl<'a> Mapper<'a> {
    pub fn new(setup: &'a Setup, shaper: Shaper, surface: &'a Surface) -> Self {
        Self { setup, shaper, surface, overrides_rom: true }
    }

    /// Whether nothing can replace the ROM's own ASCII, so that it needs no closer look.
    pub fn keeps_ascii(&self) -> bool {
        !self.setup.upside_down && !self.has_seven_rows() && !self.has_own_fonts()
    }

    pub fn has_own_fonts(&self) -> bool {
        self.setup.fonts.iter().any(|font| !font.is_built_in())
    }

    pub fn is_pinned(&self, cell: Cell) -> bool {
        self.setup.pinned.chars().any(|pinned| Cell::plain(pinned) == cell)
    }

    /// How a cell can be shown. If that is by a glyph, `glyph` gets its dots as the chip needs them.
    pub(super) fn shape(&self, cell: Cell, glyph: &mut Glyph) -> Shape {
        (self.shaper.0)(self, cell, glyph)
    }

    fn find_shape<const BASIC: bool, const REFITS: bool>(
        &self,
        cell: Cell,
        glyph: &mut Glyph,
    ) -> Shape {
        if let Some(character) = cell.character() {
            let code = self.rom_code::<REFITS>(character);
            let may_use = |font: &Font| {
                code.is_none()
                    || !BASIC && !font.is_built_in() && (self.overrides_rom || self.is_pinned(cell))
            };
            if !self
                .setup
                .fonts
                .iter()
                .any(|font| may_use(font) && self.letter::<BASIC, REFITS>(font, character, glyph))
            {
                return code.map_or(Shape::None, Shape::Rom);
            }
        } else if !self.surface.art.is_some_and(|art| (art.draw)(self.surface, cell, glyph)) {
            return Shape::None;
        }
        if REFITS {
            glyph.fit(self.setup.glass.dot_rows(), self.setup.upside_down);
        }
        let same = self.setup.charset.shapes.iter().find(|shape| shape.0 == *glyph);
        same.map_or(Shape::Glyph, |shape| Shape::Rom(shape.1))
    }

    /// What a cell shows when nothing better is left, and its code. The mark is never turned, so
    /// that it takes no slot.
    pub fn mark(&self) -> (char, u8) {
        self.setup.charset.code('?').map_or((' ', BLANK_CODE), |code| ('?', code))
    }

    /// What may replace a cell, short of the replacement mark.
    pub(super) fn next_best(&self, cell: Cell) -> Option<(Cell, Price)> {
        if self.setup.policy == Policy::Exact {
            return None;
        }
        let (next, loss) = match cell.character() {
            Some(character) => {
                let stand_in = self.setup.fonts.iter().find_map(|font| font.stand_in(character));
                let (next, loss) = match stand_in {
                    Some(stand_in) => stand_in,
                    None => (
                        text::base_letter(character).or(text::to_katakana(character))?,
                        Loss::Accent,
                    ),
                };
                (Cell::plain(next), Some(loss))
            }
            None => (self.surface.art?.next_best)(self.surface, cell)?,
        };
        let price = match loss {
            Some(Loss::Accent) => Price::Accent,
            Some(Loss::Near) => Price::Near,
            Some(Loss::StandIn) => Price::StandIn,
            None => Price::Mark,
        };
        Some((next, price))
    }

    fn has_seven_rows(&self) -> bool {
        self.setup.glass.dot_rows() < 8
    }

    fn rom_code<const REFITS: bool>(&self, character: char) -> Option<u8> {
        let rom = self.setup.charset;
        let code = match REFITS && self.setup.upside_down {
            true => rom.turned_code(character),
            false => rom.code(character),
        };
        #[allow(clippy::manual_contains, reason = "`contains` links memchr")]
        let is_cut =
            |code| REFITS && self.has_seven_rows() && rom.tails.iter().any(|&tail| tail == code);
        code.filter(|&code| !is_cut(code)).or((character == ' ').then_some(BLANK_CODE))
    }

    /// Draws a font's glyph on the baseline of the ROM's letters, as the reader sees them.
    fn letter<const BASIC: bool, const REFITS: bool>(
        &self,
        font: &Font,
        character: char,
        glyph: &mut Glyph,
    ) -> bool {
        let Some(mut dots) = font.dots::<BASIC>(character) else { return false };
        let is_seven = self.has_seven_rows();
        let mut is_low = !is_seven && self.setup.charset.low_baseline != self.setup.upside_down;
        // Box drawings and blocks belong to the cell, not to the baseline.
        if !REFITS || matches!(character, '\u{2500}'..='\u{259F}') {
            is_low = false;
        } else if (is_low || is_seven) && dots.uses_eighth_row() {
            match font.short_dots(character) {
                Some(short) if !short.uses_eighth_row() => dots = short,
                _ if is_seven => return false,
                // A row too high is better than a lost tail.
                _ => is_low = false,
            }
        }
        glyph.copy_from(dots, is_low.into());
        true
    }
}
