//! The ways to reach an RA8816, and the traits for a way of your own.
//!
//! | Bus | Interfaces |
//! |---|---|
//! | [`Parallel`] | 8080 and 6800, in 8 and 4 bits |
//! | [`Serial`] | 3-wire, and 4-wire A and B |
//! | [`I2c`] | I2C |
//! | [`WithReset`] | any of them, and the reset pin |
//! | [`Paced`] | any of them that reads, as fast as the busy flag allows |

mod i2c;
mod paced;
mod parallel;
mod pins;
mod reset;
mod serial;

use embedded_hal::delay::DelayNs;
#[cfg(feature = "async")]
use embedded_hal_async::delay::DelayNs as AsyncDelay;
pub use i2c::I2c;
pub use paced::Paced;
pub use parallel::{Parallel, ReadPins};
pub use reset::{ResetError, WithReset};
pub use serial::{FourWireA, FourWireB, Serial, ThreeWire};

use crate::ConfigError;

/// One thing for a bus to do. The driver does the waiting between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Access {
    /// Write a register.
    Write {
        /// Its index.
        register: u8,
        /// The byte for it.
        value: u8,
    },
    /// Write a byte of text or dots at the cursor.
    Memory(u8),
    /// Set the reset pin, if the bus has one.
    ResetPin {
        /// Low holds the chip in reset.
        is_high: bool,
    },
    /// Complete an access that an error or a dropped future cut short, if the chip could be left
    /// waiting for the rest of it. It opens each start and each repair.
    Resume,
}

/// What blocking and async buses have in common.
pub trait Interface {
    /// Refuses a set-up that cannot work. Called before each flush.
    fn check(&self) -> Result<(), ConfigError> {
        Ok(())
    }

    /// Whether [`Access::ResetPin`] reaches the chip. If not, a start resets it by its registers.
    fn has_reset_pin(&self) -> bool {
        false
    }

    /// Whether sending [`Access::Memory`] lasts until the chip is no longer busy. If not, the driver
    /// waits a fixed time after it.
    fn awaits_busy_flag(&self) -> bool {
        false
    }
}

/// A blocking bus.
pub trait Bus: Interface {
    /// The error of the hardware underneath.
    type Error;

    /// Makes one access. The delay is for the timing within it.
    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), Self::Error>;
}

/// A blocking bus that can read too.
pub trait ReadBus: Bus {
    /// Reads a register.
    fn read(&mut self, register: u8, delay: &mut impl DelayNs) -> Result<u8, Self::Error>;
}

/// A blocking bus that can read the display RAM too.
pub trait ReadMemory: ReadBus {
    /// Reads the byte at the cursor.
    fn read_memory(&mut self, delay: &mut impl DelayNs) -> Result<u8, Self::Error>;
}

/// An async bus.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be Send")]
pub trait AsyncBus: Interface {
    /// The error of the hardware underneath.
    type Error;

    /// As [`Bus::send`]. The future may be dropped at any point.
    async fn send(
        &mut self,
        access: Access,
        delay: &mut impl AsyncDelay,
    ) -> Result<(), Self::Error>;
}

/// An async bus that can read too.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be Send")]
pub trait AsyncReadBus: AsyncBus {
    /// As [`ReadBus::read`]. The future may be dropped at any point.
    async fn read(&mut self, register: u8, delay: &mut impl AsyncDelay) -> Result<u8, Self::Error>;
}

/// An async bus that can read the display RAM too.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be Send")]
pub trait AsyncReadMemory: AsyncReadBus {
    /// As [`ReadMemory::read_memory`]. The future may be dropped at any point.
    async fn read_memory(&mut self, delay: &mut impl AsyncDelay) -> Result<u8, Self::Error>;
}
