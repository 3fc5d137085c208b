//! Kana. Hiragana and katakana are laid out alike in Unicode, so one set of rules serves both.

const TO_KATAKANA: u32 = 'ア' as u32 - 'あ' as u32;
const VOICED: char = '\u{3099}';
const SEMI_VOICED: char = '\u{309A}';

pub(crate) fn to_katakana(character: char) -> Option<char> {
    match character {
        'ぁ'..='ゖ' => char::from_u32(character as u32 + TO_KATAKANA),
        _ => None,
    }
}

/// A voiced kana as its plain kana and a combining sound mark.
pub(crate) fn split_voiced(kana: char) -> Option<(char, char)> {
    let code = to_katakana(kana).unwrap_or(kana) as u32;
    let is_even = code.is_multiple_of(2);
    let (back, mark) = match code {
        0x30AC..=0x30C2 if is_even => (1, VOICED),
        0x30C5..=0x30C9 if !is_even => (1, VOICED),
        0x30D0 | 0x30D3 | 0x30D6 | 0x30D9 | 0x30DC => (1, VOICED),
        0x30D1 | 0x30D4 | 0x30D7 | 0x30DA | 0x30DD => (2, SEMI_VOICED),
        0x30F4 => ('ヴ' as u32 - 'ウ' as u32, VOICED),
        0x30F7..=0x30FA => ('ヷ' as u32 - 'ワ' as u32, VOICED),
        _ => return None,
    };
    Some((char::from_u32(kana as u32 - back)?, mark))
}

pub(super) fn join_voiced(kana: char, mark: char) -> Option<char> {
    ('が'..='ヺ').find(|&voiced| split_voiced(voiced) == Some((kana, mark)))
}
