//! Writes the C library's tables, and plays its bytes in the emulator.

pub mod pair;
pub mod recording;
pub mod tables;

use std::path::PathBuf;

/// Any failure of a tool.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A path in `bindings/c`.
pub fn path(relative: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "..", relative].iter().collect()
}
