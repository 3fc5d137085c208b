//! A checked catalogue, which the page lists a few messages at a time, and edits.

use std::collections::HashMap;

use lcdtext_host::{Catalogue, Display, Entry, Error, Finding, Layout, Reader, Review};
use serde::Deserialize;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::{
    File, Progress,
    setup::{FOR_CATALOGUE, Setup, glass},
};

/// The options of a [`Reader`]. Each is empty unless it is given.
#[derive(Deserialize)]
pub struct Reading {
    format: String,
    encoding: String,
    source: String,
    columns: String,
}

/// Which messages to list.
#[derive(Deserialize)]
pub struct Selection {
    language: Option<String>,
    search: String,
    start: usize,
    count: usize,
}

pub struct Checked {
    catalogue: Catalogue,
    display: Display,
    layout: Layout,
    notes: Vec<String>,
    /// For each entry.
    is_faulty: Vec<bool>,
    /// Faults first, as they were when the list began, so that a mended message keeps its place.
    listed: Vec<usize>,
}

impl Reading {
    fn reader(&self) -> Reader {
        fn given(text: &str) -> impl Iterator<Item = &str> {
            [text.trim()].into_iter().filter(|text| !text.is_empty())
        }
        let reader = given(&self.format).fold(Reader::new(), Reader::format);
        let reader = given(&self.encoding).fold(reader, Reader::encoding);
        given(&self.columns).fold(given(&self.source).fold(reader, Reader::source), Reader::columns)
    }
}

impl Checked {
    pub fn new(
        setup: &Setup,
        reading: &Reading,
        files: &[File],
        edits: &[(usize, String)],
        progress: Progress<'_>,
    ) -> Result<Self, Error> {
        let display = setup.display(FOR_CATALOGUE)?;
        let mut catalogue =
            reading.reader().parse(files.iter().map(|(name, bytes)| (name, bytes)))?;
        edits.iter().try_for_each(|(index, text)| catalogue.set_text(*index, text))?;
        let layout = Layout::new(display.clone());
        let is_faulty = Review::new(&layout, &catalogue, progress).faulty_entries();
        let notes =
            catalogue.warnings().iter().chain(catalogue.notes()).map(Error::to_string).collect();
        Ok(Self { catalogue, display, layout, notes, is_faulty, listed: Vec::new() })
    }

    pub fn overview(&self) -> Value {
        let (display, charset) = (self.display.name(), self.display.charset_name());
        let (languages, notes) = (self.languages(), &self.notes);
        json!({ "languages": languages, "notes": notes, "display": display, "charset": charset })
    }

    pub fn messages(&mut self, selection: &Selection) -> Value {
        if selection.start == 0 {
            let search = selection.search.trim().nfc().collect::<String>().to_lowercase();
            let is_wanted = |entry: &Entry<'_>| {
                let texts = [entry.key, entry.text, entry.source.unwrap_or_default()];
                selection.language.as_ref().is_none_or(|language| language == entry.language)
                    && (search.is_empty()
                        || texts.iter().any(|text| text.to_lowercase().contains(&search)))
            };
            self.listed =
                self.catalogue.entries().filter(is_wanted).map(|entry| entry.index).collect();
            self.listed.sort_by_key(|&index| !self.is_faulty[index]);
        }
        let shown = self.listed.iter().skip(selection.start).take(selection.count);
        let messages = Value::from_iter(shown.map(|&index| self.message(index).0));
        json!({ "messages": messages, "total": self.listed.len() })
    }

    pub fn edit(&mut self, index: usize, text: &str) -> Result<Value, Error> {
        self.catalogue.set_text(index, text)?;
        let (message, is_faulty) = self.message(index);
        self.is_faulty[index] = is_faulty;
        Ok(json!({ "message": message, "languages": self.languages() }))
    }

    pub fn rank(&self, progress: Progress<'_>) -> Result<Value, Error> {
        let mut review = Review::new(&self.layout, &self.catalogue, &mut |_, _| ());
        review.rank(progress)?;
        Ok(json!(review.ranking_table()))
    }

    /// What `lcdtext check --html` writes.
    pub fn report(&self, progress: Progress<'_>) -> Result<Vec<u8>, Error> {
        Ok(Review::new(&self.layout, &self.catalogue, &mut |_, _| ()).to_html(progress)?.into())
    }

    /// As the command counts them: the forms of a plural are one message.
    fn languages(&self) -> Value {
        let (mut tallies, mut places) = (Vec::<(&str, usize, usize)>::new(), HashMap::new());
        let mut is_counted = false;
        for entry in self.catalogue.entries() {
            let place = *places.entry(entry.language).or_insert_with(|| {
                tallies.push((entry.language, 0, 0));
                tallies.len() - 1
            });
            let (_, messages, faulty) = &mut tallies[place];
            *messages += usize::from(!entry.is_sequel);
            is_counted &= entry.is_sequel;
            if self.is_faulty[entry.index] && !is_counted {
                (*faulty, is_counted) = (*faulty + 1, true);
            }
        }
        let mut list = Vec::new();
        for (language, messages, faulty) in tallies {
            list.push(json!({ "language": language, "messages": messages, "faulty": faulty }));
        }
        list.into()
    }

    /// One message, checked afresh, and whether it has faults.
    fn message(&self, index: usize) -> (Value, bool) {
        let alone = self.catalogue.only(index);
        let review = Review::new(&self.layout, &alone, &mut |_, _| ());
        let entry = alone.entries().next().expect("it has that entry");
        let ([columns, rows], frames) = self.layout.frames(&entry);
        let finding =
            |one: &Finding<'_>| json!({ "kind": one.kind().to_string(), "detail": one.advice() });
        let remarks = entry.context.map(String::from).into_iter().chain(alone.place_of(&entry));
        let message = json!({
            "index": index,
            "language": entry.language,
            "key": entry.key,
            "source": entry.source,
            "remarks": Vec::from_iter(remarks),
            "place": format!("{}:{}", entry.file, entry.line),
            "text": entry.text,
            "columns": columns,
            "rows": rows,
            "findings": Value::from_iter(review.findings.iter().map(finding)),
            "isTight": review.has_tight_messages(),
            "screens": Value::from_iter(frames.iter().map(|frame| glass(&self.display, frame))),
        });
        (message, !review.findings.is_empty())
    }
}
