//! An animated GIF, made from the same pictures as a PNG, which already have a palette.

use std::{borrow::Cow, io::Cursor, slice, time::Duration};

use crate::Error;
use lcdtext::preview::{Frame, Picture, PictureError};

/// As for an animated PNG.
const MAX_PIXELS: u64 = 100_000_000;

struct Still {
    width: u16,
    height: u16,
    palette: Vec<u8>,
    transparent: Option<u8>,
    pixels: Vec<u8>,
}

/// Shows each frame for `each`, and repeats.
pub fn animation(picture: Picture, frames: &[Frame], each: Duration) -> Result<Vec<u8>, Error> {
    encode(picture, frames, each).map_err(|cause| Error::new(cause.to_string()))
}

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn encode(picture: Picture, frames: &[Frame], each: Duration) -> Outcome<Vec<u8>> {
    let first = still(picture, frames.first().ok_or(PictureError::NoFrames)?)?;
    let (width, height, count) = (first.width.into(), first.height.into(), frames.len() as u64);
    if width * height * count > MAX_PIXELS {
        return Err(PictureError::TooLarge { width, height, frames: count }.into());
    }
    let mut encoder = gif::Encoder::new(Vec::new(), first.width, first.height, &first.palette)?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    for frame in frames {
        let Still { width, height, transparent, pixels, .. } = still(picture, frame)?;
        let (delay, buffer) = (u16::try_from(each.as_millis() / 10)?, Cow::Owned(pixels));
        encoder.write_frame(&gif::Frame {
            width,
            height,
            transparent,
            delay,
            buffer,
            ..gif::Frame::default()
        })?;
    }
    Ok(encoder.into_inner()?)
}

fn still(picture: Picture, frame: &Frame) -> Outcome<Still> {
    let png = picture.png(slice::from_ref(frame))?;
    let mut reader = png::Decoder::new(Cursor::new(png)).read_info()?;
    let mut pixels = vec![0; reader.output_buffer_size().unwrap_or(0)];
    reader.next_frame(&mut pixels)?;
    let info = reader.info();
    let opacities = info.trns.as_deref().unwrap_or_default();
    Ok(Still {
        width: info.width.try_into()?,
        height: info.height.try_into()?,
        palette: info.palette.as_deref().ok_or("the picture has no palette")?.to_vec(),
        transparent: opacities
            .iter()
            .zip(0..=u8::MAX)
            .find(|entry| *entry.0 == 0)
            .map(|entry| entry.1),
        pixels,
    })
}
