//! The rules that only text with full-width characters needs.

use super::{
    Cell, Content, Region,
    pen::{Gap, State},
};
use crate::text::{self, Role};

/// How many characters after a quote or an ellipsis tell whether it is in Chinese text.
const LOOK_AHEAD: usize = 128;

impl Region<'_> {
    /// Notes whether Chinese follows in this paragraph.
    pub(super) fn look_ahead(&mut self, rest: &str) {
        let ahead = rest.chars().take(LOOK_AHEAD);
        let mut paragraph = ahead.take_while(|&next| text::role(next) != Role::LineEnd);
        self.pen.is_chinese = self.pen.is_chinese || paragraph.any(text::is_chinese);
    }

    /// Notes that the paragraph is Chinese. `write!` hands an opening quote over by itself, before
    /// anything can tell so, and it is then set again.
    pub(super) fn turn_chinese(&mut self) {
        let (line, row) = (&mut self.pen.line, self.pen.row);
        let is_open = (line.state, line.gap, line.open_cells) == (State::Writing, Gap::None, 1);
        let was_chinese = core::mem::replace(&mut self.pen.is_chinese, true);
        if !was_chinese && is_open && line.is_whole && matches!(line.base, '“' | '‘') {
            (line.column, line.ink) = (line.column - 1, line.column - 1);
            let quote = line.base;
            self.window.set::<true>(line.column, row, Cell::BLANK);
            self.visible::<true>(quote, Role::Visible, 0);
        }
    }

    pub(super) fn is_wide(&self, character: char) -> bool {
        self.window.widths.is_some_and(|widths| {
            widths.is_wide(character) || self.pen.is_chinese && widths.has_full_form(character)
        })
    }

    /// Whether a wide character cannot start in a column, since that is an odd one of the glass.
    pub(super) fn is_misplaced(&self, character: char, column: usize) -> bool {
        (self.window.origin + self.window.scroll + column) % 2 == 1
            && self.needs_even_column(character)
    }

    /// Writes a blank before such a character. If the row ends there after all, it stays behind.
    pub(super) fn pad(&mut self) {
        let line = &mut self.pen.line;
        line.last_break.word += usize::from(line.last_break.word == line.column);
        self.put::<true>(' ');
    }

    /// Whether the row, from a column on, holds a character that can only move by two columns.
    pub(super) fn has_fixed_pair(&self, first: usize) -> bool {
        // What only measures has no cells, and may have 65,535 columns.
        if self.window.cells.is_empty() {
            return false;
        }
        let content = |column| {
            Some(self.window.cells.get(self.window.index(column, self.pen.row)?)?.content())
        };
        (first..self.window.columns).any(|column| match (content(column), content(column + 1)) {
            (Some(Content::Character(head)), Some(Content::Tail)) => self.needs_even_column(head),
            _ => false,
        })
    }

    fn needs_even_column(&self, character: char) -> bool {
        self.window.widths.is_some_and(|widths| widths.needs_even_column(character))
    }
}
