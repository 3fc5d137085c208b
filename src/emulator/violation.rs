use core::{fmt, time::Duration};

use embedded_hal::{digital, i2c, spi};

/// Something that a real chip would get wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// An access came before the chip had started up.
    PowerUp {
        /// How much longer it should have waited.
        early_by: Duration,
    },
    /// An access came while the chip was executing the one before.
    Busy {
        /// How much longer it should have waited.
        early_by: Duration,
    },
    /// RS or RW changed as E rose, or while E was high.
    AddressSetup,
    /// The data lines changed too shortly before E fell.
    DataSetup,
    /// E was high too briefly.
    ShortPulse,
    /// E rose again too soon.
    ShortCycle,
    /// The bytes do not follow the bus's protocol, for this reason.
    BadFrame(&'static str),
    /// The bus clock is faster than the device allows.
    FastClock {
        /// The clock.
        hz: u32,
        /// The fastest that is allowed.
        limit_hz: u32,
    },
    /// Data was written to this address, where the line mode has no DDRAM.
    InvalidAddress(u8),
    /// A visible cell shows this CGRAM slot, which has not been loaded since power came.
    UnloadedSlot(u8),
    /// Text was written in a line mode or font height that the glass is not made for.
    LineMode,
    /// The chip got a two-byte code that its ROM lacks, or that is of the other part.
    UnknownCode(u16),
    /// An RA8816's memory was used where it has none, or a character would cross an edge.
    InvalidPosition {
        /// The cursor's X register.
        x: u8,
        /// The cursor's Y register.
        y: u8,
    },
    /// The chip does not take this access, for this reason.
    BadAccess(&'static str),
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::PowerUp { early_by } => {
                write!(f, "an access came {early_by:?} too soon after power-up")
            }
            Self::Busy { early_by } => {
                write!(f, "an access came while the chip was busy, {early_by:?} too soon")
            }
            Self::AddressSetup => f.write_str("RS or RW changed as E rose, or while E was high"),
            Self::DataSetup => f.write_str("the data lines changed too shortly before E fell"),
            Self::ShortPulse => f.write_str("the pulse on E was too short"),
            Self::ShortCycle => f.write_str("two pulses on E were too close together"),
            Self::BadFrame(reason) => write!(f, "bad frame: {reason}"),
            Self::FastClock { hz, limit_hz } => {
                write!(f, "the bus clock of {hz} Hz is above the limit of {limit_hz} Hz")
            }
            Self::InvalidAddress(address) => {
                write!(f, "data was written to address {address:02X}, where there is no DDRAM")
            }
            Self::UnloadedSlot(slot) => {
                write!(f, "a visible cell shows CGRAM slot {slot}, which has not been loaded")
            }
            Self::UnknownCode(code) => write!(f, "the ROM has no character at code {code:04X}"),
            Self::InvalidPosition { x, y } => {
                write!(f, "there is no room for the data at X {x:02X}, Y {y:02X}")
            }
            Self::BadAccess(reason) => f.write_str(reason),
            Self::LineMode => {
                f.write_str("text was written in a line mode that does not fit the glass")
            }
        }
    }
}

impl core::error::Error for Violation {}

/// Why a call to an emulated device failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// Nothing answers at the I2C address.
    NoAcknowledge,
    /// The fault that [`Emulator::fail_after`](super::Emulator::fail_after) asked for.
    Injected,
    /// The chip would have got this wrong.
    Violation(Violation),
}

impl From<Violation> for BusError {
    fn from(violation: Violation) -> Self {
        Self::Violation(violation)
    }
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAcknowledge => f.write_str("no device acknowledged the address"),
            Self::Injected => f.write_str("the bus failed, as the test asked"),
            Self::Violation(violation) => violation.fmt(f),
        }
    }
}

impl core::error::Error for BusError {}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
            Self::Injected => i2c::ErrorKind::Bus,
            Self::Violation(_) => i2c::ErrorKind::Other,
        }
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// Keeps the violations, and decides whether one stops the access.
#[derive(Debug, Default)]
pub(super) struct Judge {
    pub is_lenient: bool,
    pub violations: std::vec::Vec<Violation>,
    pub notes: std::vec::Vec<&'static str>,
}

impl Judge {
    pub fn flag(&mut self, violation: Violation) -> Result<(), Violation> {
        self.violations.push(violation);
        if self.is_lenient { Ok(()) } else { Err(violation) }
    }

    /// Records, once, what is unwise but not certain to fail. A note never stops an access.
    pub fn note_if(&mut self, is_unwise: bool, note: &'static str) {
        if is_unwise && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn flag_if(&mut self, is_wrong: bool, violation: Violation) -> Result<(), Violation> {
        if is_wrong { self.flag(violation) } else { Ok(()) }
    }
}
