//! Catalogue checking and export, for the `lcdtext` command and for build scripts.

pub mod fonts;
