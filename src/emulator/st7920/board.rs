//! The module as a whole: the chip, and its serial and parallel interfaces.

use core::{mem, time::Duration};
use std::sync::{Mutex, PoisonError};

use super::chip::{Chip, Modes, START_UP};
use crate::emulator::{BusError, Violation, devices::Clock, violation::Judge};

// The limits at 2.7 V.
const SERIAL_PULSE: Duration = Duration::from_nanos(300);
const ENABLE_CYCLE: Duration = Duration::from_nanos(1_800);
// Assumed (pins): the rest of the parallel interface is no slower than the HD44780's.
const ADDRESS_SETUP: Duration = Duration::from_nanos(60);
const DATA_SETUP: Duration = Duration::from_nanos(195);
const ENABLE_PULSE: Duration = Duration::from_nanos(450);

/// A pin of the module. PSB is taken to choose the interface whose pins are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PinName {
    /// The serial interface's chip select, which is active high.
    Cs,
    /// Its clock.
    Sclk,
    /// Its data.
    Sid,
    /// The parallel interface's register select.
    Rs,
    /// Its enable.
    E,
    /// DB0 to DB7, by the lowest three bits of the number.
    Data(u8),
    /// RST, which is active low.
    Reset,
}

impl PinName {
    const COUNT: usize = 14;

    fn index(self) -> usize {
        match self {
            Self::Data(bit) => usize::from(bit & 7),
            Self::Cs => 8,
            Self::Sclk => 9,
            Self::Sid => 10,
            Self::Rs => 11,
            Self::E => 12,
            Self::Reset => 13,
        }
    }
}

/// How far an access has come.
#[derive(Debug, Default)]
pub(super) struct Frame {
    /// The latest serial bits, and how many ones in a row end them.
    bits: u16,
    ones: u8,
    /// The bits since the five ones of a start byte, or since the last byte of its run.
    count: Option<u8>,
    is_data: bool,
    /// The first half of a byte on four lines.
    pub nibble: Option<u8>,
    rose_at: Option<Duration>,
}

#[derive(Debug)]
pub(super) struct Board {
    pub chip: Chip,
    pub judge: Judge,
    pub frame: Frame,
    /// The level of each line, and when it got it.
    lines: [(bool, Duration); PinName::COUNT],
    pub fails_after: Option<usize>,
    pub bus_bytes: usize,
}

impl Board {
    pub fn new(chip: Chip) -> Self {
        let mut lines = [(true, Duration::ZERO); PinName::COUNT];
        [PinName::Sclk, PinName::E].into_iter().for_each(|name| lines[name.index()].0 = false);
        let (judge, frame) = Default::default();
        Self { chip, judge, frame, lines, fails_after: None, bus_bytes: 0 }
    }

    pub fn count_down_to_fault(&mut self) -> Result<(), BusError> {
        let is_due = self.fails_after == Some(0);
        self.fails_after = self.fails_after.and_then(|count| count.checked_sub(1));
        if is_due { Err(BusError::Injected) } else { Ok(()) }
    }

    pub fn is_high(&self, name: PinName) -> bool {
        self.lines[name.index()].0
    }

    fn age(&self, name: PinName) -> Duration {
        self.chip.now - self.lines[name.index()].1
    }

    pub fn drive(&mut self, name: PinName, is_high: bool) -> Result<(), Violation> {
        let (lasted, now) = (self.age(name), self.chip.now);
        if self.is_high(name) == is_high {
            return Ok(());
        }
        self.lines[name.index()] = (is_high, now);
        match name {
            PinName::Reset => {
                (self.frame, self.chip.modes) = (Frame::default(), Modes::RESET);
                self.chip.started_at = if is_high { now + START_UP } else { Duration::MAX };
            }
            PinName::Cs => self.frame = Frame::default(),
            PinName::Sclk if is_high => {
                let is_short = lasted < SERIAL_PULSE && self.is_high(PinName::Cs);
                self.judge
                    .flag_if(is_short, Violation::BadFrame("a pulse of SCLK was too short"))?;
                self.clock_in(self.is_high(PinName::Sid))?;
            }
            PinName::Rs => self.judge.flag_if(self.is_high(PinName::E), Violation::AddressSetup)?,
            PinName::E if is_high => {
                let is_soon =
                    self.frame.rose_at.replace(now).is_some_and(|then| now - then < ENABLE_CYCLE);
                self.judge
                    .flag_if(self.age(PinName::Rs) < ADDRESS_SETUP, Violation::AddressSetup)?;
                self.judge.flag_if(is_soon, Violation::ShortCycle)?;
            }
            PinName::E => self.strobe(lasted)?,
            PinName::Sclk | PinName::Sid | PinName::Data(_) => {}
        }
        Ok(())
    }

    /// Five ones start a frame wherever they come. RW, RS and a zero follow, and then each byte as
    /// two nibbles with four zeros after each.
    pub fn clock_in(&mut self, is_one: bool) -> Result<(), Violation> {
        if !self.is_high(PinName::Cs) {
            return Ok(());
        }
        let frame = &mut self.frame;
        frame.bits = frame.bits << 1 | u16::from(is_one);
        frame.ones = if is_one { frame.ones.saturating_add(1) } else { 0 };
        frame.count = if frame.ones >= 5 { Some(0) } else { frame.count.map(|count| count + 1) };
        let bits = frame.bits;
        match frame.count {
            Some(3) => frame.is_data = bits & 0b10 != 0,
            Some(19) => {
                frame.count = Some(3);
                let reason = "each nibble of a serial byte must be followed by four zeros";
                self.judge.flag_if(bits & 0x0F0F != 0, Violation::BadFrame(reason))?;
                let byte = (bits >> 8) as u8 & 0xF0 | (bits as u8) >> 4;
                // The serial interface has no width, so DL changes nothing.
                let is_function = !frame.is_data && byte >> 5 == 1;
                self.chip.take(
                    &mut self.judge,
                    frame.is_data,
                    byte | u8::from(is_function) << 4,
                )?;
            }
            _ => {}
        }
        Ok(())
    }

    fn strobe(&mut self, pulse: Duration) -> Result<(), Violation> {
        let lines = (0..8).map(PinName::Data);
        let is_unsettled = lines.clone().any(|line| self.age(line) < DATA_SETUP);
        self.judge.flag_if(pulse < ENABLE_PULSE, Violation::ShortPulse)?;
        self.judge.flag_if(is_unsettled, Violation::DataSetup)?;
        let levels = lines.rfold(0, |byte, line| byte << 1 | u8::from(self.is_high(line)));
        let byte = match mem::take(&mut self.frame.nibble).filter(|_| self.chip.modes.is_four_bit) {
            Some(first) => first & 0xF0 | levels >> 4,
            None if self.chip.modes.is_four_bit => {
                self.frame.nibble = Some(levels);
                return self.chip.check_ready(&mut self.judge);
            }
            None => levels,
        };
        let is_data = self.is_high(PinName::Rs);
        self.chip.take(&mut self.judge, is_data, byte)
    }
}

impl Clock for Mutex<Board> {
    fn pass(&self, time: Duration) {
        self.lock().unwrap_or_else(PoisonError::into_inner).chip.now += time;
    }
}
