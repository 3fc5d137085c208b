//! What lcdtext uses of the crate `unifont`, with glyphs that the page supplies.

use std::{collections::BTreeMap, sync::Mutex};

/// The rows from the top, the highest bit leftmost.
#[derive(Debug, PartialEq, Eq)]
pub enum Glyph {
    /// 8x16.
    Halfwidth([u8; 16]),
    /// 16x16.
    Fullwidth([u16; 16]),
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Writes a glyph's rows and returns how many bytes they take, or 0 if it has none.
    safe fn unifont_glyph(code: u32, rows: &mut [[u8; 2]; 16]) -> usize;
}

/// The glyph for a character. Each is fetched once and kept for good, as a table would keep it.
pub fn get_glyph(character: char) -> Option<&'static Glyph> {
    static FETCHED: Mutex<BTreeMap<char, &Glyph>> = Mutex::new(BTreeMap::new());
    let mut fetched = FETCHED.lock().ok()?;
    if let Some(glyph) = fetched.get(&character) {
        return Some(glyph);
    }
    let mut rows = [[0; 2]; 16];
    let glyph = match unifont_glyph(character.into(), &mut rows) {
        16 => Glyph::Halfwidth(std::array::from_fn(|y| rows.as_flattened()[y])),
        32 => Glyph::Fullwidth(rows.map(u16::from_be_bytes)),
        _ => return None,
    };
    Some(fetched.entry(character).or_insert(Box::leak(Box::new(glyph))))
}

/// Every glyph, in the order of the code points.
pub fn enumerate_glyphs() -> impl Iterator<Item = (char, &'static Glyph)> {
    ('\0'..='\u{FFFF}').filter_map(|character| Some((character, get_glyph(character)?)))
}
