//! Where a line may break without a space.

use super::{Role, role};

/// What never starts a row: closing punctuation, and the marks that lengthen or voice a kana.
const CLOSERS: &[u16] = &code_units([
    '!', ')', ',', '.', ':', ';', '?', ']', '}', '%', '»', '’', '”', '…', '℃', '、', '。', '〉',
    '》', '」', '』', '】', '〕', '〗', '゛', '゜', '・', 'ー', '｡', '｣', '､', 'ｰ', 'ﾞ', 'ﾟ',
]);
/// What never ends a row.
const OPENERS: &[u16] =
    &code_units(['(', '[', '{', '‘', '“', '〈', '《', '「', '『', '【', '〔', '〖', '｢']);

const fn code_units<const N: usize>(characters: [char; N]) -> [u16; N] {
    let mut units = [0; N];
    let mut at = 0;
    while at < N {
        units[at] = characters[at] as u16;
        at += 1;
    }
    units
}

fn is_among(set: &[u16], character: char) -> bool {
    let code = super::to_half_width(character) as u32;
    set.iter().any(|&member| u32::from(member) == code)
}

pub fn is_closer(character: char) -> bool {
    !character.is_ascii_alphanumeric() && is_among(CLOSERS, character)
}

/// Whether a row may end between two visible characters, unless the next is a closer.
pub fn breaks_between(previous: char, next: Role) -> bool {
    (next.is_unspaced() || role(previous).is_unspaced()) && !is_among(OPENERS, previous)
}
