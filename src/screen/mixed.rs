//! The rules that only text with full-width characters needs.

use super::{
    Cell, Region,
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
}
