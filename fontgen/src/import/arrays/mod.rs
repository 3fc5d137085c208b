//! The arrays that programs hand to `createChar`, in C, C++, Arduino or Python source.

mod lists;
mod tokens;
mod values;

use std::collections::HashSet;

use lists::{Label, List};
use unicode_normalization::UnicodeNormalization;
use values::{Row, Spelling};

use crate::{Bitmap, Error, Sheet, Size, Source, sheet::names, syntax::excerpt};

const MAX_BYTES: usize = 1 << 20;
const ROWS: usize = 8;
const FULL_ROW: u32 = 0b11111;

/// A 5x8 glyph, and what the program calls it.
pub(super) struct Array {
    pub dots: Bitmap,
    pub name: Option<String>,
    /// Its key in a dictionary of characters.
    character: Option<char>,
}

/// `None` if the text holds nothing like a glyph. An array that might be one and is not taken is
/// named in `warnings`.
pub(super) fn parse(
    source: &Source,
    warnings: &mut Vec<Error>,
) -> Result<Option<Vec<Array>>, Error> {
    if source.text().len() > MAX_BYTES {
        let message = format!(
            "is no font, or is source code past the limit of {} MiB; give the arrays alone",
            MAX_BYTES >> 20
        );
        return Err(Error::new(message).in_file(source.name()));
    }
    let tokens = tokens::parse(source)?;
    let (mut arrays, mut passed_over) = (Vec::new(), Vec::new());
    for table in lists::find(&tokens).chunk_by(|one, next| one.label == next.label) {
        let (mut glyphs, label) = (Vec::new(), table[0].label);
        let mut first_doubt = None;
        for list in table {
            match read(list) {
                Ok(found) => glyphs.extend(found),
                Err(doubt) => drop(first_doubt.get_or_insert((list.line, doubt))),
            }
        }
        passed_over.extend(first_doubt.map(|(line, doubt)| {
            let name =
                label.map_or("an array".into(), |label| format!("\"{}\"", excerpt(label.text)));
            let part = if glyphs.is_empty() || label.is_none() { "" } else { "part of " };
            source.error(line, format!("{part}{name} is not taken as a glyph: {doubt}"))
        }));
        arrays.extend(named(glyphs, label));
    }
    if arrays.is_empty() {
        return passed_over.into_iter().next().map_or(Ok(None), Err);
    }
    warnings.extend(passed_over);
    Ok(Some(arrays))
}

/// The glyphs of a list, none if it is plainly something else, or why it is in doubt.
fn read(list: &List) -> Result<Vec<Bitmap>, String> {
    let known: Vec<Row> = list.rows.iter().flatten().copied().collect();
    let spelling = known.iter().map(|row| row.spelling).max().unwrap_or(Spelling::Decimal);
    let is_meant = list.is_loaded || spelling == Spelling::Dots;
    let length = list.rows.len();
    // C fills a short array with zeros, and many leave out the cursor's row.
    let fits = length.is_multiple_of(ROWS) || length == ROWS - 1 || length < ROWS && is_meant;
    let is_mostly_known = known.len() * 2 >= length;
    if !(fits && is_mostly_known || is_meant) {
        return Ok(Vec::new());
    }
    if !list.is_closed {
        return Err("its bracket is never closed; check that it is whole".into());
    }
    if known.len() < length {
        return Err("it holds names or expressions; write each row as a number".into());
    }
    if !fits {
        return Err(format!("it has {length} rows; give {ROWS} for each glyph"));
    }
    // The chip ignores the top three bits of a byte, so some glyphs have them set.
    let most = if list.is_loaded { u8::MAX.into() } else { FULL_ROW };
    if let Some(Row { value, .. }) = known.iter().find(|row| row.value > most) {
        return Err(format!("{value:#X} has more than five dots; keep each row below 0x20"));
    }
    if !is_meant && spelling == Spelling::Decimal && is_like_pins(&known, list.label) {
        return Err("it looks like a list of pins; if it is a glyph, write a row in binary".into());
    }
    let rows: Vec<u16> = known.iter().map(|row| row.value as u16).collect();
    Ok(rows.chunks(ROWS).map(|rows| Bitmap::from_rows(Size::Dots5x8, rows)).collect())
}

/// Nearly every glyph repeats a row, and no list of pins does.
fn is_like_pins(rows: &[Row], label: Option<Label>) -> bool {
    let is_called_so = label.is_some_and(|label| label.text.to_lowercase().ends_with("pins"));
    is_called_so || rows.iter().map(|row| row.value).collect::<HashSet<_>>().len() == rows.len()
}

/// The glyphs of a table are numbered from 0, as the program indexes them.
fn named(glyphs: Vec<Bitmap>, label: Option<Label>) -> impl Iterator<Item = Array> {
    let is_table = glyphs.len() > 1;
    let key = label.filter(|label| label.is_quoted && !is_table);
    let character = key.and_then(|key| match values::unescape(key.text)?[..] {
        [character] => Some(character),
        ref several => several.iter().copied().nfc().collect::<String>().parse().ok(),
    });
    let name = label.and_then(|label| names::tidy(label.text));
    glyphs.into_iter().enumerate().map(move |(index, dots)| {
        let numbered = |name: String| if is_table { format!("{name}_{index}") } else { name };
        Array { dots, name: name.clone().map(numbered), character }
    })
}

/// The glyphs by their keys, if each has a character of its own.
pub(super) fn as_sheet(arrays: &[Array]) -> Option<Sheet> {
    let mut sheet = Sheet::new(Size::Dots5x8);
    for array in arrays {
        sheet.insert(array.character?, array.dots).ok()?;
    }
    (sheet.glyphs().len() == arrays.len()).then_some(sheet)
}
