//! Turns a plan into commands, by comparing it with what the chip holds.

mod command;
mod commands;
mod instruction;
mod start;

use core::ops::Range;

pub use command::{Command, Controllers, Link};
pub(crate) use command::{Kind, Packed};
pub use commands::Commands;

use crate::{glyphs::Slots, health::Health, module::Setup};

/// What the chip has been told, or is to be, apart from its DDRAM.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct ChipState {
    pub health: Health,
    pub is_hidden: bool,
    is_dark: bool,
    is_backlight_due: bool,
    twins: [Twin; 2],
    pub slots: Slots,
}

/// The last display control instruction of one controller, and the instruction that would set its
/// address counter to where it was left. Each is 0 when it is not known.
#[derive(Clone, Copy, Debug)]
struct Twin {
    control: u8,
    address: u8,
}

impl Twin {
    const UNKNOWN: Self = Self { control: 0, address: 0 };
}

impl ChipState {
    /// All zeros, which takes no table in flash.
    pub const UNSTARTED: Self = Self {
        health: Health::Unstarted,
        is_hidden: false,
        is_dark: false,
        is_backlight_due: false,
        twins: [Twin::UNKNOWN; 2],
        slots: Slots::EMPTY,
    };

    pub fn set_backlight(&mut self, is_on: bool) {
        self.is_backlight_due ^= self.is_dark == is_on;
        self.is_dark = !is_on;
    }

    /// Expects nothing of a chip that is about to be started, which also sets the backlight.
    fn forget(&mut self) {
        self.slots.mark_all_unsent();
        (self.twins, self.is_backlight_due) = (const { [Twin::UNKNOWN; 2] }, false);
    }
}

/// The cells that a controller shows, in the glass's order.
pub(crate) fn cells_of(setup: &Setup, controller: u8) -> Range<usize> {
    let count = setup.glass.cells() >> (setup.glass.controllers() >> 1);
    let first = usize::from(controller) * count;
    first..first + count
}

/// The slots that some of the codes show, one bit each.
pub(crate) fn slots_shown(codes: &[u8], cells: Range<usize>) -> u32 {
    codes.get(cells).unwrap_or_default().iter().fold(0, |slots, &code| slots | slot_bit(code))
}

fn slot_bit(code: u8) -> u32 {
    if code < 16 { 1 << code } else { 0 }
}
