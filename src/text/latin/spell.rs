//! The table spells a character at a time. These rules add what depends on its neighbours.

use super::{is_chinese, spelt, table::spelling};

const BREAK: char = '\u{200B}';

/// Hands `put` the characters that stand for a word. Returns whether any of them is a new one.
pub fn spell(word: &str, mut put: impl FnMut(char)) -> bool {
    let (mut rest, mut is_spelt) = (word.chars(), false);
    while let Some(character) = rest.next() {
        if character.is_ascii() || character == '\u{AD}' {
            put(character);
            continue;
        }
        let next = rest.clone().find(|&next| !is_nukta(next));
        let mut parts = [spelling(character), &[], &[]];
        if let Some(letters) = korean_letters(character) {
            parts = letters.map(spelling);
        } else if has_unwritten_vowel(character, next) {
            parts[1] = b"a";
        } else if is_written_early(character) && next.is_some_and(|next| !next.is_ascii()) {
            parts = [rest.next().map_or(&[], spelling), parts[0], &[]];
        }
        for &letter in parts.into_iter().flatten() {
            is_spelt = true;
            put(spelt(letter));
        }
        if is_chinese(character) {
            put(BREAK);
        }
    }
    is_spelt
}

/// The first consonant, the vowel and the last consonant of a syllable.
fn korean_letters(syllable: char) -> Option<[char; 3]> {
    let number = matches!(syllable, '가'..='힣').then(|| syllable as u32 - '가' as u32)?;
    let (first, vowel, last) = (number / (21 * 28), number / 28 % 21, number % 28);
    let last = if last == 0 { 0 } else { 0x11A7 + last };
    Some([0x1100 + first, 0x1161 + vowel, last].map(|code| char::from_u32(code).unwrap_or('\0')))
}

/// Where a character stands in the layout that the scripts from Devanagari to Malayalam share.
fn indian_place(character: char) -> Option<u32> {
    matches!(character, '\u{900}'..='\u{D7F}').then(|| character as u32 % 0x80)
}

fn is_nukta(character: char) -> bool {
    indian_place(character) == Some(0x3C)
}

/// An Indian consonant carries an `a` unless a vowel sign or a virama follows. The northern
/// languages drop it at the end of a word.
fn has_unwritten_vowel(character: char, next: Option<char>) -> bool {
    const FIRST_SOUTHERN: char = '\u{B80}';
    matches!(indian_place(character), Some(0x15..=0x39))
        && next.map_or(character >= FIRST_SOUTHERN, |next| {
            matches!(indian_place(next), Some(..=0x39 | 0x58..=0x5F | 0x70 | 0x71))
        })
}

/// The Thai and Lao vowels that are written before the consonant that they follow.
fn is_written_early(character: char) -> bool {
    matches!(character, '\u{E40}'..='\u{E44}' | '\u{EC0}'..='\u{EC4}')
}
