use core::time::Duration;
use std::boxed::Box;

use super::pcf2116;
use crate::emulator::{
    controller::Controller,
    lines::Lines,
    model::{I2cPort, InstructionSet, Model},
    timing::Timing,
    violation::{Judge, Violation},
};

/// Power-up stands for the end of the pulse on POR. The parallel bus is assumed to be the PCF2116's.
pub const MODEL: Model = Model {
    timing: Timing {
        command: Duration::from_nanos(21_400),
        clear: Duration::from_micros(1_180),
        home: Duration::from_nanos(21_400),
        ..pcf2116::MODEL.timing
    },
    lines: Lines::one_or_two,
    reset: |chip| {
        (chip.is_supplied, chip.contrast) = (false, Some(0));
        Box::new(Pcf2119::default())
    },
    i2c: Some(I2cPort { addresses: 0x3A..=0x3B, limit_hz: 400_000, has_read_bit: false }),
    ..pcf2116::MODEL
};

/// 6.46 V.
const HIGHEST_CONTRAST: u8 = 58;

#[derive(Debug, Default)]
struct Pcf2119 {
    /// Bit H.
    is_extended: bool,
    shows_only_icons: bool,
}

impl InstructionSet for Pcf2119 {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        judge: &mut Judge,
    ) -> Result<Duration, Violation> {
        match byte {
            // "Function set" is 001 DL 0 M SL H.
            0x20..=0x3F => {
                chip.instruction(byte);
                let modes = [Lines::ONE, Lines::UNUSABLE, Lines::TWO, Lines::UNUSABLE];
                (chip.lines, self.is_extended) = (modes[usize::from(byte >> 1 & 3)], byte & 1 != 0);
            }
            _ if !self.is_extended => return Ok(chip.instruction(byte)),
            0x08..=0x0F => self.shows_only_icons = byte & 0x04 != 0,
            0x43 => {
                judge.flag(Violation::BadAccess("the voltage multiplier has no fifth stage"))?
            }
            0x80..=0xFF => {
                let harm = "this contrast drives the glass past 6.5 V, which may damage the chip";
                judge.flag_if(byte & 0x3F > HIGHEST_CONTRAST, Violation::BadAccess(harm))?;
                chip.contrast = if byte < 0xC0 { Some(byte & 0x3F) } else { chip.contrast };
            }
            _ => {}
        }
        chip.is_supplied = chip.contrast != Some(0) && !self.shows_only_icons;
        Ok(chip.timing.command)
    }
}
