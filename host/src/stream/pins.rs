//! The wiring of a backpack, by the board's name or pin by pin.

use std::{fmt, str::FromStr};

use lcdtext::bus::PinMap;

use crate::{Error, names};

pub(super) const YWROBOT: Pins = Pins {
    rs: 0,
    rw: Some(1),
    enable: 2,
    second_enable: None,
    data: [4, 5, 6, 7],
    backlight: Some(3),
    is_backlight_low: false,
};
const LCD4004: Pins = Pins { rw: None, enable: 1, second_enable: Some(2), ..YWROBOT };
const LCDXIO: Pins =
    Pins { rs: 4, rw: Some(5), enable: 6, data: [0, 1, 2, 3], backlight: None, ..YWROBOT };
const MJKDZ: Pins = Pins { rs: 6, enable: 4, backlight: Some(7), is_backlight_low: true, ..LCDXIO };
pub(super) const ADAFRUIT_I2C: Pins =
    Pins { rs: 1, rw: None, data: [3, 4, 5, 6], backlight: Some(7), ..YWROBOT };
pub(super) const ADAFRUIT_SPI: Pins = Pins { data: [6, 5, 4, 3], ..ADAFRUIT_I2C };

const BOARDS: &[(&str, Pins)] = &[
    ("ywrobot", YWROBOT),
    ("dfrobot", YWROBOT),
    ("sainsmart", YWROBOT),
    ("lcm1602", Pins { is_backlight_low: true, ..YWROBOT }),
    ("mjkdz", MJKDZ),
    ("gy-i2clcd", MJKDZ),
    ("lcdxio", LCDXIO),
    ("lcd4004", LCD4004),
    ("lcd4004-swapped", Pins { enable: 2, second_enable: Some(1), ..LCD4004 }),
    ("adafruit-i2c", ADAFRUIT_I2C),
    ("adafruit-spi", ADAFRUIT_SPI),
];
const SIGNALS: [&str; 10] = ["rs", "rw", "e", "e2", "d4", "d5", "d6", "d7", "bl", "bl-low"];
const EXAMPLE: &str = "rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7,bl=3";

/// Which of P0 to P7 carries each signal. No pin carries two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pins {
    rs: u8,
    rw: Option<u8>,
    enable: u8,
    pub second_enable: Option<u8>,
    data: [u8; 4],
    backlight: Option<u8>,
    is_backlight_low: bool,
}

impl Pins {
    /// The same, or for glass with two controllers the board that takes its place.
    pub fn for_controllers(self, controllers: u8) -> Self {
        if controllers > 1 && self == YWROBOT { LCD4004 } else { self }
    }

    /// The same with the two enables the other way round, if it has two.
    pub fn swapped(self) -> Option<Self> {
        Some(Self { enable: self.second_enable?, second_enable: Some(self.enable), ..self })
    }

    pub fn map(self) -> PinMap {
        let map = PinMap::new(self.rs, self.enable, self.data);
        let map = self.rw.map_or(map, |pin| map.rw(pin));
        let map = self.second_enable.map_or(map, |pin| map.second_enable(pin));
        match self.backlight {
            Some(pin) if self.is_backlight_low => map.backlight_active_low(pin),
            Some(pin) => map.backlight(pin),
            None => map,
        }
    }

    /// The pin of each of `SIGNALS`.
    fn by_signal(self) -> [Option<u8>; SIGNALS.len()] {
        let [d4, d5, d6, d7] = self.data.map(Some);
        let light = |is_low| self.backlight.filter(|_| self.is_backlight_low == is_low);
        let (rs, enable) = (Some(self.rs), Some(self.enable));
        [rs, self.rw, enable, self.second_enable, d4, d5, d6, d7, light(false), light(true)]
    }
}

impl FromStr for Pins {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if !text.contains('=') {
            return names::find("board", text, BOARDS.iter().copied());
        }
        let fault = |problem: &str| Error::new(format!("{problem}; write a map like {EXAMPLE}"));
        let mut pins = [None; SIGNALS.len()];
        for pair in text.split(',') {
            let (name, pin) = pair.split_once('=').unwrap_or((pair, ""));
            let signal = names::find("signal", name, SIGNALS.into_iter().zip(0..))?;
            let pin = pin.trim().trim_start_matches(['p', 'P']).parse().ok().filter(|&pin| pin < 8);
            let pin: u8 = pin.ok_or_else(|| fault(&format!("{name} needs a pin from 0 to 7")))?;
            if pins.contains(&Some(pin)) {
                return Err(fault(&format!("pin {pin} is used twice")));
            }
            if pins[signal].replace(pin).is_some() {
                return Err(fault(&format!("{name} is given twice")));
            }
        }
        let [
            Some(rs),
            rw,
            Some(enable),
            second_enable,
            Some(d4),
            Some(d5),
            Some(d6),
            Some(d7),
            high,
            low,
        ] = pins
        else {
            return Err(fault("rs, e and d4 to d7 each need a pin"));
        };
        if high.is_some() && low.is_some() {
            return Err(fault("bl and bl-low cannot both have a pin"));
        }
        let (data, backlight, is_backlight_low) = ([d4, d5, d6, d7], high.or(low), low.is_some());
        Ok(Self { rs, rw, enable, second_enable, data, backlight, is_backlight_low })
    }
}

/// The form that `from_str` reads.
impl fmt::Display for Pins {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((name, _)) = BOARDS.iter().find(|(_, pins)| pins == self) {
            return f.write_str(name);
        }
        let wired = SIGNALS.iter().zip(self.by_signal());
        let pairs: Vec<_> =
            wired.filter_map(|(name, pin)| Some(format!("{name}={}", pin?))).collect();
        f.write_str(&pairs.join(","))
    }
}
