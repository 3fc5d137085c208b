//! Glyph tables, which the page holds as the JSON of a sheet.

use lcdtext_fontgen::{Bitmap, FontFile, FontKind, Import, Sheet, Size};
use lcdtext_host::{Display, Error, GlyphRequest, TableFormat};
use serde_json::{Value, json};

use crate::{File, setup::Setup};

/// The page shows every glyph, and puts them all in its link.
const MOST_GLYPHS: usize = 512;
const PRIVATE_USE: std::ops::RangeInclusive<char> = '\u{E000}'..='\u{F8FF}';

pub fn sheet(table: &Value) -> Result<Sheet, Error> {
    let file = FontFile::decode("your glyphs", table.to_string().as_bytes(), None)?;
    Ok(Import::new(file.size().unwrap_or(Size::Dots5x8)).run(&file)?.sheet)
}

/// A table with the built-in glyph for a character, or else a blank one.
pub fn built_in(setup: &Setup, character: char) -> Result<Value, Error> {
    let (mut request, size) = (GlyphRequest::default(), size(setup)?);
    request.size = Some(size);
    request.add_text(&spelt([character]))?;
    let mut sheet = request.make().map_or_else(|_| Sheet::new(size), |table| table.sheet);
    if sheet.glyphs().is_empty() {
        sheet.insert(character, Bitmap::from_rows(size, &[]))?;
    }
    Ok(answer(&sheet, "sheet", Vec::new()))
}

/// A typeface gives `character`, and what the ROM lacks of `text`. Other files are taken whole.
pub fn import(
    setup: &Setup,
    (name, bytes): &File,
    character: char,
    text: &str,
) -> Result<Value, Error> {
    let font = FontFile::decode(name, bytes, None)?;
    let mut notices = Vec::from_iter(font.warnings().iter().map(Error::to_string));
    let (mut request, own) = (GlyphRequest::default(), setup.sheet()?);
    let kind = match font.kind() {
        FontKind::Typeface => {
            let needed = setup.display(&[])?.glyphs_needed(text);
            request.add_text(&spelt([character].into_iter().chain(needed)))?;
            "typeface"
        }
        FontKind::Unnamed => {
            let count = Import::new(size(setup)?).run(&font).map(|all| all.sheet.glyphs().len());
            let is_free =
                |one: &char| own.as_ref().is_none_or(|own| !own.glyphs().contains_key(one));
            // A picture that is no grid of glyphs is read only when it is said to be one glyph.
            request.add_text(&spelt(PRIVATE_USE.filter(is_free).take(count.unwrap_or(1))))?;
            "unnamed"
        }
        _ => "sheet",
    };
    // A first sheet keeps its size, so that a link restores it whatever the display.
    let drawn_size = font.size().filter(|_| kind == "sheet" && own.is_none());
    (request.size, request.font) = (Some(drawn_size.unwrap_or(size(setup)?)), Some(font));
    let table = request.make()?;
    if table.sheet.glyphs().len() > MOST_GLYPHS {
        let problem = format!("holds more than the page's limit of {MOST_GLYPHS} glyphs");
        return Err(Error::new(problem + "; take fewer with lcdtext glyphs").in_file(name));
    }
    notices.extend(table.warnings);
    Ok(answer(&table.sheet, kind, notices))
}

pub fn export(table: &Value, format: &str, name: &str) -> Result<Vec<u8>, Error> {
    TableFormat::named(format)?.write(&sheet(table)?, name)
}

/// That of the user's table, or while there is none, of the display's cells.
fn size(setup: &Setup) -> Result<Size, Error> {
    let cell = Display::new(&setup.display)?.glyph_size();
    Ok(setup.sheet()?.map_or(cell, |sheet| sheet.size()))
}

/// As code points, so that spaces and marks count too.
fn spelt(characters: impl IntoIterator<Item = char>) -> String {
    characters.into_iter().map(|one| format!("U+{:04X} ", u32::from(one))).collect()
}

fn answer(sheet: &Sheet, kind: &str, notices: Vec<String>) -> Value {
    let table: Value = serde_json::from_str(&sheet.to_json()).expect("a sheet writes JSON");
    json!({ "table": table, "kind": kind, "notices": notices })
}
