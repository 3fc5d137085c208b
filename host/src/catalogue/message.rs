//! One text in one language.

use std::sync::Arc;

use lcdtext_fontgen::Error;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::placeholder::{Syntax, Template};

/// The most characters in a text or a key.
const MAX_CHARACTERS: usize = 4096;

/// What the translations of a message have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Id {
    Key {
        context: Option<Arc<str>>,
        key: Arc<str>,
    },
    /// Plain text has no keys, only an order.
    Position(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Translated,
    Empty,
    Fuzzy,
    /// The source has the message and this language's file does not.
    Absent,
}

/// The columns and rows that a catalogue allows a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Room {
    pub columns: Option<usize>,
    pub rows: Option<usize>,
}

impl Room {
    /// Finds `c=20` and `r=4` among the words of a comment.
    pub fn in_comment(comment: &str) -> Self {
        let find = |names: [&str; 2]| {
            comment.split(|c: char| !c.is_alphanumeric() && !"=_".contains(c)).find_map(|word| {
                names.iter().find_map(|name| word.strip_prefix(name)).and_then(Self::count)
            })
        };
        Self { columns: find(["c=", "C="]), rows: find(["r=", "R="]) }
    }

    /// A number of columns or rows. Catalogues write 0 where they set no limit.
    pub fn count(digits: &str) -> Option<usize> {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(usize::MAX)).filter(|&count| count > 0)
    }

    pub fn or(self, other: Self) -> Self {
        Self { columns: self.columns.or(other.columns), rows: self.rows.or(other.rows) }
    }
}

/// One text in one language. Each plural form is a message of its own.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub file: Arc<str>,
    pub line: usize,
    /// The line of a source text that is no message itself, as a `msgid` is not.
    pub source_line: Option<usize>,
    pub language: Arc<str>,
    pub id: Id,
    /// A name for generated code, such as `MSG_CANCEL`, where the key is running text.
    pub label: Option<Arc<str>>,
    pub form: Option<usize>,
    pub text: Arc<str>,
    pub state: State,
    pub source: Option<Arc<str>>,
    pub source_plural: Option<Arc<str>>,
    pub room: Room,
    pub syntax: Syntax,
}

impl Message {
    pub fn new(file: &Arc<str>, line: usize, language: &Arc<str>, id: Id, text: &str) -> Self {
        Self {
            file: file.clone(),
            line,
            source_line: None,
            language: language.clone(),
            id,
            label: None,
            form: None,
            text: composed(text),
            state: if text.is_empty() { State::Empty } else { State::Translated },
            source: None,
            source_plural: None,
            room: Room::default(),
            syntax: Syntax::Both,
        }
    }

    pub fn key(&self) -> &str {
        match &self.id {
            Id::Key { key, .. } => key,
            Id::Position(_) => self.source.as_ref().unwrap_or(&self.text),
        }
    }

    pub fn context(&self) -> Option<&str> {
        match &self.id {
            Id::Key { context, .. } => context.as_deref(),
            Id::Position(_) => None,
        }
    }

    /// What firmware would show: the translation, or failing that the source.
    pub fn shown(&self) -> &str {
        match (self.state, self.form) {
            (State::Translated, _) => &self.text,
            (_, Some(1..)) if self.source_plural.is_some() => {
                self.source_plural.as_deref().unwrap_or_default()
            }
            _ => self.source.as_deref().unwrap_or_default(),
        }
    }

    pub fn template(&self) -> Template<'_> {
        Template::parse(self.shown(), self.syntax)
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).in_file(&*self.file).at_line(self.line)
    }

    pub(super) fn validated(self) -> Result<Self, Error> {
        let sources = [&self.source, &self.source_plural].map(Option::as_deref);
        let is_long =
            |text: &str| text.len() > MAX_CHARACTERS && text.chars().count() > MAX_CHARACTERS;
        let others = [Some(&*self.text), Some(self.key()), self.context()];
        let is_too_long = others.into_iter().chain(sources).flatten().any(is_long);
        match is_too_long {
            true => Err(self.error(format!(
                "a message is longer than the limit of {MAX_CHARACTERS} characters; split it"
            ))),
            false => Ok(self),
        }
    }
}

impl Id {
    pub fn key(key: &str) -> Self {
        Self::Key { context: None, key: composed(key) }
    }
}

/// Text with its accents composed, so that it compares equal however it was typed.
pub(super) fn composed(text: &str) -> Arc<str> {
    if is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}
