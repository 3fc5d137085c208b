//! The syntax of CSV and TSV. Unlike the `csv` crate, this gives the line of each cell, and does
//! not let a stray quote swallow the rows after it.

use std::borrow::Cow;

use lcdtext_fontgen::{Error, Source};

/// As many as a spreadsheet has.
const MAX_COLUMNS: usize = 16_384;

pub(super) struct Cell<'a> {
    pub line: usize,
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
}

pub(super) struct Rows<'a> {
    source: &'a Source,
    rest: &'a str,
    separator: char,
    line: usize,
}

impl<'a> Rows<'a> {
    pub fn new(source: &'a Source, separator: char) -> Self {
        Self { source, rest: source.text(), separator, line: 1 }
    }

    /// The next row that is not blank.
    pub fn next_row(&mut self) -> Result<Option<Vec<Cell<'a>>>, Error> {
        let mut row = Vec::new();
        while !self.rest.is_empty() {
            row.clear();
            loop {
                row.push(self.cell()?);
                let Some(rest) = self.rest.strip_prefix(self.separator) else { break };
                self.rest = rest;
                if row.len() == MAX_COLUMNS {
                    let fault =
                        format!("more than the limit of {MAX_COLUMNS} columns; remove some");
                    return Err(self.source.error(self.line, fault));
                }
            }
            self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
            self.line += 1;
            if row.iter().any(|cell| !cell.text.trim().is_empty()) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    fn cell(&mut self) -> Result<Cell<'a>, Error> {
        let (line, ends) = (self.line, [self.separator, '\n']);
        let (bare, after_bare) =
            self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        if let Some(inside) = self.rest.trim_start_matches(' ').strip_prefix('"') {
            let closed = closing_quote(inside)
                .map(|end| (&inside[..end], inside[end + 1..].trim_start_matches(' ')))
                .filter(|(_, after)| after.is_empty() || after.starts_with(ends));
            if let Some((text, after)) = closed {
                (self.rest, self.line) = (after, line + text.matches('\n').count());
                return Ok(Cell { line, text: text.replace("\"\"", "\"").into(), is_quoted: true });
            }
            // Quotes that pair up within a cell are part of its text.
            if bare.matches('"').count() % 2 != 0 {
                let fault = "a quote is not closed; close it, and double any quote inside the cell";
                return Err(self.source.error(line, fault));
            }
        }
        self.rest = after_bare;
        Ok(Cell { line, text: bare.into(), is_quoted: false })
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
