use core::time::Duration;
use std::boxed::Box;

use crate::emulator::{
    controller::{Controller, Memory},
    lines::Lines,
    model::{I2cPort, InstructionSet, Model},
    timing::{Timing, clocks},
    violation::{Judge, Violation},
};

const SLOWEST_HZ: u32 = 90_000;

/// The PCF2114 differs only in how its glass is wired.
pub const MODEL: Model = Model {
    timing: Timing {
        power_up: Duration::from_millis(2),
        command: clocks(3, SLOWEST_HZ),
        clear: clocks(165, SLOWEST_HZ),
        home: clocks(3, SLOWEST_HZ),
        address_update: Duration::ZERO,
        address_setup: Duration::from_nanos(50),
        data_setup: Duration::from_nanos(60),
        enable_pulse: Duration::from_nanos(220),
        enable_cycle: Duration::from_nanos(500),
    },
    memory: Memory { cgram_rows: 128, glyph_codes: 16, reads_back_writes: false },
    lines: |glass| if glass.rows() > 2 { Lines::FOUR } else { Lines::one_or_two(glass) },
    reset: |_| Box::new(Pcf2116 { is_lph3827: false }),
    roms: &[],
    i2c: Some(I2cPort { addresses: 0x3A..=0x3B, limit_hz: 100_000, has_read_bit: true }),
    spi: None,
    serial_needs_dl: false,
};

/// Philips' firmware gets four lines from this module with N = 0 and M = 1, which is reserved.
pub const LPH3827: Model = Model { reset: |_| Box::new(Pcf2116 { is_lph3827: true }), ..MODEL };

#[derive(Debug)]
struct Pcf2116 {
    is_lph3827: bool,
}

impl InstructionSet for Pcf2116 {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        judge: &mut Judge,
    ) -> Result<Duration, Violation> {
        let time = chip.instruction(byte);
        if let 0x20..=0x3F = byte {
            // "Function set" is 001 DL N M G 0.
            let reserved = if self.is_lph3827 { Lines::FOUR } else { Lines::UNUSABLE };
            let modes = [Lines::ONE, reserved, Lines::TWO, Lines::FOUR];
            chip.lines = modes[usize::from(byte >> 2 & 3)];
            chip.voltage_generator = byte & 2 != 0;
            // On four data lines the first function sets end in ones, whatever the driver means.
            judge.note_if(
                self.is_lph3827 && byte & 0x0D == 0x0C,
                "Philips' own firmware starts the LPH3827 with the function set 34, and this differs",
            );
        }
        Ok(if byte == 0x00 { Duration::ZERO } else { time })
    }
}
