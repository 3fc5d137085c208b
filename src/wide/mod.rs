//! The chips with cells 16 dots high, in which a character is one or two cells wide.

mod band;
mod board;
#[cfg(feature = "graphics")]
mod canvas;
pub(crate) mod font;
pub(crate) mod page;
mod phases;
pub mod ra8816;
pub(crate) mod shape;
mod sheet;
pub mod st7920;

use crate::ConfigError;

/// Eight dots of the graphics layer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DotByte {
    wanted: u8,
    /// What the chip holds, wherever it shows a blank cell.
    held: u8,
}

impl DotByte {
    #[cfg(feature = "graphics")]
    const BLANK: Self = Self { wanted: 0, held: 0 };

    /// Refuses a canvas of `count` bytes that is smaller than its glass.
    fn check_room(count: usize, columns: u8, dot_rows: u8) -> Result<(), ConfigError> {
        let needed = usize::from(columns) * usize::from(dot_rows);
        if (1..needed).contains(&count) { Err(ConfigError::Capacity) } else { Ok(()) }
    }
}
