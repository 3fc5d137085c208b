//! The code page and the font of a chip with 16-dot characters, cut to what the messages can use.

use std::collections::BTreeSet;

use lcdtext_fontgen::{Bitmap, Sheet, Size};

use super::table::Table;
use crate::{Error, catalogue::placeholder::Piece, display::models::WideModel, fonts};

pub(super) fn tables(model: WideModel, table: &Table<'_>) -> Result<String, Error> {
    let pieces = table.texts().flat_map(|text| text.template().0);
    let texts =
        pieces.filter_map(|piece| if let Piece::Text(text) = piece { Some(text) } else { None });
    // Values are ASCII, and a character that nothing has becomes a question mark.
    let used =
        BTreeSet::from_iter(texts.flat_map(fonts::characters).chain('!'..='~').chain(['？']));
    let mut sheet = Sheet::new(model.glyph_size());
    for &character in used.iter().filter(|&&character| !model.is_in_rom(character)) {
        if let Some(glyph) = model.fonts.iter().find_map(|font| font.glyph(character, model.size)) {
            let size = if glyph.is_wide() { Size::Dots16x16 } else { model.glyph_size() };
            sheet
                .insert(character, Bitmap::from_fn(size, |x, y| glyph.is_lit(x as u8, y as u8)))?;
        }
    }
    let page = model.ranges().only(&String::from_iter(used)).to_rust("CHARSET")?;
    let credit = match model.glyph_size() {
        Size::Dots8x8 => "",
        _ => {
            "// Glyphs that are not from your own fonts are GNU Unifont's, whose licence applies to them.\n"
        }
    };
    Ok(format!(
        "\n{credit}#[allow(dead_code)]\n{}\n#[allow(dead_code)]\n{page}",
        sheet.to_rust("FONT")?
    ))
}
