//! A rectangle of display RAM: the screen, or the scroll buffer.

use core::ops::Range;

use super::{ChipState, command::Step};
use crate::font;
use crate::screen::{Cell, Content, Flags};
use crate::wide::ra8816::{module::Setup, registers::mode};
use crate::wide::{DotByte, shape::Shape};

/// Stands for a cell of which nothing is known. It equals no wanted cell.
pub(crate) const UNKNOWN: Cell = Cell::new(Content::Tail, Flags::PARTIAL);

pub(crate) struct Sheet<'a> {
    pub setup: &'a Setup,
    pub cells: &'a [Cell],
    pub pictures: &'a [font::Glyph],
    /// What the chip holds for each cell.
    pub shown: &'a mut [Cell],
    /// What it holds in the dot rows below the last row of cells: blank or unknown.
    pub shown_below: Cell,
    /// Row by row; empty without graphics.
    pub dots: &'a mut [DotByte],
    pub columns: u8,
    pub dot_rows: u8,
    /// Where in the scroll buffer the sheet is, if it is there.
    pub buffer: Option<(u8, u8)>,
    /// The rows that a marquee has taken.
    pub skipped: Range<u8>,
}

impl Sheet<'_> {
    pub(super) fn cell_height(&self) -> u8 {
        self.setup.text.size.dot_rows()
    }

    pub(super) fn index(&self, column: u8, row: u8) -> usize {
        usize::from(row) * usize::from(self.columns) + usize::from(column)
    }

    /// A cell without the flags that change no dot.
    pub(super) fn wanted(&self, index: usize) -> Cell {
        let Some(&cell) = self.cells.get(index) else { return Cell::BLANK };
        let kept = |flag| if cell.has(flag) { flag } else { Flags::NONE };
        let flags = match cell.content() {
            Content::Tail => Flags::NONE,
            Content::Character(letter) if letter != ' ' => {
                kept(Flags::BOLD).with(kept(Flags::INVERSE))
            }
            _ => kept(Flags::INVERSE),
        };
        Cell::new(cell.content(), flags)
    }

    pub(super) fn shown(&self, index: usize) -> Cell {
        let cell = self.shown.get(index).filter(|_| index < self.cells.len());
        cell.copied().unwrap_or(self.shown_below)
    }

    pub(super) fn shape(&self, cell: Cell) -> Shape {
        self.setup.text.shape(cell, self.pictures)
    }

    /// Notes that the chip holds a cell, and its tail if it is wide.
    pub(super) fn mark_shown(&mut self, index: usize, is_wide: bool) {
        for index in index..=index + usize::from(is_wide) {
            let wanted = self.wanted(index);
            if let Some(shown) = self.shown.get_mut(index) {
                *shown = wanted;
            }
        }
    }

    /// The graphics under a cell, from the top.
    pub(super) fn dots_under(&mut self, column: u8, row: u8) -> impl Iterator<Item = &mut DotByte> {
        let height = self.cell_height();
        let first = self.index(column, row.saturating_mul(height));
        let bytes = self.dots.iter_mut().skip(first).step_by(usize::from(self.columns).max(1));
        bytes.take(height.into())
    }

    /// Readies the chip to write at a column and a dot row of the sheet.
    pub(super) fn aim(&self, chip: &mut ChipState, mode: u8, (x, y): (u8, u8)) -> Step {
        match self.buffer {
            Some((left, top)) => chip.aim(mode | mode::SCROLL_BUFFER, (left + x, top + y)),
            None => {
                chip.stop_scroll()?;
                chip.aim(mode, (x, y))
            }
        }
    }

    /// The chip's column just past the sheet.
    pub(super) fn end(&self) -> u8 {
        self.buffer.map_or(0, |(left, _)| left) + self.columns
    }
}
