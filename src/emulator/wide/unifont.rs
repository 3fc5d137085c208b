use crate::font;
use crate::wide::font::{Glyph, GlyphSource, TextSize};

/// GNU Unifont 15.1, which has the Basic Multilingual Plane at 8x16 and 16x16, and after it this
/// crate's 5x8 fonts, which also serve small text.
///
/// The crate `unifont` supplies it. The font is by the GNU Unifont project, under the SIL Open Font
/// License 1.1 or the GNU GPL 2 or later with the font embedding exception. Only the feature
/// `emulator` links it.
#[derive(Clone, Copy, Debug)]
pub struct Unifont;

impl GlyphSource for Unifont {
    fn glyph(&self, character: char, size: TextSize) -> Option<Glyph> {
        // Our own joined forms have code points that are no characters, which Unifont draws as numbers.
        let is_drawn = size == TextSize::Large && !matches!(character, '\u{FDD0}'..='\u{FDEF}');
        match ::unifont::get_glyph(character).filter(|_| is_drawn) {
            Some(::unifont::Glyph::Halfwidth(rows)) => Some(Glyph::half(*rows)),
            Some(::unifont::Glyph::Fullwidth(rows)) if !is_placeholder(rows) => {
                Some(Glyph::full(*rows))
            }
            _ => font::ALL.iter().find_map(|&font| GlyphSource::glyph(font, character, size)),
        }
    }
}

/// An unassigned code point has its number in a dark box.
fn is_placeholder(rows: &[u16; 16]) -> bool {
    let digits = [rows[2], rows[4], rows[6], rows[9], rows[11], rows[13]];
    [rows[0], rows[15]] == [0; 2]
        && [rows[1], rows[7], rows[8], rows[14]] == [0x7FFE; 4]
        && digits.iter().all(|row| row & 0xC183 == 0x4182)
        && digits.iter().any(|&row| row != 0x7FFE)
}
