//! From one cell's content to a shape, and to the next best content.

use super::Route;
use crate::{
    Policy, charset,
    font::{Font, Glyph, Loss},
    module::Setup,
    screen::{Block, Content},
    text,
};

/// What "clear display" writes, so it is blank in every ROM.
const BLANK_CODE: u8 = 0x20;
/// What a cell shows when nothing better is left.
const MARK: char = '?';

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Rom(u8),
    Glyph(Glyph),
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

pub(super) struct Mapper<'a> {
    setup: &'a Setup,
    pictures: &'a [Glyph],
    /// Whether the user's own glyphs replace shapes that the ROM has too.
    overrides_rom: bool,
}

impl<'a> Mapper<'a> {
    pub fn new(setup: &'a Setup, pictures: &'a [Glyph]) -> Self {
        Self { setup, pictures, overrides_rom: true }
    }

    /// Stops replacing the ROM's shapes, and says whether that can make a difference.
    pub fn prefer_rom(&mut self) -> bool {
        self.overrides_rom = false;
        self.setup.fonts.iter().any(|font| !font.is_built_in())
    }

    #[inline(never)]
    pub fn is_pinned(&self, content: Content) -> bool {
        self.setup.pinned.chars().any(|pinned| Content::Character(pinned) == content)
    }

    #[inline(never)]
    pub fn shape(&self, content: Content) -> Option<Shape> {
        let mut glyph = match content {
            Content::Character(character) => {
                let code = self.rom_code(character);
                let may_use = |font: &Font| {
                    code.is_none()
                        || !font.is_built_in() && (self.overrides_rom || self.is_pinned(content))
                };
                let mut fonts = self.setup.fonts.iter().filter(|font| may_use(font));
                match fonts.find_map(|font| self.letter(font, character)) {
                    Some(glyph) => glyph,
                    None => return code.map(Shape::Rom),
                }
            }
            Content::Block(block) => Glyph::crossing(block.columns, block.rows as u8),
            Content::Picture(index) => *self.pictures.get(usize::from(index))?,
            Content::Tail => return None,
        };
        if self.has_seven_rows() {
            glyph.drop_eighth_row();
        }
        if self.setup.upside_down {
            if self.has_seven_rows() {
                glyph.move_down();
            }
            glyph.turn();
        }
        let same = self.setup.charset.shapes.iter().find(|shape| shape.0 == glyph);
        Some(same.map_or(Shape::Glyph(glyph), |shape| Shape::Rom(shape.1)))
    }

    /// The code of the replacement mark. It is never turned, so that it takes no slot.
    pub fn mark_code(&self) -> u8 {
        self.setup.charset.code(MARK).unwrap_or(BLANK_CODE)
    }

    /// The content that a route leads to.
    #[inline(never)]
    pub fn follow(&self, mut content: Content, route: Route) -> Content {
        if route.steps() == Route::MAX_STEPS {
            return Content::Character(if self.mark_code() == BLANK_CODE { ' ' } else { MARK });
        }
        for step in 0..=route.steps() {
            if step > 0 {
                content = self.next_best(content).map_or(content, |(next, _)| next);
            }
            if let Content::Character(letter) = &mut content
                && route.capitals() != super::Scripts::NONE
            {
                *letter = route.capitals().capitalize(*letter);
            }
        }
        content
    }

    /// What may replace some content, short of the replacement mark.
    #[inline(never)]
    pub fn next_best(&self, content: Content) -> Option<(Content, Price)> {
        let character = match content {
            _ if self.setup.policy == Policy::Exact => return None,
            Content::Character(character) => character,
            Content::Block(block) => return Some((round(block), Price::Near)),
            Content::Picture(_) | Content::Tail => return None,
        };
        let (next, loss) = (self.setup.fonts.iter().find_map(|font| font.stand_in(character)))
            .or_else(|| {
                Some((text::base_letter(character).or(text::to_katakana(character))?, Loss::Accent))
            })?;
        let price = match loss {
            Loss::Accent => Price::Accent,
            Loss::Near => Price::Near,
            Loss::StandIn => Price::StandIn,
        };
        Some((Content::Character(next), price))
    }

    fn has_seven_rows(&self) -> bool {
        self.setup.glass.dot_rows() < 8
    }

    fn rom_code(&self, character: char) -> Option<u8> {
        let rom = self.setup.charset;
        let code = charset::look_up(
            if self.setup.upside_down { rom.turned } else { rom.codes },
            character,
        );
        #[allow(clippy::manual_contains, reason = "`contains` links memchr")]
        let is_cut = |code| self.has_seven_rows() && rom.tails.iter().any(|&tail| tail == code);
        code.filter(|&code| !is_cut(code)).or((character == ' ').then_some(BLANK_CODE))
    }

    /// A font's glyph on the baseline of the ROM's letters, as the reader sees them.
    fn letter(&self, font: &Font, character: char) -> Option<Glyph> {
        let mut glyph = font.glyph(character)?;
        let is_low =
            !self.has_seven_rows() && self.setup.charset.low_baseline != self.setup.upside_down;
        // Box drawings and blocks belong to the cell, not to the baseline.
        if matches!(character, '\u{2500}'..='\u{259F}') || !is_low && !self.has_seven_rows() {
            return Some(glyph);
        }
        if glyph.uses_eighth_row() {
            match font.short_form(character) {
                Some(short) if !short.uses_eighth_row() => glyph = short,
                // A row too high is better than a lost tail.
                _ => return is_low.then_some(glyph),
            }
        }
        if is_low {
            glyph.move_down();
        }
        Some(glyph)
    }
}

/// A full cell if the block covers the middle, and a blank if not.
fn round(block: Block) -> Content {
    let covers_middle = block.columns >> 2 & 1 != 0 && block.rows >> 3 & 1 != 0;
    Content::Character(if covers_middle { '█' } else { ' ' })
}
