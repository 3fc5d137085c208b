//! The chips with cells 16 dots high, in which a character is one or two cells wide.

#[cfg(feature = "graphics")]
mod canvas;
pub(crate) mod font;
pub(crate) mod page;
pub mod ra8816;
pub(crate) mod shape;

/// Eight dots of the graphics layer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DotByte {
    wanted: u8,
    /// What the chip holds, wherever it shows a blank cell.
    held: u8,
}
