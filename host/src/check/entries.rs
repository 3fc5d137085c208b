//! A catalogue one text at a time, for a front end that lists and edits it.

use lcdtext::preview::Frame;

use super::{Finding, Review};
use crate::{Catalogue, Error, Layout, catalogue::Message, layout::Pages};

/// The most screens of one message that are drawn.
const MAX_SCREENS: usize = 8;

/// One text in one language. Each plural form is an entry of its own.
#[doc(hidden)]
pub struct Entry<'a> {
    /// Its place among [`Catalogue::entries`].
    pub index: usize,
    pub file: &'a str,
    pub line: usize,
    pub language: &'a str,
    pub key: &'a str,
    pub context: Option<&'a str>,
    /// What it translates.
    pub source: Option<&'a str>,
    pub text: &'a str,
    /// Whether it is a further form or case of the entry before it.
    pub is_sequel: bool,
    message: &'a Message,
}

#[doc(hidden)]
impl Catalogue {
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.messages.iter().enumerate().map(|(index, message)| {
            let plural = message.source_plural.as_deref().filter(|_| message.form > Some(0));
            Entry {
                index,
                file: &message.file,
                line: message.line,
                language: &message.language,
                key: message.key(),
                context: message.context(),
                source: plural.or(message.source.as_deref()),
                text: &message.text,
                is_sequel: message.is_sequel(),
                message,
            }
        })
    }

    /// The entry's cell and its plural form or case, in words, where it has any.
    pub fn place_of(&self, entry: &Entry<'_>) -> Option<String> {
        self.place(entry.message)
    }

    /// Replaces the text of an entry, which is then neither a draft nor broken.
    pub fn set_text(&mut self, index: usize, text: &str) -> Result<(), Error> {
        let message = self.messages.get_mut(index).ok_or_else(|| Error::new("no such message"))?;
        *message = message.rewritten(text)?;
        Ok(())
    }

    /// A catalogue of one entry, which is checked as it is among the others.
    pub fn only(&self, index: usize) -> Self {
        let mut alone = Self::default();
        alone.messages.extend(self.messages.get(index).cloned());
        alone.plural_rules.clone_from(&self.plural_rules);
        alone.source_language.clone_from(&self.source_language);
        alone
    }
}

impl Review<'_> {
    /// For each entry, whether it has a finding.
    pub fn faulty_entries(&self) -> Vec<bool> {
        // Both lists are in the catalogue's order.
        let mut findings = self.findings.iter().peekable();
        let is_faulty = |message: &Message| {
            let own = |finding: &&Finding<'_>| std::ptr::eq(finding.message, message);
            let count = std::iter::from_fn(|| findings.next_if(own)).count();
            // One finding stands for all the forms that are not translated.
            count > 0 || super::translation::unusable(self.catalogue, message).is_some()
        };
        self.catalogue.messages.iter().map(is_faulty).collect()
    }

    /// Whether some message fits only while its numbers have one digit.
    pub fn has_tight_messages(&self) -> bool {
        !self.tight.is_empty()
    }
}

impl Finding<'_> {
    /// What is wrong, and what to do about it.
    #[doc(hidden)]
    pub fn advice(&self) -> String {
        format!("{}; {}", self.fault.detail, self.fault.remedy)
    }
}

impl Layout {
    /// The columns and rows that an entry may take, and the whole glass for each of its first screens.
    #[doc(hidden)]
    pub fn frames(&self, entry: &Entry<'_>) -> ([usize; 2], Vec<Frame>) {
        let area = self.area(entry.message);
        let screens = self.screens(&mut self.display.bare().panel(), entry.message);
        ([area.columns, area.rows], screens.into_iter().map(|(frame, _)| frame).collect())
    }

    /// The glass for each of a message's first screens, and how many rows it may take there.
    pub(super) fn screens(
        &self,
        panel: &mut crate::Panel,
        message: &Message,
    ) -> Vec<(Frame, usize)> {
        let text = message.template().sample(self.placeholder_width);
        let mut pages = Pages::new(self.area(message), &text);
        let next = || pages.draw_next(panel.screen()).map(|rows| (panel.frame(), rows));
        std::iter::from_fn(next).take(MAX_SCREENS).collect()
    }
}
