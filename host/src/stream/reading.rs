//! Reads the glass as someone who knows the text would: ß and not β, Cyrillic Р and not Latin P.

use lcdtext::emulator::{Cell, Rom, Snapshot};
use lcdtext_fontgen::lookalikes;
use unicode_normalization::UnicodeNormalization;

use super::view::MOST_EXPECTED;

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
