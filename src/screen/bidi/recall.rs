//! Reads the classes of a paragraph's text back from its cells.

use core::ops::Range;

use super::Trace;
use crate::{
    screen::{Cell, window::Window},
    text::direction::Class,
};

/// A place in rows that are in logical order.
#[derive(Clone)]
pub(super) struct Recalled {
    /// The rows that have not been begun.
    rows: Range<usize>,
    row: usize,
    columns: Range<usize>,
    /// How many cells the last row has, and the direction mark after them.
    last_columns: usize,
    last_mark: Trace,
    /// How many of the direction marks before the next cell have been read.
    marks_read: usize,
}

impl Recalled {
    pub fn new(rows: Range<usize>, last_columns: usize, last_mark: Trace) -> Self {
        Self { row: rows.start, rows, columns: 0..0, last_columns, last_mark, marks_read: 0 }
    }

    /// The next class, and the column and row of its cell if it has one.
    pub fn next(&mut self, window: &Window<'_>) -> Option<(Class, Option<(usize, usize)>)> {
        while self.columns.is_empty() {
            let Some(row) = self.rows.next() else {
                return Some((self.next_mark(self.last_mark)?, None));
            };
            // A row that does not end in a dash was broken at a space, which has no cell.
            let last = window.row(self.row).get(self.columns.end.wrapping_sub(1));
            let lost_space = last.is_some_and(|cell| cell.character() != Some('-'));
            self.row = row;
            self.columns =
                if self.rows.is_empty() { 0..self.last_columns } else { used(window.row(row)) };
            if lost_space {
                return Some((Class::Space, None));
            }
        }
        let cell = *window.row(self.row).get(self.columns.start)?;
        if let Some(mark) = self.next_mark(cell.trace()) {
            return Some((mark, None));
        }
        self.marks_read = 0;
        let class = match (cell.character(), cell.trace()) {
            // The right half of a wide character.
            (None, _) => Class::Ignored,
            (_, Trace::Tab) => Class::Tab,
            (_, Trace::NoBreakSpace) => Class::Separator,
            (Some(character), _) => Class::of(character),
        };
        Some((class, Some((self.columns.next()?, self.row))))
    }

    fn next_mark(&mut self, trace: Trace) -> Option<Class> {
        let mark = *trace.marks().get(self.marks_read)?;
        self.marks_read += 1;
        Some(mark)
    }
}

/// The columns between the blanks that alignment has left.
fn used(cells: &[Cell]) -> Range<usize> {
    let is_used = |&cell: &Cell| cell != Cell::BLANK;
    let end = cells.iter().rposition(is_used).map_or(0, |last| last + 1);
    cells.iter().position(is_used).unwrap_or(0)..end
}
