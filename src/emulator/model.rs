//! What a file in `chips` says about its chip.

use core::{fmt::Debug, ops::RangeInclusive, time::Duration};
use std::boxed::Box;

use super::{
    controller::{Controller, Memory, Register},
    lines::Lines,
    timing::Timing,
    violation::{Judge, Violation},
};
use crate::glass::Glass;

#[derive(Debug)]
pub(super) struct Model {
    pub timing: Timing,
    pub memory: Memory,
    /// The line mode that a glass is made for.
    pub lines: fn(&Glass) -> Lines,
    /// Amends the usual state after a reset, and makes the chip's decoder.
    pub reset: fn(&mut Controller) -> Box<dyn InstructionSet>,
    /// The built-in ROMs that [`Controller::rom`] chooses among. Empty if the ROM is fixed.
    pub roms: &'static [&'static str],
    pub i2c: Option<I2cPort>,
    pub spi: Option<SpiPort>,
    /// Whether "function set" must keep DL at 1 on the chip's own I2C and SPI.
    pub serial_needs_dl: bool,
}

/// A chip's decoder, with the state that only this chip has, such as which set is open.
pub(super) trait InstructionSet: Debug + Send {
    /// Executes an instruction, and says how long it keeps the chip busy.
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        judge: &mut Judge,
    ) -> Result<Duration, Violation>;

    /// Takes a data byte if it is not meant for DDRAM or CGRAM: an icon, or an argument.
    fn takes_data(&mut self, _chip: &mut Controller, _byte: u8) -> bool {
        false
    }

    /// Takes the data lines at a falling E, and gives the byte if it is now whole.
    fn strobe(&mut self, chip: &mut Controller, _: Register, data: u8) -> Option<u8> {
        chip.join_nibbles(data)
    }
}

/// The HD44780's instructions and no others.
pub(super) fn plain_instructions(_: &mut Controller) -> Box<dyn InstructionSet> {
    Box::new(Plain)
}

#[derive(Debug)]
struct Plain;

impl InstructionSet for Plain {
    fn instruction(
        &mut self,
        chip: &mut Controller,
        byte: u8,
        _: &mut Judge,
    ) -> Result<Duration, Violation> {
        Ok(chip.instruction(byte))
    }
}

/// The chip's own I2C, on which control bytes say what follows.
#[derive(Debug)]
pub(super) struct I2cPort {
    pub addresses: RangeInclusive<u8>,
    pub limit_hz: u32,
    /// Whether bit 5 of a control byte is R/W. Without it the chip cannot be read.
    pub has_read_bit: bool,
}

/// The chip's own SPI.
#[derive(Debug)]
pub(super) struct SpiPort {
    pub limit_hz: u32,
    /// Called after each clock, with what the RS pin selects. Takes a frame once it is whole.
    pub frame: fn(&mut Bits, Register) -> Frame,
}

/// A byte for the chip, nothing yet, or a broken frame.
pub(super) type Frame = Result<Option<(Register, u8)>, Violation>;

/// What has been clocked in since the chip was selected, the latest bit lowest.
#[derive(Debug, Default)]
pub(super) struct Bits {
    pub value: u32,
    pub count: u32,
}

impl Bits {
    /// Takes the bits once there are this many.
    pub fn take(&mut self, count: u32) -> Option<u32> {
        (self.count == count).then(|| core::mem::take(self).value)
    }
}

/// Eight clocks a byte, with RS on a pin.
pub(super) fn plain_bytes(bits: &mut Bits, rs: Register) -> Frame {
    Ok(bits.take(8).map(|byte| (rs, byte as u8)))
}
