use core::fmt;

/// Why a flush failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus's own error. The next flush repairs the glass.
    Bus(E),
    /// The parts cannot work together. Nothing was sent.
    Config(ConfigError),
}

/// A combination of chip, ROM, glass and bus that cannot exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// The chip cannot drive this glass.
    Glass,
    /// The glass has more cells than the module has room for.
    Capacity,
    /// The ROM belongs to another chip, or needs dot rows that the glass lacks.
    Charset,
    /// The codes of a charset are out of order, or a run has a bad length.
    CharsetOrder,
    /// The chip does not have this bus.
    Bus,
    /// The glass has two controllers, and the bus one enable line.
    Enable,
    /// A pin map uses a pin twice, or one that does not exist.
    Pins,
    /// The chip cannot have this I2C address.
    Address,
    /// The bus clock is zero, or faster than the chip allows.
    Clock,
    /// The cap on transfers is too small for one command.
    Transfer,
    /// The backlight cannot have this colour.
    Colour,
    /// The module's supply voltage must be stated, or it is not rated for the one that is.
    Vdd,
    /// The chip has no such setting.
    Unsupported,
    /// The contrast or brightness is outside the chip's safe range.
    Level,
}

impl<E> From<ConfigError> for Error<E> {
    fn from(error: ConfigError) -> Self {
        Self::Config(error)
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Config(error) => error.fmt(f),
        }
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Glass => "the chip cannot drive this glass; check its size and row addresses",
            Self::Capacity => "the glass has more cells than the module; raise CELLS",
            Self::Charset => "the charset does not suit this chip or glass; choose one that does",
            Self::CharsetOrder => "the charset is malformed; sort it, with runs of 1 to 8 codes",
            Self::Bus => "the chip does not have this bus; choose another",
            Self::Enable => "the glass has two controllers; use a bus with two enable lines",
            Self::Pins => "the pin map is impossible; use each of P0 to P7 at most once",
            Self::Address => "the chip cannot have this I2C address; give its 7-bit address",
            Self::Clock => "the chip cannot run at this bus clock; state a slower one, above zero",
            Self::Transfer => "a command does not fit in one transfer; allow longer transfers",
            Self::Vdd => "the supply voltage matters; state one that the module is rated for",
            Self::Unsupported => "the chip has no such setting; leave it out",
            Self::Level => "the level is outside the chip's safe range; choose one within it",
            Self::Colour => {
                "the backlight cannot have this colour; choose one that its LEDs can mix"
            }
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl core::error::Error for ConfigError {}
