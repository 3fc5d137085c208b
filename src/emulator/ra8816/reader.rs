//! From codes to dots, as the ROM would have it, and from drawn dots back to characters.

use std::{collections::HashMap, sync::OnceLock};

use super::Unifont;
use crate::{
    emulator::{Rom, violation::Judge},
    wide::ra8816::{self, CodePage, Drawing, Glyph, GlyphSource, TextSize, module::Setup},
};

/// The rows of the left eight dots, and of the right eight.
pub(super) type Halves = [[u8; 16]; 2];

pub(super) const CHEQUERBOARD: Halves = [[
    0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55,
]; 2];

#[derive(Clone, Copy, Debug)]
pub(super) enum Table {
    Small,
    First,
    Second,
}

#[derive(Debug)]
pub(super) struct Reader {
    pub setup: Setup,
    tables: [Rom; 3],
    /// The module's page may know codes that the built-in one lacks.
    own_page: OnceLock<HashMap<u16, char>>,
    drawn: OnceLock<HashMap<std::vec::Vec<u8>, char>>,
}

impl Reader {
    pub fn new(setup: Setup) -> Self {
        let [first, second] = setup.text.big_tables;
        let built_in = [&ra8816::ASCII_SMALL, &ra8816::ASCII_BIG1, &ra8816::ASCII_BIG2];
        let tables = [setup.text.small_table, first, second].map(|table| {
            // A user's fuller copy of a table may have kept its name.
            let is_built_in = built_in.iter().any(|&ours| core::ptr::eq(ours, table));
            let rom = Rom::named(table.name()).filter(|_| is_built_in);
            rom.cloned().unwrap_or_else(|| Rom::from_code_page(table))
        });
        Self { setup, tables, own_page: OnceLock::new(), drawn: OnceLock::new() }
    }

    pub fn is_gb(&self) -> bool {
        self.setup.text.page.rom() == ra8816::Rom::Gb
    }

    pub fn narrow(&self, judge: &mut Judge, table: Table, code: u8) -> Option<(char, Halves)> {
        let [first, second] = self.setup.text.big_tables;
        let charset = [self.setup.text.small_table, first, second][table as usize];
        judge.note_if(charset.is_inferred(code), "a code was shown whose shape is only inferred");
        let character = *self.tables[table as usize].cell(code)?.characters().first()?;
        let size = if matches!(table, Table::Small) { TextSize::Small } else { TextSize::Large };
        let glyph = Unifont.glyph(character, size).filter(|glyph| !glyph.is_wide());
        Some((character, glyph.as_ref().map_or(CHEQUERBOARD, Glyph::halves)))
    }

    pub fn wide(&self, code: u16) -> Option<(char, Halves)> {
        static PAGES: [OnceLock<HashMap<u16, char>>; 2] = [OnceLock::new(), OnceLock::new()];
        let whole = if self.is_gb() { &ra8816::GB } else { &ra8816::BIG5 };
        let built_in = PAGES[usize::from(self.is_gb())].get_or_init(|| by_code(whole));
        let own = || self.own_page.get_or_init(|| by_code(self.setup.text.page)).get(&code);
        let character = *built_in.get(&code).or_else(own)?;
        let glyph = Unifont.glyph(character, TextSize::Large);
        Some((character, glyph.map_or(CHEQUERBOARD, |glyph| widened(character, glyph))))
    }

    /// The dots that the module's fonts have for a character: plain and bold, each also inverted.
    pub fn forms(&self, character: char) -> impl Iterator<Item = std::vec::Vec<u8>> + use<> {
        let size = self.setup.text.size;
        let mut glyphs =
            self.setup.text.fonts.iter().filter_map(|font| font.glyph(character, size));
        let styled = |glyph: Glyph| [glyph, glyph.inverse(), glyph.bold(), glyph.bold().inverse()];
        glyphs.find(|glyph| glyph.size() == size).into_iter().flat_map(styled).map(move |glyph| {
            let halves = glyph.halves().into_iter().take(1 + usize::from(glyph.is_wide()));
            halves.flat_map(|half| half.into_iter().take(size.dot_rows().into())).collect()
        })
    }

    /// A character of the module's fonts with these bytes, the left half first.
    pub fn character(&self, bytes: &[u8]) -> Option<char> {
        let drawn = self.drawn.get_or_init(|| {
            // Of look-alikes, the likeliest: ASCII is drawn only where everything is.
            let ascii = (' '..='~').filter(|_| self.setup.text.drawing == Drawing::Everything);
            let mut drawn = HashMap::new();
            for character in ascii.chain('\u{400}'..='\u{4FF}').chain('\u{A1}'..='\u{1FFFF}') {
                self.forms(character).for_each(|form| _ = drawn.entry(form).or_insert(character));
            }
            drawn
        });
        drawn.get(bytes).copied()
    }
}

/// Where two characters share a code, the lower is its main one.
fn by_code(page: &CodePage) -> HashMap<u16, char> {
    ('\u{80}'..='\u{FFFF}')
        .rev()
        .filter_map(|character| Some((page.code(character)?, character)))
        .collect()
}

/// Unifont draws some signs half-width that the ROM holds full-width.
fn widened(character: char, glyph: Glyph) -> Halves {
    let [rows, _] = glyph.halves();
    let is_lit = |x: u8, y: u8| x < 8 && rows[usize::from(y)] << x >= 0x80;
    match character {
        _ if glyph.is_wide() => glyph,
        '\u{2500}'..='\u{259F}' => Glyph::from_fn(TextSize::Large, true, |x, y| is_lit(x / 2, y)),
        _ => Glyph::from_fn(TextSize::Large, true, |x, y| is_lit(x.wrapping_sub(4), y)),
    }
    .halves()
}
