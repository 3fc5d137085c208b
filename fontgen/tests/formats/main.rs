//! Every format that is read or written.

#[cfg(feature = "arrays")]
mod arrays;
mod art;
mod bdf;
mod charset;
mod hex;
#[cfg(feature = "json")]
mod json;
mod mutation;
#[cfg(feature = "fontdue")]
mod outline;
#[cfg(feature = "image")]
mod picture;
#[cfg(feature = "fontdue")]
mod pixel_font;
mod ranges;
#[cfg(feature = "image")]
mod screenshot;
mod sheet;
mod source;
mod writers;

use std::fmt::Debug;

use lcdtext_fontgen::{Error, FontFile, Import, Imported, Size, Source};
use unicode_normalization::UnicodeNormalization;

fn source(text: &str) -> Source {
    Source::decode("f", text.as_bytes(), None).unwrap()
}

fn font(bytes: impl AsRef<[u8]>) -> Result<FontFile, Error> {
    FontFile::decode("f", bytes.as_ref(), None)
}

/// Takes `characters`, or with none, everything.
fn import(bytes: impl AsRef<[u8]>, size: Size, characters: &str) -> Result<Imported, Error> {
    let all = Import::new(size);
    if characters.is_empty() { all } else { all.characters(characters.chars()) }.run(&font(bytes)?)
}

/// A glyph's rows, with spaces between.
fn art(imported: &Imported, character: char) -> String {
    imported.sheet.glyphs()[&character].to_string().trim().replace('\n', " ")
}

/// The error names the file and the line, then the problem, then after a semicolon the remedy.
#[track_caller]
fn assert_fault<T: Debug>(
    result: Result<T, Error>,
    line: impl Into<Option<usize>>,
    problem: &str,
    remedy: &str,
) {
    let message = result.unwrap_err().to_string();
    let place = line.into().map_or("f: ".into(), |line| format!("f:{line}: "));
    let (before, after) = message.rsplit_once("; ").unwrap_or((&message, ""));
    assert!(
        before.starts_with(&place) && before.contains(problem) && after.contains(remedy),
        "{message}"
    );
}

/// The same text as editors and systems save it.
fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let mut files = vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
    ];
    let texts = [
        marked,
        text.replace('\n', "\r"),
        text.replace('\n', "\r\r\n"),
        text.replace('\n', " \t\n  "),
        text.trim_end().into(),
        format!("\n\n{text}\n\n"),
        format!("{text}\x1A"),
        text.nfd().collect(),
    ];
    files.extend(texts.map(String::into_bytes));
    files
}

#[track_caller]
fn assert_same_as_saved(text: &str, size: Size) {
    let clean = import(text, size, "").unwrap().sheet;
    for (index, bytes) in as_saved(text).iter().enumerate() {
        assert_eq!(
            import(bytes, size, "").map(|all| all.sheet),
            Ok(clean.clone()),
            "variant {index}"
        );
    }
}

/// Xorshift, so that every run tries the same inputs.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 16) as usize % limit
    }
}

const SIZES: [Size; 5] =
    [Size::Dots5x7, Size::Dots5x8, Size::Dots8x8, Size::Dots8x16, Size::Dots16x16];
