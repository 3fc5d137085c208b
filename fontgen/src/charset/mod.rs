//! Character ROM tables.

mod page;
mod parse;

use std::{fmt, path::Path};

pub use page::CodePage;

use crate::{Bitmap, Error, Size, Source};

/// A character ROM, as a charset file describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Charset {
    name: String,
    title: String,
    source: String,
    family: Option<Family>,
    size: Size,
    low_baseline: bool,
    cells: Vec<Cell>,
}

impl Charset {
    /// Reads a charset file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::parse(&Source::read_unicode(path)?)
    }

    /// Parses the text of a charset file.
    pub fn parse(source: &Source) -> Result<Self, Error> {
        parse::charset(source)
    }

    /// The short name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A line for lists; the name if the file gives none.
    pub fn title(&self) -> &str {
        if self.title.is_empty() { &self.name } else { &self.title }
    }

    /// Where the table comes from.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The chips that can hold this ROM, if the file restricts them.
    pub fn family(&self) -> Option<Family> {
        self.family
    }

    /// The size of a character.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Whether letters stand on the eighth dot row and not on the seventh.
    pub fn has_low_baseline(&self) -> bool {
        self.low_baseline
    }

    /// The codes that the file lists, in order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}

/// One code of a ROM.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// The code.
    pub code: u8,
    /// How the shape is known.
    pub evidence: Evidence,
    /// The dots, where they are known.
    pub dots: Option<Bitmap>,
    /// The characters that the shape serves, the main one first.
    pub characters: Vec<char>,
    /// The character that the shape shows upside down.
    pub turned: Option<char>,
}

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

/// How the shape at a code is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Evidence {
    /// Read from a figure in the chip's datasheet.
    Figure,
    /// The datasheet's text says so.
    Stated,
    /// Seen on a real display.
    Observed,
    /// Published firmware for the chip uses the code so.
    Driver,
    /// Read from the figure of a compatible chip.
    Sibling,
    /// Reasoned from partial evidence.
    Inferred,
    /// Nothing is known, so the code is never sent for text.
    Unknown,
}

/// The word that charset files use.
impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
