//! Drives a bus of plain pins through the phases of an access.
//!
//! A phase only sets levels, so it can be done twice. The bus therefore remembers the phase that
//! was cut short and goes on from there, and the chip never sees half an index, value or byte.

use embedded_hal::delay::DelayNs;

use super::Access;

/// Longer than any set-up time, pulse width or half cycle of section 9-3.
const PHASE_US: u32 = 1;

/// What goes over the wires.
#[derive(Clone, Copy, Debug)]
pub(super) enum Frame {
    Write { register: u8, value: u8 },
    Read { register: u8 },
    Memory(u8),
}

/// The frame under way, and its next phase.
#[derive(Debug)]
pub(super) struct Progress(Option<(Frame, u8)>);

impl Progress {
    pub const IDLE: Self = Self(None);

    /// Says whether there is a phase to do.
    pub fn begin(&mut self, access: Access) -> bool {
        match access {
            Access::Write { register, value } => {
                self.0 = Some((Frame::Write { register, value }, 0))
            }
            Access::Memory(byte) => self.0 = Some((Frame::Memory(byte), 0)),
            Access::ResetPin { .. } => return false,
            Access::Resume => {}
        }
        self.0.is_some()
    }

    pub fn begin_read(&mut self, register: u8) {
        self.0 = Some((Frame::Read { register }, 0));
    }
}

pub(super) trait Phases {
    type Error;

    fn progress(&mut self) -> &mut Progress;

    /// Whether the chip's answer is to be sampled before this phase.
    fn samples(&self, phase: u8) -> bool;

    /// Sets the pins for a phase, and says whether another follows.
    fn set(&mut self, frame: Frame, phase: u8) -> Result<bool, Self::Error>;

    /// Does one phase, and says whether another follows.
    fn advance(
        &mut self,
        sample: &mut impl FnMut(&mut Self) -> Result<(), Self::Error>,
    ) -> Result<bool, Self::Error> {
        let Some((frame, phase)) = self.progress().0 else { return Ok(false) };
        if matches!(frame, Frame::Read { .. }) && self.samples(phase) {
            sample(self)?;
        }
        let goes_on = self.set(frame, phase)?;
        self.progress().0 = goes_on.then_some((frame, phase.saturating_add(1)));
        Ok(goes_on)
    }
}

pub(super) fn run<P: Phases>(
    pins: &mut P,
    access: Access,
    delay: &mut impl DelayNs,
    mut sample: impl FnMut(&mut P) -> Result<(), P::Error>,
) -> Result<(), P::Error> {
    let mut goes_on = pins.progress().begin(access);
    while goes_on {
        delay.delay_us(PHASE_US);
        goes_on = pins.advance(&mut sample)?;
    }
    Ok(())
}

#[cfg(feature = "async")]
pub(super) async fn run_async<P: Phases>(
    pins: &mut P,
    access: Access,
    delay: &mut impl embedded_hal_async::delay::DelayNs,
    mut sample: impl FnMut(&mut P) -> Result<(), P::Error>,
) -> Result<(), P::Error> {
    let mut goes_on = pins.progress().begin(access);
    while goes_on {
        delay.delay_us(PHASE_US).await;
        goes_on = pins.advance(&mut sample)?;
    }
    Ok(())
}

/// Gives a type with [`Phases`] all four drivers. With the bounds after `reads if`, it has a method
/// `sample` that shifts what the chip drives into a byte.
macro_rules! pin_bus {
    (<$($generic:ident),+> $bus:ty, $error:ty, where [$($bounds:tt)+] reads if [$($reads:tt)+]) => {
        impl<$($generic),+> super::Interface for $bus {}

        impl<$($generic),+> super::Bus for $bus where $($bounds)+ {
            type Error = $error;

            fn send(&mut self, access: Access, delay: &mut impl embedded_hal::delay::DelayNs) -> Result<(), $error> {
                super::pins::run(self, access, delay, |_| Ok(()))
            }
        }

        impl<$($generic),+> super::ReadBus for $bus where $($bounds)+, $($reads)+ {
            fn read(&mut self, register: u8, delay: &mut impl embedded_hal::delay::DelayNs) -> Result<u8, $error> {
                let mut value = 0;
                self.progress().begin_read(register);
                super::pins::run(self, Access::Resume, delay, |bus| bus.sample(&mut value))?;
                Ok(value)
            }
        }

        #[cfg(feature = "async")]
        impl<$($generic),+> super::AsyncBus for $bus where $($bounds)+ {
            type Error = $error;

            async fn send(&mut self, access: Access, delay: &mut impl super::AsyncDelay) -> Result<(), $error> {
                super::pins::run_async(self, access, delay, |_| Ok(())).await
            }
        }

        #[cfg(feature = "async")]
        impl<$($generic),+> super::AsyncReadBus for $bus where $($bounds)+, $($reads)+ {
            async fn read(&mut self, register: u8, delay: &mut impl super::AsyncDelay) -> Result<u8, $error> {
                let mut value = 0;
                self.progress().begin_read(register);
                super::pins::run_async(self, Access::Resume, delay, |bus| bus.sample(&mut value)).await?;
                Ok(value)
            }
        }
    };
}
pub(super) use pin_bus;
