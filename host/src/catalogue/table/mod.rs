//! Tables, from CSV files and workbooks: a row for each message and a column for each language.

mod body;
mod header;

use std::{borrow::Cow, sync::Arc};

use body::Body;
pub(super) use header::Header;
use lcdtext_fontgen::Error;

use super::{
    Catalogue,
    file::File,
    role::{Columns, Role},
};
use crate::escape::excerpt;

/// As many as a spreadsheet has.
pub(super) const MAX_COLUMNS: usize = 16_384;
/// The header is among the first rows that are not blank. A title may stand above it.
pub(super) const HEAD_ROWS: usize = 21;

/// What a cell counts for against the limit on text, besides its own.
const CELL_COST: usize = 32;

pub(super) fn too_wide() -> String {
    format!("more than the limit of {MAX_COLUMNS} columns; remove some")
}

/// What one cell holds.
#[derive(Clone)]
pub(super) struct Field<'a> {
    pub column: usize,
    pub line: usize,
    pub text: Cow<'a, str>,
    /// Whether spaces around the text may belong to the file's syntax.
    pub may_be_padded: bool,
    pub fault: Option<&'static str>,
}

impl<'a> Field<'a> {
    pub fn new(column: usize, line: usize, text: impl Into<Cow<'a, str>>) -> Self {
        Self { column, line, text: text.into(), may_be_padded: false, fault: None }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

pub(super) struct Row<'a> {
    pub line: usize,
    pub number: usize,
    /// From left to right. Empty cells may be left out.
    pub fields: Vec<Field<'a>>,
}

/// Takes the rows of one sheet, and adds their messages.
pub(super) struct Table<'a> {
    file: &'a File<'a>,
    sheet: Option<Arc<str>>,
    /// The first rows wait here until the header is settled.
    head: Vec<Row<'a>>,
    body: Option<Result<Body, Error>>,
}

impl<'a> Table<'a> {
    pub fn new(file: &'a File<'a>, sheet: Option<&str>) -> Self {
        Self { file, sheet: sheet.map(Arc::from), head: Vec::new(), body: None }
    }

    pub fn push(&mut self, row: Row<'a>, catalogue: &mut Catalogue) -> Result<(), Error> {
        let bytes = row.fields.iter().map(|field| field.text.len() + CELL_COST).sum::<usize>();
        // Only a workbook can repeat a cell without spelling it out.
        if self.sheet.is_some() {
            catalogue.spend(bytes).map_err(|fault| self.file.error(row.line, fault))?;
        }
        match &self.body {
            _ if row.fields.iter().all(Field::is_blank) => Ok(()),
            Some(Ok(body)) => body.add(self.file, &row, catalogue),
            Some(Err(_)) => Ok(()),
            None => {
                self.head.push(row);
                if self.head.len() == HEAD_ROWS { self.settle(catalogue) } else { Ok(()) }
            }
        }
    }

    /// Gives the reason if the sheet was passed over. An empty sheet needs none.
    pub fn finish(mut self, catalogue: &mut Catalogue) -> Result<Option<Error>, Error> {
        if !self.head.is_empty() {
            self.settle(catalogue)?;
        }
        if let Some(Ok(body)) = &self.body {
            body.take_contexts_for_keys(catalogue);
        }
        Ok(self.body.and_then(Result::err))
    }

    fn settle(&mut self, catalogue: &mut Catalogue) -> Result<(), Error> {
        let (file, head) = (self.file, std::mem::take(&mut self.head));
        let named = &file.options.columns;
        let found = Header::find(&head, named);
        let header = match named.in_order.iter().any(Role::has_messages) {
            true => Some(Header::given(&named.in_order, found.filter(|found| found.known > 1))),
            false => found,
        };
        let place = self.sheet.as_ref().map(|name| format!(" in sheet {}", excerpt(name)));
        let place = place.unwrap_or_default();
        let Some(header) = header else {
            let fault = format!(
                "no header found{place}; begin with a row that names the columns, such as \
                 key,en,cs, or name them with --columns"
            );
            catalogue.note(&file.name, head[0].line, &*fault);
            self.body = Some(Err(file.error(head[0].line, fault)));
            return Ok(());
        };
        if let Some(heading) = header.lost_heading() {
            let fault = format!(
                "the letters of the column \"{}\"{place} were lost when it was saved; save the \
                 original again as UTF-8 (\"CSV UTF-8\" in Excel), or as a workbook",
                excerpt(heading)
            );
            return Err(file.error(header.line, fault));
        }
        // A header that the user's list takes the place of is passed over too.
        let above = header.rows.saturating_sub(named.in_order.is_empty().into());
        for row in &head[..above] {
            let text =
                row.fields.iter().find(|field| !field.is_blank()).map_or("", |one| &one.text);
            let note = format!("the row \"{}\"{place} is passed over as a heading", excerpt(text));
            catalogue.note(&file.name, row.line, note);
        }
        let body = Body::new(file, self.sheet.clone(), header, catalogue);
        head[body.header.rows..].iter().try_for_each(|row| body.add(file, row, catalogue))?;
        self.body = Some(Ok(body));
        Ok(())
    }
}
