//! TTF and OTF fonts.

mod bands;
mod cmap;
mod scaled;

use std::{collections::BTreeSet, panic::catch_unwind};

use fontdue::{Font, FontSettings, Metrics};
use scaled::Scaled;

use super::Drawing;
use crate::{Error, Size};

/// Letters whose flat tops give the height of capitals and of small letters, in three scripts.
const FLAT_CAPITALS: &str = "HНΗ";
const FLAT_SMALL_LETTERS: &str = "xхκ";
/// Sizes are judged on these, so that a glyph never depends on what else is taken.
const SAMPLE: &str = "HEOBRSaenos248НБΣ日本";
/// About three ems at the finest scale. A larger glyph could not be read in any cell.
const MAX_PIXELS: usize = 512;

pub(super) struct Outline {
    font: Font,
    /// In ems.
    capital_height: f32,
    small_height: f32,
}

impl Outline {
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        let settings =
            FontSettings { scale: 64.0, load_substitutions: false, ..Default::default() };
        let parsed = match cmap::is_bounded(bytes) {
            // The parser trusts some of the numbers in a font.
            true => catch_unwind(|| Font::from_bytes(bytes, settings)).unwrap_or(Err("bad tables")),
            false => Err("bad character map"),
        };
        let font = parsed.map_err(|cause| {
            Error::new(format!("is a damaged font ({}); get it again", cause.trim_end_matches('.')))
        })?;
        let top = |letters: &str| {
            let bounds =
                letters.chars().filter(|&c| font.has_glyph(c)).map(|c| font.metrics(c, 1.0).bounds);
            bounds.map(|bounds| bounds.ymin + bounds.height).find(|top| (0.1..2.0).contains(top))
        };
        let capital_height = top(FLAT_CAPITALS).unwrap_or(0.7);
        let small_height =
            top(FLAT_SMALL_LETTERS).unwrap_or(capital_height * 0.72).min(capital_height);
        Ok(Self { font, capital_height, small_height })
    }

    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.font.chars().keys().copied().collect::<BTreeSet<_>>().into_iter()
    }

    /// The font at the size that reads best in this cell.
    pub fn at(&self, size: Size) -> Scaled<'_> {
        Scaled::search(self, size)
    }

    fn sample(&self) -> Vec<char> {
        let sample: Vec<_> = SAMPLE.chars().filter(|&letter| self.font.has_glyph(letter)).collect();
        if sample.is_empty() { self.characters().take(SAMPLE.len()).collect() } else { sample }
    }

    fn rasterize(&self, character: char, em: f32) -> Option<(Metrics, Vec<u8>)> {
        let metrics = self.font.metrics(character, em);
        let reach = [metrics.xmin, metrics.ymin].map(|at| at.unsigned_abs() as usize);
        let is_sane =
            reach.into_iter().chain([metrics.width, metrics.height]).all(|n| n <= MAX_PIXELS);
        is_sane.then(|| self.font.rasterize(character, em))
    }

    /// The dots to an em at which a font that is drawn in square pixels shows them exactly.
    fn pixel_em(&self, size: Size) -> Option<f32> {
        let sample = self.sample();
        let by_capitals = (5..=size.height()).map(|dots| dots as f32 / self.capital_height);
        by_capitals.chain([size.height() as f32]).find(|&em| {
            let pixels = || {
                sample.iter().filter_map(|&c| self.rasterize(c, em)).flat_map(|(_, pixels)| pixels)
            };
            pixels().any(|pixel| pixel > 0xE0)
                && pixels().all(|pixel| !(0x20..=0xE0).contains(&pixel))
        })
    }

    /// A pixel font's own dots, with the place of the top left one.
    fn pixels(&self, character: char, em: f32) -> Option<(Drawing, Metrics)> {
        let (metrics, pixels) = self.rasterize(character, em)?;
        let is_lit = |x, y| pixels[y * metrics.width + x] >= 0x80;
        let fits = metrics.width.max(metrics.height) <= Drawing::MAX_SIDE;
        fits.then(|| (Drawing::from_fn(metrics.width, metrics.height, is_lit), metrics))
    }
}
