//! Code pages of character ROMs: which code shows which character.
//!
//! For a ROM of your own, write a charset file and let `lcdtext-fontgen` build the table, or list
//! its codes here:
//!
//! ```
//! use lcdtext::charset::{Charset, Code};
//!
//! static DIGITS: Charset = Charset::new(
//!     "digits",
//!     &[Code::new(' ', 0x20), Code::run('0', 0x30, 8), Code::run('8', 0x38, 2)],
//! );
//! assert_eq!(DIGITS.code('9'), Some(0x39));
//! ```

mod raw;

pub use raw::raw;

use crate as lcdtext;
use crate::font::Glyph;

include!(concat!(env!("OUT_DIR"), "/charsets.rs"));

/// What "clear display" writes.
pub(crate) const CLEARED_CODE: u8 = 0x20;

/// Chips that share their ROMs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// The HD44780, the RW1063 and their compatibles.
    Hd44780,
    /// The PCF2116 and PCF2114.
    Pcf2116,
    /// The RA8816.
    Ra8816,
    /// The ST7920.
    St7920,
    /// The ST7032 and ST7036.
    St7032,
    /// The PCF2119.
    Pcf2119,
    /// The US2066 and SSD1311.
    Us2066,
    /// The WS0010.
    Ws0010,
}

/// The codes of one to eight neighbouring characters.
#[derive(Clone, Copy, Debug)]
pub struct Code(u32);

impl Code {
    /// `code` shows `character`.
    pub const fn new(character: char, code: u8) -> Self {
        Self::run(character, code, 1)
    }

    /// The codes from `code` on show `count` characters from `first` on. `count` is 1 to 8; a
    /// charset with another count is refused when it is used.
    pub const fn run(first: char, code: u8, count: u8) -> Self {
        match count {
            1..=8 if code.checked_add(count - 1).is_some() => {
                Self((first as u32) << 11 | (count as u32 - 1) << 8 | code as u32)
            }
            _ => Self(u32::MAX),
        }
    }

    const fn first(self) -> u32 {
        self.0 >> 11
    }

    const fn last(self) -> u32 {
        self.first() + (self.0 >> 8 & 7)
    }
}

/// What a character ROM holds.
#[derive(Debug)]
pub struct Charset {
    name: &'static str,
    codes: &'static [Code],
    turned: &'static [(u8, u8)],
    pub(crate) shapes: &'static [(Glyph, u8)],
    tails: &'static [u8],
    inferred: &'static [u8],
    pub(crate) family: Option<Family>,
    pub(crate) low_baseline: bool,
}

impl Charset {
    /// A ROM with these codes, in the order of their characters.
    pub const fn new(name: &'static str, codes: &'static [Code]) -> Self {
        Self {
            name,
            codes,
            turned: &[],
            shapes: &[],
            tails: &[],
            inferred: &[],
            family: None,
            low_baseline: false,
        }
    }

    /// Adds pairs of a code and the code whose shape is the same upside down, for glass that is
    /// mounted so.
    #[must_use]
    pub const fn turned(mut self, pairs: &'static [(u8, u8)]) -> Self {
        self.turned = pairs;
        self
    }

    /// Adds codes by their dots. A glyph with the same dots uses the code and takes no slot.
    #[must_use]
    pub const fn shapes(mut self, shapes: &'static [(Glyph, u8)]) -> Self {
        self.shapes = shapes;
        self
    }

    /// Names the codes that reach below the seventh dot row, so that seven-row glass avoids them.
    #[must_use]
    pub const fn tails(mut self, codes: &'static [u8]) -> Self {
        self.tails = codes;
        self
    }

    /// Names the codes whose shapes are only inferred. Such a code is sent only when no glyph can
    /// be, and is then reported.
    #[must_use]
    pub const fn inferred(mut self, codes: &'static [u8]) -> Self {
        self.inferred = codes;
        self
    }

    /// Has every other family of chips refuse this ROM.
    #[must_use]
    pub const fn family(mut self, family: Family) -> Self {
        self.family = Some(family);
        self
    }

    /// Says that letters stand on the eighth dot row, so that glyphs move down to match.
    #[must_use]
    pub const fn low_baseline(mut self) -> Self {
        self.low_baseline = true;
        self
    }

    /// The name that the command line uses.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    #[doc(hidden)]
    #[allow(clippy::manual_contains, reason = "`contains` links memchr")]
    pub fn is_inferred(&self, code: u8) -> bool {
        self.inferred.iter().any(|&inferred| inferred == code)
    }

    pub(crate) const fn has_inferred_codes(&self) -> bool {
        !self.inferred.is_empty()
    }

    /// The code that shows a character.
    pub fn code(&self, character: char) -> Option<u8> {
        let character = u32::from(character);
        let run = self.codes.get(self.codes.partition_point(|run| run.last() < character))?;
        Some(run.0.wrapping_add(character.checked_sub(run.first())?) as u8)
    }

    /// The code of a blank cell.
    pub(crate) fn blank(&self) -> u8 {
        self.code(' ').unwrap_or(CLEARED_CODE)
    }

    #[allow(clippy::manual_contains, reason = "`contains` links memchr")]
    pub(crate) fn has_tail(&self, code: u8) -> bool {
        self.tails.iter().any(|&tail| tail == code)
    }

    pub(crate) const fn is_sorted(&self) -> bool {
        let (mut codes, mut next) = (self.codes, 0);
        while let [run, rest @ ..] = codes {
            if run.first() < next || run.last() > char::MAX as u32 {
                return false;
            }
            (codes, next) = (rest, run.last() + 1);
        }
        true
    }
}
/// For `lcdtext export`, which copies part of a charset.
#[doc(hidden)]
impl Charset {
    pub fn turned_code(&self, character: char) -> Option<u8> {
        let code = self.code(character)?;
        self.turned.iter().find(|pair| pair.0 == code).map(|pair| pair.1)
    }

    pub fn shape_codes(&self) -> &'static [(Glyph, u8)] {
        self.shapes
    }

    pub fn tail_codes(&self) -> &'static [u8] {
        self.tails
    }

    pub fn chip_family(&self) -> Option<Family> {
        self.family
    }

    pub fn has_low_baseline(&self) -> bool {
        self.low_baseline
    }
}
