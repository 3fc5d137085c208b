use super::{
    Commands, Interface, Link, PinMap,
    nibbles::{Nibbles, ToRegister},
    registers::Access,
    transfer::{Port, i2c_bus},
};
use crate::{
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
/// In IOCON: the register's number stays as it is, so that one transfer carries many values.
const SEQOP: u8 = 0x20;

/// An I2C backpack with an MCP23008, such as Adafruit's I2C/SPI backpack as it is sold.
#[derive(Debug)]
pub struct Mcp23008<I> {
    i2c: I,
    port: Port,
    pins: PinMap,
    rest: u8,
}

impl<I> Mcp23008<I> {
    /// A backpack at a 7-bit address, 0x20 to 0x27, with [`PinMap::ADAFRUIT_I2C`] and a 100 kHz
    /// clock.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, port: Port::new(address), pins: PinMap::ADAFRUIT_I2C, rest: 0 }
    }

    /// Says how the backpack is wired.
    #[must_use]
    pub const fn pins(mut self, pins: PinMap) -> Self {
        self.pins = pins;
        self
    }

    /// States the bus clock, of at most 400 kHz.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.port = self.port.clock_hz(clock_hz);
        self
    }

    fn opening(&self, commands: &Commands<'_>) -> impl Iterator<Item = Access> + use<I> {
        let set_up = [Access::Set(IOCON, SEQOP), Access::Set(IODIR, 0x00)];
        commands.starts_chip().then_some(set_up).into_iter().flatten()
    }

    fn parts(&mut self, commands: &Commands<'_>) -> (&mut I, Port, ToRegister<'_>) {
        let padding = Nibbles::padding(self.port, commands);
        let nibbles = Nibbles::new(&self.pins, &mut self.rest, padding);
        (&mut self.i2c, self.port, ToRegister { register: GPIO, nibbles, may_light: true })
    }
}

i2c_bus!(Mcp23008, opening);

impl<I> Interface for Mcp23008<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        let is_address = matches!(self.port.address, 0x20..=0x27);
        self.port.check(is_address, I2cSpeed::Fast, ToRegister::LEAST_TRANSFER)?;
        Nibbles::link(&self.pins)
    }
}
