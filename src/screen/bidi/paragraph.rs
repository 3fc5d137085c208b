//! Takes text a paragraph at a time: finds its direction and its levels, and orders its rows.

use core::{mem, ops::Range};

use super::{order, recall::Recalled, write::Letters};
use crate::{
    Align, Direction, Region,
    screen::{
        Cell,
        pen::{Paragraph, Start, State},
    },
    text::{
        self, Role,
        direction::{Class, Level, Levels},
    },
};

impl Region<'_> {
    pub(super) fn write_paragraphs(&mut self, text: &str) {
        if mem::replace(&mut self.pen.start, Start::Continue) == Start::Clear {
            self.window.clear::<true>();
        }
        let (mut letters, mut continues) = (Letters::new(text), text::continuations(text));
        while self.pen.line.state != State::Full && !letters.is_empty() {
            self.write_paragraph(&mut letters, &mut continues);
        }
    }

    /// Takes letters up to the end of the paragraph, which may have begun in an earlier text.
    fn write_paragraph(
        &mut self,
        letters: &mut Letters<'_>,
        continues: &mut impl FnMut(usize) -> bool,
    ) {
        let given_align = self.style.align;
        let mut levels = self.reopen(letters);
        let base = Level::of_paragraph(self.pen.paragraph.direction);
        if base == Level::RightToLeft {
            self.style.align = given_align.or(Some(Align::Right));
        }
        let (mut has_ended, mut last_row) = (false, self.pen.row);
        while !has_ended
            && self.pen.line.state != State::Full
            && let Some(letter) = letters.next()
        {
            let level = match self.pen.line.state {
                State::Writing => levels.next(letter.class, self.ahead(None, letters)),
                _ => base,
            };
            self.write_letter(letter, continues(letter.offset), level, base);
            has_ended = text::role(letter.character) == Role::LineEnd
                && self.pen.line.state == State::Writing;
            last_row = if has_ended { last_row } else { self.pen.row };
        }
        self.justify::<true>();
        for row in self.open_rows() {
            if row < last_row {
                order::end_broken_row(self.window.row_mut(row), base);
            }
            order::to_visual(self.window.row_mut(row), base);
        }
        self.style.align = given_align;
        if has_ended {
            self.pen.paragraph = Paragraph { first_row: self.pen.row as u16, ..Default::default() };
        } else if self.pen.line.is_cut {
            self.pen.paragraph.first_row = (self.pen.row as u16).saturating_add(1);
        }
    }

    /// Puts what the paragraph has so far back in logical order, and gives it the levels that it
    /// has now that `letters` follow. Returns the state in which to go on.
    fn reopen(&mut self, letters: &Letters<'_>) -> Levels {
        let (rows, is_cut) = (self.open_rows(), self.pen.line.is_cut);
        let known = self.pen.paragraph.direction;
        for row in rows.clone() {
            order::to_logical(self.window.row_mut(row), Level::of_paragraph(known));
        }
        if !is_cut {
            self.indent(0);
        }
        let letters =
            if self.pen.line.state == State::Writing { letters } else { &Letters::new("") };
        let mut recalled =
            Recalled::new(rows.clone(), self.pen.line.column, self.pen.paragraph.mark);
        let direction = known.or_else(|| {
            let found = || Direction::of_classes(self.ahead(Some(recalled.clone()), letters));
            self.given_direction().unwrap_or_default().or_else(found)
        });
        self.pen.paragraph.direction = direction;
        self.window.surface.wrote_right_to_left = direction == Direction::RightToLeft;
        if direction == Direction::RightToLeft && known != direction && self.style.align.is_none() {
            (rows.start..self.pen.row).for_each(|row| self.push_right(row));
        }
        let mut levels = Levels::new(direction);
        while let Some((class, place)) = recalled.next(&self.window) {
            let level = levels.next(class, self.ahead(Some(recalled.clone()), letters));
            if let Some(cell) = place.and_then(|(column, row)| self.window.cell(column, row)) {
                *cell = cell.with_level(level);
            }
        }
        levels
    }

    /// The classes of the rest of the paragraph: of some cells, and then of letters still to come.
    pub(super) fn ahead(
        &self,
        mut cells: Option<Recalled>,
        letters: &Letters<'_>,
    ) -> impl Iterator<Item = Class> + Clone {
        let cells = core::iter::from_fn(move || Some(cells.as_mut()?.next(&self.window)?.0));
        cells.chain(text::direction::classes(letters.clone().map(|letter| letter.character)))
    }

    fn open_rows(&self) -> Range<usize> {
        self.pen.paragraph.first_row.into()..self.pen.row + 1
    }

    /// Aligns a row that was ended before any letter had told the paragraph's direction.
    fn push_right(&mut self, row: usize) {
        let cells = self.window.row(row);
        let spare = cells.iter().rev().take_while(|&&cell| cell == Cell::BLANK).count();
        let used = cells.len() - spare;
        self.window.shift((0, row), (spare, row), used);
    }
}
