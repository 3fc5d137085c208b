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
        let (pins, rest) = (&self.pins, &mut self.rest);
        let (enable, waits, padding) = (pins.enable, padding.is_none(), padding.unwrap_or(0));
        let data = u32::from_be_bytes(pins.data);
        let nibbles = Nibbles { enable, waits, idle: UNSETTLED, data, padding, pins, rest };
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

/// No byte, so that it differs from all.
const UNSETTLED: u32 = u32::MAX;

#[repr(C)]
struct Nibbles<'a> {
    enable: u8,
    /// Whether it takes a wait after each command, and not idle bytes.
    waits: bool,
    /// The last byte sent, without its data and enable bits.
    idle: u32,
    /// The masks of D4 to D7, from the highest byte down.
    data: u32,
    padding: usize,
    pins: &'a PinMap,
    rest: &'a mut u8,
}

impl Nibbles<'_> {
    /// The port's bits for a nibble with E high, and in the next byte the same with E low.
    fn strobe(&self, nibble: u32) -> u32 {
        // One product gives each bit a byte of its own, and the other sums their masks in the top one.
        let bits = ((nibble & 0x0F) * 0x0020_4081) & 0x0101_0101;
        ((bits.wrapping_mul(self.data) >> 24) * 0x0101) | u32::from(self.enable)
    }
}

impl Framing for Nibbles<'_> {
    #[cfg_attr(optimize_for_size, inline(never))]
    #[cfg_attr(not(optimize_for_size), inline)]
    fn add(&mut self, Packed { kind, value }: Packed, transfer: &mut Transfer) -> Framed {
        let pins = self.pins;
        // The bytes to send beside the idle bits, the first lowest.
        let (mut bytes, mut count, mut rs) = (self.strobe(value >> 4), BYTES_PER_NIBBLE, 0);
        if kind >= Kind::Instruction {
            (bytes, count) = (bytes | self.strobe(value) << 16, 2 * BYTES_PER_NIBBLE);
            if kind >= Kind::Code {
                rs = pins.rs;
            }
        } else if kind == Kind::Select {
            let top = if value == Controllers::Bottom as u32 { 0 } else { pins.enable };
            self.enable =
                top | if value == Controllers::Top as u32 { 0 } else { pins.second_enable };
            return Framed::Added;
        } else if kind == Kind::Backlight {
            *self.rest =
                if value != u32::from(pins.is_backlight_inverted) { pins.backlight } else { 0 };
            (self.idle, bytes, count) = (UNSETTLED, 0, 0);
        }
        let idle = *self.rest | rs;
        // RS must settle in a byte of its own before E rises.
        let settles = self.idle != idle.into();
        count += self.padding;
        if !transfer.has_room(usize::from(settles) + count) {
            return Framed::NoRoom;
        }
        if settles {
            transfer.push(idle);
            self.idle = idle.into();
        }
        if crate::SHORT_CUTS && count == 4 {
            transfer.push_word((bytes | u32::from_le_bytes([idle; 4])).to_le_bytes());
        } else {
            for _ in 0..count {
                transfer.push(bytes as u8 | idle);
                bytes >>= 8;
            }
        }
        if self.waits { Framed::AddedLast } else { Framed::Added }
    }
}
