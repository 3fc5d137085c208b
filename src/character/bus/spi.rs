use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};

use super::{Bus, Command, Commands, Interface, Link};
use crate::{
    controller::{Chip, SpiFrame},
    error::ConfigError,
    pins::SpiError,
};

/// A chip's own SPI: mode 3, most significant bit first. 1 MHz suits every chip. It has no backlight
/// switch.
///
/// The RW1063, ST7032 and ST7036 take RS on a pin. The others take it in the frame, so give them
/// [`NoPin`](super::NoPin).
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

    /// Sets RS for a command. Returns the bytes to send, if any, and the microseconds to wait.
    fn prepare(
        &mut self,
        command: Command,
        commands: &Commands<'_>,
    ) -> Result<(Option<Frame>, u32), P::Error> {
        let (is_data, byte) = match command {
            Command::Wake(byte) | Command::Instruction(byte) => (false, byte),
            Command::Code(byte) | Command::GlyphRow(byte) => (true, byte),
            Command::Wait(micros) => return Ok((None, micros)),
            Command::Select(_) | Command::Backlight(_) => return Ok((None, 0)),
        };
        self.rs.set_state(is_data.into())?;
        let frame = commands.chip().ports().spi.map(|kind| Frame::new(kind, is_data, byte));
        Ok((frame, commands.pace_us()))
    }
}

/// What goes between the fall and the rise of chip select. The chip drops bits that are left over.
struct Frame {
    bytes: [u8; 3],
    length: usize,
}

impl Frame {
    fn new(kind: SpiFrame, is_data: bool, byte: u8) -> Self {
        let rs = u8::from(is_data);
        let (bytes, length) = match kind {
            SpiFrame::Byte => ([byte, 0, 0], 1),
            SpiFrame::NineBits => ([rs << 7 | byte >> 1, byte << 7, 0], 2),
            SpiFrame::TenBits => ([rs << 7 | byte >> 2, byte << 6, 0], 2),
            SpiFrame::Nibbles => {
                ([0x1F | rs << 6, byte & 0x0F, byte >> 4].map(u8::reverse_bits), 3)
            }
        };
        Self { bytes, length }
    }

    fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.length).unwrap_or_default()
    }
}

impl<S, P> Interface for Spi<S, P> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.ports().spi.map(|_| Link::EIGHT_BIT).ok_or(ConfigError::Bus)
    }
}

impl<S: SpiDevice, P: OutputPin> Bus for Spi<S, P> {
    type Error = SpiError<S::Error, P::Error>;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        while let Some(command) = commands.next() {
            let (frame, wait) = self.prepare(command, commands).map_err(SpiError::Pin)?;
            if let Some(frame) = frame {
                self.spi.write(frame.bytes()).map_err(SpiError::Spi)?;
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
        while let Some(command) = commands.next() {
            let (frame, wait) = self.prepare(command, commands).map_err(SpiError::Pin)?;
            if let Some(frame) = frame {
                self.spi.write(frame.bytes()).await.map_err(SpiError::Spi)?;
            }
            delay.delay_us(wait).await;
        }
        Ok(())
    }
}
