//! The four-bit interface as values for a port of eight pins, which is what every backpack has.

use super::{
    Command, Commands, Controllers, Link, PinMap,
    transfer::{Framed, Framing, Port, Transfer},
};
use crate::error::ConfigError;

/// Past this many idle bytes after each command, it is kinder to free the bus and wait.
const MAX_PADDING: usize = 4;
/// Each nibble takes a byte with E high and one with E low.
const BYTES_PER_NIBBLE: usize = 2;

/// For each nibble, the port's bits that put it on D4 to D7.
fn lines(pins: &PinMap) -> [u8; 16] {
    let mut lines = [0; 16];
    for (nibble, port) in lines.iter_mut().enumerate() {
        for (bit, line) in pins.data.iter().enumerate() {
            *port |= if nibble >> bit & 1 != 0 { *line } else { 0 };
        }
    }
    lines
}

pub(super) struct Nibbles<'a> {
    lines: [u8; 16],
    pins: &'a PinMap,
    rest: &'a mut u8,
    /// The enable bits of the selected controllers.
    enable: u8,
    /// The last byte sent, without its data and enable bits, if that is known.
    idle: Option<u8>,
    /// How many idle bytes follow each command. `None` if it takes a wait instead.
    padding: Option<usize>,
}

impl<'a> Nibbles<'a> {
    pub fn new(pins: &'a PinMap, rest: &'a mut u8, padding: Option<usize>) -> Self {
        Self { lines: lines(pins), pins, rest, enable: pins.enable, idle: None, padding }
    }

    /// The idle bytes that keep commands apart on I2C, unless that takes too many.
    pub fn padding(port: Port, commands: &Commands<'_>) -> Option<usize> {
        // The next command's first nibble is latched two bytes after this one's last.
        let (byte_us, pace_us) = (u32::from(port.byte_us), commands.pace_us());
        (0..MAX_PADDING + 1).find(|idle| (BYTES_PER_NIBBLE + idle) as u32 * byte_us >= pace_us)
    }

    pub fn link(pins: &PinMap) -> Result<Link, ConfigError> {
        // A cell is four bytes, and an address six with its two changes of RS.
        let link = Link::FOUR_BIT.cheap_gap(1);
        match (pins.is_possible, pins.second_enable) {
            (false, _) => Err(ConfigError::Pins),
            (true, 0) => Ok(link),
            (true, _) => Ok(link.two_enables()),
        }
    }
}

impl Framing for Nibbles<'_> {
    fn add(&mut self, command: Command, transfer: &mut Transfer) -> Framed {
        let pins = self.pins;
        let (byte, nibbles, rs) = match command {
            Command::Wake(byte) => (byte, 1, 0),
            Command::Instruction(byte) => (byte, 2, 0),
            Command::Code(byte) | Command::GlyphRow(byte) => (byte, 2, pins.rs),
            Command::Backlight(is_on) => {
                *self.rest = if is_on != pins.is_backlight_inverted { pins.backlight } else { 0 };
                self.idle = None;
                (0, 0, 0)
            }
            Command::Select(controllers) => {
                self.enable = match controllers {
                    Controllers::Top => pins.enable,
                    Controllers::Bottom => pins.second_enable,
                    Controllers::Both => pins.enable | pins.second_enable,
                };
                return Framed::Added;
            }
            Command::Wait(_) => return Framed::Added,
        };
        let (idle, padding) = (*self.rest | rs, self.padding.unwrap_or(0));
        // RS must settle in a byte of its own before E rises.
        let settles = self.idle != Some(idle);
        if !transfer.has_room(usize::from(settles) + nibbles * BYTES_PER_NIBBLE + padding) {
            return Framed::NoRoom;
        }
        if settles {
            transfer.push(idle);
            self.idle = Some(idle);
        }
        for nibble in [byte >> 4, byte].into_iter().take(nibbles) {
            let port = self.lines[usize::from(nibble & 0x0F)] | idle;
            transfer.extend([port | self.enable, port]);
        }
        (0..padding).for_each(|_| transfer.push(idle));
        if self.padding.is_some() { Framed::Added } else { Framed::AddedLast }
    }
}

/// For an expander whose port is a register: each transfer names it, and then streams values.
pub(super) struct ToRegister<'a> {
    pub register: u8,
    pub nibbles: Nibbles<'a>,
    /// Whether the backlight's pin follows the backlight's switch. If not, it stays dark.
    pub may_light: bool,
}

impl ToRegister<'_> {
    /// The register, a value to settle RS, and a whole command: a transfer is never split.
    pub const LEAST_TRANSFER: u8 = (2 + 2 * BYTES_PER_NIBBLE + MAX_PADDING) as u8;
}

impl Framing for ToRegister<'_> {
    fn add(&mut self, mut command: Command, transfer: &mut Transfer) -> Framed {
        if let Command::Backlight(is_on) = &mut command {
            *is_on &= self.may_light;
        }
        if transfer.bytes().is_empty() && !matches!(command, Command::Select(_)) {
            transfer.push(self.register);
        }
        self.nibbles.add(command, transfer)
    }
}
