//! Packs commands into I2C transfers. Each kind of I2C bus supplies its framing.

use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{Command, Commands};
use crate::{controller::I2cSpeed, error::ConfigError};

/// The longest transfer. Its buffer is on the stack, and a longer one would save under 1% of bytes.
const MAX_TRANSFER: u8 = 128;
/// Eight bits and an acknowledge.
const CLOCKS_PER_BYTE: u32 = 9;
const STANDARD_HZ: u32 = 100_000;
pub(super) const FAST_HZ: u32 = 400_000;

/// What every I2C bus can be told.
#[derive(Clone, Copy, Debug)]
pub(super) struct Port {
    pub address: u8,
    max_transfer: u8,
    /// Rounded down, so that timing errs on the safe side.
    pub byte_us: u8,
    speed: I2cSpeed,
}

impl Port {
    pub const fn new(address: u8) -> Self {
        Self { address, max_transfer: MAX_TRANSFER, byte_us: 0, speed: I2cSpeed::Standard }
            .clock_hz(STANDARD_HZ)
    }

    pub const fn clock_hz(self, clock_hz: u32) -> Self {
        let byte_us = match (CLOCKS_PER_BYTE * 1_000_000).checked_div(clock_hz) {
            Some(micros @ ..=0xFF) => micros as u8,
            _ => u8::MAX,
        };
        let speed = match clock_hz {
            0 | 1_000_001.. => I2cSpeed::Impossible,
            _ if clock_hz <= STANDARD_HZ => I2cSpeed::Standard,
            _ if clock_hz <= FAST_HZ => I2cSpeed::Fast,
            _ => I2cSpeed::FastPlus,
        };
        Self { byte_us, speed, ..self }
    }

    pub const fn max_transfer(self, bytes: usize) -> Self {
        let max_transfer = if bytes < MAX_TRANSFER as usize { bytes as u8 } else { MAX_TRANSFER };
        Self { max_transfer, ..self }
    }

    pub fn check(
        &self,
        is_address: bool,
        fastest: I2cSpeed,
        least_transfer: u8,
    ) -> Result<(), ConfigError> {
        if !is_address {
            Err(ConfigError::Address)
        } else if self.speed > fastest {
            Err(ConfigError::Clock)
        } else if self.max_transfer < least_transfer {
            Err(ConfigError::Transfer)
        } else {
            Ok(())
        }
    }
}

/// The bytes of one transfer.
pub(super) struct Transfer {
    length: usize,
    limit: usize,
    bytes: [u8; MAX_TRANSFER as usize],
}

impl Transfer {
    /// An empty transfer has room for any one command; it is split on sending if need be.
    pub fn has_room(&self, bytes: usize) -> bool {
        self.length == 0 || self.length + bytes <= self.limit
    }

    pub fn push(&mut self, byte: u8) {
        self.extend([byte]);
    }

    pub fn extend<const N: usize>(&mut self, bytes: [u8; N]) {
        if let Some(free) = self.bytes.get_mut(self.length..).and_then(|it| it.first_chunk_mut()) {
            *free = bytes;
            self.length += N;
        }
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        self.bytes.get_mut(..self.length).unwrap_or_default()
    }
}

/// What became of a command.
pub(super) enum Framed {
    Added,
    /// It is added, but the transfer must end here, and the pace must pass before the next.
    AddedLast,
    /// It must start the next transfer.
    NoRoom,
}

pub(super) trait Framing {
    /// Adds a command other than a wait. There is always room for a `Select`.
    fn add(&mut self, command: Command, transfer: &mut Transfer) -> Framed;

    /// Completes a transfer before it is sent.
    fn close(&mut self, _transfer: &mut Transfer) {}
}

/// The I/O-free half of an I2C driver.
pub(super) struct Packer<F> {
    framing: F,
    transfer: Transfer,
    /// The command that the last transfer had no room for.
    left_over: Option<Command>,
}

impl<F: Framing> Packer<F> {
    pub fn new(framing: F, port: Port) -> Self {
        let transfer = Transfer {
            length: 0,
            limit: port.max_transfer.into(),
            bytes: [0; MAX_TRANSFER as usize],
        };
        Self { framing, transfer, left_over: None }
    }

    /// The next writes, and the microseconds to wait after them.
    pub fn next(
        &mut self,
        commands: &mut Commands<'_>,
    ) -> Option<(impl Iterator<Item = &[u8]> + use<'_, F>, u32)> {
        self.transfer.length = 0;
        let wait = loop {
            match self.left_over.take().or_else(|| commands.next()) {
                None if self.transfer.length == 0 => return None,
                None => break 0,
                Some(Command::Wait(micros)) => break micros,
                Some(command) => match self.framing.add(command, &mut self.transfer) {
                    Framed::Added => {}
                    Framed::AddedLast => break commands.pace_us(),
                    Framed::NoRoom => {
                        self.left_over = Some(command);
                        break 0;
                    }
                },
            }
        };
        self.framing.close(&mut self.transfer);
        let limit = self.transfer.limit.max(1);
        Some((self.transfer.bytes().chunks(limit), wait))
    }
}

pub(super) fn send<I: I2c>(
    (i2c, port, framing): (&mut I, Port, impl Framing),
    commands: &mut Commands<'_>,
    delay: &mut impl DelayNs,
) -> Result<(), I::Error> {
    let mut packer = Packer::new(framing, port);
    while let Some((writes, wait)) = packer.next(commands) {
        for bytes in writes {
            i2c.write(port.address, bytes)?;
        }
        if wait > 0 {
            delay.delay_us(wait);
        }
    }
    Ok(())
}

#[cfg(feature = "async")]
pub(super) async fn send_async<I: embedded_hal_async::i2c::I2c>(
    (i2c, port, framing): (&mut I, Port, impl Framing),
    commands: &mut Commands<'_>,
    delay: &mut impl embedded_hal_async::delay::DelayNs,
) -> Result<(), I::Error> {
    let mut packer = Packer::new(framing, port);
    while let Some((writes, wait)) = packer.next(commands) {
        for bytes in writes {
            i2c.write(port.address, bytes).await?;
        }
        if wait > 0 {
            delay.delay_us(wait).await;
        }
    }
    Ok(())
}

/// Gives an I2C bus its settings and both drivers. The type has the fields `i2c` and `port`, and a
/// method `parts` that returns what [`send`] takes. If it names a method `$opening`, the registers
/// that this gives are written first.
macro_rules! i2c_bus {
    ($bus:ident $(, $opening:ident)?) => {
        impl<I> $bus<I> {
            /// Caps the bytes in one transfer, its address aside. The default, and the most, is 128.
            #[must_use]
            pub const fn max_transfer(mut self, bytes: usize) -> Self {
                self.port = self.port.max_transfer(bytes);
                self
            }

            /// Gives the I2C peripheral back.
            pub fn release(self) -> I {
                self.i2c
            }
        }

        impl<I: embedded_hal::i2c::I2c> super::Bus for $bus<I> {
            type Error = I::Error;

            fn send(
                &mut self,
                commands: &mut Commands<'_>,
                delay: &mut impl embedded_hal::delay::DelayNs,
            ) -> Result<(), I::Error> {
                $(
                    let accesses = self.$opening(commands);
                    super::registers::send(&mut self.i2c, self.port.address, accesses, delay)?;
                )?
                super::transfer::send(self.parts(commands), commands, delay)
            }
        }

        #[cfg(feature = "async")]
        impl<I: embedded_hal_async::i2c::I2c> super::AsyncBus for $bus<I> {
            type Error = I::Error;

            async fn send(
                &mut self,
                commands: &mut Commands<'_>,
                delay: &mut impl embedded_hal_async::delay::DelayNs,
            ) -> Result<(), I::Error> {
                $(
                    let (accesses, address) = (self.$opening(commands), self.port.address);
                    super::registers::send_async(&mut self.i2c, address, accesses, delay).await?;
                )?
                super::transfer::send_async(self.parts(commands), commands, delay).await
            }
        }
    };
}
pub(super) use i2c_bus;
