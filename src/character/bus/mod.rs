//! The ways to reach a 5x8 chip, and the traits for a way of your own.
//!
//! | Bus | Chips |
//! |---|---|
//! | [`Pcf8574`] | any, through an I2C backpack |
//! | [`Mcp23008`], [`Hc595`] | any, through Adafruit's I2C/SPI backpack |
//! | [`Mcp23017`] | any, on Adafruit's RGB shield |
//! | [`ColourI2c`] | a chip's own I2C, with the [`LedDriver`] of its backlight |
//! | [`I2c`] | a chip's own |
//! | [`Raa216`] | the HD44780, through this I2C bridge |
//! | [`Gpio`] | any, on four or eight data pins |
//! | [`Spi`] | a chip's own |

mod colour_i2c;
mod gpio;
mod hc595;
mod i2c;
mod lamp;
mod led_driver;
mod mcp23008;
mod mcp23017;
mod nibbles;
mod pcf8574;
mod pin_map;
mod raa216;
mod registers;
mod spi;
mod transfer;

pub use colour_i2c::ColourI2c;
use embedded_hal::delay::DelayNs;
pub use gpio::Gpio;
pub use hc595::Hc595;
pub use i2c::I2c;
pub use led_driver::LedDriver;
pub use mcp23008::Mcp23008;
pub use mcp23017::{Buttons, Mcp23017};
pub use pcf8574::Pcf8574;
pub use pin_map::PinMap;
pub use raa216::Raa216;
pub use spi::Spi;

pub use super::stream::{Commands, Link};
use crate::{colour::Colour, controller::Chip, error::ConfigError};
pub use crate::{
    controller::{Command, Controllers},
    pins::{DataPins, NoPin, SpiError},
};

/// What blocking and async buses have in common.
pub trait Interface {
    /// Describes the bus, or refuses a chip that it cannot reach. Called before each flush.
    fn link(&self, chip: Chip) -> Result<Link, ConfigError>;
}

/// A bus that can set the colour of the backlight.
#[diagnostic::on_unimplemented(
    message = "the bus `{Self}` cannot set the backlight's colour",
    note = "`Mcp23017` can, and so can `I2c` once it has been given its `led_driver`"
)]
pub trait ColourBus: Interface {
    /// Keeps a colour for the next stream to send, or refuses one that the board cannot show.
    fn set_colour(&mut self, colour: Colour) -> Result<(), ConfigError>;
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
