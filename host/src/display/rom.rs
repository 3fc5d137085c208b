//! Character ROMs by name, or from a user's charset file.

use std::path::Path;

use lcdtext::{
    charset::{self, Charset, Code, Family},
    emulator::{Evidence, Rom, RomCell},
    font::Glyph,
};
use lcdtext_fontgen::{self as fontgen, Size};

use crate::{Error, names};

/// A 5x8 ROM, and the table that it came from if that is the user's.
pub(super) fn find(
    name_or_file: &str,
) -> Result<(&'static Charset, Option<&'static fontgen::Charset>), Error> {
    if let Some(charset) = charset::ALL.iter().find(|rom| names::same(rom.name(), name_or_file)) {
        return Ok((charset, None));
    }
    if super::ra8816::PAGES.iter().any(|page| names::same(page.name(), name_or_file)) {
        let remedy = "use it with a display such as ra8816:18x4";
        return Err(Error::new(format!(
            "the charset {name_or_file} does not suit this display; {remedy}"
        )));
    }
    if !is_file(name_or_file) {
        let known: Vec<_> = charset::ALL.iter().map(|rom| rom.name()).collect();
        let remedy = "give a charset file, or a name that `lcdtext charsets` lists";
        return Err(names::unknown("charset", name_or_file, &known, remedy));
    }
    let table: &'static _ = Box::leak(Box::new(fontgen::Charset::read(name_or_file)?));
    if table.size() != Size::Dots5x8 {
        let message = "its characters are not 5x8; choose a charset for this display";
        return Err(Error::new(message).in_file(name_or_file));
    }
    Ok((Box::leak(Box::new(code_page(table))), Some(table)))
}

/// What `fontgen::Charset::to_rust` would have had the compiler build.
pub(super) fn code_page(table: &'static fontgen::Charset) -> Charset {
    let page = table.code_page();
    let codes = page.codes.iter().map(|(&character, &code)| Code::new(character, code));
    let shapes = page.shapes.iter().map(|(dots, code)| (Glyph::from_rows(dots.to_5x8()), *code));
    let charset = Charset::new(table.name(), Vec::from_iter(codes).leak())
        .turned(Vec::from_iter(page.turned).leak())
        .shapes(Vec::from_iter(shapes).leak())
        .tails(page.tails.leak());
    let charset = if table.has_low_baseline() { charset.low_baseline() } else { charset };
    match table.family() {
        None => charset,
        Some(fontgen::Family::Hd44780) => charset.family(Family::Hd44780),
        Some(fontgen::Family::Pcf2116) => charset.family(Family::Pcf2116),
        Some(_) => charset.family(Family::Ra8816),
    }
}

/// A user's table from the chip's side, for the emulator and for charts.
pub fn from_table(table: &fontgen::Charset) -> Rom {
    let cells = table.cells().iter().map(|cell| {
        let evidence = match cell.evidence {
            fontgen::Evidence::Figure => Evidence::Figure,
            fontgen::Evidence::Stated => Evidence::Stated,
            fontgen::Evidence::Observed => Evidence::Observed,
            fontgen::Evidence::Driver => Evidence::Driver,
            fontgen::Evidence::Sibling => Evidence::Sibling,
            fontgen::Evidence::Inferred => Evidence::Inferred,
            _ => Evidence::Unknown,
        };
        let mut converted = RomCell::new(cell.code, evidence, &cell.characters);
        if let Some(dots) = cell.dots {
            converted =
                converted.with_dots(&Vec::from_iter(dots.rows().iter().map(|&row| row as u8)));
        }
        cell.turned.into_iter().fold(converted, RomCell::with_turned)
    });
    Rom::new(table.name(), cells)
        .with_description(table.title(), table.source())
        .with_size(table.size().width() as u8, table.size().height() as u8)
}

/// Whether what was given for a charset is meant as a file, and not as a name.
pub fn is_file(name_or_file: &str) -> bool {
    let path = Path::new(name_or_file);
    path.exists() || path.extension().is_some() || path.components().count() > 1
}
