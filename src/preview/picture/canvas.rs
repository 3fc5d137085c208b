//! Pixels, and their encoding.

use core::ops::Range;
use std::{vec, vec::Vec};

use png::{BitDepth, ColorType, Encoder, EncodingError, Filter};

use super::palette::{self, Colour};
use crate::preview::Theme;

pub(super) struct Canvas {
    width: usize,
    height: usize,
    pub pixels: Vec<Colour>,
}

impl Canvas {
    pub fn new(size: [u64; 2]) -> Self {
        let [width, height] = size.map(|side| side as usize);
        Self { width, height, pixels: vec![palette::TRANSPARENT; width * height] }
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [Colour] {
        &mut self.pixels[y * self.width..][..self.width]
    }

    fn rows(&self) -> impl Iterator<Item = &[Colour]> {
        self.pixels.chunks(self.width)
    }

    /// The columns and rows that hold every difference, or one pixel if there is none.
    fn changes(&self, before: &Self) -> [Range<usize>; 2] {
        let rows = self.rows().zip(before.rows()).enumerate();
        let spans = rows.filter(|(_, (now, then))| now != then).filter_map(|(y, (now, then))| {
            let differs = |&x: &usize| now[x] != then[x];
            Some([(0..self.width).find(differs)?..(0..self.width).rfind(differs)? + 1, y..y + 1])
        });
        let join = |a: &Range<usize>, b: &Range<usize>| a.start.min(b.start)..a.end.max(b.end);
        spans.reduce(|a, b| [join(&a[0], &b[0]), join(&a[1], &b[1])]).unwrap_or([0..1, 0..1])
    }
}

pub(super) fn still(canvas: &Canvas, theme: Theme) -> Result<Vec<u8>, EncodingError> {
    let mut file = Vec::new();
    let size = [canvas.width as u64, canvas.height as u64];
    let mut writer = encoder(&mut file, size, theme).write_header()?;
    writer.write_image_data(&canvas.pixels)?;
    writer.finish()?;
    Ok(file)
}

/// Each frame after the first holds only the rectangle that changed.
pub(super) fn animation(
    size: [u64; 2],
    canvases: impl ExactSizeIterator<Item = Canvas>,
    millis: u16,
    theme: Theme,
) -> Result<Vec<u8>, EncodingError> {
    let mut file = Vec::new();
    let mut encoder = encoder(&mut file, size, theme);
    encoder.set_animated(canvases.len() as u32, 0)?;
    encoder.set_frame_delay(millis, 1_000)?;
    let mut writer = encoder.write_header()?;
    let mut before = None;
    for canvas in canvases {
        let whole = [0..canvas.width, 0..canvas.height];
        let [xs, ys] = before.as_ref().map_or(whole, |before| canvas.changes(before));
        writer.reset_frame_position()?;
        writer.set_frame_dimension(xs.len() as u32, ys.len() as u32)?;
        writer.set_frame_position(xs.start as u32, ys.start as u32)?;
        let rows = canvas.rows().take(ys.end).skip(ys.start).map(|row| &row[xs.clone()]);
        writer.write_image_data(&rows.collect::<Vec<_>>().concat())?;
        before = Some(canvas);
    }
    writer.finish()?;
    Ok(file)
}

fn encoder(file: &mut Vec<u8>, size: [u64; 2], theme: Theme) -> Encoder<'static, &mut Vec<u8>> {
    let (colours, opacities) = palette::table(theme);
    let mut encoder = Encoder::new(file, size[0] as u32, size[1] as u32);
    encoder.set_color(ColorType::Indexed);
    encoder.set_depth(BitDepth::Eight);
    encoder.set_palette(colours);
    encoder.set_trns(opacities);
    encoder.set_filter(Filter::NoFilter);
    encoder
}
