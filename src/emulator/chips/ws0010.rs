//! The WS0010 and RS0010.

use core::time::Duration;
use std::boxed::Box;

use super::hd44780;
use crate::emulator::{
    controller::{Controller, Register},
    lines::Lines,
    model::{Bits, Frame, InstructionSet, Model, SpiPort},
    timing::Timing,
    violation::{Judge, Violation},
};

/// The datasheet gives a time only for clear.
pub const MODEL: Model = Model {
    timing: Timing {
        power_up: Duration::from_millis(500),
        command: Duration::ZERO,
        clear: Duration::from_micros(6_200),
        home: Duration::ZERO,
        address_update: Duration::ZERO,
        ..hd44780::MODEL.timing
    },
    lines: |glass| if Lines::one_or_two(glass) == Lines::TWO { TWO_LINES } else { ONE_LINE },
    reset: |_| Box::new(Ws0010 { zero_nibbles: 0 }),
    roms: &["ws0010-japanese", "ws0010-european1", "ws0010-russian", "ws0010-european2"],
    spi: Some(SpiPort { limit_hz: 3_333_333, frame }),
    ..hd44780::MODEL
};

const ONE_LINE: Lines = Lines::new(1, 0x80, 128);
const TWO_LINES: Lines = Lines::new(2, 0x40, 64);
const ZEROS_TO_RESYNCHRONISE: u8 = 5;

/// RS, RW and the byte.
fn frame(bits: &mut Bits, _: Register) -> Frame {
    match bits.take(10) {
        Some(value) if value & 0x100 != 0 => Err(Violation::BadFrame("a write has RW at 0")),
        value => Ok(value.map(|value| (Register::from_rs(value & 0x200 != 0), value as u8))),
    }
}

#[derive(Debug)]
struct Ws0010 {
    zero_nibbles: u8,
}

impl InstructionSet for Ws0010 {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        _: &mut Judge,
    ) -> Result<Duration, Violation> {
        match byte {
            // In place of a shift: graphics or text, and the panel's supply.
            0x10..=0x1F if byte & 3 == 3 => chip.is_supplied = byte & 0x0C == 0x04,
            // "Function set" is 001 DL N F FT1 FT0. It does not end four-bit mode.
            0x20..=0x3F => {
                chip.is_four_bit |= byte & 0x10 == 0;
                let modes = [ONE_LINE, Lines::UNUSABLE, TWO_LINES, Lines::UNUSABLE];
                (chip.lines, chip.rom) = (modes[usize::from(byte >> 2 & 3)], usize::from(byte & 3));
            }
            _ => return Ok(chip.instruction(byte)),
        }
        Ok(Duration::ZERO)
    }

    fn strobe(&mut self, chip: &mut Controller, register: Register, data: u8) -> Option<u8> {
        let is_zero = register == Register::Instruction && data >> 4 == 0;
        self.zero_nibbles = if is_zero { self.zero_nibbles.saturating_add(1) } else { 0 };
        if self.zero_nibbles >= ZEROS_TO_RESYNCHRONISE && chip.is_four_bit {
            (chip.is_four_bit, chip.half_byte) = (false, None);
            return None;
        }
        chip.join_nibbles(data)
    }
}
