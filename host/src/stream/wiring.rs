//! Which bus reaches a display, and how it is set up.

use std::{fmt, str::FromStr};

use lcdtext::{Chip, emulator::ra8816::Interface};

use super::Pins;
use crate::{Display, Error, models::Model, names};

/// A kind of bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    /// An I2C backpack.
    Pcf8574,
    /// The chip's own I2C.
    I2c,
    /// The RAA216 bridge.
    Raa216,
    /// Bare commands.
    None,
    /// Four data lines.
    Gpio4,
    /// Eight data lines.
    Gpio8,
    /// The chip's own SPI.
    Spi,
    /// The parallel and serial interfaces of the RA8816.
    Ra8816(Interface),
}

impl Bus {
    /// Each bus with its name.
    pub const ALL: &[(&str, Self)] = &[
        ("pcf8574", Self::Pcf8574),
        ("i2c", Self::I2c),
        ("raa216", Self::Raa216),
        ("none", Self::None),
        ("gpio4", Self::Gpio4),
        ("gpio8", Self::Gpio8),
        ("spi", Self::Spi),
        ("8080-8", Self::Ra8816(Interface::I8080EightBit)),
        ("8080-4", Self::Ra8816(Interface::I8080FourBit)),
        ("6800-8", Self::Ra8816(Interface::M6800EightBit)),
        ("6800-4", Self::Ra8816(Interface::M6800FourBit)),
        ("3-wire", Self::Ra8816(Interface::ThreeWire)),
        ("4-wire-a", Self::Ra8816(Interface::FourWireA)),
        ("4-wire-b", Self::Ra8816(Interface::FourWireB)),
    ];

    /// Whether its steps are I2C writes.
    pub fn is_i2c(self) -> bool {
        matches!(self, Self::Pcf8574 | Self::I2c | Self::Raa216)
    }

    /// The buses that can reach a display, the usual one first.
    pub fn reaching(display: &Display) -> &'static [Self] {
        use Bus::*;
        match display.model() {
            Model::Character(model) => match model.chip {
                _ if model.glass.controllers() > 1 => &[Pcf8574, Gpio4, Gpio8, None],
                Chip::Hd44780 => &[Pcf8574, Raa216, Gpio4, Gpio8, None],
                Chip::Rw1063 => &[I2c, Spi, Pcf8574, Gpio4, Gpio8, None],
                _ => &[I2c, Pcf8574, Gpio4, Gpio8, None],
            },
            Model::Ra8816(_) => &[
                I2c,
                Ra8816(Interface::I8080EightBit),
                Ra8816(Interface::I8080FourBit),
                Ra8816(Interface::M6800EightBit),
                Ra8816(Interface::M6800FourBit),
                Ra8816(Interface::ThreeWire),
                Ra8816(Interface::FourWireA),
                Ra8816(Interface::FourWireB),
                None,
            ],
        }
    }

    pub(super) fn misfit(self) -> Error {
        Error::new(format!("the bus {self} cannot reach this chip; choose another --bus"))
    }
}

impl FromStr for Bus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("bus", name, Self::ALL.iter().copied())
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::ALL.iter().find(|(_, bus)| bus == self).map_or("", |(name, _)| name))
    }
}

/// A bus and its settings. Those that do not apply to the bus are `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    /// The kind of bus.
    pub bus: Bus,
    /// The 7-bit I2C address.
    pub address: Option<u8>,
    /// The backpack's pins.
    pub pins: Option<Pins>,
    /// The I2C clock, if it is stated.
    pub clock_hz: Option<u32>,
    /// The most bytes in an I2C write, if they are capped.
    pub max_transfer: Option<usize>,
}

impl Wiring {
    /// How the display is most often wired.
    pub fn usual(display: &Display) -> Self {
        Self::defaults(display, Bus::reaching(display)[0])
    }

    /// A bus with its usual settings, if it can reach the display.
    pub fn new(display: &Display, bus: Bus) -> Result<Self, Error> {
        let buses = Bus::reaching(display);
        if buses.contains(&bus) {
            return Ok(Self::defaults(display, bus));
        }
        let (name, buses) = (display.name(), Vec::from_iter(buses.iter().map(Bus::to_string)));
        let buses = buses.join(", ");
        Err(Error::new(format!("the bus {bus} cannot reach {name}; use one of {buses}")))
    }

    fn defaults(display: &Display, bus: Bus) -> Self {
        let (address, pins) = match (display.model(), bus) {
            (Model::Character(model), Bus::Pcf8574) => {
                (Some(0x27), Some(Pins::usual(model.glass.controllers())))
            }
            (Model::Character(model), Bus::I2c) if model.chip == Chip::Rw1063 => (Some(0x3C), None),
            (Model::Character(_), Bus::I2c) => (Some(0x3A), None),
            (Model::Ra8816(_), Bus::I2c) => (Some(0x3C), None),
            _ => (None, None),
        };
        Self { bus, address, pins, clock_hz: None, max_transfer: None }
    }
}
