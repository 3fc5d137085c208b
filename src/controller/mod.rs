//! The 5x8 chips as data, one file each. The planner, the stream and the buses read it, and name no
//! chip.

mod aip31068;
mod command;
mod extras;
mod hd44780;
mod mode;
mod pcf2116;
mod pcf2119;
mod rw1063;
pub(crate) mod st7032;
mod start;
pub(crate) mod us2066;
mod ws0010;

use core::ops::RangeInclusive;

pub use command::{Command, Controllers};
pub use extras::Vdd;
pub(crate) use extras::{Choices, Extras, Level, Tuning};
pub(crate) use mode::Mode;
pub(crate) use pcf2116::RESERVED_FOUR_LINES;
pub(crate) use start::{Settings, Step};

use crate::{charset::Family, error::ConfigError, glass::Glass};

/// Declares [`Chip`], and ties each name to its data.
macro_rules! chips {
    ($($(#[$doc:meta])* $name:ident => $data:path,)*) => {
        /// A controller with 5x8 characters.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Chip {
            $($(#[$doc])* $name,)*
        }

        impl Chip {
            pub(crate) const fn controller(self) -> &'static Controller {
                match self {
                    $(Self::$name => &$data,)*
                }
            }

            /// Apart from the rest of the data, so that a bus does not link every chip's start-up.
            pub(crate) const fn timing(self) -> Timing {
                match self {
                    $(Self::$name => const { $data.timing },)*
                }
            }

            /// As [`timing`](Self::timing).
            pub(crate) const fn ports(self) -> Ports {
                match self {
                    $(Self::$name => const { $data.ports },)*
                }
            }
        }
    };
}

chips! {
    /// The Hitachi HD44780 and its compatibles.
    Hd44780 => hd44780::HD44780,
    /// The RockWorks RW1063.
    Rw1063 => rw1063::RW1063,
    /// The Philips PCF2116.
    Pcf2116 => pcf2116::PCF2116,
    /// The Philips PCF2114, which can also fold one line into two rows of twelve.
    Pcf2114 => pcf2116::PCF2114,
    /// The I-CORE AiP31068, as on Grove, Waveshare and DFRobot boards.
    Aip31068 => aip31068::AIP31068,
    /// The Sitronix ST7032.
    St7032 => st7032::ST7032,
    /// The Sitronix ST7036, which can also drive three rows.
    St7036 => st7032::ST7036,
    /// The NXP PCF2119.
    Pcf2119 => pcf2119::PCF2119,
    /// The WiseChip US2066 and Solomon SSD1311, for OLEDs.
    Us2066 => us2066::US2066,
    /// The Winstar WS0010 and Raystar RS0010, for OLEDs.
    Ws0010 => ws0010::WS0010,
}

impl Chip {
    /// How many glyphs the chip's CGRAM holds in any module. Some [modules](crate::Module::slots)
    /// have more.
    pub const fn slots(self) -> u8 {
        self.controller().slots
    }

    /// Refuses a chip that has no parallel pins.
    pub(crate) fn require_pins(self) -> Result<(), ConfigError> {
        if self.ports().has_pins { Ok(()) } else { Err(ConfigError::Bus) }
    }

    #[doc(hidden)]
    pub const fn keeps_address_bit(self) -> bool {
        self.controller().keeps_address_bit
    }
}

/// All that differs from one chip to the next. It has no defaults, so that each chip states each fact.
#[derive(Debug)]
pub(crate) struct Controller {
    /// Whose ROMs it can have.
    pub family: Family,
    /// How many glyphs its CGRAM holds; at most 16, or 8 if it `can_pair`.
    pub slots: u8,
    /// Whether "set CGRAM address" leaves bit 6 of the counter alone, so that only a DDRAM address
    /// can choose between the first eight slots and the rest.
    pub keeps_address_bit: bool,
    /// Whether two of them can share a glass.
    pub can_pair: bool,
    /// The bit of the function set that has the chip generate its LCD voltage, or 0.
    pub generator_bit: u8,
    /// The ways to divide its DDRAM. The first that suits a glass is used.
    pub modes: &'static [Mode],
    pub timing: Timing,
    pub ports: Ports,
    /// Brings it from any state, even half a byte, to a known one with its counter counting upwards.
    pub start: &'static [Step],
    /// Sends the level and the icons that the user has chosen.
    pub adjust: &'static [Step],
    pub extras: Option<&'static Extras>,
}

/// How long a chip takes at its slowest oscillator, in microseconds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub command_us: u16,
    /// For "clear display" and "return home".
    pub clear_us: u16,
}

/// The ways to reach a chip.
#[derive(Debug)]
pub(crate) struct Ports {
    /// RS, E and four or eight data lines, which backpacks drive too.
    pub has_pins: bool,
    pub i2c: Option<OwnI2c>,
    pub spi: Option<SpiFrame>,
    /// Whether the RAA216 bridge can drive it.
    pub suits_raa216: bool,
}

/// How a chip's own SPI carries a byte and says whether it is data.
#[derive(Clone, Copy, Debug)]
pub(crate) enum SpiFrame {
    /// The byte alone, with RS on a pin.
    Byte,
    /// RS, and the byte.
    NineBits,
    /// RS, RW, and the byte.
    TenBits,
    /// A start byte with RS, and a byte for each nibble, all with the lowest bit first.
    Nibbles,
}

/// An I2C interface with control bytes.
#[derive(Debug)]
pub(crate) struct OwnI2c {
    pub addresses: RangeInclusive<u8>,
    pub fastest: I2cSpeed,
}

/// The slowest kind of I2C that allows a clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum I2cSpeed {
    /// Up to 100 kHz.
    Standard,
    /// Up to 400 kHz.
    Fast,
    /// Up to 1 MHz.
    FastPlus,
    Impossible,
}

impl Controller {
    /// Stands in where no mode suits, in a module that is refused.
    pub const NO_MODE: &Mode = &hd44780::ONE_LINE;

    /// The mode in which the chip drives the glass, if there is one.
    pub const fn mode(&self, glass: &Glass) -> Option<&'static Mode> {
        let mut modes = self.modes;
        while let [mode, others @ ..] = modes {
            if mode.suits(glass) && (self.can_pair || glass.controllers() == 1) {
                return Some(mode);
            }
            modes = others;
        }
        None
    }
}
