use core::ops::RangeInclusive;

use super::{
    Number, Widget, begin,
    scale::{Scale, first, last},
};
use crate::{Region, screen::Block};

/// A bar that fills its region as far as a value fills its range, to the nearest dot.
///
/// It is empty only at or below the start of the range, and full only at or above its end. The cell
/// in which it ends takes a slot, as does the full block if the ROM has none.
///
/// ```
/// use lcdtext::{Lcd, module, widget::Bar};
///
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.row(1).columns(..14).draw(Bar::new(37, 0..=100));
/// lcd.screen().columns(15..).draw(Bar::new(-5, -20..=40).vertical());
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Bar {
    value: i32,
    scale: Scale,
    is_vertical: bool,
}

impl Bar {
    /// A bar that grows from the left.
    pub const fn new(value: i32, range: RangeInclusive<i32>) -> Self {
        Self { value, scale: Scale::new(range), is_vertical: false }
    }

    /// The same for any integer or float: `Bar::of(volts, 3.3..=4.2)`. NaN gives an empty bar.
    pub fn of<N: Number>(value: N, range: RangeInclusive<N>) -> Self {
        let (low, high) = range.into_inner();
        if low < value && value < high {
            let (part, whole) = value.share(low, high);
            // Rounding must not reach an end.
            Self::new(part.min(whole - 1).max(1), 0..=whole)
        } else {
            Self::new((value > low).into(), 0..=1)
        }
    }

    /// Has it grow from the bottom.
    pub const fn vertical(mut self) -> Self {
        self.is_vertical = true;
        self
    }
}

impl Widget for Bar {
    fn paint(&self, mut region: Region<'_>) {
        if !begin(&mut region) {
            return;
        }
        let (size, cell) = (region.size(), region.metrics());
        if self.is_vertical {
            let height = self.scale.step(self.value, size.rows * usize::from(cell.dots_down));
            (0..size.columns).for_each(|column| pillar(&mut region, column, height));
            return;
        }
        // Cells eight dots wide have no gap between rows, so a bar there makes its own.
        let margin = usize::from(if cell.dots_across == 8 { cell.dots_down / 4 } else { 0 });
        let mut length = self.scale.step(self.value, size.columns * usize::from(cell.dots_across));
        for column in 0..size.columns {
            let columns = first(length, cell.dots_across) as u8;
            for row in 0..size.rows {
                let above = first(if row == 0 { margin } else { 0 }, cell.dots_down);
                let below = last(if row + 1 == size.rows { margin } else { 0 }, cell.dots_down);
                let rows = first(usize::MAX, cell.dots_down) & !above & !below;
                region.put_block(column, row, Block { columns, rows });
            }
            length = length.saturating_sub(cell.dots_across.into());
        }
    }
}

/// Lights the lowest `height` dots of one column of cells.
pub(super) fn pillar(region: &mut Region<'_>, column: usize, mut height: usize) {
    let cell = region.metrics();
    let columns = first(usize::MAX, cell.dots_across) as u8;
    for row in (0..region.size().rows).rev() {
        region.put_block(column, row, Block { columns, rows: last(height, cell.dots_down) });
        height = height.saturating_sub(cell.dots_down.into());
    }
}
