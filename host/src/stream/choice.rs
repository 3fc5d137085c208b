//! What a user or a saved stream says about the bus.

use super::{Bus, Pins, Wiring};
use crate::{Display, Error};

/// Which bus reaches the display. What is left out is as the display usually has it.
#[derive(Clone, Copy, Debug, Default)]
pub struct BusChoice {
    /// The kind of bus.
    pub bus: Option<Bus>,
    /// The 7-bit I2C address.
    pub address: Option<u8>,
    /// The backpack's pins.
    pub pins: Option<Pins>,
    /// The I2C clock, in hertz.
    pub clock: Option<u32>,
}

impl BusChoice {
    /// These options, with the gaps filled from `saved` as far as it is for the same bus.
    pub fn or(self, saved: Self) -> Self {
        if self.bus.is_some() && saved.bus.is_some() && self.bus != saved.bus {
            return self;
        }
        Self {
            bus: self.bus.or(saved.bus),
            address: self.address.or(saved.address),
            pins: self.pins.or(saved.pins),
            clock: self.clock.or(saved.clock),
        }
    }

    /// The wiring, with the display's usual choices for what is not given.
    pub fn wiring(&self, display: &Display) -> Result<Wiring, Error> {
        let usual = match self.bus {
            Some(bus) => Wiring::new(display, bus)?,
            None => Wiring::usual(display),
        };
        let bus = usual.bus;
        refuse_unless(bus.is_i2c(), self.address.is_some(), "--address", bus)?;
        refuse_unless(bus.is_i2c(), self.clock.is_some(), "--clock", bus)?;
        refuse_unless(bus == Bus::Pcf8574, self.pins.is_some(), "--pins", bus)?;
        let (address, pins) = (self.address.or(usual.address), self.pins.or(usual.pins));
        Ok(Wiring { address, pins, clock_hz: self.clock, ..usual })
    }
}

/// Refuses an option that would have no effect on the bus.
pub fn refuse_unless(applies: bool, is_given: bool, option: &str, bus: Bus) -> Result<(), Error> {
    match is_given && !applies {
        true => Err(Error::new(format!(
            "{option} does not apply to the bus {bus}; leave it out, or choose another --bus"
        ))),
        false => Ok(()),
    }
}

/// Hexadecimal after `0x`, otherwise decimal.
pub fn parse_address(text: &str) -> Result<u8, Error> {
    let text = text.trim().to_lowercase();
    let hex = |digits| u8::from_str_radix(digits, 16).ok();
    let address = text.strip_prefix("0x").map_or_else(|| text.parse().ok(), hex);
    address.ok_or_else(|| Error::new("write the 7-bit address as 0x27, or in decimal as 39"))
}

/// Hertz, with `k`, `M` and `Hz` understood.
pub fn parse_clock(text: &str) -> Result<u32, Error> {
    let text = text.to_lowercase().replace([' ', '_'], "");
    let text = text.strip_suffix("hz").unwrap_or(&text);
    let (number, unit) = match (text.strip_suffix('k'), text.strip_suffix('m')) {
        (Some(number), _) => (number, 1e3),
        (_, Some(number)) => (number, 1e6),
        _ => (text, 1.0),
    };
    let hertz = number.parse().ok().map(|number: f64| number * unit).filter(|&hertz| hertz >= 1.0);
    let hertz = hertz.ok_or_else(|| Error::new("write a frequency such as 100000 or 400k"))?;
    Ok(hertz.round() as u32)
}
