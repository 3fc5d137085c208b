//! Letters from fonts, made to stand in one word with those of the ST7920's ROM.

use super::Glyph;

/// The ROM's letters stand on the twelfth dot row, and those of fonts on the fourteenth.
const ROM_BASELINE: usize = 11;
const FONT_BASELINE: usize = 13;
/// The top of a small letter.
const X_LINE: usize = 6;

/// Gives a half-width Latin, Greek or Cyrillic letter the ROM's baseline and its thick stems.
/// Accents stay where they are, since it is the body that loses its two least telling rows.
pub(crate) fn beside_st7920_rom(character: char, glyph: Glyph) -> Glyph {
    let is_letter = matches!(character, 'À'..='\u{2AF}' | '\u{370}'..='\u{52F}' | 'Ḁ'..='\u{1FFF}');
    if !is_letter || glyph.is_wide() {
        return glyph;
    }
    let [mut rows, _] = glyph.halves();
    for baseline in [FONT_BASELINE, ROM_BASELINE + 1] {
        let pairs = (1..baseline).zip(rows.iter().zip(rows.iter().skip(1))).skip(X_LINE);
        let dullest = pairs.min_by_key(|(_, (above, row))| (*above ^ *row).count_ones());
        let dropped = dullest.map_or(baseline, |(y, _)| y);
        let kept = |y| rows.get(y + usize::from(y >= dropped)).copied().unwrap_or_default();
        rows = core::array::from_fn(kept);
    }
    // The ROM leaves the first column free, and not the last.
    let columns = rows.iter().fold(0, |columns, row| columns | row);
    let shift = u8::from(columns & 0x81 == 0x80);
    Glyph::half(rows.map(|row| thickened(row >> shift)))
}

/// A stem grows to the right, or from the last column to the left, unless that would close a gap.
fn thickened(row: u8) -> u8 {
    let row = row | row >> 1 & !(row << 1);
    if row & 0b111 == 0b001 { row | 0b010 } else { row }
}
