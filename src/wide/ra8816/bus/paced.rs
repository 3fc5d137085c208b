use embedded_hal::delay::DelayNs;

use super::{Access, Bus, Interface, ReadBus, ReadMemory};
#[cfg(feature = "async")]
use super::{AsyncBus, AsyncDelay, AsyncReadBus, AsyncReadMemory};
use crate::ConfigError;
use crate::wide::ra8816::registers::{Register, status};

const POLL_US: u32 = 20;
/// Together twice the longest fixed wait, so a flag that is stuck high costs only time.
const MAX_POLLS: u8 = 100;

/// A bus that reads the busy flag after each byte of text or dots, in place of a fixed wait.
///
/// Make sure that the bus really reads, as with [`Lcd::read_dots`](crate::ra8816::Lcd::read_dots):
/// a line that always reads low would have the chip seem ready at once.
#[derive(Debug)]
pub struct Paced<B>(B);

impl<B> Paced<B> {
    /// Takes a bus that can read.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives it back.
    pub fn release(self) -> B {
        self.0
    }
}

/// Assumed (busy): the flag is set as soon as the byte has come, and covers all of its work.
fn polls_after(access: Access) -> u8 {
    if matches!(access, Access::Memory(_)) { MAX_POLLS } else { 0 }
}

impl<B: Interface> Interface for Paced<B> {
    fn check(&self) -> Result<(), ConfigError> {
        self.0.check()
    }

    fn has_reset_pin(&self) -> bool {
        self.0.has_reset_pin()
    }

    fn awaits_busy_flag(&self) -> bool {
        true
    }
}

impl<B: ReadBus> Bus for Paced<B> {
    type Error = B::Error;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.0.send(access, delay)?;
        for _ in 0..polls_after(access) {
            delay.delay_us(POLL_US);
            if self.0.read(Register::Status as u8, delay)? & status::BUSY == 0 {
                break;
            }
        }
        Ok(())
    }
}

impl<B: ReadBus> ReadBus for Paced<B> {
    fn read(&mut self, register: u8, delay: &mut impl DelayNs) -> Result<u8, B::Error> {
        self.0.read(register, delay)
    }
}

impl<B: ReadMemory> ReadMemory for Paced<B> {
    fn read_memory(&mut self, delay: &mut impl DelayNs) -> Result<u8, B::Error> {
        self.0.read_memory(delay)
    }
}

#[cfg(feature = "async")]
impl<B: AsyncReadBus> AsyncBus for Paced<B> {
    type Error = B::Error;

    async fn send(&mut self, access: Access, delay: &mut impl AsyncDelay) -> Result<(), B::Error> {
        self.0.send(access, delay).await?;
        for _ in 0..polls_after(access) {
            delay.delay_us(POLL_US).await;
            if self.0.read(Register::Status as u8, delay).await? & status::BUSY == 0 {
                break;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<B: AsyncReadBus> AsyncReadBus for Paced<B> {
    async fn read(&mut self, register: u8, delay: &mut impl AsyncDelay) -> Result<u8, B::Error> {
        self.0.read(register, delay).await
    }
}

#[cfg(feature = "async")]
impl<B: AsyncReadMemory> AsyncReadMemory for Paced<B> {
    async fn read_memory(&mut self, delay: &mut impl AsyncDelay) -> Result<u8, B::Error> {
        self.0.read_memory(delay).await
    }
}
