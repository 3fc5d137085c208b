//! Turns a plan into commands, by comparing it with what the chip holds.

mod command;
mod commands;
mod instruction;
mod start;

use core::ops::Range;

pub use command::{Command, Controllers, Link};
pub use commands::Commands;

use crate::{glyphs::Slots, module::Setup};

/// What "clear display" writes.
const BLANK_CODE: u8 = 0x20;

/// How far our picture of the chip can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    Unstarted,
    /// A stream was begun and not seen through, or the caller asked for a refresh.
    Lost,
    Known,
}

/// What the chip has been told, apart from its DDRAM.
#[derive(Clone, Debug)]
pub(crate) struct ChipState {
    pub health: Health,
    pub backlight: bool,
    /// For each controller, its display control instruction, and the address that shows the cursor.
    controls: [u8; 2],
    cursors: [Option<u8>; 2],
    pub slots: Slots,
}

impl ChipState {
    pub const UNSTARTED: Self = Self {
        health: Health::Unstarted,
        backlight: true,
        controls: [0; 2],
        cursors: [None; 2],
        slots: Slots::EMPTY,
    };
}

/// The switches that the user sets.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Switches {
    pub display: bool,
    pub backlight: bool,
}

/// The cells of the screen that a controller shows.
pub(crate) fn cells_of(setup: &Setup, controller: u8) -> Range<usize> {
    let is_twin = setup.glass.controllers() > 1;
    let count = setup.glass.cells() >> u8::from(is_twin);
    let first = if is_twin && (controller == 1) != setup.upside_down { count } else { 0 };
    first..first + count
}

/// The slots that some codes show, one bit each.
#[inline(never)]
pub(crate) fn slots_shown(codes: &[u8]) -> u16 {
    codes.iter().fold(0, |slots, &code| slots | slot_bit(code))
}

fn slot_bit(code: u8) -> u16 {
    1u16.checked_shl(code.into()).unwrap_or(0)
}
