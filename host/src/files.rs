//! All the reading of paths, which only the `fs` feature has.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use lcdtext_fontgen::{Error, FontFile, Source};

/// What messages call the path `-`.
pub const STANDARD_INPUT: &str = "standard input";

/// The name for messages and the content of a file, or of standard input for `-`. It stops reading
/// past `most_bytes`.
pub fn read(path: &Path, most_bytes: usize) -> Result<(String, Vec<u8>), Error> {
    let (mut bytes, limit) = (Vec::new(), most_bytes as u64 + 1);
    let (name, result) = if path == Path::new("-") {
        (STANDARD_INPUT.into(), io::stdin().take(limit).read_to_end(&mut bytes))
    } else {
        let result = File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes));
        (path.display().to_string(), result)
    };
    let message = match result {
        Ok(length) if length <= most_bytes => return Ok((name, bytes)),
        Ok(_) => format!("is larger than the limit of {} MiB; split it", most_bytes >> 20),
        Err(cause) => format!("cannot be read: {cause}; check the path"),
    };
    Err(Error::new(message).in_file(name))
}

/// Reads a font. `encoding` is the text's too, so it applies only if the font is not Unicode.
pub fn read_font(path: &Path, encoding: Option<&str>) -> Result<FontFile, Error> {
    let (name, bytes) = (path.display().to_string(), Source::read_bytes(path)?);
    let encoding = encoding.filter(|_| Source::decode(&name, &bytes, None).is_err());
    FontFile::decode(&name, &bytes, encoding)
}

/// Whether what was given for a charset is meant as a file, and not as a name.
pub(crate) fn is_path(name_or_file: &str) -> bool {
    let path = Path::new(name_or_file);
    path.exists() || path.extension().is_some() || path.components().count() > 1
}
