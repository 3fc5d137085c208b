//! Catalogue checking and export, for the `lcdtext` command and for build scripts.

mod catalogue;
mod display;
pub mod fonts;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
pub mod stream;

pub use catalogue::{Catalogue, Reader};
pub use display::{Display, Panel};
#[doc(hidden)]
pub use display::{models, rom};
pub use lcdtext_fontgen::Error;
