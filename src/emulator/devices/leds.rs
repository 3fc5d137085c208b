//! The LED drivers beside an AiP31068. Only what a steady colour needs is emulated.

use core::time::Duration;

use super::I2c;
use crate::{
    Colour,
    bus::LedDriver,
    emulator::{Violation, board::Board, target::Target},
};

const GROVE_V5_RESET: Duration = Duration::from_micros(200);
/// In a PCA9633's control byte: the register's number steps on after each value.
const AUTO_INCREMENT: u8 = 0x80;

#[derive(Debug)]
struct Leds {
    kind: LedDriver,
    registers: [u8; 0x30],
    /// The byte that opened the transfer, and how many values have followed it.
    pointer: Option<(u8, u8)>,
    /// The SN3193's level as it was last applied.
    level: u8,
    busy_until: Duration,
}

impl I2c {
    /// Puts the LED driver of a board's backlight on the bus too. It is dark when power comes.
    #[must_use]
    pub fn led_driver(self, kind: LedDriver) -> Self {
        let address = match kind {
            LedDriver::GroveV4 => 0x62,
            LedDriver::GroveV5 => 0x30,
            LedDriver::WaveshareRgb => 0x60,
            LedDriver::DfrobotV2 => 0x2D,
            LedDriver::Sn3193 => 0x6B,
        };
        self.and(address, Leds::new(kind))
    }
}

impl Leds {
    fn new(kind: LedDriver) -> Self {
        let mut leds = Self {
            kind,
            registers: [0; 0x30],
            pointer: None,
            level: 0,
            busy_until: Duration::ZERO,
        };
        // Asleep, or shut down.
        leds.registers[0] = if leds.is_pca9633() { 0x11 } else { 0x01 };
        leds
    }

    fn is_pca9633(&self) -> bool {
        matches!(self.kind, LedDriver::GroveV4 | LedDriver::WaveshareRgb)
    }

    fn colour(&self) -> Colour {
        let registers = &self.registers;
        let mode = |register: usize, output: usize| registers[register] >> (2 * output) & 3;
        let [red, green, blue] = match self.kind {
            LedDriver::GroveV4 | LedDriver::WaveshareRgb => {
                [2, 1, 0].map(|led| match mode(8, led) {
                    1 => 255,
                    2 | 3 if registers[0] & 0x10 == 0 => registers[2 + led],
                    _ => 0,
                })
            }
            LedDriver::GroveV5 => [0, 1, 2].map(|led| registers[6 + led] * mode(4, led).min(1)),
            LedDriver::DfrobotV2 => [registers[1], registers[2], registers[3]],
            LedDriver::Sn3193 => [if registers[0] & 0x21 == 0x20 { self.level } else { 0 }; 3],
        };
        Colour { red, green, blue }
    }
}

impl Target for Leds {
    fn power_up(&mut self, board: &mut Board) {
        *self = Self::new(self.kind);
        board.panel.set_colour(self.colour());
    }

    fn start(&mut self, _: &Board, _: u8, is_read: bool) -> Option<u32> {
        self.pointer = None;
        (!is_read).then_some(400_000)
    }

    fn write(&mut self, board: &mut Board, byte: u8, _: Duration) -> Result<(), Violation> {
        let Some((control, count)) = self.pointer else {
            self.pointer = Some((byte, 0));
            let early_by = self.busy_until.saturating_sub(board.now);
            return board.judge.flag_if(!early_by.is_zero(), Violation::Busy { early_by });
        };
        self.pointer = Some((control, count.saturating_add(1)));
        let register = match self.is_pca9633() {
            true if control & AUTO_INCREMENT != 0 => (control & 0x0F).saturating_add(count) % 13,
            true => control & 0x0F,
            false => control,
        };
        let is_run = count > 0 && !self.is_pca9633();
        board.bad_frame_if(is_run, "this LED driver takes one value in a transfer")?;
        match (self.kind, register, self.registers.get_mut(usize::from(register))) {
            (_, _, None) => board.bad_frame("the LED driver has no such register")?,
            (LedDriver::GroveV5, 0x00, _) if byte & 0x07 == 0x07 => {
                (self.registers, self.busy_until) = ([0; 0x30], board.now + GROVE_V5_RESET);
            }
            (LedDriver::Sn3193, 0x07, _) => self.level = self.registers[4],
            (_, _, Some(value)) => *value = byte,
        }
        board.panel.set_colour(self.colour());
        Ok(())
    }
}
