//! Hands characters to the typesetter: joined, and with their levels.

use core::{mem, str::CharIndices};

use super::{Trace, order};
use crate::{
    Region,
    screen::{Cell, Content, pen::State},
    text::{
        self, Role,
        direction::{Class, Level, is_direction_mark},
    },
};

/// A character of a text.
#[derive(Clone, Copy)]
pub(super) struct Letter<'t> {
    pub character: char,
    pub class: Class,
    /// Its offset in the text, and that of the next.
    pub offset: usize,
    pub next: usize,
    /// The text after it.
    rest: &'t str,
}

#[derive(Clone)]
pub(super) struct Letters<'t>(CharIndices<'t>);

impl<'t> Letters<'t> {
    pub fn new(text: &'t str) -> Self {
        Self(text.char_indices())
    }

    pub fn is_empty(&self) -> bool {
        self.0.as_str().is_empty()
    }
}

impl<'t> Iterator for Letters<'t> {
    type Item = Letter<'t>;

    fn next(&mut self) -> Option<Letter<'t>> {
        let (offset, character) = self.0.next()?;
        let (next, rest) = (self.0.offset(), self.0.as_str());
        Some(Letter { character, class: Class::of(character), offset, next, rest })
    }
}

impl Region<'_> {
    /// Writes a letter at `level`, in a paragraph of level `base`.
    pub(super) fn write_letter(
        &mut self,
        letter: Letter<'_>,
        continues: bool,
        level: Level,
        base: Level,
    ) {
        let (flags, was_cut) = (self.style.flags, self.pen.line.is_cut);
        let change = self.pen.paragraph.joiner.take(letter.character, letter.class);
        if let Some(form) = change.revised {
            self.revise(form);
        }
        self.style.flags = flags.with_level(level);
        if is_direction_mark(letter.character) {
            self.pen.paragraph.mark = self.pen.paragraph.mark.then_mark(letter.class);
        } else if let Some(character) = change.next {
            (self.pen.offset, self.pen.next) = (letter.offset, letter.next);
            if self.window.widths.is_some() && text::has_two_widths(character) {
                self.look_ahead(letter.rest);
            }
            let before = (self.pen.row, self.pen.line.column);
            let continues = continues || letter.class == Class::Mark;
            self.take_in_any_cells(character, continues);
            if self.pen.line.state == State::Writing
                && before != (self.pen.row, self.pen.line.column)
            {
                self.leave_trace(letter, before.1);
            }
        }
        (self.style.flags, self.pen.previous) = (flags, letter.character);
        if self.pen.line.is_cut && !was_cut {
            self.settle_cut_row(base);
        }
    }

    /// Chosen here and not through the screen's typesetter, which saves other firmware 70 bytes.
    fn take_in_any_cells(&mut self, character: char, continues: bool) {
        match self.window.widths {
            Some(_) => self.take::<true>(character, continues),
            None => self.take::<false>(character, continues),
        }
    }

    /// Writes the last letter again in another form, which may be wider or narrower.
    fn revise(&mut self, form: char) {
        let line = &mut self.pen.line;
        if line.state != State::Writing || line.open_cells == 0 {
            return;
        }
        line.column -= mem::take(&mut line.open_cells);
        line.ink = line.column;
        let (column, row, gap) = (line.column, self.pen.row, mem::take(&mut line.gap));
        let old = self.window.cell(column, row).map_or(Cell::BLANK, |cell| *cell);
        self.window.set::<true>(column, row, Cell::BLANK);
        self.style.flags = old.flags();
        self.take_in_any_cells(form, false);
        self.pen.line.gap = gap;
        if let Some(cell) = self.open_cell() {
            *cell = cell.with_trace(old.trace());
        }
    }

    fn open_cell(&mut self) -> Option<&mut Cell> {
        let line = self.pen.line;
        let is_open = line.state == State::Writing && line.open_cells > 0;
        self.window.cell(line.column - line.open_cells, self.pen.row).filter(|_| is_open)
    }

    /// Notes what the cells that a letter has just taken do not tell. Spaces began at `column`.
    fn leave_trace(&mut self, letter: Letter<'_>, column: usize) {
        let (line, row) = (self.pen.line, self.pen.row);
        let (columns, own) = match text::role(letter.character) {
            Role::LineEnd => return,
            Role::Tab => (column..line.column, Trace::Tab),
            Role::Space => (column..line.column, Trace::None),
            _ if letter.class == Class::Separator && line.base == ' ' => {
                (line.column - 1..line.column, Trace::NoBreakSpace)
            }
            _ => (line.column - line.open_cells..line.column, Trace::None),
        };
        for column in columns {
            // After a mark, a no-break space joins no numbers, so it is like any other space.
            let marks = mem::take(&mut self.pen.paragraph.mark);
            let trace = if marks == Trace::None || own == Trace::Tab { own } else { marks };
            if let Some(cell) = self.window.cell(column, row) {
                *cell = cell.character().map_or(*cell, |_| cell.with_trace(trace));
            }
        }
    }

    /// The ellipsis of a row that has just been cut follows the paragraph, and the spaces that it
    /// has left behind are no longer part of the text.
    fn settle_cut_row(&mut self, base: Level) {
        let (line, row) = (self.pen.line, self.window.row_mut(self.pen.row));
        let mut is_ellipsis = self.style.ellipsis;
        for (column, cell) in row.iter_mut().enumerate().rev() {
            if !(line.indent..line.indent + line.column).contains(&column) {
                *cell = cell.with_level(Level::Plain);
                continue;
            }
            let follows_paragraph = is_ellipsis && cell.character() == Some('…');
            *cell = cell.with_level(if follows_paragraph { base } else { cell.level().max(base) });
            is_ellipsis &= cell.content() == Content::Tail;
        }
        order::end_broken_row(row, base);
    }
}
