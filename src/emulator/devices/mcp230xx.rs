//! The MCP23008 and MCP23017: port expanders with registers, for one port or two.

use core::time::Duration;

use super::I2c;
use crate::{
    Colour,
    bus::{Buttons, PinMap},
    emulator::{Emulator, Violation, board::Board, target::Target},
};

// A port's registers, in the order of the datasheet's map.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS: u8 = 11;
const AT_POWER_UP: [u8; REGISTERS as usize] = [0xFF, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

// In IOCON.
const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

/// In high-speed mode, from 4.5 V.
const LIMIT_HZ: u32 = 1_700_000;
/// The shield's port B, without the blue LED on pin 0.
const SHIELD: PinMap = PinMap::new(7, 5, [4, 3, 2, 1]).rw(6);

#[derive(Debug)]
struct Expander {
    /// An MCP23017, with the display on port B, and not an MCP23008.
    is_shield: bool,
    pins: PinMap,
    ports: [[u8; REGISTERS as usize]; 2],
    pointer: u8,
    expects_pointer: bool,
    pressed: Buttons,
}

impl Emulator {
    /// An MCP23008 backpack at 0x20 to 0x27. Its pins are inputs when power comes.
    pub fn mcp23008(&self, address: u8, pins: PinMap) -> I2c {
        self.expander(address, false, pins)
    }

    /// Adafruit's RGB shield, an MCP23017 at 0x20 to 0x27.
    pub fn mcp23017(&self, address: u8) -> I2c {
        self.expander(address, true, SHIELD)
    }

    /// Holds these buttons of the [shield](Self::mcp23017) down, and lets the others go.
    pub fn hold_buttons(&self, buttons: Buttons) {
        self.with_target(|shield: &mut Expander| shield.pressed = buttons);
    }

    fn expander(&self, address: u8, is_shield: bool, pins: PinMap) -> I2c {
        self.with_target(|known: &mut Expander| (known.is_shield, known.pins) = (is_shield, pins));
        let (ports, pressed) = ([AT_POWER_UP; 2], Buttons::default());
        let new = Expander { is_shield, pins, ports, pointer: 0, expects_pointer: true, pressed };
        I2c::to(self, address, new)
    }
}

impl Expander {
    /// Whether the two ports' registers alternate, as they do until BANK is set.
    fn is_paired(&self) -> bool {
        self.is_shield && self.ports[0][IOCON] & BANK == 0
    }

    /// The port and the register that the pointer names, if any.
    fn pointed_at(&self) -> Option<(usize, usize)> {
        let pointer = self.pointer;
        let (port, register) = if self.is_paired() {
            (pointer & 1, pointer >> 1)
        } else {
            (pointer >> 4, pointer & 0x0F)
        };
        let exists = port <= self.is_shield.into() && register < REGISTERS;
        exists.then_some((port.into(), register.into()))
    }

    fn step(&mut self) {
        let steps_on = self.ports[0][IOCON] & SEQOP == 0;
        self.pointer = match (steps_on, self.is_paired(), self.pointer) {
            (false, is_paired, pointer) => pointer ^ u8::from(is_paired),
            (true, true, 0x15) | (true, false, 0x1A) => 0x00,
            (true, false, 0x0A) => u8::from(self.is_shield) << 4,
            (true, _, pointer) => pointer.wrapping_add(1),
        };
    }

    /// The levels of a port's pins, given those that its inputs have.
    fn levels(&self, port: usize, outside: u8) -> u8 {
        let registers = &self.ports[port];
        registers[OLAT] & !registers[IODIR] | outside & registers[IODIR]
    }

    /// The display pulls its inputs up, but for E. An LED that is not driven is dark.
    fn display_port(&self) -> u8 {
        let PinMap { enable, second_enable, backlight, is_backlight_inverted, .. } = self.pins;
        let low = enable | second_enable | if is_backlight_inverted { 0 } else { backlight };
        self.levels(self.is_shield.into(), !low)
    }

    fn light(&self, board: &mut Board) {
        let (a, b) = (self.levels(0, 0xFF), self.display_port());
        let [red, green, blue] = [a & 0x40, a & 0x80, b & 0x01].map(|pin| 255 * u8::from(pin == 0));
        if self.is_shield {
            board.panel.set_colour(Colour { red, green, blue });
        }
    }
}

impl Target for Expander {
    fn power_up(&mut self, board: &mut Board) {
        self.ports = [AT_POWER_UP; 2];
        board.port.levels = board.wire(self.pins, self.display_port());
        self.light(board);
    }

    fn start(&mut self, _: &Board, address: u8, _: bool) -> Option<u32> {
        self.expects_pointer = true;
        matches!(address, 0x20..=0x27).then_some(LIMIT_HZ)
    }

    fn write(&mut self, board: &mut Board, byte: u8, _: Duration) -> Result<(), Violation> {
        if core::mem::take(&mut self.expects_pointer) {
            self.pointer = byte;
            return Ok(());
        }
        match self.pointed_at() {
            None => board.bad_frame("the expander has no such register")?,
            Some((_, IOCON)) => self.ports.iter_mut().for_each(|port| port[IOCON] = byte),
            Some((port, GPIO)) => self.ports[port][OLAT] = byte,
            Some((port, register)) => self.ports[port][register] = byte,
        }
        self.step();
        let levels = board.wire(self.pins, self.display_port());
        self.light(board);
        board.drive(levels)
    }

    fn read(&mut self, board: &mut Board) -> Result<u8, Violation> {
        let Some((port, register)) = self.pointed_at() else {
            return board.bad_frame("the expander has no such register").map(|()| 0);
        };
        let registers = self.ports[port];
        let pins = if port == self.is_shield.into() {
            self.levels(port, board.pulled_down(self.pins, self.display_port()))
        } else {
            // A button without its pull-up floats, and is taken to read low.
            let Buttons { select, right, down, up, left } = self.pressed;
            let pressed =
                [left, up, down, right, select].iter().fold(0, |all, &is| all << 1 | u8::from(is));
            self.levels(port, registers[GPPU] & !pressed)
        };
        self.step();
        Ok(if register == GPIO { pins ^ registers[IPOL] } else { registers[register] })
    }
}
