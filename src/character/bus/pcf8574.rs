use super::{
    Command, Commands, Controllers, Interface, Link, PinMap,
    transfer::{Framed, Framing, Port, Transfer, i2c_bus},
};
use crate::{
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

/// The quickest compatible expanders reach this. The PCF8574 is rated for 100 kHz.
const FASTEST: I2cSpeed = I2cSpeed::FastPlus;
/// Past this many idle bytes after each command, it is kinder to free the bus and wait.
const MAX_PADDING: usize = 4;
/// Each nibble takes a byte with E high and one with E low.
const BYTES_PER_NIBBLE: usize = 2;

/// An I2C backpack: a PCF8574 or PCF8574A that drives the chip's four-bit interface.
#[derive(Debug)]
pub struct Pcf8574<I> {
    i2c: I,
    port: Port,
    pins: PinMap,
    /// The port's value at rest, which is the backlight's bit or nothing.
    rest: u8,
}

impl<I> Pcf8574<I> {
    /// A backpack at a 7-bit address, 0x20 to 0x27 or 0x38 to 0x3F, with [`PinMap::YWROBOT`] and a
    /// 100 kHz clock.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, port: Port::new(address), pins: PinMap::YWROBOT, rest: 0 }
    }

    /// Says how the backpack is wired.
    #[must_use]
    pub const fn pins(mut self, pins: PinMap) -> Self {
        self.pins = pins;
        self
    }

    /// States the bus clock. Above about 290 kHz, commands are spaced out so that the chip keeps up.
    /// The PCF8574 is rated for 100 kHz, and only some compatible expanders for more.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.port = self.port.clock_hz(clock_hz);
        self
    }

    fn parts(&mut self, commands: &Commands<'_>) -> (&mut I, Port, Nibbles<'_>) {
        // The next command's first nibble is latched two bytes after this one's last.
        let (byte_us, pace_us) = (u32::from(self.port.byte_us), commands.pace_us());
        let padding =
            (0..MAX_PADDING + 1).find(|idle| (BYTES_PER_NIBBLE + idle) as u32 * byte_us >= pace_us);
        let (pins, rest) = (&self.pins, &mut self.rest);
        let nibbles =
            Nibbles { lines: lines(pins), pins, rest, enable: pins.enable, idle: None, padding };
        (&mut self.i2c, self.port, nibbles)
    }
}

i2c_bus!(Pcf8574);

impl<I> Interface for Pcf8574<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        self.port.check(matches!(self.port.address, 0x20..=0x27 | 0x38..=0x3F), FASTEST, 1)?;
        // A cell is four bytes, and an address six with its two changes of RS.
        let link = Link::FOUR_BIT.cheap_gap(1);
        match (self.pins.is_possible, self.pins.second_enable) {
            (false, _) => Err(ConfigError::Pins),
            (true, 0) => Ok(link),
            (true, _) => Ok(link.two_enables()),
        }
    }
}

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

struct Nibbles<'a> {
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
