//! CSV and TSV. Unlike the `csv` crate, this gives the line of each cell, and does not let a stray
//! quote swallow the rows after it.

use std::cmp::Reverse;

use lcdtext_fontgen::Error;

use super::{File, Format, Likeness};
use crate::catalogue::{
    Catalogue,
    table::{Field, HEAD_ROWS, Header, MAX_COLUMNS, Row, Table, too_wide},
};

pub(super) const FORMAT: Format =
    Format { name: "csv", extensions: &["csv", "tsv"], likeness, read };

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// A table may have another name, as a spreadsheet's "Unicode text" does.
fn likeness(file: &File<'_>) -> Likeness {
    let header = find_header(file);
    Likeness::sure_if(
        !file.options.columns.is_empty() || header.is_some_and(|(_, one)| one.is_sure),
    )
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let width =
        |&separator: &char| Rows::new(file, separator).head().first().map(|row| row.fields.len());
    let widest = || SEPARATORS.into_iter().rev().max_by_key(width).unwrap_or(',');
    let separator = find_header(file).map_or_else(widest, |(separator, _)| separator);
    let (mut rows, mut table) = (Rows::new(file, separator), Table::new(file, None));
    while let Some(row) = rows.next_row()? {
        table.push(row, catalogue)?;
    }
    table.finish(catalogue)?.map_or(Ok(()), Err)
}

/// The header, under whichever separator finds it soonest.
fn find_header(file: &File<'_>) -> Option<(char, Header)> {
    let under = |separator| {
        Some((separator, Header::find(&Rows::new(file, separator).head(), &file.options.columns)?))
    };
    let headers = SEPARATORS.into_iter().filter_map(under);
    headers.min_by_key(|(_, header)| (header.line, Reverse(header.known)))
}

struct Rows<'a> {
    file: &'a File<'a>,
    rest: &'a str,
    separator: char,
    line: usize,
    /// The row that a spreadsheet would show, where a cell may have several lines.
    number: usize,
}

impl<'a> Rows<'a> {
    fn new(file: &'a File<'a>, separator: char) -> Self {
        Self { file, rest: file.text(), separator, line: 1, number: 1 }
    }

    fn head(mut self) -> Vec<Row<'a>> {
        std::iter::from_fn(|| self.next_row().ok()?).take(HEAD_ROWS).collect()
    }

    /// The next row that is not blank.
    fn next_row(&mut self) -> Result<Option<Row<'a>>, Error> {
        let mut fields = Vec::new();
        while !self.rest.is_empty() {
            let (line, number) = (self.line, self.number);
            fields.clear();
            loop {
                fields.push(self.field(fields.len()));
                let Some(rest) = self.rest.strip_prefix(self.separator) else { break };
                self.rest = rest;
                if fields.len() == MAX_COLUMNS {
                    return Err(self.file.error(self.line, too_wide()));
                }
            }
            self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
            (self.line, self.number) = (self.line + 1, number + 1);
            if !fields.iter().all(Field::is_blank) {
                return Ok(Some(Row { line, number, fields }));
            }
        }
        Ok(None)
    }

    fn field(&mut self, column: usize) -> Field<'a> {
        let (line, ends) = (self.line, [self.separator, '\n']);
        let (bare, after_bare) =
            self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        let mut field = Field { may_be_padded: true, ..Field::new(column, line, bare) };
        if let Some(inside) = self.rest.trim_start_matches(' ').strip_prefix('"') {
            let closed = closing_quote(inside)
                .map(|end| (&inside[..end], inside[end + 1..].trim_start_matches(' ')))
                .filter(|(_, after)| after.is_empty() || after.starts_with(ends));
            if let Some((text, after)) = closed {
                (self.rest, self.line) = (after, line + text.matches('\n').count());
                return Field::new(column, line, text.replace("\"\"", "\""));
            }
            // Quotes that pair up within a cell are part of its text.
            if bare.matches('"').count() % 2 != 0 {
                field.fault =
                    Some("a quote is not closed; close it, and double any quote inside the cell");
            }
        }
        self.rest = after_bare;
        field
    }
}

fn closing_quote(text: &str) -> Option<usize> {
    let mut offset = 0;
    loop {
        offset += text[offset..].find('"')?;
        if !text[offset + 1..].starts_with('"') {
            return Some(offset);
        }
        offset += 2;
    }
}
