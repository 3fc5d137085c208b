//! All that the front ends of lcdtext do: bytes in, owned values out.
//!
//! A [`Display`] is made from its name and set up by [`Options`]. Its [`Driver`] turns what is drawn
//! into [`Step`]s, and its [`Player`] shows what steps leave on the glass. Nothing here prints or
//! sleeps, and only the `fs` feature opens files.
//!
//! ```
//! use lcdtext_host::{Display, Options};
//!
//! let mut options = Options::default();
//! options.set("align", "right")?;
//! let display = Display::new("lcd0802")?.with(&options)?;
//! let stream = display.encode("Größe")?;
//! assert_eq!(display.preview(&stream)?.views[0].rows[0], "   Größe");
//! # Ok::<(), lcdtext_host::Error>(())
//! ```

mod catalogue;
mod check;
mod display;
mod export;
mod fonts;
mod glyphs;
mod kept;
mod layout;
pub mod lists;
mod options;
mod preview;
mod probe;
mod saved;
mod screens;
mod settings;
mod stream;

// For this project's front ends, which are released together with this crate.
#[doc(hidden)]
pub mod escape;
#[cfg(feature = "fs")]
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod names;
#[cfg(feature = "fs")]
#[doc(hidden)]
pub mod released;
#[doc(hidden)]
pub mod words;

pub use catalogue::{Catalogue, Reader};
#[doc(hidden)]
pub use check::{Entry, Review};
pub use check::{Finding, Kind};
pub use display::{Display, Driver, Panel, Player};
#[doc(hidden)]
pub use export::c_library_files;
pub use glyphs::{GlyphRequest, GlyphTable, TableFormat};
pub use layout::Layout;
pub use lcdtext_fontgen::Error;
pub use options::Options;
pub use preview::{PictureFormat, Preview};
pub use probe::Probe;
pub use saved::Stream;
#[doc(hidden)]
pub use screens::check_clusters;
pub use screens::{Clipped, Inexact, Screen, warnings};
pub use settings::{Scope, Setting};
#[doc(hidden)]
pub use stream::SlotUse;
pub use stream::{Step, View};
