//! A file, or standard input.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use lcdtext_fontgen::Source;
use lcdtext_host::Error;

pub const STANDARD_INPUT: &str = "standard input";

/// Checks the value of `--encoding`, which might otherwise never be looked at.
pub fn parse_encoding(label: &str) -> Result<String, &'static str> {
    let known = Source::decode("", &[], Some(label));
    known.map(|_| label.into()).or(Err("unknown encoding; use a name such as windows-1250"))
}

/// Reads and decodes a file, or standard input for `-`. It stops reading past `most_bytes`.
pub fn read(path: &Path, encoding: Option<&str>, most_bytes: usize) -> Result<Source, Error> {
    let (mut bytes, limit) = (Vec::new(), most_bytes as u64 + 1);
    let (name, result) = if path == Path::new("-") {
        (STANDARD_INPUT.into(), io::stdin().take(limit).read_to_end(&mut bytes))
    } else {
        let result = File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes));
        (path.display().to_string(), result)
    };
    let message = match result {
        Ok(length) if length <= most_bytes => return Source::decode(&name, &bytes, encoding),
        Ok(_) => format!("is larger than the limit of {} MiB; split it", most_bytes >> 20),
        Err(cause) => format!("cannot be read: {cause}; check the path"),
    };
    Err(Error::new(message).in_file(name))
}
