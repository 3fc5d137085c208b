use super::{
    Commands, Interface, Link, PinMap,
    nibbles::Nibbles,
    transfer::{Port, i2c_bus},
};
use crate::{
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

/// The quickest compatible expanders reach this. The PCF8574 is rated for 100 kHz.
const FASTEST: I2cSpeed = I2cSpeed::FastPlus;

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
        let nibbles =
            Nibbles::new(&self.pins, &mut self.rest, Nibbles::padding(self.port, commands));
        (&mut self.i2c, self.port, nibbles)
    }
}

i2c_bus!(Pcf8574);

impl<I> Interface for Pcf8574<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        self.port.check(matches!(self.port.address, 0x20..=0x27 | 0x38..=0x3F), FASTEST, 1)?;
        Nibbles::link(&self.pins)
    }
}
