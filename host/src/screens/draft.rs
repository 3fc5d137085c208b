//! A text as it is drawn: with some words spelt in Latin letters, if the options ask for that.

use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use lcdtext::{
    Report,
    internal::{failures, spell, words},
};

/// Unlike [`lcdtext::Romanizer`], it needs no buffer and knows what each spelling stands for.
pub struct Draft<'t> {
    original: &'t str,
    text: Cow<'t, str>,
    spellings: BTreeMap<&'t str, String>,
    /// Where each spelt word is in the text, and in the original.
    places: Vec<(Range<usize>, Range<usize>)>,
}

/// A place in an original text: an offset, and how far into the spelling of the word there.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub offset: usize,
    pub within_spelling: usize,
}

impl<'t> Draft<'t> {
    pub fn new(original: &'t str) -> Self {
        Self { original, text: original.into(), spellings: BTreeMap::new(), places: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// As [`lcdtext::Romanizer::revise`].
    pub fn revise(&mut self, report: &Report<'_>) -> bool {
        let mut failures = failures(report).peekable();
        if failures.peek().is_none() {
            return false;
        }
        let mut own = BTreeSet::from_iter(words(self.original).filter(|word| !word.is_ascii()));
        own.retain(|word| !self.spellings.contains_key(word));
        failures.any(|failure| self.spell(own.iter().copied().filter(|word| failure.is_of(word))))
    }

    /// Spells these words wherever they occur. Returns whether any has a spelling.
    pub fn spell(&mut self, chosen: impl IntoIterator<Item = &'t str>) -> bool {
        let before = self.spellings.len();
        self.spellings.extend(chosen.into_iter().filter_map(|word| {
            let mut spelling = String::new();
            spell(word, |letter| spelling.push(letter)).then_some((word, spelling))
        }));
        if self.spellings.len() == before {
            return false;
        }
        let (mut text, mut offset) = (String::new(), 0);
        self.places.clear();
        for word in words(self.original) {
            let spelling = self.spellings.get(word);
            self.places.extend(spelling.map(|spelling| {
                (text.len()..text.len() + spelling.len(), offset..offset + word.len())
            }));
            text += spelling.map_or(word, String::as_str);
            offset += word.len();
        }
        self.text = text.into();
        true
    }

    /// Where a slice of the text starts in the original.
    pub fn place_of(&self, slice: &str) -> Place {
        let offset = self.offset_of(slice);
        let begun = self.places.partition_point(|(spelt, _)| spelt.start <= offset);
        match self.places[..begun].last() {
            None => Place { offset, within_spelling: 0 },
            Some((spelt, word)) if offset < spelt.end => {
                Place { offset: word.start, within_spelling: offset - spelt.start }
            }
            Some((spelt, word)) => {
                Place { offset: word.end + offset - spelt.end, within_spelling: 0 }
            }
        }
    }

    /// What a slice of the text stands for. A word counts whole if any of its spelling is in it.
    pub fn original_of(&self, slice: &str) -> &'t str {
        if slice.is_empty() {
            return "";
        }
        let Place { offset: end, within_spelling } = self.place_of(&slice[slice.len()..]);
        let begun = words(&self.original[end..]).next().filter(|_| within_spelling > 0);
        &self.original[self.place_of(slice).offset..end + begun.map_or(0, str::len)]
    }

    /// Layout gives an empty rest that may lie anywhere, and means the end.
    fn offset_of(&self, slice: &str) -> usize {
        slice.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr()).min(self.text.len())
    }
}
