use core::{fmt, marker::PhantomData};

use embedded_hal::digital::{self, ErrorType, OutputPin};

/// The type of an optional pin that is not wired.
#[derive(Debug)]
pub struct NoPin<E>(PhantomData<E>);

/// Stands in for a line that is tied to a fixed level.
impl<E> Default for NoPin<E> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<E: digital::Error> ErrorType for NoPin<E> {
    type Error = E;
}

impl<E: digital::Error> OutputPin for NoPin<E> {
    fn set_low(&mut self) -> Result<(), E> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), E> {
        Ok(())
    }
}

/// The data lines: an array or a tuple of pins, D4 to D7 or D0 to D7. Implement it to write a whole
/// port at once.
pub trait DataPins<E> {
    /// Whether only D4 to D7 are wired.
    const IS_FOUR_BIT: bool;

    /// Puts a byte on the lines, bit 7 on D7. With four lines, the low nibble goes nowhere.
    fn set(&mut self, byte: u8) -> Result<(), E>;
}

macro_rules! data_pins {
    ($count:literal: $($pin:ident $kind:ident $bit:literal),+) => {
        impl<P: OutputPin> DataPins<P::Error> for [P; $count] {
            const IS_FOUR_BIT: bool = $count == 4;

            fn set(&mut self, byte: u8) -> Result<(), P::Error> {
                let [$($pin),+] = self;
                ($($pin,)+).set(byte)
            }
        }

        impl<E, $($kind: OutputPin<Error = E>),+> DataPins<E> for ($($kind,)+) {
            const IS_FOUR_BIT: bool = $count == 4;

            fn set(&mut self, byte: u8) -> Result<(), E> {
                let ($($pin,)+) = self;
                $($pin.set_state((byte & (1 << $bit) != 0).into())?;)+
                Ok(())
            }
        }
    };
}
data_pins!(4: d4 D4 4, d5 D5 5, d6 D6 6, d7 D7 7);
data_pins!(8: d0 D0 0, d1 D1 1, d2 D2 2, d3 D3 3, d4 D4 4, d5 D5 5, d6 D6 6, d7 D7 7);

/// An error of the SPI device, or of the RS pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum SpiError<S, P> {
    /// The device's error.
    Spi(S),
    /// The pin's error.
    Pin(P),
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for SpiError<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI device failed: {error:?}"),
            Self::Pin(error) => write!(f, "the RS pin failed: {error:?}"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for SpiError<S, P> {}
