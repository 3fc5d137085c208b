//! The RA8816's steps: recorded from its real buses, and played in its emulator.

mod play;
mod record;

pub(super) use play::Chip;
pub use record::raw_steps;
pub(crate) use record::{Pause, Recorder};
