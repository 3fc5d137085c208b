//! Which bus reaches a display, and which options it can follow.

use lcdtext::{
    Colour, ConfigError,
    bus::{ColourBus, LedDriver},
    st7920::Drawing,
};

use super::{
    Display,
    chips::{CHIPS, Family},
    wide::WideChip,
};
use crate::{
    Error, Options,
    stream::{
        Tape, Wiring,
        buses::{Bus, Ends, I2cRules},
    },
};

impl Display {
    /// The name of its bus.
    pub fn bus(&self) -> &'static str {
        self.bus.name
    }

    /// The names of the buses that can reach it, the usual one first.
    pub fn buses(&self) -> Vec<&'static str> {
        self.reaching().map(|bus| bus.name).collect()
    }

    /// Its 7-bit address, if its bus is I2C.
    pub fn address(&self) -> Option<u8> {
        self.bus.i2c().map(|_| self.wiring.address)
    }

    /// The 7-bit address of the chip that drives its backlight, if it has one on its bus.
    pub fn backlight_address(&self) -> Option<u8> {
        self.led_driver().map(LedDriver::address)
    }

    /// That chip, as firmware names it.
    #[doc(hidden)]
    pub fn led_driver(&self) -> Option<LedDriver> {
        self.wiring.led_driver
    }

    /// One of its I2C writes as two shorter ones that mean the same, if its bus allows that.
    pub fn halve(&self, write: &[u8]) -> Option<[Vec<u8>; 2]> {
        (self.bus.halve)(write)
    }

    pub(crate) fn reaching(&self) -> impl Iterator<Item = &'static Bus> {
        let preset = self.character_model().and_then(|model| model.preset?.buses);
        preset
            .unwrap_or(self.chip.buses)
            .iter()
            .filter(|bus| bus.has_two_enables || self.controllers() == 1)
    }

    /// Refuses options that would have no effect on this chip or glass, or with one another.
    pub(super) fn refuse_misfits(&self, options: &Options) -> Result<(), Error> {
        for (option, _) in options.given.iter().filter(|one| !self.chip.options.contains(&one.0)) {
            let owners = CHIPS.iter().filter(|chip| chip.options.contains(option));
            let owners = Vec::from_iter(owners.map(|chip| chip.name())).join(", ");
            refuse_if(!owners.is_empty(), || {
                let name = &self.name;
                format!("--{option} applies only to the {owners}, and not to {name}; leave it out")
            })?;
        }
        if matches!(self.chip.family, Family::Wide(WideChip::St7920)) {
            refuse_if(options.upside_down, || {
                "the st7920 cannot turn its picture; leave --rotate out".into()
            })?;
            refuse_if(options.bold && options.drawing != Drawing::Everything, || {
                "the st7920's ROM has no bold; add --draw everything, or leave --bold out".into()
            })?;
        }
        let marquee = ["page", "wrap", "ellipsis"].map(|other| ("marquee", other));
        for (one, other) in marquee.into_iter().chain([("widgets", "page"), ("widgets", "wrap")]) {
            refuse_if(options.has(one) && options.has(other), || {
                format!("--{one} cannot be used with --{other}; leave one out")
            })?;
        }
        let (row, column) = options.cursor_at.unwrap_or_default();
        refuse_if(row >= self.rows() || column >= self.columns(), || {
            let last = format!("{},{}", self.rows() - 1, self.columns() - 1);
            format!("--cursor-at {row},{column} is off the glass; its last cell is {last}")
        })
    }

    /// The bus and its settings, with the usual choices for what the options leave open.
    pub(crate) fn wire(&self, options: &Options) -> Result<(&'static Bus, Wiring), Error> {
        let bus = self.reaching().find(|bus| options.bus.is_none_or(|name| name == bus.name));
        let bus = bus.ok_or_else(|| {
            let (bus, buses) = (options.bus.unwrap_or_default(), self.buses().join(", "));
            Error::new(format!("the bus {bus} cannot reach {}; use one of {buses}", self.name))
        })?;
        let (name, rules) = (bus.name, bus.i2c());
        let on_i2c = ["address", "clock", "max-transfer"].map(|option| (option, rules.is_some()));
        for (option, applies) in on_i2c.into_iter().chain([("pins", bus.pins.is_some())]) {
            refuse_if(options.has(option) && !applies, || {
                let remedy = "leave it out, or choose another --bus";
                format!("--{option} does not apply to the bus {name}; {remedy}")
            })?;
        }
        let wiring = rules.map(|rules| self.wire_i2c(bus, rules, options)).transpose()?;
        let usual = bus.pins.map(|pins| pins.for_controllers(self.controllers()));
        let pins = options.pins.filter(|_| usual.is_some()).or(usual);
        let lacks_enable = pins.is_some_and(|pins| pins.second_enable.is_none());
        refuse_if(lacks_enable && self.controllers() > 1, || {
            "this glass has two controllers; use --pins lcd4004, or a map with e2".into()
        })?;
        Ok((bus, Wiring { pins: pins.unwrap_or_default(), ..wiring.unwrap_or_default() }))
    }

    /// Refuses a colour that the backlight cannot have.
    pub(crate) fn check_colour(&self, colour: Colour) -> Result<(), Error> {
        let verdict = match self.bus.ends {
            Ends::Character(record, _) => record(&self.wiring, &Tape::default()).set_colour(colour),
            _ => Err(ConfigError::Bus),
        };
        let (name, bus) = (&self.name, self.bus.name);
        verdict.map_err(|fault| {
            Error::new(match (fault, self.wiring.led_driver) {
                (ConfigError::Colour, Some(_)) => {
                    format!(
                        "the backlight of {name} has one colour; give its brightness, as in 40%"
                    )
                }
                (ConfigError::Colour, None) => format!(
                    "the bus {bus} only switches its LEDs, so it cannot show {colour}; \
                     use white, red, green, blue, yellow, cyan or magenta"
                ),
                _ => format!(
                    "{name} on the bus {bus} cannot set its backlight's colour; \
                     that takes --bus mcp23017, or a board such as grove-rgb-v5"
                ),
            })
        })
    }

    fn wire_i2c(&self, bus: &Bus, rules: I2cRules, options: &Options) -> Result<Wiring, Error> {
        let I2cRules { usual_address, addresses, fastest_khz, least_transfer, .. } = rules;
        let (name, clock_hz) = (bus.name, options.clock_hz);
        let address = options.address.or(usual_address).ok_or_else(|| {
            Error::new(format!(
                "the datasheet of the {name} gives no I2C address, so there is no default; \
                 give yours with --address (`i2cdetect` finds it)"
            ))
        })?;
        let max_transfer = options.max_transfer.unwrap_or(usize::MAX);
        refuse_if(clock_hz > Some(fastest_khz * 1000), || {
            format!("this --clock is impossible; give one of at most {fastest_khz} kHz")
        })?;
        refuse_if(max_transfer < least_transfer, || {
            format!("--max-transfer is too small; give at least {least_transfer}")
        })?;
        let preset = self.character_model().and_then(|model| model.preset);
        let (pins, led_driver) =
            (bus.pins.unwrap_or_default(), preset.and_then(|it| it.led_driver));
        let (wiring, tape) =
            (Wiring { address, pins, clock_hz, max_transfer, led_driver }, Tape::default());
        let verdict = match (bus.ends, self.character_model()) {
            (Ends::Character(record, _), Some(model)) => {
                record(&wiring, &tape).link(model.chip).map(drop)
            }
            (Ends::Character(..), None) | (Ends::St7920(..), _) => {
                unreachable!("{}", super::MATCHED)
            }
            (Ends::Ra8816(record, _), _) => record(&wiring, &tape).check(),
        };
        verdict.map(|()| wiring).map_err(|fault| match fault {
            ConfigError::Address => Error::new(format!(
                "the display cannot have this --address on the bus {name}; \
                 give the 7-bit address, {addresses}"
            )),
            other => Error::new(other.to_string()),
        })
    }
}

fn refuse_if(is_wrong: bool, message: impl FnOnce() -> String) -> Result<(), Error> {
    if is_wrong { Err(Error::new(message())) } else { Ok(()) }
}
