//! Catalogue checking and export, for build scripts.

pub use lcdtext_host::{Catalogue, Display, Error, Finding, Kind, Layout, Panel, Reader};
