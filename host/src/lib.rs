//! All that the front ends of lcdtext do: bytes in, owned values out.

mod catalogue;
mod check;
mod display;
#[doc(hidden)]
pub mod escape;
mod export;
#[cfg(feature = "fs")]
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod fonts;
mod layout;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
#[cfg(feature = "pictures")]
pub mod preview;
#[doc(hidden)]
pub mod saved;
#[doc(hidden)]
pub mod screens;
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
