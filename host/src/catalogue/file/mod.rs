//! A file as the formats see it.

mod bytes;

use std::sync::Arc;

use bytes::{binary_format, declared_encoding, has_many_controls};
use lcdtext_fontgen::{Error, Source};

use super::{Id, Message, language, role::Columns};

/// What the user has said about the files.
#[derive(Clone, Debug, Default)]
pub(super) struct Options {
    pub encoding: Option<String>,
    /// The language, or the file, that the others were translated from.
    pub source: Option<String>,
    pub format: Option<String>,
    pub columns: Columns,
}

pub(super) struct File<'a> {
    pub name: Arc<str>,
    pub bytes: &'a [u8],
    pub options: &'a Options,
    /// The encoding that was named or declared.
    pub encoding: Option<String>,
    /// An archive has none.
    text: Option<Source>,
}

impl<'a> File<'a> {
    pub fn new(name: &str, bytes: &'a [u8], options: &'a Options) -> Result<Self, Error> {
        let encoding = options.encoding.clone().or_else(|| declared_encoding(bytes));
        let mut file = Self { name: name.into(), bytes, options, encoding, text: None };
        if let Some(remedy) = binary_format(bytes) {
            return Err(file.refusal(remedy));
        }
        // The decoder refuses whatever is too large.
        if file.is_archive() && bytes.len() <= Source::MAX_BYTES {
            return Ok(file);
        }
        let decoded = Source::decode(name, bytes, file.encoding.as_deref());
        let is_binary = match &decoded {
            // A few short messages may well be full of the codes of custom glyphs.
            Ok(source) => bytes.len() >= 100 && has_many_controls(source.text().as_bytes(), 8),
            Err(error) => error.line().is_some() && has_many_controls(bytes, 1),
        };
        if is_binary {
            return Err(file.refusal("is not text; check that it is the right file"));
        }
        file.text = Some(decoded?);
        match file.text().find('\0') {
            Some(offset) => {
                let line = file.text()[..offset].matches('\n').count() + 1;
                Err(file.error(line, "holds a zero byte; save the file as UTF-8 text"))
            }
            None => Ok(file),
        }
    }

    /// The decoded text, with every line end as `\n`.
    pub fn text(&self) -> &str {
        self.text.as_ref().map_or("", Source::text)
    }

    pub fn is_archive(&self) -> bool {
        self.bytes.starts_with(b"PK\x03\x04")
    }

    /// In small letters.
    pub fn extension(&self) -> String {
        let base = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        base.rsplit_once('.').map_or("", |(_, extension)| extension).to_lowercase()
    }

    /// The language in its path, or failing that its own name.
    pub fn language(&self) -> Arc<str> {
        language::of_file(&self.name)
    }

    /// The same, for formats where the file that names no language is the source.
    pub fn language_or_source(&self) -> Arc<str> {
        language::in_path(&self.name).unwrap_or_else(|| language::SOURCE.into())
    }

    pub fn message(&self, line: usize, language: &Arc<str>, id: Id, text: &str) -> Message {
        Message::new(&self.name, line, language, id, text)
    }

    /// A line that is no entry at all, as a message that carries the fault.
    pub fn stray(&self, line: usize, language: &Arc<str>, text: &str, fault: &str) -> Message {
        let id = Id::key(&String::from_iter(text.trim().chars().take(60)));
        self.message(line, language, id, "").broken_if(Some(fault))
    }

    pub fn error(&self, line: usize, message: impl Into<String>) -> Error {
        self.refusal(message).at_line(line)
    }

    /// An error from a parser of JSON or YAML, whose own words seldom name the usual causes.
    pub fn syntax_error(&self, line: usize, fault: &str, remedy: &str) -> Error {
        let text = |line: usize| self.text().lines().nth(line.wrapping_sub(1)).unwrap_or_default();
        let (before, own) = (text(line.saturating_sub(1)).trim_end(), text(line));
        let remedy = match own.trim_start().as_bytes() {
            [b'`', b'`', b'`', ..] => "take out the ``` lines around the text",
            [b'/', b'/' | b'*', ..] => "take out the comment",
            [b'}' | b']', ..] if before.ends_with(',') => {
                "take out the comma that ends the line above"
            }
            _ if [before, own].iter().any(|one| one.contains(":\u{A0}")) => {
                "put a plain space after the colon, not a no-break space"
            }
            _ => remedy,
        };
        self.error(line, format!("{fault}; {remedy}"))
    }

    /// An error that belongs to no line.
    pub fn refusal(&self, message: impl Into<String>) -> Error {
        Error::new(message).in_file(&*self.name)
    }
}

/// Finds the lines of offsets that come in order, in one pass over the text.
pub(super) struct LineCounter<'a> {
    text: &'a [u8],
    counted: usize,
    line: usize,
}

impl<'a> LineCounter<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), counted: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        if let Some(passed) = self.text.get(self.counted..offset) {
            self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
            self.counted = offset;
        }
        self.line
    }

    /// The line where a slice of the text begins.
    pub fn of(&mut self, part: &str) -> usize {
        self.at(part.as_ptr() as usize - self.text.as_ptr() as usize)
    }
}
