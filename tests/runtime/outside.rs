//! A ROM, a glass, a font and a bus that the crate does not know.

use embedded_hal::delay::DelayNs;
use lcdtext::{
    Chip, ConfigError, Lcd, Module,
    bus::{Bus, Command, Commands, Interface, Link},
    charset::{Charset, Code},
    emulator::{Bare, Emulator, Violation},
    font::{Font, Glyph},
    glass::Glass,
};

static ROM: Charset = Charset::new(
    "hexadecimal",
    &[Code::new(' ', 0x20), Code::run('0', 0xA0, 8), Code::new('?', 0xEE), Code::run('A', 0xAA, 6)],
);
const FAN: Glyph = Glyph::from_rows([0x00, 0x19, 0x0B, 0x04, 0x1A, 0x13, 0x00, 0x00]);
const FONT: Font = Font::new(&[('\u{E000}', FAN)]);
/// Its top row is the chip's second line.
const GLASS: Glass = Glass::new(4, &[0x44, 0x00]);
const MODULE: Module<8> = Module::new(Chip::Hd44780, GLASS, &ROM).fonts(&[&FONT]);

/// A memory-mapped eight-bit port.
struct Port(Bare);

impl Interface for Port {
    fn link(&self, _: Chip) -> Result<Link, ConfigError> {
        Ok(Link::EIGHT_BIT)
    }
}

impl Bus for Port {
    type Error = Violation;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Violation> {
        let pace_us = commands.pace_us();
        for command in commands {
            match command {
                Command::Wake(byte) | Command::Instruction(byte) => self.0.instruction(byte)?,
                Command::Code(byte) | Command::GlyphRow(byte) => self.0.data(&[byte])?,
                Command::Wait(micros) => delay.delay_us(micros),
                Command::Select(_) | Command::Backlight(_) => {}
            }
            delay.delay_us(pace_us);
        }
        Ok(())
    }
}

#[test]
fn all_four_can_come_from_outside() {
    let chip = Emulator::new(&MODULE);
    let mut lcd = Lcd::new(MODULE, Port(chip.bare()), chip.delay());
    lcd.screen().print("7F\u{E000}\n0z");
    let inexact: Vec<_> =
        lcd.flush().unwrap().inexact().map(|cell| (cell.text, cell.shown)).collect();
    assert_eq!(inexact, [('z', '?')]);

    let glass = chip.snapshot();
    let codes: Vec<_> = glass.cells().iter().map(|cell| cell.code()).collect();
    assert_eq!(codes, [0xA7, 0xAF, 0x00, 0x20, 0xA0, 0xEE, 0x20, 0x20]);
    assert_eq!(glass.cells()[2].dots(), FAN);
}
