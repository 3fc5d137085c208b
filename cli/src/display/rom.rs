//! Character ROMs by name, or from a user's charset file.

use std::{collections::BTreeMap, path::Path};

use lcdtext::{
    charset::{self, Charset, Code, Family},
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
    let path = Path::new(name_or_file);
    if !path.exists() && path.extension().is_none() && path.components().count() < 2 {
        let known: Vec<_> = charset::ALL.iter().map(|rom| rom.name()).collect();
        let remedy = "give a charset file, or a name that `lcdtext charsets` lists";
        return Err(names::unknown("charset", name_or_file, &known, remedy));
    }
    let table: &'static _ = Box::leak(Box::new(fontgen::Charset::read(path)?));
    if table.size() != Size::Dots5x8 {
        let message = "its characters are not 5x8; choose a charset for this display";
        return Err(Error::new(message).in_file(name_or_file));
    }
    Ok((Box::leak(Box::new(code_page(table))), Some(table)))
}

/// What `fontgen::Charset::to_rust` would have had the compiler build.
fn code_page(table: &'static fontgen::Charset) -> Charset {
    let page = table.code_page();
    let codes = |codes: &BTreeMap<char, u8>| -> &'static [Code] {
        Vec::from_iter(codes.iter().map(|(&character, &code)| Code::new(character, code))).leak()
    };
    let shapes = page.shapes.iter().map(|(dots, code)| {
        (Glyph::from_rows(std::array::from_fn(|y| dots.rows()[y] as u8)), *code)
    });
    let charset = Charset::new(table.name(), codes(&page.codes))
        .turned(codes(&page.turned))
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
