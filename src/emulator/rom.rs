use core::fmt;
use std::{borrow::Cow, string::String, sync::LazyLock, vec, vec::Vec};

use crate::charset::{Charset, Family};

include!(concat!(env!("OUT_DIR"), "/roms.rs"));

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
    /// Nothing is known.
    Unknown,
}

/// The word that charset files use.
impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&std::format!("{self:?}").to_lowercase())
    }
}

/// What a ROM holds at one code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RomCell {
    code: u8,
    evidence: Evidence,
    characters: Cow<'static, [char]>,
    dots: Option<Cow<'static, [u8]>>,
    turned: Option<char>,
}

impl RomCell {
    /// A code whose shape serves these characters, the main one first.
    pub fn new(code: u8, evidence: Evidence, characters: &[char]) -> Self {
        Self { code, evidence, characters: characters.to_vec().into(), dots: None, turned: None }
    }

    /// Adds the rows of dots from the top, the lowest bit rightmost.
    #[must_use]
    pub fn with_dots(self, rows: &[u8]) -> Self {
        Self { dots: Some(rows.to_vec().into()), ..self }
    }

    /// Names the character that the shape shows upside down.
    #[must_use]
    pub fn with_turned(self, character: char) -> Self {
        Self { turned: Some(character), ..self }
    }

    /// The code.
    pub fn code(&self) -> u8 {
        self.code
    }

    /// How the shape is known.
    pub fn evidence(&self) -> Evidence {
        self.evidence
    }

    /// The characters that the shape serves, the main one first.
    pub fn characters(&self) -> &[char] {
        &self.characters
    }

    /// The rows of dots from the top, the lowest bit rightmost, where they are known.
    pub fn dots(&self) -> Option<&[u8]> {
        self.dots.as_deref()
    }

    /// The character that the table says the shape shows upside down.
    pub fn turned(&self) -> Option<char> {
        self.turned
    }
}

/// A character ROM from the chip's side: from each code to its shape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rom {
    name: String,
    title: String,
    source: String,
    family: Option<Family>,
    size: (u8, u8),
    /// In the order of their codes.
    cells: Cow<'static, [RomCell]>,
}

impl Rom {
    /// A ROM of 5x8 shapes. Of two cells with one code, the first counts.
    pub fn new(name: &str, cells: impl IntoIterator<Item = RomCell>) -> Self {
        let mut cells: Vec<_> = cells.into_iter().collect();
        cells.sort_by_key(RomCell::code);
        cells.dedup_by_key(|cell| cell.code);
        let (name, title, source) = (name.into(), name.into(), String::new());
        Self { name, title, source, family: None, size: (5, 8), cells: cells.into() }
    }

    /// Every built-in ROM, in the order of their names.
    pub fn built_in() -> &'static [Self] {
        static ALL: LazyLock<Vec<Rom>> = LazyLock::new(built_in);
        &ALL
    }

    /// The built-in ROM of this name, in any case.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::built_in().iter().find(|rom| rom.name.eq_ignore_ascii_case(name))
    }

    /// Sets the title and the source.
    #[must_use]
    pub fn with_description(self, title: &str, source: &str) -> Self {
        Self { title: title.into(), source: source.into(), ..self }
    }

    /// Names the chips that can hold this ROM.
    #[must_use]
    pub fn with_family(self, family: Family) -> Self {
        Self { family: Some(family), ..self }
    }

    /// Sets the size of a shape in dots.
    #[must_use]
    pub fn with_size(self, width: u8, height: u8) -> Self {
        Self { size: (width, height), ..self }
    }

    /// The short name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A line for lists.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Where the table comes from.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The chips that can hold this ROM, if the table restricts them.
    pub fn family(&self) -> Option<Family> {
        self.family
    }

    /// The dots across and down in a shape.
    pub fn size(&self) -> (u8, u8) {
        self.size
    }

    /// The codes that the table lists, in order.
    pub fn cells(&self) -> &[RomCell] {
        &self.cells
    }

    /// What the table lists for a code.
    pub fn cell(&self, code: u8) -> Option<&RomCell> {
        self.cells.get(self.cells.binary_search_by_key(&code, RomCell::code).ok()?)
    }

    /// As much of a ROM as its code page tells.
    pub(super) fn from_code_page(page: &Charset) -> Self {
        let mut cells: Vec<_> =
            (0..=u8::MAX).map(|code| RomCell::new(code, Evidence::Inferred, &[])).collect();
        for character in '\0'..='\u{1FFFF}' {
            if let Some(code) = page.code(character) {
                cells[usize::from(code)].characters.to_mut().push(character);
            }
            if let Some(code) = page.turned_code(character) {
                cells[usize::from(code)].turned.get_or_insert(character);
            }
        }
        for (glyph, code) in page.shapes {
            cells[usize::from(*code)].dots = Some(glyph.rows().to_vec().into());
        }
        cells.retain(|cell| {
            !cell.characters.is_empty() || cell.turned.is_some() || cell.dots.is_some()
        });
        Self::new(page.name(), cells)
    }
}

/// The characters that have the shape of `character` at five by eight dots, itself included.
pub(super) fn lookalikes(character: char) -> impl Iterator<Item = char> {
    let group = LOOKALIKES.iter().find(|group| group.contains(character));
    core::iter::once(character).chain(group.into_iter().flat_map(|group| group.chars()))
}
