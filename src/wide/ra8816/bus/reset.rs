use core::fmt;

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Access, Bus, Interface, ReadBus, ReadMemory};
use crate::ConfigError;

/// A bus, and the pin on the chip's RST, which each start then pulses.
///
/// Wire it if you can: on a parallel bus, nothing else brings back a chip that the microcontroller's
/// own reset left halfway through an access.
#[derive(Debug)]
pub struct WithReset<B, P> {
    bus: B,
    pin: P,
}

/// An error of the bus, or of the reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ResetError<B, P> {
    /// The bus's error.
    Bus(B),
    /// The pin's error.
    Pin(P),
}

impl<B, P> WithReset<B, P> {
    /// Takes the bus and the pin.
    pub const fn new(bus: B, pin: P) -> Self {
        Self { bus, pin }
    }

    /// Gives them back.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }
}

impl<B: Interface, P> Interface for WithReset<B, P> {
    fn check(&self) -> Result<(), ConfigError> {
        self.bus.check()
    }

    fn has_reset_pin(&self) -> bool {
        true
    }

    fn awaits_busy_flag(&self) -> bool {
        self.bus.awaits_busy_flag()
    }
}

impl<B: Bus, P: OutputPin> Bus for WithReset<B, P> {
    type Error = ResetError<B::Error, P::Error>;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        match access {
            Access::ResetPin { is_high } => {
                self.pin.set_state(is_high.into()).map_err(ResetError::Pin)
            }
            _ => self.bus.send(access, delay).map_err(ResetError::Bus),
        }
    }
}

impl<B: ReadBus, P: OutputPin> ReadBus for WithReset<B, P> {
    fn read(&mut self, register: u8, delay: &mut impl DelayNs) -> Result<u8, Self::Error> {
        self.bus.read(register, delay).map_err(ResetError::Bus)
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncBus, P: OutputPin> super::AsyncBus for WithReset<B, P> {
    type Error = ResetError<B::Error, P::Error>;

    async fn send(
        &mut self,
        access: Access,
        delay: &mut impl super::AsyncDelay,
    ) -> Result<(), Self::Error> {
        match access {
            Access::ResetPin { is_high } => {
                self.pin.set_state(is_high.into()).map_err(ResetError::Pin)
            }
            _ => self.bus.send(access, delay).await.map_err(ResetError::Bus),
        }
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncReadBus, P: OutputPin> super::AsyncReadBus for WithReset<B, P> {
    async fn read(
        &mut self,
        register: u8,
        delay: &mut impl super::AsyncDelay,
    ) -> Result<u8, Self::Error> {
        self.bus.read(register, delay).await.map_err(ResetError::Bus)
    }
}

impl<B: ReadMemory, P: OutputPin> ReadMemory for WithReset<B, P> {
    fn read_memory(&mut self, delay: &mut impl DelayNs) -> Result<u8, Self::Error> {
        self.bus.read_memory(delay).map_err(ResetError::Bus)
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncReadMemory, P: OutputPin> super::AsyncReadMemory for WithReset<B, P> {
    async fn read_memory(&mut self, delay: &mut impl super::AsyncDelay) -> Result<u8, Self::Error> {
        self.bus.read_memory(delay).await.map_err(ResetError::Bus)
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for ResetError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Pin(error) => write!(f, "the reset pin failed: {error:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for ResetError<B, P> {}
