//! The module as a whole: the chip and the wires to it. Every bus ends here.

use core::time::Duration;
use std::sync::Mutex;

use super::{
    PinName,
    chip::{Chip, START_UP},
    parallel::Parallel,
    serial::Serial,
};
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
    pub parallel: Parallel,
    pub serial: Serial,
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
            parallel: Parallel::default(),
            serial: Serial::default(),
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

    pub fn forget_frames(&mut self) {
        (self.parallel, self.serial) = Default::default();
    }

    pub fn drive(&mut self, name: PinName, is_high: bool) -> Result<(), Violation> {
        if self.line(name).is_high == is_high {
            return Ok(());
        }
        let lasted = self.age(name);
        self.lines[name.index()] = Line { is_high, since: self.chip.now };
        match name {
            PinName::Reset => {
                self.chip.reset();
                self.forget_frames();
                self.chip.busy_until = self.chip.now;
                self.chip.started_at =
                    if is_high { self.chip.now + START_UP } else { Duration::MAX };
                let reason = "the reset pulse was shorter than 30 ms";
                self.judge.flag_if(is_high && lasted < RESET_PULSE, Violation::BadFrame(reason))
            }
            _ if self.interface.is_serial() => self.serial_edge(name, is_high, lasted),
            _ => self.parallel_edge(name),
        }
    }

    /// The level of a line that the host and the chip may both pull low.
    pub fn level(&self, name: PinName) -> bool {
        let is_sdo = self.interface == Interface::FourWireB;
        match name {
            PinName::Int => !self.chip.interrupts(),
            PinName::Sdo => !is_sdo || self.serial.output(),
            PinName::Sda => self.line(name).is_high && (is_sdo || self.serial.output()),
            PinName::Data(bit) => {
                self.line(name).is_high && self.parallel.output() >> (bit & 7) & 1 == 1
            }
            _ => self.line(name).is_high,
        }
    }
}

impl Clock for Mutex<Board> {
    fn pass(&self, time: Duration) {
        self.lock().unwrap_or_else(std::sync::PoisonError::into_inner).chip.pass(time);
    }
}
