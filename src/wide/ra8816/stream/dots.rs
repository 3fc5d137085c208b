//! Sends the changed bytes of graphics and of drawn cells, a row of cells at a time, so that
//! neighbours share one setting of the cursor.

use core::ops::ControlFlow::Continue;

use super::command::{Step, wait};
use super::{ChipState, Sheet};
use crate::screen::{Cell, Content};
use crate::wide::ra8816::{module::MAX_COLUMNS, registers::mode};
use crate::wide::shape::Shape;

/// The bytes of one cell from the top, and a bit for each that is to be sent.
#[derive(Clone, Copy, Default)]
struct Strip {
    bytes: [u8; 16],
    changed: u16,
}

#[derive(Default)]
pub(super) struct DotPass {
    band: [Strip; MAX_COLUMNS],
    /// The dot row being sent, and whether its band is planned.
    y: u8,
    is_planned: bool,
}

impl DotPass {
    pub fn step(&mut self, chip: &mut ChipState, sheet: &mut Sheet<'_>) -> Step {
        let height = sheet.cell_height();
        while self.y < sheet.dot_rows {
            let line = self.y & (height - 1);
            if line == 0 && !self.is_planned {
                self.plan(sheet, self.y >> height.trailing_zeros());
            }
            self.is_planned = true;
            let bit = 1 << (line & 15);
            if let Some((x, strip)) =
                (0..).zip(&mut self.band).find(|(_, strip)| strip.changed & bit != 0)
            {
                sheet.aim(chip, mode::GRAPHIC, (x, self.y))?;
                strip.changed &= !bit;
                let byte = strip.bytes.get(usize::from(line)).copied().unwrap_or_default();
                chip.put(byte, wait::GRAPHIC_US, 1, sheet.end())?;
            }
            (self.y, self.is_planned) = (self.y + 1, false);
        }
        Continue(())
    }

    fn plan(&mut self, sheet: &mut Sheet<'_>, row: u8) {
        self.band = Default::default();
        if sheet.skipped.contains(&row) {
            return;
        }
        let mut right_half = None;
        for (column, strip) in (0..sheet.columns).zip(&mut self.band) {
            let index = sheet.index(column, row);
            let (cell, shown) = (sheet.wanted(index), sheet.shown(index));
            let bytes = match right_half.take() {
                Some(bytes) => bytes,
                None if cell == Cell::BLANK => {
                    graphics(sheet.dots_under(column, row).map(|byte| byte.wanted))
                }
                None if cell == shown => continue,
                None => match sheet.shape(cell) {
                    Shape::Drawn(glyph) => {
                        let [left, right] = glyph.halves();
                        right_half = glyph.is_wide().then_some(right);
                        left
                    }
                    _ => [0; 16],
                },
            };
            let held = match shown.content() {
                _ if shown == Cell::BLANK => {
                    Some(graphics(sheet.dots_under(column, row).map(|byte| byte.held)))
                }
                Content::Tail => None,
                _ => match sheet.shape(shown) {
                    Shape::Drawn(glyph) => glyph.halves().first().copied(),
                    _ => None,
                },
            };
            let changed = held.map_or(u16::MAX, |held| {
                bytes
                    .iter()
                    .zip(held)
                    .fold(0, |changed, (&new, old)| changed >> 1 | u16::from(new != old) << 15)
            });
            *strip = Strip { bytes, changed };
            sheet.mark_shown(index, false);
            sheet.dots_under(column, row).for_each(|byte| byte.held = byte.wanted);
        }
    }
}

fn graphics(mut bytes: impl Iterator<Item = u8>) -> [u8; 16] {
    core::array::from_fn(|_| bytes.next().unwrap_or_default())
}
