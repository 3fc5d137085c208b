//! Turns character ROM tables and fonts into tables for the `lcdtext` runtime.
//!
//! Call it from `build.rs`, and `include!` what it writes:
//!
//! ```no_run
//! use lcdtext_fontgen::{Charset, Sheet};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let rom = Charset::read("my-rom.charset")?.to_rust("MY_ROM")?;
//! let icons = Sheet::read("icons.glyphs")?.to_rust("ICONS")?;
//! let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
//! std::fs::write(out.join("tables.rs"), rom + &icons)?;
//! println!("cargo::rerun-if-changed=my-rom.charset");
//! println!("cargo::rerun-if-changed=icons.glyphs");
//! # Ok(())
//! # }
//! ```
//!
//! [`Import`] makes a [`Sheet`] of any [`FontFile`], and a sheet writes Rust, C, Python, JSON and
//! dot art. The features `arrays` (`createChar` arrays in source code), `fontdue` (TTF and OTF),
//! `image` (PNG) and `json` add formats.

mod bitmap;
mod charset;
#[cfg(feature = "image")]
mod chart;
mod error;
mod import;
mod lookalikes;
mod rust;
mod sheet;
mod source;
mod syntax;
mod wide_page;
mod write;

pub use bitmap::{Bitmap, Size};
pub use charset::{Cell, Charset, CodePage, Evidence, Family};
#[cfg(feature = "image")]
#[doc(hidden)]
pub use chart::Chart;
pub use error::Error;
pub use import::{FontFile, FontKind, Import, Imported, Ink, Notice};
pub use lookalikes::lookalikes;
pub use sheet::{Loss, Sheet};
pub use source::Source;
pub use wide_page::WidePage;
