//! The PCF8574, which puts each byte on its eight pins.

use core::time::Duration;

use super::I2c;
use crate::{
    bus::PinMap,
    emulator::{Emulator, Violation, board::Board, target::Target},
};

/// Nine clocks at 100 kHz.
const RATED_BYTE: Duration = Duration::from_micros(90);
/// Compatible expanders reach this.
const LIMIT_HZ: u32 = 1_000_000;

#[derive(Debug)]
struct Pcf8574 {
    pins: PinMap,
    latch: u8,
}

impl Emulator {
    /// A PCF8574 backpack at 0x20 to 0x27 or 0x38 to 0x3F. Its pins are high when power comes.
    pub fn pcf8574(&self, address: u8, pins: PinMap) -> I2c {
        self.with_target(|backpack: &mut Pcf8574| backpack.pins = pins);
        I2c::to(self, address, Pcf8574 { pins, latch: 0xFF })
    }
}

impl Target for Pcf8574 {
    fn power_up(&mut self, board: &mut Board) {
        self.latch = 0xFF;
        board.start_high(self.pins);
    }

    fn start(&mut self, _: &Board, address: u8, _: bool) -> Option<u32> {
        matches!(address, 0x20..=0x27 | 0x38..=0x3F).then_some(LIMIT_HZ)
    }

    fn write(&mut self, board: &mut Board, byte: u8, time: Duration) -> Result<(), Violation> {
        let note = "the clock is above the 100 kHz for which a PCF8574 is rated";
        board.judge.note_if(time < RATED_BYTE, note);
        self.latch = byte;
        let levels = board.wire(self.pins, byte);
        board.drive(levels)
    }

    fn read(&mut self, board: &mut Board) -> Result<u8, Violation> {
        Ok(board.pulled_down(self.pins, self.latch))
    }
}
