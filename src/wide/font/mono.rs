use embedded_graphics::{image::GetPixel, mono_font::MonoFont, prelude::*};

use super::{Glyph, GlyphSource, TextSize};

/// A font serves each text size whose cells it fits: centred, and on the baseline where it can be.
/// One more than eight dots wide gives full-width glyphs.
impl GlyphSource for MonoFont<'_> {
    fn glyph(&self, character: char, size: TextSize) -> Option<Glyph> {
        let Size { width, height } = self.character_size;
        let is_wide = width > 8 && size == TextSize::Large;
        let left = (if is_wide { 16_u32 } else { 8 }).checked_sub(width)? / 2;
        let baseline: u32 = if size == TextSize::Large { 13 } else { 6 };
        let top = baseline
            .saturating_sub(self.baseline)
            .min(u32::from(size.dot_rows()).checked_sub(height)?);

        // A mapping answers with its replacement glyph for whatever it lacks.
        let index = self.glyph_mapping.index(character);
        if index == self.glyph_mapping.index(char::MAX) && character != '?' {
            return None;
        }
        let index = u32::from(u16::try_from(index).ok()?);
        let per_row = self.image.size().width.checked_div(width)?;
        let corner = (index.checked_rem(per_row)? * width, index.checked_div(per_row)? * height);
        Some(Glyph::from_fn(size, is_wide, |x, y| {
            let (x, y) = (u32::from(x).wrapping_sub(left), u32::from(y).wrapping_sub(top));
            let dot = || self.image.pixel(Point::new((corner.0 + x) as i32, (corner.1 + y) as i32));
            x < width && y < height && dot().is_some_and(|colour| colour.is_on())
        }))
    }
}
