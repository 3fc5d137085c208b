//! Catalogue checking and export, for the `lcdtext` command and for build scripts.

mod catalogue;
mod check;
mod display;
#[doc(hidden)]
pub mod escape;
mod export;
#[doc(hidden)]
pub mod fonts;
mod layout;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
pub mod stream;

pub use catalogue::{Catalogue, Reader};
#[doc(hidden)]
pub use check::Review;
pub use check::{Finding, Kind};
pub use display::{Display, Panel};
#[doc(hidden)]
pub use display::{models, rom};
pub use layout::Layout;
pub use lcdtext_fontgen::Error;
