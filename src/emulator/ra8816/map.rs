//! The registers by their names in the datasheet, and the layout of the RAM.

pub const PWRR: usize = 0x01;
pub const SYSR: usize = 0x02;
pub const MWMR: usize = 0x03;
pub const CURCR: usize = 0x04;
pub const X_CUR: usize = 0x05;
pub const Y_CUR: usize = 0x06;
pub const KEYR: usize = 0x07;
pub const SWSXR: usize = 0x08;
pub const SWSYR: usize = 0x09;
pub const SWRXR: usize = 0x0A;
pub const SWRYR: usize = 0x0B;
pub const SCOR: usize = 0x0C;
pub const ASCR: usize = 0x0D;
pub const SCCR: usize = 0x0E;
pub const ISR: usize = 0x0F;
pub const CSTR: usize = 0x10;
pub const DRCR_A: usize = 0x11;
pub const DRCR_B: usize = 0x12;
pub const BLTR: usize = 0x13;
pub const IODR: usize = 0x14;
pub const IODAR: usize = 0x15;
pub const ELCR: usize = 0x16;
pub const CGMI: usize = 0x17;
pub const CGMD: usize = 0x18;
pub const REGISTERS: usize = 0x19;

/// The bits that table 5-1 leaves unused.
pub const UNUSED: [u8; REGISTERS] = [
    0x40, 0x20, 0x04, 0, 0x08, 0xC0, 0x80, 0, 0xE0, 0xC0, 0xE0, 0x40, 0, 0, 0, 0x70, 0, 0x04, 0,
    0x20, 0, 0, 0x70, 0xF8, 0,
];

/// The display RAM and the scroll buffer make one rectangle: 1,170 and 450 bytes.
pub const RAM_COLUMNS: usize = 20;
pub const RAM_ROWS: usize = 81;
pub const BUFFER_COLUMN: usize = 18;
pub const BUFFER_ROW: usize = 64;
pub const ICON_ROW: usize = 80;

pub type Registers = [u8; REGISTERS];

pub fn bit(registers: &Registers, register: usize, bit: u8) -> bool {
    registers[register] >> bit & 1 == 1
}

pub(super) use crate::emulator::wide::text::{Byte, Source};
