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

    /// Counted from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The first word in small letters, and the rest of the line.
    pub fn keyword(&self) -> (String, &'a str) {
        let (word, rest) = self.text.split_once(char::is_whitespace).unwrap_or((self.text, ""));
        (word.to_lowercase(), rest.trim())
    }

    pub fn character(&self, word: &str) -> Result<char, Error> {
        character(word).map_err(|message| self.error(message))
    }
}

/// The lines that hold more than a comment.
pub(crate) fn all_lines(source: &Source) -> impl Iterator<Item = Line<'_>> {
    (1..)
        .zip(source.text().lines())
        .map(|(number, text)| Line { source, number, text: without_comment(text).trim() })
        .filter(|line| !line.text.is_empty())
}

/// The lines after the version line, which must name `format`. Errors call the file a `noun`.
pub(crate) fn lines<'a>(
    source: &'a Source,
    format: &str,
    noun: &str,
) -> Result<impl Iterator<Item = Line<'a>> + use<'a>, Error> {
    let mut lines = all_lines(source);
    let first = lines.next().unwrap_or(Line { source, number: 1, text: "" });
    let (name, version) = first.keyword();
    let remedy = format!("start it with the line \"{format} {VERSION}\"");
    match version.parse() {
        _ if name != format => Err(first.error(format!("the file is no {noun}; {remedy}"))),
        Ok(1..=VERSION) => Ok(lines),
        Ok(version @ 1..) => Err(first
            .error(format!("this release reads version {VERSION}, not {version}; update lcdtext"))),
        _ => Err(first.error(format!("the file has no version; {remedy}"))),
    }
}

fn without_comment(line: &str) -> &str {
    line.match_indices("//")
        .map(|(at, _)| &line[..at])
        .find(|before| before.chars().next_back().is_none_or(char::is_whitespace))
        .unwrap_or(line)
}

/// A character written as itself, composed or not, or as `U+` and its number.
pub(crate) fn character(word: &str) -> Result<char, String> {
    let only = |text: &str| text.parse::<char>().ok();
    let found = match word.strip_prefix("U+").or_else(|| word.strip_prefix("u+")) {
        Some(number) => hexadecimal(number).and_then(char::from_u32),
        None => only(word).or_else(|| only(&excerpt(word).nfc().collect::<String>())),
    };
    found.ok_or_else(|| {
        let word = excerpt(word);
        format!("\"{word}\" is not one character; write it alone, or as U+ and its number")
    })
}

/// Digits only: the standard parser would take a sign too.
pub(crate) fn hexadecimal(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

/// Whether a character can stand for itself in a file: it is visible, joins no neighbour, and
/// stays what it is when an editor normalises the text.
pub(crate) fn is_plain(character: char) -> bool {
    let is_printable = character.is_ascii_graphic() || character.escape_debug().len() == 1;
    is_printable && !character.is_whitespace() && [character].into_iter().nfc().eq([character])
}

/// A character for a message or a comment, such as `ę (U+0119)`.
pub(crate) fn describe(character: char) -> String {
    let code = format!("U+{:04X}", u32::from(character));
    if is_plain(character) { format!("{character} ({code})") } else { code }
}

/// The start of a word, short enough to quote in an error.
pub(crate) fn excerpt(word: &str) -> String {
    word.chars().take(40).collect()
}
