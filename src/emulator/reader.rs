//! Reads cells as a person would: from a code or some dots to the characters that they show.

use std::{borrow::Cow, collections::HashMap, sync::OnceLock, vec::Vec};

use super::{Cell, Evidence, Origin, Rom, RomCell, redrawn::REDRAWN, rom::lookalikes};
use crate::{
    Module,
    font::{self, Font},
};

/// Rows of five dots from the top.
pub(super) type Dots = [u8; 8];

const BLANK: Dots = [0; 8];
/// A chequerboard, which no character is taken for.
const UNKNOWN: Dots = [0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x00];

#[derive(Clone, Debug)]
pub(super) struct Reader {
    pub rom: Cow<'static, Rom>,
    fonts: &'static [&'static Font],
    has_low_baseline: bool,
    pub dot_rows: u8,
    pub is_upside_down: bool,
    /// The first character that each shape shows, among the fonts and then the ROM.
    by_dots: OnceLock<HashMap<Dots, char>>,
}

impl Reader {
    pub fn new<const CELLS: usize>(module: &Module<CELLS>) -> Self {
        let setup = &module.setup;
        let built_in = Rom::named(setup.charset.name()).map(Cow::Borrowed);
        Self {
            rom: built_in.unwrap_or_else(|| Cow::Owned(Rom::from_code_page(setup.charset))),
            fonts: setup.fonts,
            has_low_baseline: setup.charset.low_baseline,
            dot_rows: setup.glass.dot_rows(),
            is_upside_down: setup.upside_down,
            by_dots: OnceLock::new(),
        }
    }

    pub fn with_rom(&self, rom: Rom) -> Self {
        Self { rom: Cow::Owned(rom), by_dots: OnceLock::new(), ..*self }
    }

    /// The dots that the chip puts out for a ROM code, or our best guess at them.
    pub fn rom_dots(&self, code: u8) -> (Dots, Origin) {
        let Some(cell) = self.known(code) else { return (UNKNOWN, Origin::Unknown) };
        if let Some(dots) = table_dots(cell) {
            return (dots, Origin::Rom);
        }
        let fonts = || font::ALL.iter().chain(self.fonts);
        let drawn = cell.characters().iter().find_map(|&character| {
            let mut forms =
                fonts().flat_map(|font| self.forms(font, character, self.has_low_baseline));
            forms.next()
        });
        drawn.map_or((UNKNOWN, Origin::Unknown), |dots| (dots, Origin::Font))
    }

    /// What the viewer sees of the dots that the chip puts out.
    pub fn as_seen(&self, dots: Dots) -> Dots {
        let mut seen = self.cut(dots);
        if self.is_upside_down {
            seen[..usize::from(self.dot_rows)].reverse();
            seen = seen.map(|row| row.reverse_bits() >> 3);
        }
        seen
    }

    /// The character that a cell is most likely taken for.
    pub fn main_character(&self, cell: &Cell) -> char {
        let by_dots = || {
            let dots = self.true_dots(cell)?;
            if dots == BLANK {
                return Some(' ');
            }
            self.by_dots.get_or_init(|| self.index()).get(&dots).copied()
        };
        self.listed(cell).next().or_else(by_dots).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn shows(&self, cell: &Cell, character: char) -> bool {
        let dots = self.true_dots(cell);
        lookalikes(character).any(|twin| {
            self.listed(cell).any(|listed| listed == twin)
                || dots.is_some_and(|dots| self.is_shape_of(dots, twin))
        })
    }

    fn is_shape_of(&self, dots: Dots, character: char) -> bool {
        let mut in_rom = self.rom.cells().iter().filter(|c| c.characters().contains(&character));
        character == ' ' && dots == BLANK
            || self.fonts.iter().any(|font| self.seen_forms(font, character).contains(&dots))
            || in_rom.any(|cell| self.rom_forms(cell).any(|form| form == dots))
    }

    /// The characters that the ROM's table names for a cell.
    fn listed(&self, cell: &Cell) -> impl Iterator<Item = char> {
        let entry = self.known(cell.code()).filter(|_| cell.is_visible && cell.slot().is_none());
        let upright = entry.into_iter().flat_map(|entry| entry.characters().iter().copied());
        let turned = entry.and_then(RomCell::turned).filter(|_| self.is_upside_down);
        let is_upside_down = self.is_upside_down;
        turned.into_iter().chain(upright.filter(move |&listed| !is_upside_down || listed == ' '))
    }

    /// A cell's dots, unless they are made up.
    fn true_dots(&self, cell: &Cell) -> Option<Dots> {
        let is_true = matches!(cell.origin(), Origin::Rom | Origin::Cgram) || !cell.is_visible;
        is_true.then(|| cell.dots().rows())
    }

    fn known(&self, code: u8) -> Option<&RomCell> {
        self.rom.cell(code).filter(|cell| cell.evidence() != Evidence::Unknown)
    }

    fn index(&self) -> HashMap<Dots, char> {
        let drawn = self.fonts.iter().flat_map(|font| {
            font.characters().flat_map(|character| {
                self.seen_forms(font, character).into_iter().map(move |dots| (dots, character))
            })
        });
        let in_rom = self.rom.cells().iter().flat_map(|cell| {
            self.rom_forms(cell).zip(cell.characters().first().copied().into_iter().cycle())
        });
        let is_drawn = |&it: &char| self.fonts.iter().any(|font| font.glyph(it).is_some());
        let former = REDRAWN.characters().filter(is_drawn).flat_map(|character| {
            self.seen_forms(&REDRAWN, character).into_iter().map(move |dots| (dots, character))
        });
        let mut index = HashMap::new();
        for (dots, character) in drawn.chain(in_rom).chain(former) {
            index.entry(dots).or_insert(character);
        }
        index
    }

    /// Turning eight rows moves the spare one to the other end, and the baseline with it.
    fn seen_forms(&self, font: &Font, character: char) -> Vec<Dots> {
        self.forms(font, character, self.has_low_baseline != self.is_upside_down)
    }

    /// The right ways to show a font's character, with letters on the seventh row or on the eighth.
    fn forms(&self, font: &Font, character: char, is_low: bool) -> Vec<Dots> {
        let Some(full) = font.glyph(character).map(|glyph| glyph.rows()) else { return Vec::new() };
        let fills_cell = matches!(character, '\u{2500}'..='\u{259F}');
        let short = font.short_form(character).map(|glyph| glyph.rows());
        let forms = [Some(full), short].into_iter().flatten();
        if fills_cell {
            forms.map(|dots| self.cut(dots)).collect()
        } else if self.dot_rows < 8 {
            forms.filter(|&dots| self.cut(dots) == dots).collect()
        } else if is_low {
            let lowered: Vec<_> = forms.filter_map(lowered).collect();
            if lowered.is_empty() { std::vec![full] } else { lowered }
        } else {
            forms.collect()
        }
    }

    /// The right ways to show the shape of a ROM cell. Upside down it may sit a row away.
    fn rom_forms(&self, cell: &RomCell) -> impl Iterator<Item = Dots> {
        let dots = table_dots(cell);
        let moved = match self.has_low_baseline || self.dot_rows < 8 {
            true => dots.and_then(raised),
            false => dots.and_then(lowered),
        };
        [moved.filter(|_| self.is_upside_down), dots].into_iter().flatten()
    }

    fn cut(&self, mut dots: Dots) -> Dots {
        dots[usize::from(self.dot_rows)..].fill(0);
        dots
    }
}

fn table_dots(cell: &RomCell) -> Option<Dots> {
    let rows = cell.dots().filter(|_| cell.evidence() != Evidence::Unknown)?;
    Some(core::array::from_fn(|y| rows.get(y).map_or(0, |row| row & 0x1F)))
}

fn lowered(mut dots: Dots) -> Option<Dots> {
    dots.rotate_right(1);
    (dots[0] == 0).then_some(dots)
}

fn raised(mut dots: Dots) -> Option<Dots> {
    dots.rotate_left(1);
    (dots[7] == 0).then_some(dots)
}
