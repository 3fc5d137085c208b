//! The registers and RAM that every chip has, and what the HD44780's instructions do to them.

use core::time::Duration;

use super::{lines::Lines, timing::Timing};
use crate::Vdd;

const SPACE: u8 = 0x20;
const ADDRESSES: usize = 0x80;

/// What RS selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Register {
    Instruction,
    Data,
}

impl Register {
    pub fn from_rs(is_high: bool) -> Self {
        if is_high { Self::Data } else { Self::Instruction }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Memory {
    /// Eight for each slot: 64 or 128.
    pub cgram_rows: u8,
    /// Codes below this show CGRAM. Those past the last slot start again at the first.
    pub glyph_codes: u8,
    /// Whether a write and a move of the cursor load the register that a read gives.
    pub reads_back_writes: bool,
}

/// What the module decides, and no instruction can change.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fitted {
    /// `None` if it was not stated.
    pub vdd: Option<Vdd>,
    pub slots: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Controller {
    pub timing: Timing,
    pub fitted: Fitted,
    pub memory: Memory,
    pub ddram: [u8; ADDRESSES],
    /// `None` where nothing has been written since power came.
    pub cgram: [Option<u8>; ADDRESSES],
    /// The address counter, which DDRAM and CGRAM share.
    pub address: u8,
    pub is_in_cgram: bool,
    data_register: u8,
    increments: bool,
    shifts_on_write: bool,
    /// How many cells the display has moved to the left.
    pub shift: i64,
    is_on: bool,
    /// Cleared on a chip that must be told to supply its glass.
    pub is_supplied: bool,
    pub has_cursor: bool,
    pub blinks: bool,
    pub lines: Lines,
    pub voltage_generator: bool,
    pub contrast: Option<u8>,
    pub icons: [u8; 16],
    /// Which of its ROMs the chip shows.
    pub rom: usize,
    pub is_four_bit: bool,
    /// In four-bit mode, the byte whose high half has crossed the bus.
    pub half_byte: Option<u8>,
    /// The CGRAM address that the last command wrote.
    pub glyph_row_written: Option<u8>,
    pub busy_until: Duration,
    /// When the address counter has moved after data.
    pub moved_at: Duration,
}

impl Controller {
    /// The state that the internal reset leaves.
    pub fn new(timing: Timing, memory: Memory, fitted: Fitted) -> Self {
        Self {
            timing,
            fitted,
            memory,
            ddram: [SPACE; ADDRESSES],
            cgram: [None; ADDRESSES],
            address: 0,
            is_in_cgram: false,
            data_register: 0xFF,
            increments: true,
            shifts_on_write: false,
            shift: 0,
            is_on: false,
            is_supplied: true,
            has_cursor: false,
            blinks: false,
            lines: Lines::ONE,
            voltage_generator: false,
            contrast: None,
            icons: [0; 16],
            rom: 0,
            is_four_bit: false,
            half_byte: None,
            glyph_row_written: None,
            busy_until: Duration::ZERO,
            moved_at: Duration::ZERO,
        }
    }

    /// Executes an instruction as the HD44780 does, and says how long it takes.
    pub fn instruction(&mut self, byte: u8) -> Duration {
        let bit = |index: u8| byte >> index & 1 != 0;
        match byte {
            0x00 => {}
            0x01 => {
                self.ddram.fill(SPACE);
                self.increments = true;
                self.go_home();
                return self.timing.clear;
            }
            0x02..=0x03 => {
                self.go_home();
                return self.timing.home;
            }
            0x04..=0x07 => (self.increments, self.shifts_on_write) = (bit(1), bit(0)),
            0x08..=0x0F => (self.is_on, self.has_cursor, self.blinks) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => {
                self.step(bit(2));
                if self.memory.reads_back_writes && !self.is_in_cgram {
                    self.fetch();
                }
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x20..=0x3F => {
                self.is_four_bit = !bit(4);
                let modes = [Lines::ONE, Lines::UNUSABLE, Lines::TWO, Lines::TWO];
                self.lines = modes[usize::from(byte >> 2 & 3)];
            }
            0x40..=0x7F => {
                // The instruction has six address bits. A chip with 16 slots keeps the seventh.
                self.address = (self.address & 0x40 | byte & 0x3F) & self.last_cgram_address();
                self.is_in_cgram = true;
                self.fetch();
            }
            0x80..=0xFF => {
                (self.address, self.is_in_cgram) = (byte & 0x7F, false);
                self.fetch();
            }
        }
        self.timing.command
    }

    /// Takes what the data lines hold at a falling E: a byte, or in four-bit mode half of one.
    pub fn join_nibbles(&mut self, data: u8) -> Option<u8> {
        let first = self.half_byte.take();
        if !self.is_four_bit {
            return Some(data);
        }
        self.half_byte = first.xor(Some(data));
        first.map(|first| first & 0xF0 | data >> 4)
    }

    pub fn is_lit(&self) -> bool {
        self.is_on && self.is_supplied
    }

    pub fn write(&mut self, byte: u8) {
        self.glyph_row_written = self.is_in_cgram.then_some(self.address);
        if self.is_in_cgram {
            self.cgram[usize::from(self.address)] = Some(byte);
        } else {
            self.ddram[usize::from(self.address)] = byte;
            if self.shifts_on_write {
                self.shift_display(self.increments);
            }
        }
        if self.memory.reads_back_writes {
            self.data_register = byte;
        }
        self.step(self.increments);
    }

    /// What a read would put on the bus.
    pub fn output(&self, register: Register, now: Duration) -> u8 {
        match register {
            Register::Instruction => u8::from(now < self.busy_until) << 7 | self.address,
            Register::Data => self.data_register,
        }
    }

    /// What follows a read of the data register.
    pub fn finish_read(&mut self) {
        self.step(self.increments);
        self.fetch();
    }

    /// The CGRAM slot that a code shows.
    pub fn slot(&self, code: u8) -> Option<u8> {
        (code < self.memory.glyph_codes).then_some(code & self.last_cgram_address() >> 3)
    }

    pub fn slot_rows(&self, slot: u8) -> &[Option<u8>] {
        &self.cgram[usize::from(slot) * 8..][..8]
    }

    fn go_home(&mut self) {
        (self.address, self.is_in_cgram, self.shift) = (0, false, 0);
    }

    fn shift_display(&mut self, is_left: bool) {
        self.shift += if is_left { 1 } else { -1 };
    }

    fn step(&mut self, is_up: bool) {
        self.address = if self.is_in_cgram {
            self.address.wrapping_add_signed(if is_up { 1 } else { -1 }) & self.last_cgram_address()
        } else {
            self.lines.step(self.address, is_up)
        };
    }

    fn fetch(&mut self) {
        let address = usize::from(self.address);
        self.data_register = match self.is_in_cgram {
            true => self.cgram[address].unwrap_or(0xFF),
            false => self.ddram[address],
        };
    }

    fn last_cgram_address(&self) -> u8 {
        self.memory.cgram_rows - 1
    }
}
