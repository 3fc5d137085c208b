//! Reads the glass as someone who knows the text would: ß and not β, Cyrillic Р and not Latin P.

use lcdtext::emulator::{Cell, Rom, Snapshot};
use lcdtext_fontgen::lookalikes;
use unicode_normalization::UnicodeNormalization;

use super::view::{MOST_EXPECTED, SlotUse};

/// The rows of the glass. Each cell is read as a character that has its shape: if possible, the
/// next such in `expected`.
pub(super) fn rows(snapshot: &Snapshot, rom: Option<&Rom>, expected: &str) -> Vec<String> {
    let mut expected: Vec<_> =
        expected.chars().filter(|c| !c.is_whitespace()).take(MOST_EXPECTED).nfc().collect();
    let mut read = |(main, cell): (char, &Cell)| {
        let listed = rom.and_then(|rom| rom.cell(cell.code())).map(|entry| entry.characters());
        let listed = listed.filter(|listed| listed.contains(&main)).unwrap_or_default();
        let mut alike = [&[main], listed].concat();
        alike.extend(alike.clone().into_iter().flat_map(lookalikes));
        let Some(place) = expected.iter().position(|next| alike.contains(next)) else {
            return main;
        };
        let character = expected[place];
        expected.rotate_left(place + 1);
        character
    };
    let mut cells = snapshot.cells().iter();
    snapshot.rows().iter().map(|row| row.chars().zip(&mut cells).map(&mut read).collect()).collect()
}

/// The slots on show, in reading order. `rows` are those of the same snapshot.
pub(super) fn slots(snapshot: &Snapshot, rows: &[String]) -> Vec<SlotUse> {
    let (mut seen, mut uses) = (Vec::new(), Vec::new());
    for (row, text) in rows.iter().enumerate() {
        for (column, character) in text.chars().enumerate() {
            let Some(cell) = snapshot.cell(column, row) else { continue };
            // Two controllers may hold different glyphs under one number.
            let glyph = cell.slot().map(|slot| (slot, cell.dots()));
            if glyph.is_some() && !seen.contains(&glyph) {
                seen.push(glyph);
                uses.push(SlotUse { row, column, columns: 1, character });
            }
        }
    }
    uses
}
