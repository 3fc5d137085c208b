//! What the chip is known to hold, and the single commands that change it.

use core::ops::ControlFlow::{Break, Continue};

use super::command::{Command, Step, wait};
use crate::wide::ra8816::registers::{Register, Registers, cursor, power, scroll};
use crate::wide::ra8816::{bus::Access, module::MAX_COLUMNS};
use crate::{health::Health, screen::Cell};

pub(crate) const SLOTS: usize = 8;

#[derive(Debug)]
pub(crate) struct ChipState {
    pub health: Health,
    pub registers: Registers,
    /// From the command to sleep until the wait after the command to wake is over.
    pub(super) may_sleep: bool,
    pub(super) x: Option<u8>,
    pub(super) y: Option<u8>,
    /// The cell whose dots each slot holds.
    pub(super) slots: [Cell; SLOTS],
    pub(super) next_slot: u8,
    pub(super) icons: [u8; MAX_COLUMNS],
}

impl ChipState {
    pub const UNSTARTED: Self = Self {
        health: Health::Unstarted,
        registers: Registers::RESET,
        may_sleep: false,
        x: None,
        y: None,
        slots: [Cell::BLANK; SLOTS],
        next_slot: 0,
        icons: [0; MAX_COLUMNS],
    };

    pub fn is_asleep(&self) -> bool {
        self.registers.has(Register::Power, power::SLEEP)
    }

    pub(super) fn write(&mut self, register: Register, value: u8) -> Command {
        self.registers.set(register, value);
        if register == Register::Scroll && value & scroll::AUTO == 0 {
            // Section 5-2: the chip does the same.
            self.registers.set(Register::ScrollOffset, 0);
        }
        let wait_us = match register {
            Register::Waveform | Register::Power | Register::Contrast => wait::SETTLE_US,
            Register::SlotData => wait::GRAPHIC_US,
            _ => 0,
        };
        Command { access: Access::Write { register: register as u8, value }, wait_us }
    }

    pub(super) fn need(&mut self, register: Register, value: u8) -> Step {
        if self.registers.get(register) == value {
            Continue(())
        } else {
            Break(self.write(register, value))
        }
    }

    /// The datasheet wants a moving scroll stopped before new data is shown or its window changes.
    pub(super) fn stop_scroll(&mut self) -> Step {
        if self.registers.has(Register::Scroll, scroll::AUTO) {
            self.need(Register::Scroll, 0)
        } else {
            Continue(())
        }
    }

    /// Readies the chip for a memory write. The visible cursor would follow it about.
    pub(super) fn aim(&mut self, mode: u8, (x, y): (u8, u8)) -> Step {
        self.need(Register::Cursor, self.registers.get(Register::Cursor) & !cursor::SHOWN)?;
        self.need(Register::Mode, mode)?;
        self.move_to((x, y))
    }

    /// Sets both coordinates for each row, since how the chip wraps is not known.
    pub(super) fn move_to(&mut self, (x, y): (u8, u8)) -> Step {
        if self.y.is_some_and(|held| held != y) {
            (self.x, self.y) = (None, None);
        }
        if self.x.replace(x) != Some(x) {
            return Break(self.write(Register::X, x));
        }
        if self.y.replace(y) != Some(y) {
            return Break(self.write(Register::Y, y));
        }
        Continue(())
    }

    /// A memory write that moves the cursor by `columns`, in a row that ends before `end`.
    pub(super) fn put(&mut self, byte: u8, wait_us: u32, columns: u8, end: u8) -> Step {
        self.x = self.x.map(|x| x.saturating_add(columns)).filter(|&x| x < end);
        self.y = self.x.and(self.y);
        Break(Command { access: Access::Memory(byte), wait_us })
    }
}
