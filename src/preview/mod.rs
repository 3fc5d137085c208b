//! Pictures of the glass, for any chip.
//!
//! An emulator yields a [`Frame`] of dots. [`Terminal`] draws it as text. With the `png` feature,
//! `Picture` draws it as the module would look; with `graphics`, a frame is a `Drawable`.
//!
//! ```
//! use lcdtext::preview::{Frame, Terminal};
//!
//! let mut frame = Frame::new(3, 2);
//! frame.set(0, 0, true);
//! frame.set(2, 1, true);
//! assert_eq!(Terminal::new().draw(&frame), "╭─────╮\n│ ▀ ▄ │\n╰─────╯\n");
//! ```

#[cfg(feature = "graphics")]
mod drawable;
mod frame;
#[cfg(feature = "png")]
mod picture;
mod terminal;

pub use frame::{Frame, Pitch};
#[cfg(feature = "png")]
pub use picture::{Picture, PictureError};
pub use terminal::Terminal;

/// The colours of a module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Theme {
    /// Dark dots on yellow-green.
    #[default]
    YellowGreen,
    /// White dots on blue.
    WhiteOnBlue,
    /// Black dots on white.
    BlackOnWhite,
}
