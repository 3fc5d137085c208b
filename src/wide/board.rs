//! A screen, and which of its cells have reached the chip.

use super::DotByte;
use super::sheet::{UNKNOWN, is_tail};
use crate::report::Substitutions;
use crate::screen::{Cell, Content, MAX_PICTURES, Metrics, Screen};
use crate::{Cursor, Report, font::Glyph};

#[derive(Debug)]
pub(super) struct Board<const CELLS: usize> {
    pub screen: Screen<CELLS>,
    pub shown: [Cell; CELLS],
    shown_pictures: [Glyph; MAX_PICTURES],
}

/// The screen's cursor, on the first cell of its character.
#[derive(Clone, Copy)]
pub(super) struct Caret {
    pub column: u8,
    pub row: u8,
    pub look: Cursor,
    pub is_wide: bool,
}

impl<const CELLS: usize> Board<CELLS> {
    pub const fn new(columns: u8, rows: u8, metrics: Metrics) -> Self {
        Self {
            screen: Screen::new(columns, rows, metrics),
            shown: [Cell::BLANK; CELLS],
            shown_pictures: [Glyph::BLANK; MAX_PICTURES],
        }
    }

    /// Notes that the chip holds this in every cell: blank, or unknown.
    pub fn assume(&mut self, cell: Cell, dots: &mut [DotByte]) {
        self.shown.fill(cell);
        dots.iter_mut().for_each(|byte| byte.held = 0);
    }

    /// Has the cells sent again whose pictures have other dots now.
    pub fn forget_changed_pictures(&mut self) {
        let pictures = self.screen.surface.pictures;
        let before = core::mem::replace(&mut self.shown_pictures, pictures);
        for cell in &mut self.shown {
            if let Content::Picture(index) = cell.content()
                && pictures.get(usize::from(index)) != before.get(usize::from(index))
            {
                *cell = UNKNOWN;
            }
        }
    }

    pub fn caret(&self) -> Option<Caret> {
        let (cells, columns) = (self.screen.cells(), self.screen.surface.columns);
        let (index, look) = self.screen.surface.cursor?;
        let head = index.saturating_sub(is_tail(cells, index.into()).into());
        let (column, row) = (head.checked_rem(columns)?, head.checked_div(columns)?);
        Some(Caret { column, row, look, is_wide: is_tail(cells, usize::from(head) + 1) })
    }

    /// The report of a flush that went through.
    pub fn conclude<'a>(&'a mut self, plan: &'a dyn Substitutions) -> Report<'a> {
        let spilled = core::mem::take(&mut self.screen.surface.spilled);
        Report { spilled, ..self.report(plan) }
    }

    pub fn report<'a>(&'a self, plan: &'a dyn Substitutions) -> Report<'a> {
        let (cells, surface) = (self.screen.cells(), &self.screen.surface);
        Report { cells, columns: surface.columns, spilled: surface.spilled, slots_needed: 0, plan }
    }
}
