//! From codes to dots, as the ROM would have it, and from drawn dots back to characters.

use core::{fmt, iter::Chain, ops::RangeInclusive};
use std::{
    collections::HashMap,
    sync::{Mutex, OnceLock, PoisonError},
    vec::Vec,
};

use super::unifont::Unifont;
use crate::{
    charset::Charset,
    emulator::{Rom, violation::Judge},
    wide::font::{Fit, Glyph, GlyphSource, TextSize},
    wide::page::{self, CodePage},
    wide::shape::Drawing,
};

/// The rows of the left eight dots, and of the right eight.
pub type Halves = [[u8; 16]; 2];

pub const CHEQUERBOARD: Halves = [[
    0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55,
]; 2];

#[derive(Clone, Copy, Debug)]
pub enum Table {
    Small,
    First,
    Second,
}

type Characters = RangeInclusive<char>;

pub struct Reader {
    pub size: TextSize,
    page: &'static CodePage,
    fonts: &'static [&'static dyn GlyphSource],
    fit: Option<Fit>,
    tables: [(&'static Charset, Rom); 3],
    /// The module's page may know codes that the built-in one lacks.
    own_page: OnceLock<HashMap<u16, char>>,
    drawn: Mutex<Drawn>,
}

/// The fonts' characters by their dots, as far as any search has had to go.
struct Drawn {
    known: HashMap<Vec<u8>, char>,
    others: Chain<Chain<Characters, Characters>, Characters>,
}

impl Reader {
    pub fn new(
        (size, drawing): (TextSize, Drawing),
        page: &'static CodePage,
        tables: [&'static Charset; 3],
        (fonts, fit): (&'static [&'static dyn GlyphSource], Option<Fit>),
    ) -> Self {
        let built_in =
            [&page::ASCII_SMALL, &page::ASCII_BIG1, &page::ASCII_BIG2, &page::ST7920_HALF];
        let tables = tables.map(|table| {
            // A user's fuller copy of a table may have kept its name.
            let is_built_in = built_in.iter().any(|&ours| core::ptr::eq(ours, table));
            let rom = Rom::named(table.name()).filter(|_| is_built_in);
            (table, rom.cloned().unwrap_or_else(|| Rom::from_code_page(table)))
        });
        // Of look-alikes, the likeliest comes first: ASCII is drawn only where everything is.
        let ascii = ' '..=if drawing == Drawing::Everything { '~' } else { '\0' };
        let others = ascii.chain('\u{400}'..='\u{4FF}').chain('\u{A1}'..='\u{1FFFF}');
        let drawn = Mutex::new(Drawn { known: HashMap::new(), others });
        Self { size, page, fonts, fit, tables, own_page: OnceLock::new(), drawn }
    }

    pub fn is_gb(&self) -> bool {
        self.page.rom() == page::Rom::Gb
    }

    /// Notes the use of a code whose shape is a guess.
    pub fn review(&self, judge: &mut Judge, table: Table, code: u8) {
        let is_inferred = self.tables[table as usize].0.is_inferred(code);
        judge.note_if(is_inferred, "a code was shown whose shape is only inferred");
    }

    pub fn narrow(&self, table: Table, code: u8) -> Option<(char, Halves)> {
        let cell = self.tables[table as usize].1.cell(code)?;
        let character = *cell.characters().first()?;
        let size = if matches!(table, Table::Small) { TextSize::Small } else { TextSize::Large };
        let own = cell.dots().and_then(|rows| rows.try_into().ok()).map(Glyph::half);
        let glyph = own.or_else(|| Unifont.glyph(character, size).filter(|glyph| !glyph.is_wide()));
        Some((character, glyph.as_ref().map_or(CHEQUERBOARD, Glyph::halves)))
    }

    pub fn wide(&self, code: u16) -> Option<(char, Halves)> {
        static PAGES: [OnceLock<HashMap<u16, char>>; 2] = [OnceLock::new(), OnceLock::new()];
        let whole = if self.is_gb() { &page::GB } else { &page::BIG5 };
        let built_in = PAGES[usize::from(self.is_gb())].get_or_init(|| by_code(whole));
        let own = || self.own_page.get_or_init(|| by_code(self.page)).get(&code);
        let character = *built_in.get(&code).or_else(own)?;
        let glyph = Unifont.glyph(character, TextSize::Large);
        Some((character, glyph.map_or(CHEQUERBOARD, |glyph| widened(character, glyph))))
    }

    /// The dots that the module's fonts have for a character: plain and bold, each also inverted.
    pub fn forms(&self, character: char) -> impl Iterator<Item = Vec<u8>> + use<> {
        let size = self.size;
        let mut glyphs = self.fonts.iter().filter_map(|font| font.glyph(character, size));
        let styled = |glyph: Glyph| [glyph, glyph.inverse(), glyph.bold(), glyph.bold().inverse()];
        let fitted = |glyph| self.fit.map_or(glyph, |fit| fit(character, glyph));
        glyphs.find(|glyph| glyph.size() == size).map(fitted).into_iter().flat_map(styled).map(
            move |glyph| {
                let halves = glyph.halves().into_iter().take(1 + usize::from(glyph.is_wide()));
                halves.flat_map(|half| half.into_iter().take(size.dot_rows().into())).collect()
            },
        )
    }

    /// A character of the module's fonts with these bytes, the left half first.
    pub fn character(&self, bytes: &[u8]) -> Option<char> {
        let Drawn { known, others } =
            &mut *self.drawn.lock().unwrap_or_else(PoisonError::into_inner);
        while !known.contains_key(bytes) {
            let character = others.next()?;
            self.forms(character).for_each(|form| _ = known.entry(form).or_insert(character));
        }
        known.get(bytes).copied()
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.page.name())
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
