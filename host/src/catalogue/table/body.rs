//! From the rows below a header to messages.

use std::{collections::HashMap, sync::Arc};

use lcdtext_fontgen::Error;
use unicode_normalization::UnicodeNormalization;

use super::{Field, Header, Role, Row, header::has_lost_letters};
use crate::{
    catalogue::{
        Catalogue, Id, Message, Room,
        file::File,
        language,
        message::{Cell, composed},
    },
    escape::excerpt,
};

const STRAY: &str =
    "more cells than headings; name the column, or quote text that holds the separator";

pub(super) struct Body {
    pub header: Header,
    sheet: Option<Arc<str>>,
    /// The columns that hold messages.
    languages: Vec<(usize, Arc<str>)>,
    /// A table of one translation has none.
    source_column: Option<usize>,
    /// Where the table's messages begin in the catalogue.
    start: usize,
}

/// What a row says about its messages.
#[derive(Default)]
struct Remarks<'a> {
    key: Option<&'a str>,
    context: Option<&'a str>,
    language: Option<Arc<str>>,
    stated: Room,
    commented: Room,
    is_fuzzy: bool,
    /// A fault of the whole row, and its place.
    fault: Option<(&'a Field<'a>, String)>,
}

impl Body {
    pub fn new(
        file: &File<'_>,
        sheet: Option<Arc<str>>,
        header: Header,
        catalogue: &mut Catalogue,
    ) -> Self {
        let own = sheet.as_deref().and_then(language::known).or(language::in_path(&file.name));
        let own = own.filter(|own| !header.has(&Role::Language(own.clone())));
        let mut languages = Vec::new();
        for (index, (role, heading)) in header.columns.iter().enumerate() {
            let as_written = || language::named(if heading.is_empty() { "text" } else { heading });
            match role {
                Role::Language(language) => {
                    let word = heading.to_lowercase();
                    let is_word =
                        word.starts_with(|c: char| c.is_ascii_alphabetic()) && !word.contains('(');
                    if is_word && word != **language && language::tag(&word).is_none() {
                        catalogue.headings.entry(language.clone()).or_insert(word);
                    }
                    languages.push((index, language.clone()));
                }
                Role::Source => languages.push((index, language::SOURCE.into())),
                Role::Text => languages.push((index, own.clone().unwrap_or_else(as_written))),
                Role::Unknown if !heading.is_empty() => {
                    let note = format!(
                        "the column \"{0}\" is passed over, as it names no language; if it holds \
                         messages, give --columns \"{0}=LANGUAGE\"",
                        excerpt(heading)
                    );
                    catalogue.note(&file.name, header.line, note);
                }
                _ => {}
            }
        }
        let named = file.options.source.as_deref().map(language::named);
        let source = languages.iter().min_by_key(|(_, name)| {
            (Some(name) != named.as_ref(), &**name != language::SOURCE, !language::is_english(name))
        });
        let source = source.filter(|_| languages.len() > 1 || !header.has(&Role::Text));
        if let Some((_, language)) = source {
            catalogue.source_language.get_or_insert(language.clone());
        }
        let source_column = source.map(|&(column, _)| column);
        Self { header, sheet, languages, source_column, start: catalogue.messages.len() }
    }

    fn text<'a>(&self, field: &'a Field<'_>) -> &'a str {
        if self.header.is_padded && field.may_be_padded { field.text.trim() } else { &field.text }
    }

    pub fn add(
        &self,
        file: &File<'_>,
        row: &Row<'_>,
        catalogue: &mut Catalogue,
    ) -> Result<(), Error> {
        let field = |column: usize| {
            row.fields
                .binary_search_by_key(&column, |one| one.column)
                .ok()
                .map(|at| &row.fields[at])
        };
        let text = |column| field(column).map_or("", |field| self.text(field));
        let remarks = self.remarks(file, row, catalogue);
        if remarks.fault.is_none() && self.is_no_message(row) {
            return Ok(());
        }
        let source = self.source_column.map(|column| composed(text(column)));
        let key = remarks.key.or(source.as_deref()).unwrap_or_else(|| text(self.languages[0].0));
        let id = Id::within(remarks.context.unwrap_or_default(), key);
        let source = source.filter(|source| !source.is_empty());
        let cell = |column| Some(Cell { sheet: self.sheet.clone(), row: row.number, column });

        // Which cell is which cannot be trusted, so the row gives one finding and no text.
        if let Some((field, fault)) = remarks.fault {
            let own = self.languages.iter().rfind(|(column, _)| *column <= field.column);
            let message = file.message(field.line, &own.unwrap_or(&self.languages[0]).1, id, "");
            return catalogue
                .add(Message { cell: cell(field.column), ..message.broken_if(Some(fault)) });
        }
        for &(column, ref language) in &self.languages {
            let is_source = Some(column) == self.source_column;
            let is_text = self.header.columns[column].0 == Role::Text;
            let language = remarks.language.as_ref().filter(|_| is_text).unwrap_or(language);
            let line = field(column).map_or(row.line, |field| field.line);
            if !is_source && text(column).contains("???") && has_lost_letters(text(column)) {
                let note = "a text is question marks; if its letters were lost when the file was \
                            saved, save the original again as UTF-8";
                catalogue.note(&file.name, line, note);
            }
            let message = file.message(line, language, id.clone(), text(column));
            catalogue.add_pattern(Message {
                cell: cell(column),
                source: source.clone(),
                room: remarks.stated.or(remarks.commented),
                ..message.draft_if((remarks.is_fuzzy && !is_source).then_some("fuzzy"))
            })?;
        }
        Ok(())
    }

    /// A row with no text in any language heads a section, and a header may be repeated.
    fn is_no_message(&self, row: &Row<'_>) -> bool {
        let cells = row
            .fields
            .iter()
            .filter_map(|field| Some((self.header.columns.get(field.column)?, self.text(field))));
        let mut texts = cells.clone().filter(|((role, _), _)| role.has_messages());
        let mut filled = cells.filter(|(_, text)| !text.is_empty());
        texts.all(|(_, text)| text.is_empty())
            || filled.all(|((_, heading), text)| heading.eq_ignore_ascii_case(text.trim()))
    }

    fn remarks<'a>(
        &self,
        file: &File<'_>,
        row: &'a Row<'a>,
        catalogue: &mut Catalogue,
    ) -> Remarks<'a> {
        let mut remarks = Remarks::default();
        for field in row.fields.iter().filter(|field| !field.is_blank()) {
            let text = field.text.trim();
            let mut fault = field.fault.map(String::from);
            let mut size = |size: &mut Option<usize>, heading: &str| match count(text) {
                Some(count) => *size = size.or(count),
                None if heading.eq_ignore_ascii_case(text) => {}
                None => {
                    let text = excerpt(text);
                    fault =
                        Some(format!("\"{text}\" is not a size; write a whole number, or nothing"));
                }
            };
            match self.header.columns.get(field.column) {
                Some((Role::Key, _)) => remarks.key = remarks.key.or(Some(text)),
                Some((Role::Context, _)) => {
                    remarks.context = remarks.context.or(Some(text));
                    remarks.commented = remarks.commented.or(Room::in_cell(text));
                }
                Some((Role::Comment, _)) => {
                    remarks.commented = remarks.commented.or(Room::in_cell(text))
                }
                Some((Role::Columns, heading)) => size(&mut remarks.stated.columns, heading),
                Some((Role::Rows, heading)) => size(&mut remarks.stated.rows, heading),
                Some((Role::Locale, _)) => remarks.language = Some(language::named(text)),
                Some((Role::Fuzzy, _)) => {
                    remarks.is_fuzzy = ["true", "yes", "1"].contains(&&*text.to_lowercase());
                }
                // In CSV, a separator has split a message and shifted the rest.
                None if self.sheet.is_none() => fault = fault.or(Some(STRAY.into())),
                Some((Role::Unknown, heading)) if !heading.is_empty() => fault = None,
                None | Some((Role::Unknown, _)) => {
                    let letters = Cell::letters(field.column);
                    let note = format!("column {letters} is passed over, as it has no heading");
                    catalogue.note(&file.name, field.line, note);
                }
                Some(_) => {}
            }
            remarks.fault = remarks.fault.or(fault.map(|fault| (field, fault)));
        }
        // The size of a row that heads a section is nobody's concern.
        let is_syntax =
            |(field, fault): &(&Field<'_>, String)| field.fault.is_some() || fault == STRAY;
        remarks.fault = remarks.fault.filter(|fault| is_syntax(fault) || !self.is_no_message(row));
        remarks
    }

    /// Weblate writes the keys of a catalogue under "context". They are told from true contexts by
    /// being all there, and all different.
    pub fn take_contexts_for_keys(&self, catalogue: &mut Catalogue) {
        let messages = &mut catalogue.messages[self.start..];
        let mut rows = HashMap::new();
        let are_keys = messages.iter().filter(|one| !one.is_sequel()).all(|one| {
            let row = one.cell.as_ref().map(|cell| cell.row);
            one.source.as_deref() == Some(one.key())
                && one.context().is_some_and(|context| *rows.entry(context).or_insert(row) == row)
        });
        if are_keys && self.header.has(&Role::Text) {
            for message in messages {
                let id = Id::key(message.context().unwrap_or_default());
                match &mut message.id {
                    Id::Case { of, .. } => *of = id.into(),
                    own => *own = id,
                }
            }
        }
    }
}

/// A whole number, perhaps as a spreadsheet writes it: `20.0`. 0, `-` and `n/a` set no limit.
fn count(cell: &str) -> Option<Option<usize>> {
    match String::from_iter(cell.nfkc()).replace(',', ".").parse::<f64>() {
        Ok(number) if number >= 0.0 && number.fract() == 0.0 => {
            Some(Some(number as usize).filter(|&count| count > 0))
        }
        _ => ["-", "–", "n/a"].contains(&&*cell.to_lowercase()).then_some(None),
    }
}
