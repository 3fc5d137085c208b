//! The ST7032 and ST7036.

use core::time::Duration;
use std::boxed::Box;

use super::hd44780;
use crate::{
    Vdd,
    emulator::{
        controller::Controller,
        lines::Lines,
        model::{I2cPort, InstructionSet, Model, SpiPort, plain_bytes},
        timing::Timing,
        violation::{Judge, Violation},
    },
};

/// Its parallel bus is assumed to be as slow as the HD44780's.
pub const ST7032: Model = Model {
    timing: Timing {
        // 26.3 µs and 1.08 ms at 380 kHz, and the slowest part runs at 350.
        command: Duration::from_nanos(28_600),
        clear: Duration::from_micros(1_173),
        home: Duration::from_micros(1_173),
        address_update: Duration::ZERO,
        ..hd44780::MODEL.timing
    },
    reset: |chip| reset(chip, false),
    i2c: Some(I2cPort { addresses: 0x3E..=0x3E, limit_hz: 400_000, has_read_bit: false }),
    spi: Some(SpiPort { limit_hz: 3_000_000, frame: plain_bytes }),
    ..hd44780::MODEL
};

pub const ST7036: Model = Model {
    lines: |glass| if glass.rows() == 3 { THREE_LINES } else { Lines::one_or_two(glass) },
    reset: |chip| reset(chip, true),
    i2c: Some(I2cPort { addresses: 0x3C..=0x3F, limit_hz: 300_000, has_read_bit: false }),
    ..ST7032
};

const THREE_LINES: Lines = Lines::new(3, 0x10, 16);

fn reset(chip: &mut Controller, is_st7036: bool) -> Box<dyn InstructionSet> {
    // The glass decides which of the codes 00 to 0F are slots, and none is an alias for certain.
    chip.memory.glyph_codes = chip.fitted.slots;
    (chip.is_supplied, chip.contrast) = (false, Some(0x20));
    Box::new(Sitronix { is_st7036, ..Sitronix::default() })
}

#[derive(Debug, Default)]
struct Sitronix {
    is_st7036: bool,
    /// Bits IS2 and IS1.
    table: u8,
    function_set: u8,
    has_three_lines: bool,
    /// Set while data goes to the icon RAM.
    icon_address: Option<usize>,
}

impl InstructionSet for Sitronix {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        judge: &mut Judge,
    ) -> Result<Duration, Violation> {
        let contrast = chip.contrast.unwrap_or(0);
        let mut time = chip.timing.command;
        match (self.table, byte) {
            (_, 0x20..=0x3F) => {
                // Waking it on four data lines makes 33, or leaves the low lines high, whatever is meant.
                let is_bad = byte & 2 != 0
                    && (!self.is_st7036 || byte & 1 != 0)
                    && !matches!(byte, 0x33 | 0x3F | 0x2F);
                judge.flag_if(
                    is_bad,
                    Violation::BadAccess("the chip has no such instruction table"),
                )?;
                chip.instruction(byte);
                (self.table, self.function_set) = (byte & 3, byte);
            }
            (1, 0x10..=0x1F) => self.has_three_lines = self.is_st7036 && byte & 1 != 0,
            (1, 0x40..=0x4F) => self.icon_address = Some(usize::from(byte & 0x0F)),
            (1, 0x50..=0x5F) => {
                let is_harmful = byte & 0x04 != 0 && chip.fitted.vdd == Some(Vdd::V5);
                let harm = "the booster doubles 5 V, past the chip's limit of 7 V";
                judge.flag_if(is_harmful, Violation::BadAccess(harm))?;
                chip.contrast = Some((byte & 3) << 4 | contrast & 0x0F);
            }
            (1, 0x60..=0x6F) => chip.is_supplied = byte & 0x08 != 0,
            (1, 0x70..=0x7F) => chip.contrast = Some(contrast & 0x30 | byte & 0x0F),
            (2 | 3, 0x10..=0x1F | 0x40..=0x7F) => {}
            _ => {
                self.icon_address.take_if(|_| matches!(byte, 0x01..=0x03 | 0x40..));
                time = chip.instruction(byte);
            }
        }
        // Bit 2 is double height, which no glass of ours is driven in.
        chip.lines = match (self.function_set & 0x0C, self.has_three_lines) {
            (0x00, _) => Lines::ONE,
            (0x08, false) => Lines::TWO,
            (0x08, true) => THREE_LINES,
            _ => Lines::UNUSABLE,
        };
        Ok(time)
    }

    fn takes_data(&mut self, chip: &mut Controller, byte: u8) -> bool {
        let Some(address) = &mut self.icon_address else { return false };
        chip.icons[*address] = byte & 0x1F;
        *address = (*address + 1) % chip.icons.len();
        true
    }
}
