//! Pieces of generated Rust.

use crate::{Bitmap, Error, syntax::excerpt};

/// Refuses a name that would not be read as the name of a static.
pub(crate) fn check_name(name: &str) -> Result<(), Error> {
    let is_part = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
    match name.starts_with(|c: char| c.is_ascii_uppercase()) && name.chars().all(is_part) {
        true => Ok(()),
        false => Err(Error::new(format!(
            "\"{}\" cannot name a table; use capitals, digits and _, starting with a capital",
            excerpt(name)
        ))),
    }
}

/// An expression for a `lcdtext::font::Glyph`.
pub(crate) fn glyph(dots: &Bitmap) -> String {
    let rows = dots.to_5x8().map(|row| format!("{row:#04X}"));
    format!("Glyph::from_rows([{}])", rows.join(", "))
}

/// A reference to an array, with an item on each line.
pub(crate) fn slice(items: impl IntoIterator<Item = String>) -> String {
    let lines: String = items.into_iter().map(|item| format!("        {item},\n")).collect();
    format!("&[\n{lines}    ]")
}
