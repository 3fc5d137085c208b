//! AnyAscii's spellings, as tables of our own: the crate itself needs `alloc`.

use std::{collections::HashMap, fs, path::Path};

use any_ascii::any_ascii_char;
use unicode_normalization::char::is_combining_mark;

use crate::Result;

/// As in `src/text/latin/table.rs`, which describes the tables.
const BLOCK: u32 = 64;
/// Past the last Chinese character.
const END: u32 = 0x33000;

pub fn write_tables(out: &Path) -> Result<()> {
    let (mut blocks, mut entries, mut pool) = (Vec::new(), Vec::new(), Vec::new());
    let (mut known_blocks, mut known_spellings) = (HashMap::new(), HashMap::new());
    for first in (0..END).step_by(BLOCK as usize) {
        let mut block = Vec::new();
        for code in first..first + BLOCK {
            let character = char::from_u32(code).unwrap_or(' ');
            let entry = (spelling(character), is_in_words(character));
            let start = *known_spellings.entry(entry).or_insert_with(|| {
                let start = pool.len();
                pool.extend(entry.0.bytes().chain([entry.1.into()]));
                start
            });
            block.extend(u16::try_from(start)?.to_le_bytes());
        }
        let count = known_blocks.len();
        let number = *known_blocks.entry(block).or_insert_with_key(|block| {
            entries.extend_from_slice(block);
            count
        });
        blocks.extend(u16::try_from(number)?.to_le_bytes());
    }
    for (name, table) in [("blocks", blocks), ("entries", entries), ("pool", pool)] {
        fs::write(out.join(format!("spelling-{name}.bin")), table)?;
    }
    Ok(())
}

fn spelling(character: char) -> &'static str {
    match (character, any_ascii_char(character)) {
        // The runtime leaves ASCII alone, and spells Korean from its letters.
        ('\0'..='\u{7F}' | '가'..='힣', _) => "",
        // With cuneiform, hieroglyphs and Tangut, the spellings would not fit in 64 KiB.
        ('\u{12000}'..='\u{167FF}' | '\u{17000}'..='\u{18DFF}', _) => "",
        // Without alef, which is most often a long a, Arabic words have hardly a vowel.
        ('\u{627}' | '\u{FE8D}' | '\u{FE8E}', _) => "a",
        // The Tibetan letter that carries a vowel alone.
        ('\u{F68}', _) => "a",
        // As the first consonant of a Korean syllable, this is an r.
        ('\u{1105}', _) => "r",
        // Ain, which looks like a slip as a grave accent.
        (_, "`") => "'",
        // A nukta only shades its consonant.
        ('\u{900}'..='\u{D7F}', _) if character as u32 % 0x80 == 0x3C => "",
        // The name of an emoji would take a row.
        (_, name) if name.len() > 2 && name.starts_with(':') && name.ends_with(':') => "",
        (_, spelling) => spelling,
    }
}

/// Letters and marks, and what stands among them in a text or in its cells.
fn is_in_words(character: char) -> bool {
    // A gap in a script's block may hold a letter that is newer than these tables.
    let is_gap =
        matches!(character, '\u{900}'..='\u{1FFF}') && any_ascii_char(character).is_empty();
    is_gap
        || character.is_alphabetic()
        || is_combining_mark(character)
        || matches!(character, '\u{AD}' | '\u{200C}' | '\u{200D}' | '\u{5F3}' | '\u{5F4}')
        || matches!(character, '\u{309B}' | '\u{309C}' | '\u{FDD0}'..='\u{FDDB}')
}
