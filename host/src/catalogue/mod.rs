//! Translation catalogues: files of messages in one or more languages.

mod cells;
mod json;
mod language;
mod link;
mod message;
pub(crate) mod placeholder;
mod plain;
pub(crate) mod plural;
mod po;
mod reader;
mod table;

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use lcdtext_fontgen::Error;
pub(crate) use message::{Id, Message, Room, State};
pub use reader::Reader;

/// The messages of some gettext, JSON, CSV, TSV or plain text files.
#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    pub(crate) messages: Vec<Message>,
    pub(crate) plural_rules: BTreeMap<Arc<str>, plural::Rule>,
    /// The language that the others were translated from, if that is known.
    pub(crate) source_language: Option<Arc<str>>,
    warnings: Vec<Error>,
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

    /// The `msgid`s of gettext files, as a catalogue of their own. Export makes a language of them,
    /// so check these too. It is empty if the source language has a file of its own.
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
                    form: message.form.map(|_| form),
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

    /// The languages, in the order in which they were read.
    pub(crate) fn languages(&self) -> Vec<Arc<str>> {
        let mut seen = HashSet::new();
        let languages = self.messages.iter().map(|message| &message.language);
        languages.filter(|&language| seen.insert(language)).cloned().collect()
    }

    fn add(&mut self, message: Message) -> Result<(), Error> {
        if self.messages.len() == Self::MAX_MESSAGES {
            return Err(message.error(too_many()));
        }
        self.messages.push(message.validated()?);
        Ok(())
    }
}

fn too_many() -> String {
    format!("more than the limit of {} messages; take fewer at a time", Catalogue::MAX_MESSAGES)
}
