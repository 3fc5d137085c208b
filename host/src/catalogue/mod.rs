//! Translation catalogues: files of messages in one or more languages.

// Some of what the formats share is used only by those behind the feature.
#![cfg_attr(not(feature = "formats"), allow(dead_code))]

mod escapes;
mod file;
mod formats;
mod icu;
mod language;
mod link;
mod message;
pub(crate) mod placeholder;
pub(crate) mod plural;
mod reader;
mod role;
mod room;
mod table;
mod tree;

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use lcdtext_fontgen::Error;
pub(crate) use message::{Id, Message, State};
pub use reader::Reader;
pub(crate) use room::Room;

/// The most text that one file may stand for, once its macros, references and patterns are spelt
/// out.
const MAX_TEXT_BYTES: usize = 64 << 20;
const MAX_NOTES: usize = 1000;

/// The messages of some files, in any of the formats that a [`Reader`] knows.
#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    pub(crate) messages: Vec<Message>,
    pub(crate) plural_rules: BTreeMap<Arc<str>, plural::Rule>,
    /// The language that the others were translated from, if that is known.
    pub(crate) source_language: Option<Arc<str>>,
    /// The word that heads a language's column, such as `hebrew`. Exported code has that name too.
    pub(crate) headings: BTreeMap<Arc<str>, String>,
    warnings: Vec<Error>,
    notes: Vec<Error>,
    /// What has been noted about the file being read, and how much text it has given.
    noted: HashSet<String>,
    text_bytes: usize,
}

impl Catalogue {
    /// The most messages in a catalogue, counting each language and each plural form.
    pub const MAX_MESSAGES: usize = 250_000;

    /// Reads files into one catalogue. A [`Reader`] has options.
    #[cfg(feature = "fs")]
    pub fn read(
        paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    ) -> Result<Self, Error> {
        Reader::new().read(paths)
    }

    /// Each text that firmware would show: the translation, or the source where there is none.
    /// Placeholders are filled with `8` for a number and `X` for anything else.
    pub fn texts(&self) -> impl Iterator<Item = String> + '_ {
        self.messages.iter().map(|message| message.template().sample(1))
    }

    /// The source texts of gettext, XLIFF and Qt files, as a catalogue of their own. Export makes a
    /// language of them, so check these too. It is empty if the source language has a file of its own.
    pub fn sources(&self) -> Self {
        let languages = self.languages();
        let Some(language) = self.source_language.as_ref().filter(|own| !languages.contains(own))
        else {
            return Self::default();
        };
        let (mut seen, mut sources) = (HashSet::new(), Self::default());
        for message in &self.messages {
            let Some(line) = message.source_line.filter(|_| seen.insert(&message.id)) else {
                continue;
            };
            for (form, text) in
                [&message.source, &message.source_plural].into_iter().flatten().enumerate()
            {
                sources.messages.push(Message {
                    line,
                    language: language.clone(),
                    form: message.source_plural.as_ref().map(|_| form),
                    text: text.clone(),
                    state: State::Translated,
                    ..message.clone()
                });
            }
        }
        sources
    }

    /// Slips of syntax that did not stop the reading, since their meaning is plain.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    /// What was passed over or guessed, such as a column that is no language. Show these to the
    /// user: they are how a file that was not understood comes to light.
    pub fn notes(&self) -> &[Error] {
        &self.notes
    }

    /// The languages, in the order in which they were read.
    pub(crate) fn languages(&self) -> Vec<Arc<str>> {
        let mut seen = HashSet::new();
        let languages = self.messages.iter().map(|message| &message.language);
        languages.filter(|&language| seen.insert(language)).cloned().collect()
    }

    /// A check can go on past a broken entry, but firmware must not be built without its text.
    pub(crate) fn refuse_broken(&self) -> Result<(), Error> {
        self.messages.iter().try_for_each(|message| match &message.state {
            State::Unreadable(fault) => Err(message.error(&**fault)),
            _ => Ok(()),
        })
    }

    /// What tells a text from others on its line, as in `row 3, column C, form 1 (for 2, 3, 4)`.
    pub(crate) fn place(&self, message: &Message) -> Option<String> {
        let form = message.form.map(|form| match self.plural_rules.get(&message.language) {
            Some(rule) => format!("form {}", rule.describe(form)),
            None => format!("form {form}"),
        });
        let case = message.case().map(|case| match message.syntax {
            placeholder::Syntax::CSource => format!("part {case}"),
            _ => format!("case \"{}\"", crate::escape::excerpt(case)),
        });
        let parts = [message.cell.as_ref().map(ToString::to_string), form, case];
        parts.into_iter().flatten().reduce(|first, next| format!("{first}, {next}"))
    }

    fn add(&mut self, message: Message) -> Result<(), Error> {
        if self.messages.len() == Self::MAX_MESSAGES {
            return Err(message.error(too_many()));
        }
        let name = message.key().len() + message.context().map_or(0, str::len);
        self.spend(message.text.len().max(name)).map_err(|fault| message.error(fault))?;
        self.messages.push(message.validated()?);
        Ok(())
    }

    /// Counts text against the limit, so that a small file cannot unfold into a vast one.
    fn spend(&mut self, bytes: usize) -> Result<(), String> {
        self.text_bytes += bytes;
        match self.text_bytes > MAX_TEXT_BYTES {
            true => Err(format!(
                "its text comes to more than the limit of {} MiB; split the file",
                MAX_TEXT_BYTES >> 20
            )),
            false => Ok(()),
        }
    }

    /// Notes something once for each file, at the first line where it is met.
    fn note(&mut self, file: &str, line: usize, note: impl Into<String>) {
        let note = note.into();
        if self.notes.len() > MAX_NOTES || !self.noted.insert(note.clone()) {
            return;
        }
        self.notes.push(match self.notes.len() {
            MAX_NOTES => Error::new(format!("notes after the first {MAX_NOTES} are left out")),
            _ => Error::new(note).in_file(file).at_line(line),
        });
    }
}

fn too_many() -> String {
    format!("more than the limit of {} messages; take fewer at a time", Catalogue::MAX_MESSAGES)
}
