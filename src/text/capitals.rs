//! Capitals, which need far fewer glyphs than small letters do: many are Latin shapes.

use super::accents::base_letter;

/// The alphabets that are to be shown in capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Capitals(u8);

/// Small letters: the first and the last, how far back their capitals are, and their alphabet.
/// Where the distance is 1, small letters and capitals alternate.
const SMALL_LETTERS: [(u16, u16, u8, Capitals); 8] = [
    ('a' as u16, 'z' as u16, 0x20, Capitals::LATIN),
    ('ς' as u16, 'ς' as u16, 0x1F, Capitals::GREEK),
    ('α' as u16, 'ω' as u16, 0x20, Capitals::GREEK),
    ('а' as u16, 'я' as u16, 0x20, Capitals::CYRILLIC),
    ('ѐ' as u16, 'џ' as u16, 0x50, Capitals::CYRILLIC),
    ('ҋ' as u16, 'ҿ' as u16, 1, Capitals::CYRILLIC),
    ('ӂ' as u16, 'ӎ' as u16, 1, Capitals::CYRILLIC),
    ('ӑ' as u16, 'ԯ' as u16, 1, Capitals::CYRILLIC),
];

impl Capitals {
    /// Every letter keeps its case.
    pub const NONE: Self = Self(0);
    /// Small Latin letters want slots only on glass that is upside down, or with an unusual ROM.
    pub const LATIN: Self = Self(1);
    /// Greek, which also loses its accents.
    pub const GREEK: Self = Self(2);
    /// Cyrillic.
    pub const CYRILLIC: Self = Self(4);

    /// These alphabets, and that of `letter` if capitals would change it.
    #[must_use]
    pub fn with_alphabet_of(self, letter: char) -> Self {
        let alphabet = match letter {
            ..'Ά' => Self::LATIN,
            'Ά'..'Ѐ' => Self::GREEK,
            _ => Self::CYRILLIC,
        };
        if alphabet.apply(letter) == letter { self } else { Self(self.0 | alphabet.0) }
    }

    /// The capital of a letter of these alphabets; anything else as it is.
    pub fn apply(self, mut letter: char) -> char {
        if self == Self::NONE {
            return letter;
        }
        while self.has(Self::GREEK)
            && matches!(letter, 'Ά'..='ώ')
            && let Some(base) = base_letter(letter)
        {
            letter = base;
        }
        let code = u32::from(letter);
        for &(first, last, distance, alphabet) in &SMALL_LETTERS {
            if (first.into()..=last.into()).contains(&code)
                && self.has(alphabet)
                && (distance > 1 || code % 2 == u32::from(first % 2))
            {
                return char::from_u32(code - u32::from(distance)).unwrap_or(letter);
            }
        }
        letter
    }

    fn has(self, alphabet: Self) -> bool {
        self.0 & alphabet.0 != 0
    }
}
