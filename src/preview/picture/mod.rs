//! PNG pictures that look like the module.

mod canvas;
mod layout;
mod paint;
mod palette;

use core::{fmt, time::Duration};
use std::{
    string::{String, ToString},
    vec::Vec,
};

use canvas::Canvas;
use layout::Layout;

use super::{Frame, Theme};

const MAX_SIDE: u64 = 30_000;
const MAX_PIXELS: u64 = 100_000_000;
/// A sheet gains columns until it is no more than this many times as high as it is wide.
const MAX_TALLNESS: u64 = 2;

/// A width and a height, and the frames of an animation that has them.
type Animation<Side, Frames> = Result<([Side; 2], Frames), PictureError>;

/// Draws frames as PNG files: separate dots at their pitch, behind a bezel.
///
/// ```
/// use lcdtext::preview::{Picture, Theme};
/// use lcdtext::{emulator::Emulator, module};
///
/// let frame = Emulator::new(&module::LCD1602).snapshot().frame();
/// let png = Picture::new().theme(Theme::WhiteOnBlue).scale(4).png(&[frame])?;
/// assert!(png.starts_with(b"\x89PNG"));
/// # Ok::<(), lcdtext::preview::PictureError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Picture {
    theme: Theme,
    scale: u8,
    columns: Option<u16>,
}

impl Default for Picture {
    fn default() -> Self {
        Self::new()
    }
}

impl Picture {
    /// Yellow-green, at scale 8.
    pub const fn new() -> Self {
        Self { theme: Theme::YellowGreen, scale: 8, columns: None }
    }

    /// Chooses the colours.
    #[must_use]
    pub const fn theme(self, theme: Theme) -> Self {
        Self { theme, ..self }
    }

    /// Sets the pixels from one dot to the next across, at least 1. Other distances are rounded to
    /// whole pixels, so that all dots look alike.
    #[must_use]
    pub const fn scale(self, scale: u8) -> Self {
        Self { scale, ..self }
    }

    /// Sets how many frames a sheet has side by side. By default it has as few as keep it from
    /// being very tall.
    #[must_use]
    pub const fn columns(self, columns: u16) -> Self {
        Self { columns: Some(columns), ..self }
    }

    /// A picture of one frame, or a sheet of several in reading order.
    pub fn png(&self, frames: &[Frame]) -> Result<Vec<u8>, PictureError> {
        let [width, height] = self.largest(frames)?;
        let gutter = 2 * u64::from(self.scale.max(1));
        let (step_x, step_y, count) = (width + gutter, height + gutter, frames.len() as u64);
        let is_squat = |&n: &u64| count.div_ceil(n) * step_y <= MAX_TALLNESS * n * step_x;
        let columns = self.columns.map(u64::from).or_else(|| (1..count).find(is_squat));
        let columns = columns.unwrap_or(count).clamp(1, count);
        let size = [columns * step_x - gutter, count.div_ceil(columns) * step_y - gutter];
        check_size(size, 1)?;

        let mut sheet = Canvas::new(size);
        for (index, frame) in (0..).zip(frames) {
            self.paint(frame, &mut sheet, [index % columns * step_x, index / columns * step_y]);
        }
        canvas::still(&sheet, self.theme).map_err(encoding_failed)
    }

    /// An animated PNG that shows each frame for `each`, to the millisecond and at most a minute,
    /// and repeats.
    pub fn animated_png(&self, frames: &[Frame], each: Duration) -> Result<Vec<u8>, PictureError> {
        let (size, canvases) = self.canvases(frames)?;
        let millis = each.as_millis().min(60_000) as u16;
        canvas::animation(size, canvases, millis, self.theme).map_err(encoding_failed)
    }

    /// For other formats: the width and height, and each frame's pixels as indices into the palette.
    #[doc(hidden)]
    pub fn indexed(&self, frames: &[Frame]) -> Animation<u16, impl Iterator<Item = Vec<u8>>> {
        let (size, canvases) = self.canvases(frames)?;
        Ok((size.map(|side| side as u16), canvases.map(|canvas| canvas.pixels)))
    }

    /// The red, green and blue of each index. Index 0 is transparent.
    #[doc(hidden)]
    pub fn palette(&self) -> Vec<u8> {
        palette::table(self.theme).0
    }

    fn canvases(&self, frames: &[Frame]) -> Animation<u64, impl ExactSizeIterator<Item = Canvas>> {
        let size = self.largest(frames)?;
        check_size(size, frames.len() as u64)?;
        let painted = move |frame| {
            let mut canvas = Canvas::new(size);
            self.paint(frame, &mut canvas, [0, 0]);
            canvas
        };
        Ok((size, frames.iter().map(painted)))
    }

    fn largest(&self, frames: &[Frame]) -> Result<[u64; 2], PictureError> {
        let sizes = frames.iter().map(|frame| Layout::new(frame, self.scale).size());
        sizes.reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])]).ok_or(PictureError::NoFrames)
    }

    fn paint(&self, frame: &Frame, canvas: &mut Canvas, corner: [u64; 2]) {
        paint::module(frame, &Layout::new(frame, self.scale), self.theme, canvas, corner);
    }
}

fn check_size([width, height]: [u64; 2], frames: u64) -> Result<(), PictureError> {
    if width.max(height) > MAX_SIDE || (width * height).saturating_mul(frames) > MAX_PIXELS {
        return Err(PictureError::TooLarge { width, height, frames });
    }
    Ok(())
}

fn encoding_failed(error: png::EncodingError) -> PictureError {
    PictureError::Encoding(error.to_string())
}

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureError {
    /// There is nothing to draw.
    NoFrames,
    /// A side is over 30,000 pixels, or there are over 100 million in all.
    TooLarge {
        /// Pixels across.
        width: u64,
        /// Pixels down.
        height: u64,
        /// The frames of an animation, or 1.
        frames: u64,
    },
    /// The PNG encoder failed, with this message.
    Encoding(String),
}

impl fmt::Display for PictureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoFrames => f.write_str("there is no screen to draw"),
            Self::TooLarge { width, height, frames } => {
                write!(f, "the picture would be {width}x{height} pixels")?;
                if *frames > 1 {
                    write!(f, " in each of {frames} frames")?;
                }
                write!(
                    f,
                    ", and the limits are {MAX_SIDE} a side and {} million in all; \
                     use a smaller scale or fewer screens",
                    MAX_PIXELS / 1_000_000
                )
            }
            Self::Encoding(message) => write!(f, "the PNG could not be encoded: {message}"),
        }
    }
}

impl core::error::Error for PictureError {}
