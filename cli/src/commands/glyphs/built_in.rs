//! The fonts that serve when none is named.

use lcdtext::font::{self, Glyph};
use lcdtext_fontgen::{Bitmap, Error, Loss, Sheet, Size};

/// These characters, or all, from our font; at sixteen rows, from Unifont.
pub fn sheet(size: Size, characters: Option<&[char]>) -> Result<Sheet, Error> {
    let all = || match size.height() {
        16 => unifont::enumerate_glyphs().map(|(character, _)| character).collect(),
        _ => font::ALL.iter().flat_map(|font| font.characters()).collect(),
    };
    let characters = characters.map_or_else(all, <[char]>::to_vec);
    if size.height() == 16 { from_unifont(&characters) } else { from_our_font(&characters) }
}

fn from_our_font(characters: &[char]) -> Result<Sheet, Error> {
    let mut sheet = Sheet::new(Size::Dots5x8);
    let dots = |size, glyph: Glyph| Bitmap::from_rows(size, &glyph.rows().map(u16::from));
    for &character in characters {
        if let Some((font, glyph)) =
            font::ALL.iter().find_map(|font| Some((font, font.glyph(character)?)))
        {
            sheet.insert(character, dots(Size::Dots5x8, glyph))?;
            if let Some(short) = font.short_form(character) {
                sheet.insert_short_form(character, dots(Size::Dots5x7, short))?;
            }
        }
        if let Some((replacement, loss)) =
            font::ALL.iter().find_map(|font| font.stand_in(character))
        {
            let loss = match loss {
                font::Loss::Accent => Loss::Accent,
                font::Loss::Near => Loss::Near,
                _ => Loss::StandIn,
            };
            sheet.insert_stand_in(character, replacement, loss)?;
        }
    }
    Ok(sheet)
}

fn from_unifont(characters: &[char]) -> Result<Sheet, Error> {
    let mut sheet = Sheet::new(Size::Dots8x16);
    for &character in characters.iter().filter(|character| !character.is_control()) {
        let dots = match unifont::get_glyph(character) {
            Some(unifont::Glyph::Halfwidth(rows)) => {
                Bitmap::from_rows(Size::Dots8x16, &rows.map(u16::from))
            }
            Some(unifont::Glyph::Fullwidth(rows)) if !is_placeholder(rows) => {
                Bitmap::from_rows(Size::Dots16x16, rows)
            }
            _ => continue,
        };
        sheet.insert(character, dots)?;
    }
    Ok(sheet)
}

/// Unifont shows an unassigned code point as its four digits on a lit square.
fn is_placeholder(rows: &[u16; 16]) -> bool {
    const LIT: u16 = 0x7FFE;
    matches!(rows, [0, LIT, _, _, _, _, _, LIT, LIT, _, _, _, _, _, LIT, 0]) && rows[2] != LIT
}
