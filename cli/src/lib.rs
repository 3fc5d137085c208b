//! Catalogue checking and export, for build scripts.

#[doc(hidden)]
pub use lcdtext_host::released::{fonts, models};
pub use lcdtext_host::{Catalogue, Display, Error, Finding, Kind, Layout, Panel, Reader};
