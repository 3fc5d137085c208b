//! A rectangle of a screen's cells.

use core::ops::Range;

use super::{Cell, Content, Flags, Surface, Widths};

pub(super) struct Window<'a> {
    /// Columns before this one are scrolled out of view. They count towards `columns`.
    pub scroll: usize,
    /// The index of the top left cell.
    pub origin: usize,
    pub widths: Option<&'a dyn Widths>,
    pub columns: usize,
    pub rows: usize,
    pub cells: &'a mut [Cell],
    pub surface: &'a mut Surface,
}

impl Window<'_> {
    pub fn reborrow(&mut self) -> Window<'_> {
        Window { cells: self.cells, surface: self.surface, ..*self }
    }

    pub fn index(&self, column: usize, row: usize) -> Option<usize> {
        let in_view =
            column.checked_sub(self.scroll).filter(|_| column < self.columns && row < self.rows)?;
        Some(self.origin + row * usize::from(self.surface.columns) + in_view)
    }

    pub fn cell(&mut self, column: usize, row: usize) -> Option<&mut Cell> {
        let index = self.index(column, row)?;
        self.cells.get_mut(index)
    }

    /// The cells of a row that are in view.
    pub fn row(&self, row: usize) -> &[Cell] {
        self.span(row).and_then(|span| self.cells.get(span)).unwrap_or_default()
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [Cell] {
        self.span(row).and_then(|span| self.cells.get_mut(span)).unwrap_or_default()
    }

    fn span(&self, row: usize) -> Option<Range<usize>> {
        self.index(self.scroll, row).map(|first| first..first + self.columns - self.scroll)
    }

    /// Replaces a cell. In `MIXED` text, overwriting half of a wide character blanks the other half.
    pub fn set<const MIXED: bool>(&mut self, column: usize, row: usize, new: Cell) {
        if MIXED && let Some(index) = self.index(column, row) {
            unpair(self.cells, index);
        }
        if let Some(cell) = self.cell(column, row) {
            *cell = new;
        }
    }

    /// Blanks a row from `column` on.
    pub fn erase<const MIXED: bool>(&mut self, column: usize, row: usize) {
        for column in column.max(self.scroll)..self.columns {
            self.set::<MIXED>(column, row, Cell::BLANK);
        }
    }

    pub fn clear<const MIXED: bool>(&mut self) {
        if let Some(on_clear) = self.surface.on_clear {
            on_clear(self);
        }
        (0..self.rows).for_each(|row| self.erase::<MIXED>(0, row));
        if (self.columns, self.rows) == (self.surface.columns.into(), self.surface.rows.into()) {
            self.surface.spilled = false;
        }
    }

    /// Moves `count` cells from one (column, row) to another, and leaves blanks behind.
    pub fn shift(&mut self, from: (usize, usize), to: (usize, usize), count: usize) {
        for step in 0..count {
            let offset = if to.0 > from.0 { count - 1 - step } else { step };
            let moved = self
                .cell(from.0 + offset, from.1)
                .map(|cell| core::mem::replace(cell, Cell::BLANK));
            if let (Some(moved), Some(cell)) = (moved, self.cell(to.0 + offset, to.1)) {
                *cell = moved;
            }
        }
    }

    /// Records that something did not fit in a row.
    pub fn flag_clipped(&mut self, row: usize) {
        match self.cell(self.columns.wrapping_sub(1), row) {
            Some(cell) => *cell = cell.flagged(Flags::CLIPPED),
            None => self.surface.spilled = true,
        }
    }
}

fn unpair(cells: &mut [Cell], index: usize) {
    for (tail, other_half) in [(index, index.wrapping_sub(1)), (index + 1, index + 1)] {
        if cells.get(tail).is_some_and(|cell| cell.content() == Content::Tail)
            && let Some(cell) = cells.get_mut(other_half)
        {
            *cell = Cell::BLANK;
        }
    }
}
