//! The bytes of graphics and of drawn cells that have changed in one row of cells. Sending them a
//! dot row at a time lets neighbours share one address.

use super::shape::Shape;
use super::sheet::{Sheet, UNKNOWN};
use crate::screen::{Cell, Content};

/// The bytes of one cell from the top, and a bit for each that is to be sent.
#[derive(Clone, Copy, Default)]
pub(super) struct Strip {
    pub bytes: [u8; 16],
    pub changed: u16,
}

/// Fills a strip for each cell that may have changed, and notes the row as shown.
pub(super) fn plan(band: &mut [Strip], sheet: &mut Sheet<'_>, row: u8) {
    band.fill(Strip::default());
    if sheet.skipped.contains(&row) {
        return;
    }
    let mut right_half = None;
    for (column, strip) in (0..sheet.columns).zip(band) {
        let index = sheet.index(column, row);
        let (cell, shown) = (sheet.wanted(index), sheet.shown(index));
        let bytes = match right_half.take() {
            Some(bytes) => bytes,
            None if cell == UNKNOWN => {
                sheet.mark_shown(index, false);
                continue;
            }
            None if cell == shown && cell != Cell::BLANK => continue,
            None => {
                let (left, right) = halves(sheet, cell, (column, row));
                right_half = right;
                left
            }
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
            let pairs = bytes.iter().zip(held);
            pairs.fold(0, |changed, (&new, old)| changed >> 1 | u16::from(new != old) << 15)
        });
        *strip = Strip { bytes, changed };
        sheet.mark_shown(index, false);
        sheet.dots_under(column, row).for_each(|byte| byte.held = byte.wanted);
    }
}

/// The dots of a cell at a column and a row, and those of its tail if it is wide.
pub(super) fn halves(
    sheet: &mut Sheet<'_>,
    cell: Cell,
    (column, row): (u8, u8),
) -> ([u8; 16], Option<[u8; 16]>) {
    if cell == Cell::BLANK {
        return (graphics(sheet.dots_under(column, row).map(|byte| byte.wanted)), None);
    }
    match sheet.shape(cell) {
        Shape::Drawn(glyph) => {
            let [left, right] = glyph.halves();
            (left, glyph.is_wide().then_some(right))
        }
        _ => ([0; 16], None),
    }
}

fn graphics(mut bytes: impl Iterator<Item = u8>) -> [u8; 16] {
    core::array::from_fn(|_| bytes.next().unwrap_or_default())
}
