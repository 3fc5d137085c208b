//! Writes to the registers of the chips that sit beside a display: expanders and LED drivers.

use embedded_hal::{delay::DelayNs, i2c::I2c};

#[derive(Clone, Copy, Debug)]
pub(super) enum Access {
    /// A register's number and its value, in a transfer of their own.
    Set(u8, u8),
    WaitUs(u8),
}

pub(super) fn send<I: I2c>(
    i2c: &mut I,
    address: u8,
    accesses: impl Iterator<Item = Access>,
    delay: &mut impl DelayNs,
) -> Result<(), I::Error> {
    for access in accesses {
        match access {
            Access::Set(register, value) => i2c.write(address, &[register, value])?,
            Access::WaitUs(micros) => delay.delay_us(micros.into()),
        }
    }
    Ok(())
}

#[cfg(feature = "async")]
pub(super) async fn send_async<I: embedded_hal_async::i2c::I2c>(
    i2c: &mut I,
    address: u8,
    accesses: impl Iterator<Item = Access>,
    delay: &mut impl embedded_hal_async::delay::DelayNs,
) -> Result<(), I::Error> {
    for access in accesses {
        match access {
            Access::Set(register, value) => i2c.write(address, &[register, value]).await?,
            Access::WaitUs(micros) => delay.delay_us(micros.into()).await,
        }
    }
    Ok(())
}
