//! What the real command stream leaves in a 5x8 chip's memory.

use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use lcdtext::{
    Chip, ConfigError, Inexact, Lcd, Module, Region,
    bus::{Bus, Command, Commands, Interface, Link},
    glass::Glass,
};

use crate::models::CELLS;

/// What "clear display" writes.
pub(super) const BLANK_CODE: u8 = 0x20;
/// Lower codes show CGRAM.
const FIRST_ROM_CODE: u8 = 0x10;

/// What a cell shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Rom(u8),
    Glyph([u8; 8]),
}

/// One screen, as a chip that was just started holds it.
pub(super) struct Page {
    memory: Memory,
    pub inexact: Vec<Inexact>,
}

impl Page {
    /// Flushes what `draw` draws, unless it gives `None`.
    pub fn of<T>(
        module: Module<CELLS>,
        draw: impl FnOnce(Region<'_>) -> Option<T>,
    ) -> Option<(Self, T)> {
        let (glass, ddram) = (module.glass(), [BLANK_CODE; 128]);
        let mut lcd = Lcd::new(module, Memory { glass, ddram, cgram: [0; 128] }, NoDelay);
        let drawn = draw(lcd.screen())?;
        let inexact = lcd.flush().expect("the display was checked").inexact().collect();
        Some((Self { memory: lcd.release().0, inexact }, drawn))
    }

    pub fn shape(&self, address: u8) -> Shape {
        match self.memory.ddram[usize::from(address)] {
            code @ FIRST_ROM_CODE.. => Shape::Rom(code),
            slot => {
                Shape::Glyph(std::array::from_fn(|y| self.memory.cgram[usize::from(slot) * 8 + y]))
            }
        }
    }
}

struct Memory {
    glass: Glass,
    ddram: [u8; 128],
    cgram: [u8; 128],
}

impl Interface for Memory {
    fn link(&self, _: Chip) -> Result<Link, ConfigError> {
        Ok(Link::EIGHT_BIT)
    }
}

impl Bus for Memory {
    type Error = Infallible;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        _: &mut impl DelayNs,
    ) -> Result<(), Infallible> {
        let kept_bits = if keeps_address_bit(commands.chip()) { 0x40 } else { 0 };
        let has_two_lines = self.glass.rows() > 1 || self.glass.columns() <= 40;
        let mut counter = 0;
        for command in commands {
            counter = match command {
                Command::Instruction(byte @ 0x80..) => usize::from(byte & 0x7F),
                Command::Instruction(byte @ 0x40..) => {
                    counter & kept_bits | usize::from(byte & 0x3F)
                }
                Command::Instruction(0x01 | 0x02) => 0,
                Command::GlyphRow(row) => {
                    self.cgram[counter] = row;
                    (counter + 1) % 128
                }
                Command::Code(code) => {
                    self.ddram[counter] = code;
                    // A full first line runs on into the second.
                    let is_line_end = counter == 0x27 && has_two_lines && kept_bits == 0;
                    if is_line_end { 0x40 } else { (counter + 1) % 128 }
                }
                _ => counter,
            };
        }
        Ok(())
    }
}

/// Whether "set CGRAM address" leaves bit 6 of the counter as it was.
pub(super) fn keeps_address_bit(chip: Chip) -> bool {
    matches!(chip, Chip::Pcf2116 | Chip::Pcf2114)
}

struct NoDelay;

impl DelayNs for NoDelay {
    fn delay_ns(&mut self, _: u32) {}
}
