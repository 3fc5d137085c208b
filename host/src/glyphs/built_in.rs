//! The fonts that serve when none is named.

use lcdtext::font;
use lcdtext_fontgen::{Bitmap, Error, Sheet, Size};

use crate::fonts::{copy_glyph, copy_stand_in};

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
    for &character in characters {
        if let Some(font) = font::ALL.iter().find(|font| font.glyph(character).is_some()) {
            copy_glyph(&mut sheet, font, character)?;
        }
        if let Some(stand_in) = font::ALL.iter().find_map(|font| font.stand_in(character)) {
            copy_stand_in(&mut sheet, character, stand_in)?;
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
