//! Kana. Hiragana and katakana are laid out alike in Unicode, so one set of rules serves both.

const TO_KATAKANA: u32 = 'ア' as u32 - 'あ' as u32;
const VOICED: char = '\u{3099}';
const SEMI_VOICED: char = '\u{309A}';

pub fn to_katakana(character: char) -> Option<char> {
    match character {
        'ぁ'..='ゖ' => char::from_u32(character as u32 + TO_KATAKANA),
        _ => None,
    }
}

/// From ガ to ヺ, two bits a kana: how many code points back its plain form is, or `FAR`.
const DISTANCES: [u8; 20] = {
    let mut distances = [0; 20];
    let mut code = 'ガ' as usize;
    while code <= 'ヺ' as usize {
        let at = code - 'ガ' as usize;
        let distance = match code {
            0x30AC..=0x30C2 => 1 - code % 2,
            0x30C5..=0x30C9 => code % 2,
            0x30CF..=0x30DD => (code - 0x30CF) % 3,
            0x30F4 | 0x30F7.. => FAR as usize,
            _ => 0,
        };
        distances[at / 4] |= (distance as u8) << (at % 4 * 2);
        code += 1;
    }
    distances
};
const FAR: u32 = 3;

/// A voiced kana as its plain kana and a combining sound mark.
pub fn split_voiced(kana: char) -> Option<(char, char)> {
    let katakana = to_katakana(kana).unwrap_or(kana) as u32;
    let at = katakana.wrapping_sub('ガ' as u32) as usize;
    let back = match u32::from(DISTANCES.get(at / 4)? >> (at % 4 * 2)) % 4 {
        0 => return None,
        FAR if katakana == 'ヴ' as u32 => 'ヴ' as u32 - 'ウ' as u32,
        FAR => 'ヷ' as u32 - 'ワ' as u32,
        near => near,
    };
    // All kana share a high byte, which spares a check for surrogates.
    let plain = char::from_u32(0x3000 | u32::from((kana as u32 - back) as u8))?;
    Some((plain, if back == 2 { SEMI_VOICED } else { VOICED }))
}

/// The form of a combining sound mark that has a cell of its own.
pub fn spacing_sound_mark(mark: char) -> char {
    if mark == VOICED { '゛' } else { '゜' }
}

pub(super) fn join_voiced(kana: char, mark: char) -> Option<char> {
    ('が'..='ヺ').find(|&voiced| split_voiced(voiced) == Some((kana, mark)))
}
