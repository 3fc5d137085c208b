//! The ways to reach a 5x8 chip, and the traits for a way of your own.
//!
//! | Bus | Chips |
//! |---|---|
//! | [`Pcf8574`] | any, through an I2C backpack |
//! | [`I2c`] | the RW1063's, PCF2116's and PCF2114's own |
//! | [`Raa216`] | the HD44780, through this I2C bridge |
//! | [`Gpio`] | any, on four or eight data pins |
//! | [`Spi`] | the RW1063's own |

mod gpio;
mod i2c;
mod pcf8574;
mod pin_map;
mod raa216;
mod spi;
mod transfer;

use embedded_hal::delay::DelayNs;
pub use gpio::Gpio;
pub use i2c::I2c;
pub use pcf8574::Pcf8574;
pub use pin_map::PinMap;
pub use raa216::Raa216;
pub use spi::{Spi, SpiError};

pub use super::stream::{Commands, Link};
use crate::{controller::Chip, error::ConfigError};
pub use crate::{
    controller::{Command, Controllers},
    pins::{DataPins, NoPin},
};

/// What blocking and async buses have in common.
pub trait Interface {
    /// Describes the bus, or refuses a chip that it cannot reach. Called before each flush.
    fn link(&self, chip: Chip) -> Result<Link, ConfigError>;
}

/// A blocking bus.
pub trait Bus: Interface {
    /// The error of the hardware underneath.
    type Error;

    /// Sends every command, at least [`Commands::pace_us`] apart, and leaves the chip ready for
    /// another. After an error it need not tidy up: the next stream starts the chip afresh.
    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error>;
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
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error>;
}
