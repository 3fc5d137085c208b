//! The syntax of a gettext file.

use std::{iter::Peekable, str::Lines, sync::Arc};

use lcdtext_fontgen::{Error, Source};

use super::MAX_FORMS;
use crate::catalogue::{Room, reader::File};

const NOT_CLOSED: &str = "the string is not closed; end it with \"";
/// A file with more unclosed strings than this is broken, not merely careless.
const MAX_SLIPS: usize = 10;

#[derive(Default)]
pub(super) struct Entry {
    /// The line of `msgid`.
    pub line: usize,
    pub context: Option<String>,
    pub id: String,
    pub plural: Option<String>,
    /// Each `msgstr`, with its line.
    pub texts: Vec<(usize, String)>,
    pub label: Option<Arc<str>>,
    pub room: Room,
    pub is_fuzzy: bool,
    pub has_no_printf: bool,
}

pub(super) struct Entries<'a> {
    file: &'a File,
    lines: Peekable<Lines<'a>>,
    /// The number of the line that `peek` gives.
    line: usize,
    pub warnings: Vec<Error>,
}

impl<'a> Entries<'a> {
    pub fn new(file: &'a File) -> Self {
        Self { file, lines: file.source.text().lines().peekable(), line: 1, warnings: Vec::new() }
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry>, Error> {
        let mut entry = Entry::default();
        while let Some(comment) = self.peek().and_then(|line| line.strip_prefix('#')) {
            entry.take_comment(comment);
            self.advance();
        }
        if self.peek().is_none() {
            return Ok(None);
        }
        entry.context = self.field("msgctxt")?.map(|(_, text)| text);
        (entry.line, entry.id) = self.field("msgid")?.ok_or_else(|| self.expected("msgid"))?;
        entry.plural = self.field("msgid_plural")?.map(|(_, text)| text);
        let keyword = |form| match entry.plural {
            Some(_) => format!("msgstr[{form}]"),
            None => "msgstr".into(),
        };
        for form in 0..if entry.plural.is_some() { MAX_FORMS } else { 1 } {
            match self.field(&keyword(form))? {
                Some(text) => entry.texts.push(text),
                None if form == 0 => return Err(self.expected(&keyword(0))),
                None => break,
            }
        }
        Ok(Some(entry))
    }

    /// The next line that is not blank.
    fn peek(&mut self) -> Option<&'a str> {
        // Files that were joined have a byte-order mark at each seam.
        let trim = |line: &'a str| line.trim_start_matches('\u{FEFF}').trim();
        while self.lines.next_if(|&line| matches!(trim(line), "" | "\u{1A}")).is_some() {
            self.line += 1;
        }
        self.lines.peek().copied().map(trim)
    }

    fn advance(&mut self) {
        self.lines.next();
        self.line += 1;
    }

    fn expected(&mut self, keyword: &str) -> Error {
        let line = if self.peek().is_some() { self.line } else { self.line - 1 };
        let remedy = format!("expected {keyword} \"…\" here; add it, or mend the lines above");
        self.file.source.error(line, remedy)
    }

    fn strings(&self, line: &str, text: &mut String) -> Result<(), &'static str> {
        let mut rest = line.trim_start();
        while !rest.is_empty() && !rest.starts_with('#') {
            rest = unquote(rest, self.file.encoding.as_deref(), text)?.trim_start();
        }
        Ok(())
    }

    /// The line and the joined strings of `keyword`, if that comes next.
    fn field(&mut self, keyword: &str) -> Result<Option<(usize, String)>, Error> {
        let rest = self.peek().and_then(|line| line.strip_prefix(keyword));
        let Some(mut rest) = rest.filter(|rest| !rest.starts_with(['_', '['])) else {
            return Ok(None);
        };
        let (line, mut text) = (self.line, String::new());
        loop {
            let (current, read) = (self.line, self.strings(rest, &mut text));
            self.advance();
            let ends_entry = self.lines.peek().is_some_and(|next| next.trim().is_empty());
            match read {
                Ok(()) => {}
                // Other tools let this slip pass, so catalogues in use have it.
                Err(NOT_CLOSED)
                    if current > line && ends_entry && self.warnings.len() < MAX_SLIPS =>
                {
                    self.warnings.push(self.file.source.error(current, NOT_CLOSED))
                }
                Err(fault) => return Err(self.file.source.error(current, fault)),
            }
            match self.peek().filter(|next| next.starts_with('"')) {
                Some(next) => rest = next,
                None => return Ok(Some((line, text))),
            }
        }
    }
}

impl Entry {
    fn take_comment(&mut self, comment: &str) {
        match comment.chars().next() {
            // The comments so far belong to an obsolete entry.
            Some('~') => *self = Self::default(),
            Some(',') => {
                let has = |flag| comment.split(',').any(|word| word.trim() == flag);
                self.is_fuzzy |= has("fuzzy");
                self.has_no_printf |= has("no-c-format");
            }
            Some(':' | '|') => {}
            _ => {
                self.room = self.room.or(Room::in_comment(comment));
                let is_part = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
                let word =
                    comment.strip_prefix('.').and_then(|rest| rest.split_whitespace().next());
                let label = word.filter(|word| word.contains('_') && word.chars().all(is_part));
                self.label = self.label.take().or(label.map(Arc::from));
            }
        }
    }
}

/// Appends the string that `rest` starts with to `text`, and returns what follows it.
fn unquote<'a>(
    rest: &'a str,
    encoding: Option<&str>,
    text: &mut String,
) -> Result<&'a str, &'static str> {
    let mut rest = rest
        .strip_prefix('"')
        .ok_or("text outside quotes; write a quote inside a string as \\\"")?;
    loop {
        let end = rest.find(['"', '\\']).unwrap_or(rest.len());
        text.push_str(&rest[..end]);
        rest = Some(&rest[end..]).filter(|rest| !rest.is_empty()).ok_or(NOT_CLOSED)?;
        if let Some(after) = rest.strip_prefix('"') {
            return Ok(after);
        }
        let mut bytes = Vec::new();
        while let Some(escape) = rest.strip_prefix('\\') {
            let (byte, length) =
                escaped_byte(escape).ok_or("unknown escape; write a backslash as \\\\")?;
            bytes.push(byte);
            rest = &escape[length..];
        }
        match bytes.is_ascii() {
            true => text.extend(bytes.into_iter().map(char::from)),
            false => text.push_str(
                Source::decode("", &bytes, encoding)
                    .map_err(|_| "the escaped bytes are no character; write the character itself")?
                    .text(),
            ),
        }
    }
}

/// The byte that the text after a backslash stands for, and the length of that text.
fn escaped_byte(escape: &str) -> Option<(u8, usize)> {
    let number = |start: usize, radix: u32, most: usize| {
        let digits = escape[start..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let end = start + digits;
        Some((u8::from_str_radix(&escape[start..end], radix).ok()?, end))
    };
    let byte = match escape.bytes().next()? {
        b'x' => return number(1, 16, 2),
        b'0'..=b'7' => return number(0, 8, 3),
        b'a' => 0x07,
        b'b' => 0x08,
        b't' => b'\t',
        b'n' => b'\n',
        b'v' => 0x0B,
        b'f' => 0x0C,
        b'r' => b'\r',
        byte @ (b'\\' | b'"' | b'\'' | b'?') => byte,
        _ => return None,
    };
    Some((byte, 1))
}
