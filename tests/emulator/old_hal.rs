//! Lets a driver written for embedded-hal 0.2 use the emulator.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::{
    blocking::{delay, i2c},
    digital::v2,
};

/// Gives a device the traits of embedded-hal 0.2.
pub struct Old<T>(pub T);

impl<T: I2c> i2c::Write for Old<T> {
    type Error = T::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), T::Error> {
        self.0.write(address, bytes)
    }
}

impl<T: I2c> i2c::Read for Old<T> {
    type Error = T::Error;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), T::Error> {
        self.0.read(address, bytes)
    }
}

impl<T: I2c> i2c::WriteRead for Old<T> {
    type Error = T::Error;

    fn write_read(&mut self, address: u8, sent: &[u8], read: &mut [u8]) -> Result<(), T::Error> {
        self.0.write_read(address, sent, read)
    }
}

impl<T: OutputPin> v2::OutputPin for Old<T> {
    type Error = T::Error;

    fn set_low(&mut self) -> Result<(), T::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), T::Error> {
        self.0.set_high()
    }
}

impl<T: DelayNs> delay::DelayUs<u16> for Old<T> {
    fn delay_us(&mut self, micros: u16) {
        self.0.delay_us(micros.into());
    }
}

impl<T: DelayNs> delay::DelayMs<u8> for Old<T> {
    fn delay_ms(&mut self, millis: u8) {
        self.0.delay_ms(millis.into());
    }
}
