//! Starts or recovers the chip, from either instruction set and from half a byte.

use core::ops::ControlFlow::{Break, Continue};

use super::chip::{ChipState, Command, Step, instruction::*};
use crate::{health::Health, wide::st7920::bus::Access};

/// The datasheet asks for more than 40 ms, 100 µs and 10 ms.
const POWER_UP_US: u32 = 50_000;
const STEP_US: u32 = 110;
const CLEAR_US: u32 = 11_000;

#[derive(Clone, Copy)]
enum Action {
    Resume,
    /// On four lines only.
    Nibble(u8),
    Basic,
    Extended,
    Send(u8),
    Switch,
    ClearOrHome,
}

/// The datasheet's start, and in its middle what undoes an earlier run's graphics and scroll. A
/// function set changes one bit at a time, so each comes twice.
///
/// Assumed (4-bit): the HD44780's nibbles bring this chip into step too.
const SCRIPT: &[Action] = {
    use Action::*;
    &[
        Resume,
        Nibble(0x30),
        Nibble(0x30),
        Nibble(0x30),
        Nibble(0x20),
        Basic,
        Basic,
        Extended,
        Extended,
        Send(CHOOSE_SCROLL),
        Send(NO_SCROLL),
        Send(CHOOSE_SLOTS),
        Basic,
        Switch,
        ClearOrHome,
        Send(COUNT_UPWARDS),
    ]
};

pub(super) struct Opening {
    script: core::slice::Iter<'static, Action>,
    is_start: bool,
}

impl Opening {
    pub fn new(health: Health) -> Self {
        let script = if health == Health::Known { &[] } else { SCRIPT };
        Self { script: script.iter(), is_start: health == Health::Unstarted }
    }

    pub fn step(&mut self, chip: &mut ChipState, is_on: bool) -> Step {
        for &action in &mut self.script {
            let (access, wait_us) = match action {
                Action::Resume if self.is_start => (Access::Resume, POWER_UP_US),
                Action::Resume => (Access::Resume, STEP_US),
                Action::Nibble(byte) if chip.is_four_bit => (Access::Nibble(byte), STEP_US),
                Action::Nibble(_) => continue,
                Action::Basic => (chip.function(false).first, STEP_US),
                Action::Extended => (chip.function(true).first, STEP_US),
                Action::Send(byte) => (Access::Instruction(byte), STEP_US),
                Action::Switch => {
                    chip.display = display(is_on);
                    (Access::Instruction(chip.display), STEP_US)
                }
                Action::ClearOrHome if self.is_start => (Access::Instruction(CLEAR), CLEAR_US),
                Action::ClearOrHome => (Access::Instruction(HOME), STEP_US),
            };
            return Break(Command { wait_us, ..Command::one(access) });
        }
        Continue(())
    }
}
