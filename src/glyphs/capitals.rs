//! Capitals, which need far fewer glyphs than small letters do: many are Latin shapes.

use crate::{screen::Cell, text::base_letter};

/// A set of alphabets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scripts(u8);

/// Small letters: the first, how many follow it, how far back their capitals are, and their
/// alphabet. Where the distance is 1, small letters and capitals alternate.
const SMALL_LETTERS: [(u16, u8, u8, Scripts); 8] = [
    ('a' as u16, 25, 0x20, Scripts::LATIN),
    ('ς' as u16, 0, 0x1F, Scripts::GREEK),
    ('α' as u16, 24, 0x20, Scripts::GREEK),
    ('а' as u16, 31, 0x20, Scripts::CYRILLIC),
    ('ѐ' as u16, 15, 0x50, Scripts::CYRILLIC),
    ('ҋ' as u16, 52, 1, Scripts::CYRILLIC),
    ('ӂ' as u16, 12, 1, Scripts::CYRILLIC),
    ('ӑ' as u16, 94, 1, Scripts::CYRILLIC),
];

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

    /// Adds the alphabet of a small letter.
    pub fn add(&mut self, cell: Cell) {
        for script in [Self::LATIN, Self::GREEK, Self::CYRILLIC] {
            if script.capitalize(cell) != cell {
                self.0 |= script.0;
            }
        }
    }

    /// The capital of a letter of these alphabets; anything else as it is.
    pub fn capitalize(self, cell: Cell) -> Cell {
        let Some(mut letter) = (self != Self::NONE).then(|| cell.character()).flatten() else {
            return cell;
        };
        // Greek in capitals is written without accents.
        while self.0 & Self::GREEK.0 != 0
            && matches!(letter, 'Ά'..='ώ')
            && let Some(base) = base_letter(letter)
        {
            letter = base;
        }
        for &(first, more, distance, script) in &SMALL_LETTERS {
            let offset = (letter as u32).wrapping_sub(first.into());
            if offset <= more.into() && self.0 & script.0 != 0 && (distance > 1 || offset & 1 == 0)
            {
                return char::from_u32(letter as u32 - u32::from(distance))
                    .map_or(cell, Cell::plain);
            }
        }
        Cell::plain(letter)
    }
}
