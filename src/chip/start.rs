//! Brings a chip from any state, even half a byte, to a known one.

use super::{Command, Controllers, Link, instruction::Instruction};
use crate::module::{Lines, Setup};

/// The datasheets ask for over 40 ms. A repair waits too, since the fault may have been a power cut.
const POWER_UP_US: u32 = 50_000;
/// Over 4.1 ms, which also covers whatever instruction a stray nibble completed.
const RESYNC_US: u32 = 4_500;
/// Over 100 µs.
const SETTLE_US: u32 = 150;

pub(super) struct Start<'a> {
    pub setup: &'a Setup,
    pub link: Link,
    pub backlight: bool,
    /// A first start clears the glass. A repair leaves it showing what it can.
    pub clears: bool,
}

impl Start<'_> {
    pub const STEPS: u8 = 10;

    /// One step of the sequence, if it applies, and the wait in microseconds that comes before it.
    pub fn step(&self, step: u8) -> (u32, Option<Command>) {
        let setup = self.setup;
        let function_set = |is_four_bit| {
            let voltage_generator = setup.voltage_generator && setup.chip.is_philips();
            Instruction::FunctionSet {
                is_four_bit,
                lines: setup.lines.unwrap_or(Lines::One),
                voltage_generator,
            }
            .byte()
        };
        let wake = Some(Command::Wake(function_set(false)));
        let send = |instruction: Instruction| Some(Command::Instruction(instruction.byte()));
        let is_four_bit = self.link.is_four_bit;
        match step {
            0 => (POWER_UP_US, Some(Command::Backlight(self.backlight))),
            1 => (0, (setup.glass.controllers() > 1).then_some(Command::Select(Controllers::Both))),
            2 | 3 => (RESYNC_US, wake),
            4 => (SETTLE_US, wake),
            5 => (SETTLE_US, is_four_bit.then(|| Command::Wake(function_set(true)))),
            6 => (SETTLE_US, Some(Command::Instruction(function_set(is_four_bit)))),
            7 => (SETTLE_US, send(Instruction::DISPLAY_OFF).filter(|_| self.clears)),
            8 => {
                (SETTLE_US, send(if self.clears { Instruction::Clear } else { Instruction::Home }))
            }
            9 => (setup.chip.clear_us(), send(Instruction::Increment)),
            _ => (SETTLE_US, None),
        }
    }
}
