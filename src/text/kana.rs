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

/// From ガ to ヺ, how many code points back each kana's plain form is; 0 if it is plain itself.
const DISTANCES: [u8; 79] = {
    let mut distances = [0; 79];
    let mut at = 0;
    while at < distances.len() {
        let code = 'ガ' as usize + at;
        distances[at] = match code {
            0x30AC..=0x30C2 => 1 - code % 2,
            0x30C5..=0x30C9 => code % 2,
            0x30CF..=0x30DD => (code - 0x30CF) % 3,
            0x30F4 => 'ヴ' as usize - 'ウ' as usize,
            0x30F7.. => 'ヷ' as usize - 'ワ' as usize,
            _ => 0,
        } as u8;
        at += 1;
    }
    distances
};

/// A voiced kana as its plain kana and a combining sound mark.
pub(crate) fn split_voiced(kana: char) -> Option<(char, char)> {
    let at = (to_katakana(kana).unwrap_or(kana) as usize).wrapping_sub('ガ' as usize);
    let back = *DISTANCES.get(at).filter(|&&back| back != 0)?;
    Some((
        char::from_u32(kana as u32 - u32::from(back))?,
        if back == 2 { SEMI_VOICED } else { VOICED },
    ))
}

pub(super) fn join_voiced(kana: char, mark: char) -> Option<char> {
    ('が'..='ヺ').find(|&voiced| split_voiced(voiced) == Some((kana, mark)))
}
