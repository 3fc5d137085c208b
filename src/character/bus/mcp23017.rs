use super::{
    ColourBus, Commands, Interface, Link, PinMap,
    lamp::Lamp,
    nibbles::{Nibbles, ToRegister},
    registers::Access::{self, Set},
    transfer::{Port, i2c_bus},
};
use crate::{
    colour::Colour,
    controller::{Chip, I2cSpeed},
    error::ConfigError,
};

/// Sets BANK and SEQOP in IOCON, so that the values of a transfer all go to one port. BANK moves
/// IOCON from 0A to 05 and outlives the host, so it is first cleared wherever it may be.
const SPLIT_BANKS: [Access; 2] = [Set(0x05, 0x00), Set(0x0A, 0xA0)];

// The registers once BANK is set.
const IODIRA: u8 = 0x00;
const GPPUA: u8 = 0x06;
const GPIOA: u8 = 0x09;
const OLATA: u8 = 0x0A;
const IODIRB: u8 = 0x10;
const GPIOB: u8 = 0x19;

/// Port B. Its backlight is the blue LED.
const PINS: PinMap = PinMap::new(7, 5, [4, 3, 2, 1]).rw(6).backlight_active_low(0);
// Port A. An LED is lit, and a button pressed, when its pin is low.
const RED: u8 = 0x40;
const GREEN: u8 = 0x80;
const BUTTONS: u8 = 0x1F;

/// Adafruit's RGB LCD shield or Pi plate: an MCP23017 with a backlight in seven colours and five
/// [buttons](crate::Lcd::buttons).
///
/// It leaves the expander's BANK bit set. Before another driver takes over without a power cut,
/// write `[0x05, 0x00]` to it.
#[derive(Debug)]
pub struct Mcp23017<I> {
    i2c: I,
    port: Port,
    lamp: Lamp,
    rest: u8,
}

/// Which buttons of an [`Mcp23017`] shield are held down. They are not debounced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons {
    /// Select.
    pub select: bool,
    /// Right.
    pub right: bool,
    /// Down.
    pub down: bool,
    /// Up.
    pub up: bool,
    /// Left.
    pub left: bool,
}

impl Buttons {
    fn of_port(port: u8) -> Self {
        let [select, right, down, up, left] = [0, 1, 2, 3, 4].map(|pin| port >> pin & 1 == 0);
        Self { select, right, down, up, left }
    }
}

impl<I> Mcp23017<I> {
    /// A shield at a 7-bit address, which is 0x20 unless it has been changed, with a 100 kHz clock.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, port: Port::new(address), lamp: Lamp::WHITE, rest: 0 }
    }

    /// States the bus clock, of at most 400 kHz.
    #[must_use]
    pub const fn clock_hz(mut self, clock_hz: u32) -> Self {
        self.port = self.port.clock_hz(clock_hz);
        self
    }

    fn opening(&mut self, commands: &Commands<'_>) -> impl Iterator<Item = Access> + use<I> {
        let (mut set_up, mut recolour) = (None, None);
        if let Some(Colour { red, green, blue }) = self.lamp.take_due(commands) {
            let dark = |level, pin| if level == 0 { pin } else { 0 };
            let port_a = dark(red, RED) | dark(green, GREEN);
            self.rest = dark(blue, PINS.backlight);
            if commands.starts_chip() {
                let [first, second] = SPLIT_BANKS;
                let (colour, inputs) = (Set(OLATA, port_a), Set(IODIRA, !(RED | GREEN)));
                set_up = Some([first, second, colour, inputs, Set(GPPUA, BUTTONS), Set(IODIRB, 0)]);
            } else {
                recolour = Some([Set(GPIOA, port_a), Set(GPIOB, self.rest)]);
            }
        }
        set_up.into_iter().flatten().chain(recolour.into_iter().flatten())
    }

    fn parts(&mut self, commands: &Commands<'_>) -> (&mut I, Port, ToRegister<'_>) {
        let nibbles = Nibbles::new(&PINS, &mut self.rest, Nibbles::padding(self.port, commands));
        let may_light = self.lamp.wanted.blue != 0;
        (&mut self.i2c, self.port, ToRegister { register: GPIOB, nibbles, may_light })
    }

    /// What must come before a read of the buttons.
    fn before_buttons(is_set_up: bool) -> impl Iterator<Item = Access> {
        SPLIT_BANKS.into_iter().chain([Set(GPPUA, BUTTONS)]).filter(move |_| !is_set_up)
    }

    pub(crate) fn buttons(
        &mut self,
        is_set_up: bool,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<Buttons, I::Error>
    where
        I: embedded_hal::i2c::I2c,
    {
        let (address, mut port) = (self.port.address, [0]);
        super::registers::send(&mut self.i2c, address, Self::before_buttons(is_set_up), delay)?;
        self.i2c.write_read(address, &[GPIOA], &mut port)?;
        Ok(Buttons::of_port(port[0]))
    }

    #[cfg(feature = "async")]
    pub(crate) async fn buttons_async(
        &mut self,
        is_set_up: bool,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Buttons, I::Error>
    where
        I: embedded_hal_async::i2c::I2c,
    {
        let (address, before, mut port) = (self.port.address, Self::before_buttons(is_set_up), [0]);
        super::registers::send_async(&mut self.i2c, address, before, delay).await?;
        self.i2c.write_read(address, &[GPIOA], &mut port).await?;
        Ok(Buttons::of_port(port[0]))
    }
}

i2c_bus!(Mcp23017, opening);

impl<I> Interface for Mcp23017<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        let is_address = matches!(self.port.address, 0x20..=0x27);
        self.port.check(is_address, I2cSpeed::Fast, ToRegister::LEAST_TRANSFER)?;
        Nibbles::link(&PINS)
    }
}

/// Each LED is either off or fully on.
impl<I> ColourBus for Mcp23017<I> {
    fn set_colour(&mut self, colour: Colour) -> Result<(), ConfigError> {
        if [colour.red, colour.green, colour.blue].iter().any(|level| matches!(level, 1..=254)) {
            return Err(ConfigError::Colour);
        }
        self.lamp.wanted = colour;
        Ok(())
    }
}
