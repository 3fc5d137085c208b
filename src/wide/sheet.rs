//! A grid of cells on its way to a chip: what is wanted, beside what the chip holds.

use core::ops::Range;

use super::shape::{FULL_FORM, Repertoire, Shape};
use super::{DotByte, font::TextSize};
use crate::screen::{Cell, Content, Flags};
use crate::{font, text};

/// Stands for a cell of which nothing is known. A sheet wants it where its other layer shows.
pub(crate) const UNKNOWN: Cell = Cell::new(Content::Tail, Flags::PARTIAL);

pub(crate) struct Sheet<'a> {
    pub text: Repertoire,
    pub cells: &'a [Cell],
    pub layer: Layer<'a>,
    pub pictures: &'a [font::Glyph],
    /// What the chip holds for each cell.
    pub shown: &'a mut [Cell],
    /// What it holds in the dot rows below the last row of cells: blank or unknown.
    pub shown_below: Cell,
    /// Row by row; empty without graphics.
    pub dots: &'a mut [DotByte],
    pub columns: u8,
    pub dot_rows: u8,
    /// The rows that are not to be sent.
    pub skipped: Range<u8>,
}

/// Two small cells lie behind each large one, and show if it is blank and one of them is not.
pub(crate) enum Layer<'a> {
    Only,
    Large { small: &'a [Cell], small_shown: &'a mut [Cell] },
    Small { large: &'a [Cell] },
}

impl Sheet<'_> {
    pub fn cell_height(&self) -> u8 {
        self.text.size.dot_rows()
    }

    pub fn index(&self, column: u8, row: u8) -> usize {
        usize::from(row) * usize::from(self.columns) + usize::from(column)
    }

    pub fn wanted(&self, index: usize) -> Cell {
        let columns = usize::from(self.columns).max(1);
        let column = index % columns;
        let small_shows = |large, small, row: usize| {
            let is_blank = |cells, row: usize| look(cells, row * columns + column) == Cell::BLANK;
            is_blank(large, row) && !(is_blank(small, 2 * row) && is_blank(small, 2 * row + 1))
        };
        let is_hidden = match self.layer {
            Layer::Only => false,
            Layer::Large { small, .. } => small_shows(self.cells, small, index / columns),
            Layer::Small { large } => !small_shows(large, self.cells, index / columns / 2),
        };
        if is_hidden { UNKNOWN } else { look(self.cells, index) }
    }

    pub fn shown(&self, index: usize) -> Cell {
        let cell = self.shown.get(index).filter(|_| index < self.cells.len());
        cell.copied().unwrap_or(self.shown_below)
    }

    pub fn shape(&self, cell: Cell) -> Shape {
        self.text.shape(cell, self.pictures)
    }

    /// Notes that the chip holds a cell, and its tail if it is wide.
    pub fn mark_shown(&mut self, index: usize, is_wide: bool) {
        for index in index..=index + usize::from(is_wide) {
            let wanted = self.wanted(index);
            if let Some(shown) = self.shown.get_mut(index) {
                *shown = wanted;
            }
        }
    }

    /// The graphics under a cell, from the top.
    pub fn dots_under(&mut self, column: u8, row: u8) -> impl Iterator<Item = &mut DotByte> {
        let height = self.cell_height();
        let first = self.index(column, row.saturating_mul(height));
        let bytes = self.dots.iter_mut().skip(first).step_by(usize::from(self.columns).max(1));
        bytes.take(height.into())
    }

    /// Goes on from the large layer to the small one, if there is one.
    pub fn turn_to_small(&mut self) -> bool {
        let Layer::Large { small, ref mut small_shown } = self.layer else { return false };
        let small_shown = core::mem::take(small_shown);
        self.layer = Layer::Small { large: self.cells };
        (self.cells, self.shown, self.text.size) = (small, small_shown, TextSize::Small);
        self.skipped = self.skipped.start.saturating_mul(2)..self.skipped.end.saturating_mul(2);
        self.dot_rows -= self.dot_rows % TextSize::Large.dot_rows();
        true
    }
}

/// A cell with just the flags that change its dots.
pub(super) fn look(cells: &[Cell], index: usize) -> Cell {
    let Some(&cell) = cells.get(index) else { return Cell::BLANK };
    let kept = |flag| if cell.has(flag) { flag } else { Flags::NONE };
    let flags = match cell.content() {
        Content::Tail => Flags::NONE,
        Content::Character(letter) if letter != ' ' => {
            let is_full = text::has_two_widths(letter) && is_tail(cells, index + 1);
            let form = if is_full { FULL_FORM } else { Flags::NONE };
            kept(Flags::BOLD).with(kept(Flags::INVERSE)).with(form)
        }
        _ => kept(Flags::INVERSE),
    };
    Cell::new(cell.content(), flags)
}

pub(super) fn is_tail(cells: &[Cell], index: usize) -> bool {
    cells.get(index).is_some_and(|cell| cell.content() == Content::Tail)
}
