//! Hardware that only writes down what a bus asks it to do.

use std::{
    convert::Infallible,
    mem,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use lcdtext::bus::DataPins;

use super::Step;

/// The wait between the edges of a strobe, which a `Step::Strobe` includes.
pub(super) const EDGE_US: u32 = 1;

/// The steps so far. Its clones share them, and serve as I2C bus, SPI device and delay.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tape(Arc<Mutex<Recording>>);

#[derive(Debug, Default)]
struct Recording {
    steps: Vec<Step>,
    /// Shorter waits are left out.
    least_wait_us: u32,
    /// `None` on a bus that has no such pin.
    rs: Option<bool>,
    lines: u8,
    backlight: Option<bool>,
    serial_data: bool,
    is_clock_low: bool,
    /// Of the serial frame that is under way.
    bits: Vec<bool>,
}

/// What a [`Pin`] carries.
#[derive(Clone, Copy, Debug)]
pub(super) enum Signal {
    Rs,
    /// E, EN or WR, and the level at which it is active.
    Strobe {
        controller: u8,
        is_active_high: bool,
    },
    Backlight,
    SerialData,
    SerialClock,
    SerialSelect,
}

impl Tape {
    /// Removes and returns the steps so far.
    pub fn take(&self) -> Vec<Step> {
        mem::take(&mut self.lock().steps)
    }

    /// Adds a step, or lengthens the last one if it is a wait or a run of data too.
    pub fn push(&self, step: Step) {
        let Recording { steps, least_wait_us, .. } = &mut *self.lock();
        match (steps.last_mut(), step) {
            (_, Step::Wait(micros)) if micros <= EDGE_US || micros < *least_wait_us => {}
            (Some(Step::Wait(before)), Step::Wait(micros)) => *before += micros,
            (
                Some(Step::Data { controller: last, bytes: run }),
                Step::Data { controller, bytes },
            ) if *last == controller => run.extend(bytes),
            (_, step) => steps.push(step),
        }
    }

    pub fn skip_waits_below(&self, micros: u32) {
        self.lock().least_wait_us = micros;
    }

    pub(super) fn pin(&self, signal: Signal) -> Pin {
        Pin(self.clone(), signal)
    }

    /// `COUNT` data lines, which end at the chip's line `last`.
    pub(super) fn lines<const COUNT: u8>(&self, last: u8) -> Lines<COUNT> {
        Lines { tape: self.clone(), first: last + 1 - COUNT }
    }

    fn lock(&self) -> MutexGuard<'_, Recording> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl DelayNs for Tape {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos.div_ceil(1000));
    }

    fn delay_us(&mut self, micros: u32) {
        self.push(Step::Wait(micros));
    }
}

impl i2c::ErrorType for Tape {
    type Error = Infallible;
}

impl i2c::I2c for Tape {
    fn transaction(&mut self, address: u8, parts: &mut [i2c::Operation]) -> Result<(), Infallible> {
        let mut bytes = Vec::new();
        for part in parts {
            if let i2c::Operation::Write(written) = part {
                bytes.extend_from_slice(written);
            }
        }
        self.push(Step::I2c { address, bytes });
        Ok(())
    }
}

impl spi::ErrorType for Tape {
    type Error = Infallible;
}

impl spi::SpiDevice for Tape {
    fn transaction(&mut self, parts: &mut [spi::Operation<u8>]) -> Result<(), Infallible> {
        let (rs, mut bytes) = (self.lock().rs == Some(true), Vec::new());
        for part in parts {
            if let spi::Operation::Write(written) = part {
                bytes.extend_from_slice(written);
            }
        }
        self.push(Step::Spi { rs, bytes });
        Ok(())
    }
}

#[derive(Debug)]
pub(super) struct Pin(Tape, Signal);

impl Pin {
    fn set(&mut self, is_high: bool) -> Result<(), Infallible> {
        let now = &mut *self.0.lock();
        match self.1 {
            Signal::Rs => now.rs = Some(is_high),
            Signal::Strobe { controller, is_active_high } if is_high == is_active_high => {
                let (rs, lines) = (now.rs == Some(true), now.lines);
                now.steps.push(Step::Strobe { controller, rs, lines });
            }
            Signal::Backlight if now.backlight.replace(is_high) != Some(is_high) => {
                now.steps.push(Step::Backlight(is_high));
            }
            Signal::SerialData => now.serial_data = is_high,
            Signal::SerialClock => {
                let rises = mem::replace(&mut now.is_clock_low, !is_high) && is_high;
                now.bits.extend(rises.then_some(now.serial_data));
            }
            Signal::SerialSelect if is_high && !now.bits.is_empty() => {
                now.steps.push(Step::Bits { rs: now.rs, bits: mem::take(&mut now.bits) });
            }
            Signal::Strobe { .. } | Signal::Backlight | Signal::SerialSelect => {}
        }
        Ok(())
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

#[derive(Debug)]
pub(super) struct Lines<const COUNT: u8> {
    tape: Tape,
    first: u8,
}

impl<const COUNT: u8> DataPins<Infallible> for Lines<COUNT> {
    const IS_FOUR_BIT: bool = COUNT == 4;

    fn set(&mut self, byte: u8) -> Result<(), Infallible> {
        self.tape.lock().lines = byte >> (8 - COUNT) << self.first;
        Ok(())
    }
}
