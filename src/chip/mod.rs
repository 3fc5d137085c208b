//! Turns a plan into commands, by comparing it with what the chip holds.

mod command;
mod commands;
mod instruction;
mod start;

pub use command::{Command, Controllers, Link};
pub(crate) use command::{Kind, Packed};
pub use commands::Commands;
pub(crate) use commands::decide;

use crate::{glyphs::Slots, health::Health};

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

/// The last display control instruction of one controller, and where its address counter was left.
/// Each is 0 when it is not known.
#[derive(Clone, Copy, Debug)]
struct Twin {
    control: u8,
    counter: u8,
}

impl Twin {
    const UNKNOWN: Self = Self { control: 0, counter: 0 };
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
