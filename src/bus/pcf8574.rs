use super::{
    Commands, Controllers, Interface, Link, PinMap,
    transfer::{Framed, Framing, Mode, Port, Transfer, i2c_bus},
};
use crate::{
    Chip, ConfigError,
    chip::{Kind, Packed},
};

/// The quickest compatible expanders reach this. The PCF8574 is rated for 100 kHz.
const FASTEST: Mode = Mode::FastPlus;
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

    /// States the bus clock. Above about 330 kHz, commands are spaced out so that the chip keeps up.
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
        let mut data = [0; 16];
        for (nibble, port) in data.iter_mut().enumerate() {
            for (bit, pin) in self.pins.data.iter().enumerate() {
                *port |= if nibble >> bit & 1 != 0 { *pin } else { 0 };
            }
        }
        let (pins, rest) = (&self.pins, &mut self.rest);
        let (enable, waits, padding) = (pins.enable, padding.is_none(), padding.unwrap_or(0));
        let nibbles =
            Nibbles { enable, idle: 0, is_settled: false, waits, data, padding, pins, rest };
        (&mut self.i2c, self.port, nibbles)
    }
}

i2c_bus!(Pcf8574);

impl<I> Interface for Pcf8574<I> {
    fn link(&self, _: Chip) -> Result<Link, ConfigError> {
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

#[repr(C)]
struct Nibbles<'a> {
    enable: u8,
    /// The last byte sent, without its data and enable bits.
    idle: u8,
    /// Whether the port is known to hold `idle`.
    is_settled: bool,
    /// Whether it takes a wait after each command, and not idle bytes.
    waits: bool,
    /// The port bits of each nibble.
    data: [u8; 16],
    padding: usize,
    pins: &'a PinMap,
    rest: &'a mut u8,
}

impl Framing for Nibbles<'_> {
    #[cfg_attr(optimize_for_size, inline(never))]
    #[cfg_attr(not(optimize_for_size), inline)]
    fn add(&mut self, Packed { kind, value }: Packed, transfer: &mut Transfer) -> Framed {
        let pins = self.pins;
        let (nibbles, rs) = if matches!(kind, Kind::Code | Kind::GlyphRow) {
            (2, pins.rs)
        } else if kind == Kind::Select {
            let top = if value == Controllers::Bottom as u32 { 0 } else { pins.enable };
            self.enable =
                top | if value == Controllers::Top as u32 { 0 } else { pins.second_enable };
            return Framed::Added;
        } else if kind == Kind::Backlight {
            *self.rest =
                if (value != 0) != pins.is_backlight_inverted { pins.backlight } else { 0 };
            self.is_settled = false;
            (0, 0)
        } else {
            (if kind == Kind::Wake { 1 } else { 2 }, 0)
        };
        let idle = *self.rest | rs;
        // RS must settle in a byte of its own before E rises.
        let settles = !self.is_settled || self.idle != idle;
        let strobes = nibbles * BYTES_PER_NIBBLE;
        if !transfer.has_room(usize::from(settles) + strobes + self.padding) {
            return Framed::NoRoom;
        }
        if settles {
            transfer.push(idle);
            (self.idle, self.is_settled) = (idle, true);
        }
        let (high, low) =
            (idle | self.data[value as usize >> 4 & 0x0F], idle | self.data[value as usize & 0x0F]);
        transfer.push_some([high | self.enable, high, low | self.enable, low], strobes);
        if self.padding > 0 {
            transfer.push_some([idle; MAX_PADDING], self.padding);
        }
        if self.waits { Framed::AddedLast } else { Framed::Added }
    }
}
