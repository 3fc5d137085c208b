//! The kinds of file that a table of glyphs is written as.

use lcdtext_fontgen::Sheet;

use crate::{Error, names};

/// A kind of file that holds a table of glyphs.
#[derive(Debug)]
#[non_exhaustive]
pub struct TableFormat {
    /// Such as `python`.
    pub name: &'static str,
    /// What it is for, in a few words.
    pub title: &'static str,
    /// The usual one first.
    pub extensions: &'static [&'static str],
    write: fn(&Sheet, &str) -> Result<Vec<u8>, Error>,
}

impl TableFormat {
    /// Every format, the default first.
    pub const ALL: &[Self] = &[
        Self {
            name: "art",
            title: "A glyph sheet to edit",
            extensions: &["glyphs", "txt"],
            write: |sheet, _| Ok(sheet.to_dot_art().into()),
        },
        Self {
            name: "rust",
            title: "A font for the lcdtext crate",
            extensions: &["rs"],
            write: |sheet, name| Ok(sheet.to_rust(name)?.into()),
        },
        Self {
            name: "c",
            title: "A header for C and Arduino's createChar",
            extensions: &["h", "hpp", "c", "cpp", "ino"],
            write: |sheet, name| Ok(sheet.to_c(name)?.into()),
        },
        Self {
            name: "python",
            title: "A module for RPLCD and MicroPython",
            extensions: &["py"],
            write: |sheet, name| Ok(sheet.to_python(name)?.into()),
        },
        Self {
            name: "json",
            title: "JSON for other tools",
            extensions: &["json"],
            write: |sheet, _| Ok(sheet.to_json().into()),
        },
        Self {
            name: "png",
            title: "A chart",
            extensions: &["png"],
            write: |sheet, _| sheet.to_png(),
        },
    ];

    /// The format with this name.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        names::find("format", name, Self::ALL.iter().map(|format| (format.name, format)))
    }

    /// The content of the file. `name` is what source code calls the table, in capitals.
    pub fn write(&self, sheet: &Sheet, name: &str) -> Result<Vec<u8>, Error> {
        (self.write)(sheet, &name.to_ascii_uppercase().replace('-', "_"))
    }
}
