//! Sends the graphics that have changed, 16 dots at a time.

use core::ops::ControlFlow::Continue;

use super::chip::{Address, ChipState, Step};
use crate::screen::Content;
use crate::wide::band::{self, Strip};
use crate::wide::{sheet::Sheet, st7920::module::MAX_COLUMNS};

#[derive(Default)]
pub(super) struct DotPass {
    band: [Strip; MAX_COLUMNS],
    /// The dot row being sent, and whether its band is planned.
    y: u8,
    is_planned: bool,
}

impl DotPass {
    pub fn step(&mut self, chip: &mut ChipState, sheet: &mut Sheet<'_>) -> Step {
        while self.y < sheet.dot_rows {
            let line = self.y % 16;
            if !core::mem::replace(&mut self.is_planned, true) && line == 0 {
                self.plan(sheet, self.y / 16);
            }
            let bit = 1 << line;
            let mut pairs = (0..).step_by(2).zip(self.band.as_chunks_mut::<2>().0);
            if let Some((column, pair)) = pairs.find(|(_, [left, _])| left.changed & bit != 0) {
                chip.aim(Address::of_dots(column, self.y))?;
                pair[0].changed &= !bit;
                chip.put(pair.map(|strip| strip.bytes[usize::from(line)]))?;
            }
            (self.y, self.is_planned) = (self.y + 1, false);
        }
        if sheet.dot_rows > 0 { chip.show_graphics() } else { Continue(()) }
    }

    /// Leaves the changes of each pair in its left strip, and the bytes of both if there are any.
    fn plan(&mut self, sheet: &mut Sheet<'_>, row: u8) {
        band::plan(&mut self.band, sheet, row);
        for (column, [left, right]) in (0..).step_by(2).zip(self.band.as_chunks_mut().0) {
            left.changed |= right.changed;
            if left.changed != 0 {
                (left.bytes, right.bytes) =
                    (bytes(sheet, column, row), bytes(sheet, column + 1, row));
            }
        }
    }
}

fn bytes(sheet: &mut Sheet<'_>, column: u8, row: u8) -> [u8; 16] {
    let is_tail = sheet.wanted(sheet.index(column, row)).content() == Content::Tail;
    let head = column.saturating_sub(is_tail.into());
    let (left, right) = band::halves(sheet, sheet.wanted(sheet.index(head, row)), (head, row));
    right.filter(|_| is_tail).unwrap_or(left)
}
