//! PNG icons, sprite sheets and screenshots.

mod grid;
mod screenshot;
mod tones;

use std::io::Cursor;

use grid::Grid;
use image::{
    DynamicImage, GrayAlphaImage, GrayImage, ImageDecoder, ImageError, Limits, Luma,
    codecs::png::PngDecoder,
    imageops::{self, FilterType},
};
use screenshot::Screenshot;
use tones::{Tone, Tones};

use super::{
    Ink, Placed, drawing,
    fit::{self, Coverage},
};
use crate::{Error, Sheet, Size};

const MAX_PIXELS: u64 = 2048 * 2048;
/// Room for the largest picture at 16 bits a channel, and for the decoder's own buffers.
const MAX_DECODER_BYTES: u64 = MAX_PIXELS * 8 * 2;
/// Pixels for each dot when a picture is scaled down.
const DETAIL: u32 = 12;

pub(super) struct Picture(GrayAlphaImage);

impl Picture {
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        let too_large =
            || Error::new(format!("has more than the limit of {MAX_PIXELS} pixels; scale it down"));
        let fault = |cause| match cause {
            ImageError::Limits(_) => too_large(),
            cause => Error::new(format!("is a damaged PNG ({cause}); save it again")),
        };
        let mut limits = Limits::default();
        limits.max_alloc = Some(MAX_DECODER_BYTES);
        let decoder = PngDecoder::with_limits(Cursor::new(bytes), limits).map_err(fault)?;
        let (width, height) = decoder.dimensions();
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            return Err(too_large());
        }
        Ok(Self(DynamicImage::from_decoder(decoder).map_err(fault)?.into_luma_alpha8()))
    }

    /// The glyphs in reading order. `names` is how many the user expects.
    pub fn glyphs(
        &self,
        size: Size,
        names: Option<usize>,
        ink: Option<Ink>,
    ) -> Result<Vec<Placed>, Error> {
        let tones = Tones::of(&self.0);
        let grid = Grid::find(&tones, size, names)
            .filter(|grid| names != Some(1) || grid.is_sprite_sheet());
        // By chance, the sides of a screenshot may divide into a great many cells.
        if grid.as_ref().is_none_or(|grid| grid.count() != names.unwrap_or(1))
            && let Some(screenshot) = Screenshot::find(&self.0, size)
        {
            return Ok(from_screenshot(&screenshot, size, ink));
        }
        let whole = Grid::whole(&tones);
        let paper = match ink {
            _ if tones.is_silhouette() && !tones.has_both(ink) => Tone::Clear,
            Some(Ink::Dark) => Tone::Light,
            Some(Ink::Light) => Tone::Dark,
            None => grid.as_ref().unwrap_or(&whole).paper(&tones, 0.0),
        };
        let is_lit = |x, y| ![Tone::Clear, paper].contains(&tones.at(x, y));
        match grid {
            Some(grid) if grid.count() > Sheet::MAX_GLYPHS => {
                let most = Sheet::MAX_GLYPHS;
                Err(Error::new(format!("holds more than the limit of {most} glyphs; split it")))
            }
            Some(grid) => Ok(grid.cells(is_lit).map(|cell| cell.place_alone(size)).collect()),
            None if names == Some(1) => Ok(vec![shrink(&tones, size, is_lit)]),
            None => {
                let (width, height) = self.0.dimensions();
                Err(Error::new(format!(
                    "is {width}x{height} pixels, which is no grid of {size} glyphs; check the \
                     size, or give one character to have it scaled down to one glyph"
                )))
            }
        }
    }
}

fn from_screenshot(screenshot: &Screenshot, size: Size, ink: Option<Ink>) -> Vec<Placed> {
    let tones = Tones::of(&screenshot.dots);
    let grid = Grid::strip(&tones, size.width());
    let paper = match ink {
        Some(Ink::Dark) => Tone::Light,
        Some(Ink::Light) => Tone::Dark,
        None if tones.share(tones.at(0, 0)) == 1.0 => tones.at(0, 0),
        None => grid.paper(&tones, screenshot.lean(&tones)),
    };
    grid.cells(|x, y| tones.at(x, y) != paper).map(|cell| cell.place_alone(size)).collect()
}

/// Scales what is lit down to one cell, in proportion.
fn shrink(tones: &Tones, size: Size, is_lit: impl Fn(usize, usize) -> bool) -> Placed {
    let (width, height) = (tones.width() as u32, tones.height() as u32);
    let shade = |x, y| Luma([if is_lit(x as usize, y as usize) { u8::MAX } else { 0 }]);
    let mask = GrayImage::from_fn(width, height, shade);
    let coverage = |mask: &GrayImage| Coverage::new(mask.width() as usize, mask.as_raw());
    let Some(ink) = coverage(&mask).ink_bounds(0..height as usize) else {
        return crate::Bitmap::from_rows(size, &[]).into();
    };
    let (across, down) = (ink.columns.len() as f32, ink.rows.len() as f32);
    let room = if size.width() == 5 { drawing::baseline(size) as usize } else { size.height() };
    let scale = (size.width() as f32 / across).min(room as f32 / down).min(1.0);
    let (columns, rows) = (fit::dots(across * scale), fit::dots(down * scale));

    let (left, top) = (ink.columns.start as u32, ink.rows.start as u32);
    let cropped = imageops::crop_imm(&mask, left, top, across as u32, down as u32).to_image();
    let (width, height) = (columns as u32 * DETAIL, rows as u32 * DETAIL);
    // Averaging first keeps the filter's own buffer small, whatever the picture's shape.
    let (most_across, most_down) = (cropped.width().min(width), cropped.height().min(height));
    let averaged = imageops::thumbnail(&cropped, most_across, most_down);
    let detailed = coverage(&imageops::resize(&averaged, width, height, FilterType::Nearest));
    let whole = fit::Area { columns: 0..width as usize, rows: 0..height as usize };
    let drawing = fit::Shape::new(&detailed, whole).fit(columns, rows, None).drawing;
    let (left, top) = (drawing::centre(columns as i32, size), (room - rows).div_ceil(2) as i32);
    Placed { is_shrunk: scale < 1.0, ..drawing.place(size, left, top) }
}
