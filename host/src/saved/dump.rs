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
    let words = values.split(is_separator).filter(|word| !word.is_empty());
    // `0b01` is binary in a list, and two bytes among other groups of hexadecimal digits.
    let is_group = |word: &str| word.len() >= 4 && word.bytes().all(|b| b.is_ascii_hexdigit());
    let has_groups = words.clone().any(|word| is_group(word) && binary(word).is_none());
    let is_list = values.contains(',') || words.clone().any(|word| word.len() > 4);
    for word in words {
        if let Some(byte) = binary(word).filter(|_| !is_group(word) || is_list && !has_groups) {
            bytes.push(byte);
            continue;
        }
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

/// `0b1001`, `0b0000_1001`, or Arduino's `B00001001` in small letters.
fn binary(word: &str) -> Option<u8> {
    let arduino = || word.strip_prefix('b').filter(|digits| digits.len() == 8);
    let digits = word.strip_prefix("0b").or_else(arduino)?.replace('_', "");
    let is_byte = digits.len() <= 8 && !digits.starts_with('+');
    u8::from_str_radix(&digits, 2).ok().filter(|_| is_byte)
}
