//! The module as a whole: the chip and the wires to it. Every bus ends here.

use core::time::Duration;
use std::sync::Mutex;

use super::chip::{Chip, START_UP};
use crate::emulator::{BusError, Violation, devices::Clock, violation::Judge};

const RESET_PULSE: Duration = Duration::from_millis(30);

/// How the chip's mode pins are strapped, and so what its [pins](super::Emulator::pin) mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// 8080 on DB0 to DB7.
    #[default]
    I8080EightBit,
    /// 8080 on DB0 to DB3.
    I8080FourBit,
    /// 6800 on DB0 to DB7.
    M6800EightBit,
    /// 6800 on DB0 to DB3.
    M6800FourBit,
    /// CS, SCK and SDA.
    ThreeWire,
    /// CS, SCK, SDA and RS.
    FourWireA,
    /// CS, SCK, SDI and SDO.
    FourWireB,
}

impl Interface {
    pub(super) fn is_serial(self) -> bool {
        matches!(self, Self::ThreeWire | Self::FourWireA | Self::FourWireB)
    }

    pub(super) fn is_6800(self) -> bool {
        matches!(self, Self::M6800EightBit | Self::M6800FourBit)
    }

    pub(super) fn is_four_bit(self) -> bool {
        matches!(self, Self::I8080FourBit | Self::M6800FourBit)
    }
}

/// A pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PinName {
    /// Chip select.
    Cs,
    /// Register select, or D/C.
    Rs,
    /// WR, which is R/W on a 6800 bus.
    Wr,
    /// RD, which is EN on a 6800 bus.
    Rd,
    /// The serial clock.
    Sck,
    /// SDA, which is SDI on the 4-wire B bus.
    Sda,
    /// The chip's output on the 4-wire B bus.
    Sdo,
    /// RST.
    Reset,
    /// The chip's interrupt output.
    Int,
    /// DB0 to DB7, by the lowest three bits of the number.
    Data(u8),
}

impl PinName {
    const COUNT: usize = 17;

    fn index(self) -> usize {
        match self {
            Self::Data(bit) => usize::from(bit & 7),
            Self::Cs => 8,
            Self::Rs => 9,
            Self::Wr => 10,
            Self::Rd => 11,
            Self::Sck => 12,
            Self::Sda => 13,
            Self::Sdo => 14,
            Self::Reset => 15,
            Self::Int => 16,
        }
    }
}

/// A line as the host drives it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    pub is_high: bool,
    pub since: Duration,
}

#[derive(Debug)]
pub(super) struct Board {
    pub chip: Chip,
    pub judge: Judge,
    pub interface: Interface,
    lines: [Line; PinName::COUNT],
    pub pin_time: Duration,
    pub fails_after: Option<usize>,
    pub bus_bytes: usize,
    pub pin_writes: usize,
}

impl Board {
    pub fn new(chip: Chip) -> Self {
        Self {
            chip,
            judge: Judge::default(),
            interface: Interface::default(),
            lines: [Line { is_high: true, since: Duration::ZERO }; PinName::COUNT],
            pin_time: Duration::ZERO,
            fails_after: None,
            bus_bytes: 0,
            pin_writes: 0,
        }
    }

    pub fn strap(&mut self, interface: Interface) {
        self.interface = interface;
        self.lines[PinName::Rd.index()].is_high = !interface.is_6800();
    }

    pub fn line(&self, name: PinName) -> Line {
        self.lines[name.index()]
    }

    /// How long a line has had its level.
    pub fn age(&self, name: PinName) -> Duration {
        self.chip.now - self.line(name).since
    }

    pub fn count_down_to_fault(&mut self) -> Result<(), BusError> {
        let is_due = self.fails_after == Some(0);
        self.fails_after = self.fails_after.and_then(|count| count.checked_sub(1));
        if is_due { Err(BusError::Injected) } else { Ok(()) }
    }

    /// Flags a time that is shorter than section 9-3 allows.
    pub fn at_least(
        &mut self,
        time: Duration,
        nanos: u64,
        reason: &'static str,
    ) -> Result<(), Violation> {
        self.judge.flag_if(time < Duration::from_nanos(nanos), Violation::BadFrame(reason))
    }

    /// Sets a line, and says how long it had its old level. `None` if that is no edge.
    pub fn drive(&mut self, name: PinName, is_high: bool) -> Option<Duration> {
        let lasted = (self.line(name).is_high != is_high).then(|| self.age(name))?;
        self.lines[name.index()] = Line { is_high, since: self.chip.now };
        Some(lasted)
    }

    pub fn reset_edge(&mut self, is_high: bool, lasted: Duration) -> Result<(), Violation> {
        self.chip.reset();
        self.chip.busy_until = self.chip.now;
        self.chip.started_at = if is_high { self.chip.now + START_UP } else { Duration::MAX };
        let reason = "the reset pulse was shorter than 30 ms";
        self.judge.flag_if(is_high && lasted < RESET_PULSE, Violation::BadFrame(reason))
    }
}

impl Clock for Mutex<Board> {
    fn pass(&self, time: Duration) {
        self.lock().unwrap_or_else(std::sync::PoisonError::into_inner).chip.pass(time);
    }
}
