//! Which code of the ROM shows which character.

use crate as lcdtext;

// Assumed (pages) and Assumed (tables): what the ROM holds, as the files in `charsets/` list it.
include!(concat!(env!("OUT_DIR"), "/wide.rs"));

/// The two parts of each chip, which differ in their full-width characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// Simplified Chinese.
    Gb,
    /// Traditional Chinese.
    Big5,
}

/// The full-width characters of a ROM: [`GB`], [`BIG5`], or the part of one that
/// `lcdtext_fontgen::WidePage::only` leaves. Each character takes four bytes of flash.
#[derive(Debug)]
pub struct CodePage {
    name: &'static str,
    rom: Rom,
    codes: &'static [(u16, u16)],
    pub(crate) is_well_formed: bool,
}

impl CodePage {
    /// Takes pairs of a code point and its code, in the order of the code points. A page that is
    /// out of order, or has a code outside A140 to FEFE, is refused when it is used.
    pub const fn new(name: &'static str, rom: Rom, codes: &'static [(u16, u16)]) -> Self {
        let (mut rest, mut previous, mut is_well_formed) = (codes, 0, true);
        while let [(character, code), later @ ..] = rest {
            is_well_formed &= *character > previous && matches!(*code, 0xA140..=0xFEFE);
            (rest, previous) = (later, *character);
        }
        Self { name, rom, codes, is_well_formed }
    }

    /// The same codes, for another chip.
    pub(super) const fn named(&self, name: &'static str) -> Self {
        Self { name, ..*self }
    }

    /// The name that the command line uses.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The part that these codes are for.
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    /// The code that shows a character, its first byte high.
    pub fn code(&self, character: char) -> Option<u16> {
        let character = u16::try_from(character).ok()?;
        let index = self.codes.binary_search_by_key(&character, |entry| entry.0).ok()?;
        self.codes.get(index).map(|entry| entry.1)
    }
}
