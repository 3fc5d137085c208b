//! Catalogue checking and export, for the `lcdtext` command and for build scripts.

mod catalogue;
mod display;
pub mod fonts;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
pub mod stream;

pub use catalogue::{Catalogue, Reader};
#[doc(hidden)]
pub use display::models;
pub use display::{Display, Panel};
pub use lcdtext_fontgen::Error;
