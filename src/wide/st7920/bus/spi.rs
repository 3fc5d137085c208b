use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};

use super::{Access, Bus, Interface};
use crate::pins::SpiError;

/// The serial interface on an SPI device: mode 0 or 3, most significant bit first, at most 1.6 MHz.
///
/// The chip's select, which modules label RS, is active high, so it has a pin of its own here and
/// the device's goes unused. Give [`NoPin`](crate::bus::NoPin) if it is tied high.
#[derive(Debug)]
pub struct Spi<S, Cs> {
    spi: S,
    cs: Cs,
}

impl<S, Cs> Spi<S, Cs> {
    /// Takes the device and chip select.
    pub const fn new(spi: S, cs: Cs) -> Self {
        Self { spi, cs }
    }

    /// Gives them back.
    pub fn release(self) -> (S, Cs) {
        (self.spi, self.cs)
    }
}

impl<S, Cs> Interface for Spi<S, Cs> {}

impl<S: SpiDevice, Cs: OutputPin> Bus for Spi<S, Cs> {
    type Error = SpiError<S::Error, Cs::Error>;

    fn send(&mut self, access: Access, _: &mut impl DelayNs) -> Result<(), Self::Error> {
        let mut outcome = Ok(());
        if let Some(frame) = access.serial_frame() {
            self.cs.set_high().map_err(SpiError::Pin)?;
            outcome = self.spi.write(&frame).map_err(SpiError::Spi);
        }
        // Even after an error, since the chip would take what goes to other devices.
        outcome.and(self.cs.set_low().map_err(SpiError::Pin))
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice, Cs: OutputPin> super::AsyncBus for Spi<S, Cs> {
    type Error = SpiError<S::Error, Cs::Error>;

    async fn send(
        &mut self,
        access: Access,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error> {
        let mut outcome = Ok(());
        if let Some(frame) = access.serial_frame() {
            self.cs.set_high().map_err(SpiError::Pin)?;
            outcome = self.spi.write(&frame).await.map_err(SpiError::Spi);
        }
        outcome.and(self.cs.set_low().map_err(SpiError::Pin))
    }
}
