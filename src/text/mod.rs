//! What characters do in running text. Nothing here knows a chip.
#![allow(missing_docs, reason = "`for_tables` makes internals public, though hidden")]

mod accents;
mod breaks;
mod capitals;
mod cells;
pub(crate) mod direction;
mod fallback;
pub(crate) mod joining;
mod kana;
#[cfg(feature = "romanize")]
pub(crate) mod latin;
mod likeness;
mod role;

pub(crate) use accents::compose;
pub(crate) use breaks::{breaks_between, is_closer};
pub use capitals::Capitals;
pub use cells::cell_characters;
pub use fallback::Policy;
pub(crate) use fallback::fallbacks;
pub(crate) use kana::{spacing_sound_mark, split_voiced};
pub use likeness::{LIKENESSES, Likeness};
pub(crate) use role::{Role, continues_emoji, is_plain, role};

/// What the tables of the C library are made from.
#[doc(hidden)]
pub mod for_tables {
    pub use super::{
        accents::accent_tables,
        breaks::{breaks_between, is_closer},
        kana::{spacing_sound_mark, split_voiced, to_katakana},
        role::{Role, role},
        to_half_width,
    };
}

/// Compositions that exist only in scripts with full-width characters: voiced kana and Hangul.
pub(crate) fn compose_wide(base: char, mark: char) -> Option<char> {
    const FIRST_SYLLABLE: u32 = 0xAC00;
    const FINALS: u32 = 28;
    const VOWELS: u32 = 21;
    let (base_code, mark_code) = (base as u32, mark as u32);
    match (base, mark) {
        ('\u{1100}'..='\u{1112}', '\u{1161}'..='\u{1175}') => char::from_u32(
            FIRST_SYLLABLE + ((base_code - 0x1100) * VOWELS + mark_code - 0x1161) * FINALS,
        ),
        ('가'..='힣', '\u{11A8}'..='\u{11C2}')
            if (base_code - FIRST_SYLLABLE).is_multiple_of(FINALS) =>
        {
            char::from_u32(base_code + mark_code - 0x11A7)
        }
        _ => kana::join_voiced(base, mark),
    }
}

/// Tells, for offsets in rising order, whether the character there continues a grapheme cluster by
/// rules that [`role`] does not know.
#[cfg(feature = "unicode-segmentation")]
pub(crate) fn continuations(text: &str) -> impl FnMut(usize) -> bool {
    use unicode_segmentation::UnicodeSegmentation;
    let mut starts = text.grapheme_indices(true).map(|(start, _)| start).peekable();
    move |offset| {
        while starts.next_if(|&start| start < offset).is_some() {}
        starts.peek() != Some(&offset)
    }
}

#[cfg(not(feature = "unicode-segmentation"))]
pub(crate) fn continuations(_text: &str) -> impl FnMut(usize) -> bool {
    |_| false
}

/// Hanzi, kana and their punctuation.
pub(crate) fn is_chinese(character: char) -> bool {
    matches!(character, '、'..='\u{312F}' | '\u{3400}'..='\u{9FFF}' | '\u{20000}'..='\u{3FFFF}')
}

/// The marks that are full-width in Chinese text, and half-width in any other.
pub(crate) fn has_two_widths(character: char) -> bool {
    matches!(character, '—' | '‘' | '’' | '“' | '”' | '…')
}

/// Full-width ASCII as plain ASCII; anything else as it is.
pub fn to_half_width(character: char) -> char {
    match character {
        '！'..='～' => char::from((character as u32 - ('！' as u32 - '!' as u32)) as u8),
        _ => character,
    }
}
