//! What the buses of plain pins share.

use super::Access;
use crate::wide::phases::Progress;

/// What goes over the wires.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Frame {
    Write { register: u8, value: u8 },
    Read { register: u8 },
    Memory(u8),
    ReadMemory,
}

/// Starts the frame of an access, and says whether the access is for these pins.
pub(super) fn begin(progress: &mut Progress<Frame>, access: Access) -> bool {
    match access {
        Access::Write { register, value } => {
            *progress = Some((Frame::Write { register, value }, 0))
        }
        Access::Memory(byte) => *progress = Some((Frame::Memory(byte), 0)),
        Access::ResetPin { .. } => return false,
        Access::Resume => {}
    }
    true
}

/// Gives a type with `Phases` every driver. With the bounds after `reads if`, it has a method
/// `sample` that shifts what the chip drives into a byte.
macro_rules! pin_bus {
    (<$($generic:ident),+> $bus:ty, $error:ty, where [$($bounds:tt)+] reads if [$($reads:tt)+]) => {
        impl<$($generic),+> super::Interface for $bus {}

        impl<$($generic),+> super::Bus for $bus where $($bounds)+ {
            type Error = $error;

            fn send(&mut self, access: Access, delay: &mut impl embedded_hal::delay::DelayNs) -> Result<(), $error> {
                match super::pins::begin(self.progress(), access) {
                    true => $crate::wide::phases::run(self, delay, |_| Ok(())),
                    false => Ok(()),
                }
            }
        }

        impl<$($generic),+> super::ReadBus for $bus where $($bounds)+, $($reads)+ {
            fn read(&mut self, register: u8, delay: &mut impl embedded_hal::delay::DelayNs) -> Result<u8, $error> {
                let mut value = 0;
                *self.progress() = Some((super::pins::Frame::Read { register }, 0));
                $crate::wide::phases::run(self, delay, |bus| bus.sample(&mut value))?;
                Ok(value)
            }
        }

        impl<$($generic),+> super::ReadMemory for $bus where $($bounds)+, $($reads)+ {
            fn read_memory(&mut self, delay: &mut impl embedded_hal::delay::DelayNs) -> Result<u8, $error> {
                let mut dots = 0;
                *self.progress() = Some((super::pins::Frame::ReadMemory, 0));
                $crate::wide::phases::run(self, delay, |bus| bus.sample(&mut dots))?;
                Ok(dots)
            }
        }

        #[cfg(feature = "async")]
        impl<$($generic),+> super::AsyncReadMemory for $bus where $($bounds)+, $($reads)+ {
            async fn read_memory(&mut self, delay: &mut impl super::AsyncDelay) -> Result<u8, $error> {
                let mut dots = 0;
                *self.progress() = Some((super::pins::Frame::ReadMemory, 0));
                $crate::wide::phases::run_async(self, delay, |bus| bus.sample(&mut dots)).await?;
                Ok(dots)
            }
        }

        #[cfg(feature = "async")]
        impl<$($generic),+> super::AsyncBus for $bus where $($bounds)+ {
            type Error = $error;

            async fn send(&mut self, access: Access, delay: &mut impl super::AsyncDelay) -> Result<(), $error> {
                match super::pins::begin(self.progress(), access) {
                    true => $crate::wide::phases::run_async(self, delay, |_| Ok(())).await,
                    false => Ok(()),
                }
            }
        }

        #[cfg(feature = "async")]
        impl<$($generic),+> super::AsyncReadBus for $bus where $($bounds)+, $($reads)+ {
            async fn read(&mut self, register: u8, delay: &mut impl super::AsyncDelay) -> Result<u8, $error> {
                let mut value = 0;
                *self.progress() = Some((super::pins::Frame::Read { register }, 0));
                $crate::wide::phases::run_async(self, delay, |bus| bus.sample(&mut value)).await?;
                Ok(value)
            }
        }
    };
}
pub(super) use pin_bus;
