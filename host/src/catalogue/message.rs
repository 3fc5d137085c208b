//! One text in one language.

use std::{fmt, sync::Arc};

use lcdtext_fontgen::Error;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::{
    Room,
    placeholder::{Syntax, Template},
};
use crate::escape::excerpt;

/// The most characters in a text or a key.
pub(super) const MAX_CHARACTERS: usize = 4096;

/// What the translations of a message have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Id {
    Key {
        context: Option<Arc<str>>,
        key: Arc<str>,
    },
    /// Plain text has no keys, only an order.
    Position(usize),
    /// One more text of a message, such as that for `female` or for `=0`. Each language has
    /// whichever cases it needs.
    Case {
        of: Arc<Id>,
        name: Arc<str>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Translated,
    Empty,
    /// Marked as not ready, in the format's own word, such as `fuzzy`.
    Draft(&'static str),
    /// The source has the message and this language's file does not.
    Absent,
    /// The entry is broken. This says how, and what to do.
    Unreadable(Arc<str>),
}

/// Where a message stands in a spreadsheet.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    /// A CSV file has no name for its sheet.
    pub sheet: Option<Arc<str>>,
    /// Counted from 1.
    pub row: usize,
    /// Counted from 0.
    pub column: usize,
}

impl Cell {
    /// `A` for column 0, and `AA` for column 26.
    pub fn letters(column: usize) -> String {
        let letter = char::from(b'A' + (column % 26) as u8);
        let before = (column / 26).checked_sub(1).map(Self::letters);
        format!("{}{letter}", before.unwrap_or_default())
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(sheet) = &self.sheet {
            write!(f, "sheet {}, ", excerpt(sheet))?;
        }
        write!(f, "row {}, column {}", self.row, Self::letters(self.column))
    }
}

/// One text in one language. Each plural form is a message of its own.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub file: Arc<str>,
    pub line: usize,
    pub cell: Option<Cell>,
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
    /// Whether other languages are expected to have it.
    pub is_translatable: bool,
}

impl Message {
    pub fn new(file: &Arc<str>, line: usize, language: &Arc<str>, id: Id, text: &str) -> Self {
        Self {
            file: file.clone(),
            line,
            cell: None,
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
            is_translatable: true,
        }
    }

    /// Another form or case of the same message.
    pub(super) fn with_text(&self, line: usize, text: &str) -> Self {
        let state = match &self.state {
            State::Unreadable(_) => self.state.clone(),
            _ if text.is_empty() => State::Empty,
            State::Draft(_) => self.state.clone(),
            _ => State::Translated,
        };
        Self { line, text: composed(text), state, ..self.clone() }
    }

    /// The message with a translator's new text.
    pub fn rewritten(&self, text: &str) -> Result<Self, Error> {
        let state = if text.is_empty() { State::Empty } else { State::Translated };
        Self { text: composed(text), state, ..self.clone() }.validated()
    }

    /// Marks the text as not ready, if there is a word for why.
    pub(super) fn draft_if(mut self, word: Option<&'static str>) -> Self {
        if let (State::Translated, Some(word)) = (&self.state, word) {
            self.state = State::Draft(word);
        }
        self
    }

    /// Marks the entry as broken, if there is a fault.
    pub(super) fn broken_if(mut self, fault: Option<impl AsRef<str>>) -> Self {
        if let Some(fault) = fault {
            self.state = State::Unreadable(fault.as_ref().into());
        }
        self
    }

    pub fn key(&self) -> &str {
        match self.id.main() {
            Id::Key { key, .. } => key,
            _ => self.source.as_ref().unwrap_or(&self.text),
        }
    }

    pub fn context(&self) -> Option<&str> {
        match self.id.main() {
            Id::Key { context, .. } => context.as_deref(),
            _ => None,
        }
    }

    pub fn case(&self) -> Option<&str> {
        match &self.id {
            Id::Case { name, .. } => Some(name),
            _ => None,
        }
    }

    /// Whether it is a further form or case of the message before it.
    pub fn is_sequel(&self) -> bool {
        self.is_later_form() || self.case().is_some()
    }

    pub fn is_later_form(&self) -> bool {
        self.form.is_some_and(|form| form > 0)
    }

    /// What firmware would show: the translation, or failing that the source.
    pub fn shown(&self) -> &str {
        match (&self.state, self.form) {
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
            true => Err(self.error(too_long())),
            false => Ok(self),
        }
    }
}

pub(super) fn too_long() -> String {
    format!("a message is longer than the limit of {MAX_CHARACTERS} characters; split it")
}

/// The name for generated code that a comment begins with, as in `MSG_DOOR c=16`.
pub(super) fn label_in(comment: &str) -> Option<Arc<str>> {
    let is_part = |c: char| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_';
    let word = comment.split_whitespace().next()?;
    (word.contains('_') && word.chars().all(is_part)).then(|| word.into())
}

impl Id {
    pub fn key(key: &str) -> Self {
        Self::within("", key)
    }

    /// A key in a context, which may be empty.
    pub fn within(context: &str, key: &str) -> Self {
        let context = (!context.is_empty()).then(|| composed(context));
        Self::Key { context, key: composed(key) }
    }

    /// The message that a case belongs to, or else the message itself.
    pub fn main(&self) -> &Self {
        match self {
            Self::Case { of, .. } => of,
            _ => self,
        }
    }
}

/// Text with its accents composed, so that it compares equal however it was typed.
pub(super) fn composed(text: &str) -> Arc<str> {
    if is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}
