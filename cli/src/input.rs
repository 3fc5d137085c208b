//! A file, or standard input.

use std::path::Path;

use lcdtext_fontgen::Source;
use lcdtext_host::{Error, files};

/// Checks the value of `--encoding`, which might otherwise never be looked at.
pub fn parse_encoding(label: &str) -> Result<String, &'static str> {
    let known = Source::decode("", &[], Some(label));
    known.map(|_| label.into()).or(Err("unknown encoding; use a name such as windows-1250"))
}

/// Reads and decodes a file, or standard input for `-`. It stops reading past `most_bytes`.
pub fn read(path: &Path, encoding: Option<&str>, most_bytes: usize) -> Result<Source, Error> {
    let (name, bytes) = files::read(path, most_bytes)?;
    Source::decode(&name, &bytes, encoding)
}
