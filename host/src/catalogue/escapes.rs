//! Escapes after a backslash, which most formats take from C or from Java.

use lcdtext::charset::HD44780_A00;
use lcdtext_fontgen::Source;

/// A text with its escapes undone. A fault does not stop it, so that the rest can be read.
#[derive(Default)]
pub(super) struct Unescaped {
    pub text: String,
    /// The first thing that was wrong, and what to do.
    pub fault: Option<String>,
}

/// Splits what follows an opening quote at the closing one.
pub(super) fn until_quote(text: &str, quote: char) -> Option<(&str, &str)> {
    let mut characters = text.char_indices();
    loop {
        match characters.next()? {
            (_, '\\') => drop(characters.next()),
            (end, mark) if mark == quote => return Some((&text[..end], &text[end + 1..])),
            _ => {}
        }
    }
}

/// Undoes the escapes of Java: `\n`, `\u010D`, and a backslash before anything else.
pub(super) fn java(escaped: &str) -> Unescaped {
    let (mut result, mut rest) = (Unescaped::default(), escaped);
    while let Some((before, escape)) = rest.split_once('\\') {
        result.text += before;
        let Some(first) = escape.chars().next() else { return result };
        rest = &escape[first.len_utf8()..];
        match first {
            'u' | 'U' => match utf16(rest) {
                Some((character, after)) => {
                    result.text.push(character);
                    rest = after;
                }
                None => drop(result.fault.get_or_insert(BAD_CODE_POINT.into())),
            },
            'n' => result.text.push('\n'),
            'r' => result.text.push('\r'),
            't' => result.text.push('\t'),
            'f' => result.text.push('\u{C}'),
            other => result.text.push(other),
        }
    }
    result.text += rest;
    result
}

const BAD_CODE_POINT: &str = "the digits after \\u are no character; write the character itself";

/// The character of four hexadecimal digits, or of two such halves, and what follows it.
fn utf16(text: &str) -> Option<(char, &str)> {
    let unit = |text| number(text, 16, 4).filter(|&(_, digits)| digits == 4).map(|(unit, _)| unit);
    let (first, rest) = (unit(text)?, &text[4..]);
    if let Some(character) = char::from_u32(first) {
        return Some((character, rest));
    }
    let rest = rest.strip_prefix("\\u").or(rest.strip_prefix("\\U"))?;
    let character = char::decode_utf16([first as u16, unit(rest)? as u16]).next()?.ok()?;
    Some((character, &rest[4..]))
}

/// The number that a text begins with, and how many digits it has.
fn number(text: &str, radix: u32, most: usize) -> Option<(u32, usize)> {
    let digits = text.chars().take(most).take_while(|c| c.is_digit(radix)).count();
    Some((u32::from_str_radix(&text[..digits], radix).ok()?, digits))
}

/// Joins the string literals of C. One character's bytes may be escaped in several of them.
#[derive(Default)]
pub(super) struct Literals<'a> {
    /// What escaped bytes are in, if not UTF-8.
    encoding: Option<&'a str>,
    bytes: Vec<u8>,
    result: Unescaped,
}

impl<'a> Literals<'a> {
    pub fn new(encoding: Option<&'a str>) -> Self {
        Self { encoding, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.result.text.len() + self.bytes.len()
    }

    pub fn fault(&self) -> Option<&str> {
        self.result.fault.as_deref()
    }

    pub fn fail(&mut self, fault: &str) {
        self.result.fault.get_or_insert_with(|| fault.into());
    }

    /// Adds text that has no escapes.
    pub fn push_raw(&mut self, text: &str) {
        if !text.is_empty() {
            self.decode_bytes();
            self.result.text += text;
        }
    }

    /// Adds what stood between quotes. In a wide literal, such as `L"…"`, numbers are characters.
    pub fn push(&mut self, mut rest: &str, is_wide: bool) {
        while let Some((before, escape)) = rest.split_once('\\') {
            self.push_raw(before);
            let length = self.escape(escape, is_wide).unwrap_or_else(|| {
                self.fail("unknown escape; write a backslash as \\\\");
                self.push_raw("\\");
                0
            });
            rest = &escape[length..];
        }
        self.push_raw(rest);
    }

    /// Adds what the text after a backslash stands for, and gives the length of the escape.
    fn escape(&mut self, escape: &str, is_wide: bool) -> Option<usize> {
        let hexadecimal = |most| number(&escape[1..], 16, most).map(|(code, n)| (code, n + 1));
        let first = escape.chars().next()?;
        let (code, length) = match first {
            'x' => hexadecimal(if is_wide { 8 } else { 2 })?,
            '0'..='7' => number(escape, 8, 3)?,
            'u' => hexadecimal(4).filter(|&(_, length)| length == 5)?,
            'U' => hexadecimal(8).filter(|&(_, length)| length == 9)?,
            '\\' | '"' | '\'' | '?' => (first.into(), 1),
            // A line that goes on.
            '\n' => return Some(1),
            // The letters for the codes from 7 up.
            _ => (7 + "abtnvfr".find(first)? as u32, 1),
        };
        match is_wide || matches!(first, 'u' | 'U') {
            true => self.push_raw(char::from_u32(code)?.encode_utf8(&mut [0; 4])),
            false => self.bytes.push(code.try_into().ok()?),
        }
        Some(length)
    }

    fn decode_bytes(&mut self) {
        let bytes = std::mem::take(&mut self.bytes);
        let Some(&code) = bytes.iter().find(|byte| !byte.is_ascii()) else {
            return self.result.text.extend(bytes.into_iter().map(char::from));
        };
        match Source::decode("", &bytes, self.encoding) {
            Ok(source) => self.result.text += source.text(),
            Err(_) => {
                self.result.fault.get_or_insert_with(|| no_character(code));
                self.result.text += &bytes.escape_ascii().to_string();
            }
        }
    }

    /// Takes the escaped bytes so far to be whole characters.
    pub fn flush(&mut self) -> &Self {
        self.decode_bytes();
        self
    }

    pub fn finish(mut self) -> Unescaped {
        self.decode_bytes();
        self.result
    }
}

/// Firmware that knows no Unicode writes a code of the ROM, or of Latin-1, in a character's place.
fn no_character(code: u8) -> String {
    // The blocks that the ROM draws from, with the plainest spelling of each shape first.
    let blocks = ['\u{A1}'..='\u{FF}', '\u{391}'..='\u{3C9}', '\u{2190}'..='\u{30FF}'];
    let in_rom = blocks.into_iter().flatten().find(|&one| HD44780_A00.code(one) == Some(code));
    let in_rom = in_rom.map(|one| format!("{one} if it is a code of the usual HD44780 ROM"));
    let in_latin = (code > 0xA0).then(|| format!("{} if it is Latin-1", char::from(code)));
    let guesses = Vec::from_iter(in_rom.into_iter().chain(in_latin)).join(", or ");
    format!(
        "the escaped bytes are no character (\\x{code:02X}, or \\{code:o}); write the character itself{}{guesses}",
        if guesses.is_empty() { "" } else { ": " }
    )
}
