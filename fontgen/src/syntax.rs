//! What the line-based formats share: the version line, comments and characters.

use unicode_normalization::UnicodeNormalization;

use crate::{Error, Source};

/// The format version that this release writes, and the highest that it reads.
pub(crate) const VERSION: u32 = 1;

/// A line that is not blank, without its comment.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    source: &'a Source,
    number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn error(&self, message: impl Into<String>) -> Error {
        self.source.error(self.number, message)
    }

    /// The first word in small letters, and the rest of the line.
    pub fn keyword(&self) -> (String, &'a str) {
        let (word, rest) = self.text.split_once(char::is_whitespace).unwrap_or((self.text, ""));
        (word.to_lowercase(), rest.trim())
    }

    pub fn character(&self, word: &str) -> Result<char, Error> {
        character(word).ok_or_else(|| {
            self.error(format!(
                "\"{}\" is not one character; write it alone, or as U+ and its number",
                excerpt(word)
            ))
        })
    }
}

/// The lines after the version line, which must name `format`.
pub(crate) fn lines<'a>(
    source: &'a Source,
    format: &str,
) -> Result<impl Iterator<Item = Line<'a>> + use<'a>, Error> {
    let mut lines = (1..)
        .zip(source.text().lines())
        .map(|(number, text)| Line { source, number, text: without_comment(text).trim() })
        .filter(|line| !line.text.is_empty());
    let first = lines.next().unwrap_or(Line { source, number: 1, text: "" });
    match first.keyword() {
        (name, _) if name != format => {
            Err(first.error(format!("the file must start with the line \"{format} {VERSION}\"")))
        }
        (_, version) => match version.parse() {
            Ok(1..=VERSION) => Ok(lines),
            _ => Err(first.error(format!(
                "this release reads version {VERSION}, not \"{}\"; update lcdtext",
                excerpt(version)
            ))),
        },
    }
}

fn without_comment(line: &str) -> &str {
    line.match_indices("//")
        .map(|(at, _)| &line[..at])
        .find(|before| before.chars().next_back().is_none_or(char::is_whitespace))
        .unwrap_or(line)
}

fn character(word: &str) -> Option<char> {
    if let Some(number) = word.strip_prefix("U+").or_else(|| word.strip_prefix("u+")) {
        return char::from_u32(u32::from_str_radix(number, 16).ok()?);
    }
    let only = |text: &str| text.parse::<char>().ok();
    only(word).or_else(|| only(&word.nfc().take(2).collect::<String>()))
}

/// The start of a word, short enough to quote in an error.
pub(crate) fn excerpt(word: &str) -> String {
    word.chars().take(40).collect()
}
