use std::fmt;

use crate::{
    catalogue::Message,
    escape::{escape, excerpt},
};

/// What is wrong with a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// It does not fit in its columns and rows.
    TooLong,
    /// It needs more glyphs at once than the chip has slots.
    Slots,
    /// It has a character that neither the ROM nor a font can show.
    Missing,
    /// Its placeholders differ from those of the source.
    Placeholder,
    /// Its translation is empty, absent or marked as a draft.
    Untranslated,
    /// Its entry is broken, so its text is not known.
    Unreadable,
}

impl Kind {
    pub(crate) const ALL: [Self; 6] = [
        Self::TooLong,
        Self::Slots,
        Self::Missing,
        Self::Placeholder,
        Self::Untranslated,
        Self::Unreadable,
    ];
}

/// The name that the command prints, such as `too-long`.
impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::TooLong => "too-long",
            Self::Slots => "slots",
            Self::Missing => "missing",
            Self::Placeholder => "placeholder",
            Self::Untranslated => "untranslated",
            Self::Unreadable => "unreadable",
        })
    }
}

/// What is wrong with a text, and what to do about it.
#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub kind: Kind,
    pub detail: String,
    pub remedy: String,
}

impl Fault {
    pub fn new(kind: Kind, detail: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { kind, detail: detail.into(), remedy: remedy.into() }
    }

    /// From the way that errors are worded: "what is wrong; what to do".
    pub fn from_sentence(kind: Kind, sentence: &str) -> Self {
        let (detail, remedy) = sentence.rsplit_once("; ").unwrap_or((sentence, "mend it"));
        Self::new(kind, detail, remedy)
    }
}

/// A fault in one message. It prints as one line that is safe for a terminal and for Cargo.
#[derive(Clone, Debug)]
pub struct Finding<'a> {
    pub(super) message: &'a Message,
    /// Its cell and its plural form or case, where it has any.
    pub(super) place: Option<String>,
    pub(super) fault: Fault,
}

impl Finding<'_> {
    /// What is wrong.
    pub fn kind(&self) -> Kind {
        self.fault.kind
    }

    /// The path of the file, as it was given.
    pub fn file(&self) -> &str {
        &self.message.file
    }

    /// The line of the translation, counted from 1. It is 1 if the file lacks the message, and in
    /// a workbook it is the row.
    pub fn line(&self) -> usize {
        self.message.line
    }

    /// The message's key: in gettext its `msgid`, and in plain text the text itself.
    pub fn key(&self) -> &str {
        self.message.key()
    }

    /// The language, such as `pt-BR`.
    pub fn language(&self) -> &str {
        &self.message.language
    }
}

impl fmt::Display for Finding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (file, line, kind) = (escape(self.file()), self.line(), self.kind());
        let (language, key) = (escape(self.language()), excerpt(self.key()));
        write!(f, "{file}:{line}: {kind}: [{language}] \"{key}\": ")?;
        if let Some(place) = &self.place {
            write!(f, "{}: ", escape(place))?;
        }
        write!(f, "{}; {}", escape(&self.fault.detail), escape(&self.fault.remedy))
    }
}
