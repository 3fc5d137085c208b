//! Unifont's format: a code point, a colon, and 16 rows in hexadecimal.

use super::{Glyphs, MAX_FILE_GLYPHS};
use crate::{Bitmap, Error, Size, Source, syntax};

pub(super) fn is_entry(line: &str) -> bool {
    line.split_once(':').is_some_and(|(code, _)| syntax::hexadecimal(code.trim()).is_some())
}

pub(super) fn parse(source: &Source) -> Result<Glyphs, Error> {
    let mut glyphs = Glyphs::new();
    for line in syntax::all_lines(source).filter(|line| !line.text.starts_with('#')) {
        let entry = line.text.split_once(':');
        let Some((code, digits)) = entry
            .and_then(|(code, digits)| Some((syntax::hexadecimal(code.trim())?, digits.trim())))
        else {
            return Err(line.error("this is no glyph; write a code point, a colon and the rows"));
        };
        let size = if digits.len() == 64 { Size::Dots16x16 } else { Size::Dots8x16 };
        let step = size.width() / 4;
        let row =
            |y: usize| Some(syntax::hexadecimal(digits.get(y * step..(y + 1) * step)?)? as u16);
        let rows: Option<Vec<_>> = (0..16).map(row).collect();
        let Some(rows) = rows.filter(|_| digits.len() == 16 * step) else {
            return Err(line.error("these rows are not 8x16 or 16x16; give 32 or 64 hex digits"));
        };
        // Unifont's sample files draw the surrogates, which are no characters.
        if let Some(character) = char::from_u32(code) {
            glyphs.insert(character, Bitmap::from_rows(size, &rows));
        }
        if glyphs.len() > MAX_FILE_GLYPHS {
            let most = MAX_FILE_GLYPHS;
            return Err(line.error(format!("a font holds at most {most} glyphs; split it")));
        }
    }
    Ok(glyphs)
}
