//! What the chip is known to hold, and the single commands that change it.

use core::mem::replace;
use core::ops::ControlFlow::{self, Break, Continue};

use crate::health::{Health, Task};
use crate::screen::Cell;
use crate::wide::st7920::{bus::Access, module::CELLS, plan::SLOTS};

/// 72 µs at 540 kHz, and so this at the slowest clock.
const ACCESS_US: u32 = 83;
/// No page has this code.
const UNKNOWN_CODES: [u8; 2] = [0xFF; 2];

pub(super) mod instruction {
    pub const CLEAR: u8 = 0x01;
    pub const HOME: u8 = 0x02;
    pub const COUNT_UPWARDS: u8 = 0x06;
    pub const FUNCTION: u8 = 0x20;
    pub const SLOT_ADDRESS: u8 = 0x40;
    pub const ADDRESS: u8 = 0x80;
    // In the extended set:
    pub const CHOOSE_SLOTS: u8 = 0x02;
    pub const CHOOSE_SCROLL: u8 = 0x03;
    pub const NO_SCROLL: u8 = 0x40;
    // Bits of `FUNCTION`:
    pub const EIGHT_BIT: u8 = 0x10;
    pub const EXTENDED: u8 = 0x04;
    pub const GRAPHICS: u8 = 0x02;
    // Bits of `display`:
    pub const UNDERLINE: u8 = 0x02;
    pub const BLINK: u8 = 0x01;

    pub const fn display(is_on: bool) -> u8 {
        if is_on { 0x0C } else { 0x08 }
    }
}

/// One access, or two that belong together.
pub(super) struct Command {
    pub first: Access,
    pub second: Option<Access>,
    pub wait_us: u32,
}

impl Command {
    pub fn one(first: Access) -> Self {
        Self { first, second: None, wait_us: ACCESS_US }
    }

    fn two([first, second]: [Access; 2]) -> Self {
        Self { second: Some(second), ..Self::one(first) }
    }
}

pub(super) type Step = ControlFlow<Command>;

/// A place for two bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Address {
    Text(u8),
    Slots(u8),
    Dots { x: u8, y: u8 },
}

impl Address {
    /// The lower half of 128x64 glass continues the rows of the upper half.
    pub fn of_cell(column: u8, row: u8) -> Self {
        Self::Text(row % 2 * 16 + row / 2 * 8 + column / 2)
    }

    pub fn of_dots(column: u8, dot_row: u8) -> Self {
        Self::Dots { x: dot_row / 32 * 8 + column / 2, y: dot_row % 32 }
    }
}

#[derive(Debug)]
pub(crate) struct ChipState {
    pub health: Health,
    /// Only once all of them have been written.
    pub shows_graphics: bool,
    /// The cell whose dots each slot holds.
    pub slots: [Cell; SLOTS],
    /// In reading order.
    pub(super) text: [[u8; 2]; CELLS / 2],
    pub(super) is_four_bit: bool,
    pub(super) display: u8,
    is_extended: bool,
    counter: Option<Address>,
}

impl ChipState {
    /// As the start leaves it.
    pub const UNSTARTED: Self = Self {
        health: Health::Unstarted,
        shows_graphics: false,
        slots: [Cell::BLANK; SLOTS],
        text: [[b' '; 2]; CELLS / 2],
        is_four_bit: false,
        display: 0,
        is_extended: false,
        counter: None,
    };

    /// Forgets what a task cannot rely on.
    pub fn begin(&mut self, task: Task) {
        self.health.begin(task);
        match self.health {
            Health::Known => {}
            Health::Unstarted => *self = Self::UNSTARTED,
            Health::Lost => {
                (self.slots, self.counter) = (Self::UNSTARTED.slots, None);
                self.text.fill(UNKNOWN_CODES);
            }
        }
    }

    /// The function set. It may differ from the last in one bit only.
    pub(super) fn function(&mut self, is_extended: bool) -> Command {
        use instruction::*;
        self.is_extended = is_extended;
        let bit = |is_set, bit| if is_set { bit } else { 0 };
        let modes = bit(is_extended, EXTENDED) | bit(self.shows_graphics, GRAPHICS);
        Command::one(Access::Instruction(FUNCTION | bit(!self.is_four_bit, EIGHT_BIT) | modes))
    }

    pub(super) fn choose_set(&mut self, is_extended: bool) -> Step {
        if self.is_extended == is_extended {
            Continue(())
        } else {
            Break(self.function(is_extended))
        }
    }

    pub(super) fn show_graphics(&mut self) -> Step {
        if self.shows_graphics {
            return Continue(());
        }
        self.choose_set(true)?;
        self.shows_graphics = true;
        Break(self.function(true))
    }

    pub(super) fn switch(&mut self, display: u8) -> Step {
        match replace(&mut self.display, display) == display {
            true => Continue(()),
            false => Break(Command::one(Access::Instruction(display))),
        }
    }

    pub(super) fn aim(&mut self, address: Address) -> Step {
        use instruction::{ADDRESS, SLOT_ADDRESS};
        self.choose_set(matches!(address, Address::Dots { .. }))?;
        if self.counter.replace(address) == Some(address) {
            return Continue(());
        }
        Break(match address {
            Address::Text(pair) => Command::one(Access::Instruction(ADDRESS | pair)),
            Address::Slots(row) => Command::one(Access::Instruction(SLOT_ADDRESS | row)),
            Address::Dots { x, y } => {
                Command::two([y, x].map(|at| Access::Instruction(ADDRESS | at)))
            }
        })
    }

    pub(super) fn put(&mut self, bytes: [u8; 2]) -> Step {
        if let Some(Address::Text(at) | Address::Slots(at) | Address::Dots { x: at, .. }) =
            &mut self.counter
        {
            *at = at.wrapping_add(1);
        }
        Break(Command::two(bytes.map(Access::Data)))
    }
}
