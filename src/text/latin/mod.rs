//! Words in Latin letters.

mod spell;
mod table;

pub use spell::spell;

/// The letters of a spelling are written as these unassigned code points plus their ASCII codes, so
/// that they keep their origin all the way to the cells and the report.
const FIRST_SPELT: u32 = 0xD_FF00;

fn spelt(letter: u8) -> char {
    char::from_u32(FIRST_SPELT + u32::from(letter)).filter(|_| letter != b' ').unwrap_or(' ')
}

/// The ASCII character, if this one is part of a spelling.
pub fn spelt_letter(character: char) -> Option<char> {
    u8::try_from(u32::from(character).wrapping_sub(FIRST_SPELT))
        .ok()
        .filter(u8::is_ascii_graphic)
        .map(char::from)
}

/// Parts a text into what is spelt as one: a run of letters, or any other character alone. So is a
/// Chinese character, since nothing shows where its word ends.
pub fn words(mut text: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        let first = text.chars().next()?;
        let end = match is_letter(first) {
            true => text.find(|character| !is_letter(character)).unwrap_or(text.len()),
            false => first.len_utf8(),
        };
        let word;
        (word, text) = text.split_at_checked(end)?;
        Some(word)
    })
}

/// Whether a character makes one word with the letters beside it.
pub(crate) fn is_letter(character: char) -> bool {
    table::is_in_words(character) && !is_chinese(character)
}

fn is_chinese(character: char) -> bool {
    matches!(character, '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..)
}
