use core::ops::RangeInclusive;

use super::{Widget, bar::pillar, begin, scale::Scale};
use crate::Region;

/// The latest values of a series as vertical bars, one to a column of cells, the last on the right.
///
/// The lowest value is one dot high, so that it differs from no value. Each height at which a bar
/// ends within a cell takes a slot: seven at most.
///
/// ```
/// use lcdtext::{Lcd, module, widget::Sparkline};
///
/// let history: [i16; 6] = [180, 184, 191, 205, 212, 209];
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.row(1).draw(Sparkline::new(history.iter().copied()).range(150..=250));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Sparkline<I> {
    values: I,
    scale: Option<Scale>,
}

impl<I: IntoIterator<Item: Into<i32>> + Clone> Sparkline<I> {
    /// Takes the values, oldest first. The scale runs from the lowest to the highest in view.
    pub const fn new(values: I) -> Self {
        Self { values, scale: None }
    }

    /// Fixes the scale. Values outside it count as its ends.
    pub const fn range(mut self, range: RangeInclusive<i32>) -> Self {
        self.scale = Some(Scale::new(range));
        self
    }
}

impl<I: IntoIterator<Item: Into<i32>> + Clone> Widget for Sparkline<I> {
    fn paint(&self, mut region: Region<'_>) {
        if !begin(&mut region) {
            return;
        }
        let size = region.size();
        let count = self.values.clone().into_iter().count();
        let in_view = || {
            self.values.clone().into_iter().skip(count.saturating_sub(size.columns)).map(Into::into)
        };
        let scale = self.scale.unwrap_or_else(|| {
            in_view().fold(Scale { low: i32::MAX, high: i32::MIN }, |scale, value: i32| Scale {
                low: scale.low.min(value),
                high: scale.high.max(value),
            })
        });
        let steps = (size.rows * usize::from(region.metrics().dots_down)).saturating_sub(1);
        for (column, value) in (size.columns.saturating_sub(count)..size.columns).zip(in_view()) {
            pillar(&mut region, column, 1 + scale.step(value, steps));
        }
    }
}
