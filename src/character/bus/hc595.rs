use embedded_hal::{delay::DelayNs, spi::SpiDevice};

use super::{
    Bus, Commands, Interface, Link, PinMap,
    nibbles::Nibbles,
    transfer::{Packer, Port},
};
use crate::{controller::Chip, error::ConfigError};

/// Each value stands for this long, so that E's pulse is wide enough at any SPI clock.
const HOLD_US: u32 = 1;

/// An SPI backpack with a 74HC595, such as Adafruit's I2C/SPI backpack with its SPI jumper closed:
/// mode 0, most significant bit first, with the latch wired as chip select.
#[derive(Debug)]
pub struct Hc595<S> {
    spi: S,
    pins: PinMap,
    rest: u8,
}

impl<S> Hc595<S> {
    /// A backpack with [`PinMap::ADAFRUIT_SPI`].
    pub const fn new(spi: S) -> Self {
        Self { spi, pins: PinMap::ADAFRUIT_SPI, rest: 0 }
    }

    /// Says how the backpack is wired. Pin 0 is QA.
    #[must_use]
    pub const fn pins(mut self, pins: PinMap) -> Self {
        self.pins = pins;
        self
    }

    /// Gives the device back.
    pub fn release(self) -> S {
        self.spi
    }

    /// The outputs change only as the latch rises, so each value is a write of its own.
    fn parts(&mut self) -> (&mut S, Packer<Nibbles<'_>>) {
        const ONE_BYTE: Port = Port::new(0).max_transfer(1);
        (&mut self.spi, Packer::new(Nibbles::new(&self.pins, &mut self.rest, None), ONE_BYTE))
    }
}

impl<S> Interface for Hc595<S> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        Nibbles::link(&self.pins)
    }
}

impl<S: SpiDevice> Bus for Hc595<S> {
    type Error = S::Error;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), S::Error> {
        let (spi, mut packer) = self.parts();
        while let Some((values, wait)) = packer.next(commands) {
            for value in values {
                spi.write(value)?;
                delay.delay_us(HOLD_US);
            }
            delay.delay_us(wait);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice> super::AsyncBus for Hc595<S> {
    type Error = S::Error;

    async fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), S::Error> {
        let (spi, mut packer) = self.parts();
        while let Some((values, wait)) = packer.next(commands) {
            for value in values {
                spi.write(value).await?;
                delay.delay_us(HOLD_US).await;
            }
            delay.delay_us(wait).await;
        }
        Ok(())
    }
}
