use embedded_hal::{delay::DelayNs, i2c};

use super::{Access, Bus, Interface, ReadBus, ReadMemory};
use crate::ConfigError;

/// The chip's I2C interface, at up to 500 kHz. No source shows its frames, so they are assumed.
#[derive(Debug)]
pub struct I2c<I> {
    i2c: I,
    address: u8,
}

impl<I> I2c<I> {
    /// Takes the 7-bit address of the registers, which is twice the number on the pins IICA5 to
    /// IICA0. The chip has the next address too, for its memory.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, address }
    }

    /// Gives the I2C peripheral back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The address and the bytes of a write.
    ///
    /// Assumed (i2c): RS is the lowest bit of the address, and each transfer is one access.
    fn frame<'a>(&self, access: Access, bytes: &'a mut [u8; 2]) -> Option<(u8, &'a [u8])> {
        match access {
            Access::Write { register, value } => {
                *bytes = [register, value];
                Some((self.address, bytes))
            }
            Access::Memory(byte) => {
                let [only, _] = bytes;
                *only = byte;
                Some((self.address | 1, core::slice::from_ref(only)))
            }
            Access::ResetPin { .. } | Access::Resume => None,
        }
    }
}

impl<I> Interface for I2c<I> {
    fn check(&self) -> Result<(), ConfigError> {
        if self.address < 0x80 && self.address.is_multiple_of(2) {
            Ok(())
        } else {
            Err(ConfigError::Address)
        }
    }
}

impl<I: i2c::I2c> Bus for I2c<I> {
    type Error = I::Error;

    fn send(&mut self, access: Access, _: &mut impl DelayNs) -> Result<(), I::Error> {
        match self.frame(access, &mut [0; 2]) {
            Some((address, bytes)) => self.i2c.write(address, bytes),
            None => Ok(()),
        }
    }
}

impl<I: i2c::I2c> ReadBus for I2c<I> {
    fn read(&mut self, register: u8, _: &mut impl DelayNs) -> Result<u8, I::Error> {
        let mut value = 0;
        self.i2c.write_read(self.address, &[register], core::slice::from_mut(&mut value))?;
        Ok(value)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> super::AsyncBus for I2c<I> {
    type Error = I::Error;

    async fn send(
        &mut self,
        access: Access,
        _: &mut impl super::AsyncDelay,
    ) -> Result<(), I::Error> {
        match self.frame(access, &mut [0; 2]) {
            Some((address, bytes)) => self.i2c.write(address, bytes).await,
            None => Ok(()),
        }
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> super::AsyncReadBus for I2c<I> {
    async fn read(&mut self, register: u8, _: &mut impl super::AsyncDelay) -> Result<u8, I::Error> {
        let mut value = 0;
        self.i2c.write_read(self.address, &[register], core::slice::from_mut(&mut value)).await?;
        Ok(value)
    }
}

impl<I: i2c::I2c> ReadMemory for I2c<I> {
    fn read_memory(&mut self, _: &mut impl DelayNs) -> Result<u8, I::Error> {
        let mut dots = 0;
        self.i2c.read(self.address | 1, core::slice::from_mut(&mut dots))?;
        Ok(dots)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> super::AsyncReadMemory for I2c<I> {
    async fn read_memory(&mut self, _: &mut impl super::AsyncDelay) -> Result<u8, I::Error> {
        let mut dots = 0;
        self.i2c.read(self.address | 1, core::slice::from_mut(&mut dots)).await?;
        Ok(dots)
    }
}
