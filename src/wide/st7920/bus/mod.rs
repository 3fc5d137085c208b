//! The ways to reach an ST7920, and the traits for a way of your own.
//!
//! | Bus | PSB | Wires |
//! |---|---|---|
//! | [`Serial`] | Low | Any three output pins |
//! | [`Spi`] | Low | An SPI device and a pin for chip select |
//! | [`Parallel`] | High | RS, E, and four or eight data pins |

mod pins;
mod spi;

use embedded_hal::delay::DelayNs;
pub use pins::{Parallel, Serial};
pub use spi::Spi;

/// One thing for a bus to do. The driver does the waiting between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Access {
    /// An instruction, with RS low.
    Instruction(u8),
    /// A byte of text or dots, with RS high.
    Data(u8),
    /// The high nibble of an instruction alone. Only a bus of four lines gets it.
    Nibble(u8),
    /// Complete an access that an error or a dropped future cut short, and put the lines to rest.
    /// It opens each start and each repair.
    Resume,
}

impl Access {
    /// The 24 bits on the serial interface.
    fn serial_frame(self) -> Option<[u8; 3]> {
        match self {
            Self::Instruction(byte) => Some([0xF8, byte & 0xF0, byte << 4]),
            Self::Data(byte) => Some([0xFA, byte & 0xF0, byte << 4]),
            Self::Nibble(_) | Self::Resume => None,
        }
    }
}

/// What blocking and async buses have in common.
pub trait Interface {
    /// Whether only DB4 to DB7 are wired.
    fn is_four_bit(&self) -> bool {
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
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error>;
}
