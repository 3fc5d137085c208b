//! The commands that read the display RAM and the slots.

use super::{ChipState, Command};
use crate::health::Health;
use crate::wide::ra8816::registers::{Register, mode};

/// Where the bytes are.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    /// From a column on, in a dot row.
    Dots(u8, u8),
    Slot(u8),
}

/// Readies the chip for reads, one after the other.
pub(crate) struct Readback<'a> {
    chip: &'a mut ChipState,
    place: Option<Place>,
}

impl<'a> Readback<'a> {
    /// Until [`finish`](Self::finish), the chip counts as lost.
    pub fn new(chip: &'a mut ChipState, place: Place) -> Self {
        chip.health = Health::Lost;
        Self { chip, place: Some(place) }
    }

    pub fn finish(self) {
        (self.chip.health, self.chip.x, self.chip.y) = (Health::Known, None, None);
    }
}

impl Iterator for Readback<'_> {
    type Item = Command;

    /// Assumed (read-back): the first byte that is read is the first that is asked for.
    fn next(&mut self) -> Option<Command> {
        match self.place? {
            Place::Dots(x, y) => (self.chip.stop_scroll().break_value())
                .or_else(|| self.chip.aim(mode::GRAPHIC, (x, y)).break_value()),
            Place::Slot(slot) => {
                self.place = None;
                Some(self.chip.write(Register::Slot, slot))
            }
        }
    }
}
