use super::{chip::ChipState, command::Step};
use crate::wide::ra8816::registers::mode;

/// Where in the chip's RAM a sheet lies.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    Screen,
    /// In the scroll buffer, from this column and dot row on.
    Buffer(u8, u8),
}

impl Target {
    /// Readies the chip to write at a column and a dot row of the sheet.
    pub(super) fn aim(self, chip: &mut ChipState, mode: u8, (x, y): (u8, u8)) -> Step {
        match self {
            Self::Buffer(left, top) => chip.aim(mode | mode::SCROLL_BUFFER, (left + x, top + y)),
            Self::Screen => {
                chip.stop_scroll()?;
                chip.aim(mode, (x, y))
            }
        }
    }

    /// The chip's column just past a sheet of this width.
    pub(super) fn end(self, columns: u8) -> u8 {
        match self {
            Self::Buffer(left, _) => left + columns,
            Self::Screen => columns,
        }
    }
}
