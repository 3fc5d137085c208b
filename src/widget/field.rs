use core::fmt::Display;

use super::{Widget, begin};
use crate::Region;

/// A label on the left of a row and a value on its right, with a blank cell or more between.
/// A right-to-left label changes sides with its value.
///
/// The value keeps its room: a label that is too long is cut off and reported, with `…` if the
/// region [says so](Region::ellipsis). A value that is wider than the whole row always ends in `…`.
///
/// ```
/// use lcdtext::{Lcd, module, widget::Field};
///
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.row(0).draw(Field::new("Lautstärke", 11));
/// lcd.row(1).ellipsis().draw(Field::new("Außentemperatur", format_args!("{} °C", -4)));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Field<'t, V> {
    label: &'t str,
    value: V,
}

impl<'t, V: Display> Field<'t, V> {
    /// The value is formatted once for each drawing, straight into the cells.
    pub const fn new(label: &'t str, value: V) -> Self {
        Self { label, value }
    }
}

impl<V: Display> Widget for Field<'_, V> {
    fn paint(&self, region: Region<'_>) {
        paint(self.label, &self.value, region);
    }
}

// Not generic, so that firmware has one copy for all types of value.
fn paint(label: &str, value: &dyn Display, mut region: Region<'_>) {
    if !begin(&mut region) {
        return;
    }
    let mut row = region.row(0).facing(label);
    // `-4 °C` reads the same beside a label in any script.
    let mut end = row.reborrow().align_end().facing_either_way().ellipsis();
    let is_whole = write!(end, "{value}").is_ok();
    let written = end.columns_written();
    row.note_value(written);
    let taken = match written {
        0 => 0,
        columns => columns + 1,
    };
    let room = row.size().columns.saturating_sub(taken);
    if !is_whole || room == 0 && !label.is_empty() {
        row.flag_clipped(0);
    }
    if room > 0 {
        row.columns_from_start(0, room).align_start().print(label);
    }
}
