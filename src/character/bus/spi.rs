use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};

use super::{Bus, Command, Commands, Interface, Link};
use crate::{controller::Chip, error::ConfigError, pins::SpiError};

/// The RW1063's four-line SPI: mode 3, most significant bit first, at most 1.5 MHz, with RS on a
/// pin. It has no backlight switch.
#[derive(Debug)]
pub struct Spi<S, P> {
    spi: S,
    rs: P,
}

impl<S, P: OutputPin> Spi<S, P> {
    /// Takes the device, which owns chip select, and the RS pin.
    pub const fn new(spi: S, rs: P) -> Self {
        Self { spi, rs }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (S, P) {
        (self.spi, self.rs)
    }

    /// Sets RS for a command. Returns the byte to send, if any, and the microseconds to wait.
    fn prepare(&mut self, command: Command, pace_us: u32) -> Result<(Option<u8>, u32), P::Error> {
        match command {
            Command::Wake(byte) | Command::Instruction(byte) => {
                self.rs.set_low().map(|()| (Some(byte), pace_us))
            }
            Command::Code(byte) | Command::GlyphRow(byte) => {
                self.rs.set_high().map(|()| (Some(byte), pace_us))
            }
            Command::Wait(micros) => Ok((None, micros)),
            Command::Select(_) | Command::Backlight(_) => Ok((None, 0)),
        }
    }
}

impl<S, P> Interface for Spi<S, P> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        if chip.ports().has_spi { Ok(Link::EIGHT_BIT) } else { Err(ConfigError::Bus) }
    }
}

impl<S: SpiDevice, P: OutputPin> Bus for Spi<S, P> {
    type Error = SpiError<S::Error, P::Error>;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        let pace_us = commands.pace_us();
        for command in commands {
            let (byte, wait) = self.prepare(command, pace_us).map_err(SpiError::Pin)?;
            if let Some(byte) = byte {
                self.spi.write(&[byte]).map_err(SpiError::Spi)?;
            }
            delay.delay_us(wait);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice, P: OutputPin> super::AsyncBus for Spi<S, P> {
    type Error = SpiError<S::Error, P::Error>;

    async fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error> {
        let pace_us = commands.pace_us();
        for command in commands {
            let (byte, wait) = self.prepare(command, pace_us).map_err(SpiError::Pin)?;
            if let Some(byte) = byte {
                self.spi.write(&[byte]).await.map_err(SpiError::Spi)?;
            }
            delay.delay_us(wait).await;
        }
        Ok(())
    }
}
