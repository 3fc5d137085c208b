//! Options that several commands share.

mod display;

pub use display::DisplayOptions;
