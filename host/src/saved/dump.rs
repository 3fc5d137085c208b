//! Bytes in hexadecimal as people paste them: from source code, a logic analyser or `xxd`.

use crate::{Error, names::shortened};

/// Removes comments from one line after another.
#[derive(Default)]
pub struct Comments {
    is_in_block: bool,
}

impl Comments {
    /// Whether a `/*` has not been closed yet.
    pub fn is_open(&self) -> bool {
        self.is_in_block
    }

    /// The line without `/* */`, and without what follows `//`, `#` or a semicolon. A semicolon
    /// that is not beside a space parts bytes, as it does in a spreadsheet's export.
    pub fn strip(&mut self, line: &str) -> String {
        let mut kept = String::new();
        let mut characters = line.chars().peekable();
        while let Some(character) = characters.next() {
            let follows_space = kept.chars().next_back().is_none_or(char::is_whitespace);
            match (self.is_in_block, character, characters.peek()) {
                (true, '*', Some('/')) | (false, '/', Some('*')) => {
                    self.is_in_block = !self.is_in_block;
                    characters.next();
                    kept.push(' ');
                }
                (true, ..) => {}
                (_, '#', _) | (_, '/', Some('/')) => break,
                (_, ';', _) if follows_space => break,
                _ => kept.push(character),
            }
        }
        kept
    }
}

/// A line of `xxd` or `hexdump -C` without its offset and its column of text, and whether it goes
/// on from the line before. Any other line is left as it is.
pub fn without_offset(line: &str) -> (&str, bool) {
    let digits = line.bytes().take_while(u8::is_ascii_hexdigit).count();
    let (offset, rest) = line.split_at(digits);
    let bytes = match rest.strip_prefix(": ") {
        Some(rest) if digits >= 4 => rest.split("  ").next(),
        _ if digits == 8 && rest.starts_with("  ") && rest.trim_end().ends_with('|') => {
            rest.split('|').next()
        }
        // The length, with which `hexdump -C` ends.
        _ if digits == 8 && offset.starts_with("0000") && rest.trim().is_empty() => Some(""),
        _ => None,
    };
    bytes.map_or((line, false), |bytes| (bytes, offset.bytes().any(|digit| digit != b'0')))
}

/// The bytes of a line. A declaration before `=` is passed over.
pub fn bytes(line: &str) -> Result<Vec<u8>, Error> {
    let values = line.split_once('=').map_or(line, |(_, values)| values);
    let values =
        values.to_lowercase().replace("b\"\\x", " ").replace("b'\\x", " ").replace("\\x", " ");
    let is_separator = |c: char| c.is_whitespace() || ",;{}[]()&\"'".contains(c);
    let mut bytes = Vec::new();
    for word in values.split(is_separator).filter(|word| !word.is_empty()) {
        let digits = word.strip_prefix("0x").or(word.strip_prefix('$')).or(word.strip_suffix('h'));
        let digits: Option<Vec<_>> =
            digits.unwrap_or(word).chars().map(|c| c.to_digit(16)).collect();
        match digits.as_deref() {
            Some(&[digit]) => bytes.push(digit as u8),
            Some(digits @ [_, ..]) if digits.len() % 2 == 0 => {
                bytes.extend(digits.chunks(2).map(|pair| (pair[0] << 4 | pair[1]) as u8));
            }
            _ => {
                return Err(Error::new(format!(
                    "\"{}\" is not a byte in hexadecimal; write bytes like 3C or 0x3C, \
                     and start a comment with // or #",
                    shortened(word)
                )));
            }
        }
    }
    Ok(bytes)
}
