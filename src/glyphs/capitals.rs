//! Capitals, which need far fewer glyphs than small letters do: many are Latin shapes.

use crate::text::base_letter;

/// A set of alphabets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scripts(u8);

impl Scripts {
    pub const NONE: Self = Self(0);
    /// Small Latin letters want slots only on glass that is upside down, or with an unusual ROM.
    const LATIN: Self = Self(1);
    const GREEK: Self = Self(2);
    const CYRILLIC: Self = Self(4);

    pub fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    pub fn bits(self) -> u8 {
        self.0
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The alphabet of a small letter.
    pub fn of(letter: char) -> Self {
        capital(letter)
            .filter(|&(capital, _)| capital != letter)
            .map_or(Self::NONE, |(_, script)| script)
    }

    /// The capital of a letter of these alphabets; anything else as it is.
    #[inline(never)]
    pub fn capitalize(self, letter: char) -> char {
        match capital(letter) {
            Some((capital, script)) if self.0 & script.0 != 0 => capital,
            _ => letter,
        }
    }
}

#[inline(never)]
fn capital(mut letter: char) -> Option<(char, Scripts)> {
    // Greek in capitals is written without accents.
    while matches!(letter, 'Ά'..='ώ')
        && let Some(base) = base_letter(letter)
    {
        letter = base;
    }
    let is_odd = letter as u32 & 1 != 0;
    let (distance, script) = match letter {
        'a'..='z' => (0x20, Scripts::LATIN),
        'ς' => (0x1F, Scripts::GREEK),
        'Α'..='Ω' => (0, Scripts::GREEK),
        'α'..='ω' => (0x20, Scripts::GREEK),
        'а'..='я' => (0x20, Scripts::CYRILLIC),
        'ѐ'..='џ' => (0x50, Scripts::CYRILLIC),
        'ӂ'..='ӎ' if !is_odd => (1, Scripts::CYRILLIC),
        'ҋ'..='ҿ' | 'ӑ'..='ԯ' if is_odd => (1, Scripts::CYRILLIC),
        _ => return None,
    };
    Some((char::from_u32(letter as u32 - distance)?, script))
}
