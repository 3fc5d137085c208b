//! Pictures of the glass, for any chip.
//!
//! An emulator yields a [`Frame`] of dots.

mod frame;

pub use frame::{Frame, Pitch};
