use core::{any::TypeId, time::Duration};
use std::{boxed::Box, vec::Vec};

use embedded_hal::i2c::{ErrorType, Operation};

use super::{finish, pause};
use crate::emulator::{
    BusError, Emulator, Violation, board::Board, target::Target, timing::clocks,
};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;

/// An I2C bus with the module on it, at 100 kHz. Other addresses get no acknowledge.
#[derive(Clone, Debug)]
pub struct I2c {
    emulator: Emulator,
    /// The kind of device at each address.
    devices: Vec<(u8, TypeId)>,
    clock_hz: u32,
}

impl I2c {
    /// A bus to the module's device of this kind. If it has none yet, this one is powered up.
    pub(super) fn to<T: Target>(emulator: &Emulator, address: u8, device: T) -> Self {
        Self { emulator: emulator.clone(), devices: Vec::new(), clock_hz: 100_000 }
            .and(address, device)
    }

    /// The bus with one more device.
    pub(super) fn and<T: Target>(mut self, address: u8, mut device: T) -> Self {
        let (target, emulator) = (TypeId::of::<T>(), &self.emulator);
        emulator.targets().entry(target).or_insert_with(|| {
            device.power_up(&mut emulator.board());
            Box::new(device)
        });
        self.devices.push((address, target));
        self
    }

    /// Sets the bus clock. A byte takes nine clocks.
    #[must_use]
    pub fn clock_hz(self, clock_hz: u32) -> Self {
        Self { clock_hz, ..self }
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        let is_read = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        for run in operations.chunk_by_mut(|one, next| is_read(one) == is_read(next)) {
            self.start(address, run.iter().any(is_read))?;
            for operation in run {
                match operation {
                    Operation::Write(bytes) => {
                        let (first, second) = bytes.split_at(bytes.len().div_ceil(2));
                        self.write(address, first)?;
                        pause().await;
                        self.write(address, second)?;
                    }
                    Operation::Read(buffer) => {
                        pause().await;
                        self.read(address, buffer)?;
                    }
                }
            }
            self.access(address, |target, board| Ok(target.stop(board)?))?;
        }
        Ok(())
    }

    fn start(&self, address: u8, is_read: bool) -> Result<(), BusError> {
        self.emulator.board().carry_byte(self.byte_time())?;
        self.access(address, |target, board| {
            let answer = target.start(board, address, is_read);
            let (hz, limit_hz) = (self.clock_hz, answer.ok_or(BusError::NoAcknowledge)?);
            Ok(board.judge.flag_if(hz > limit_hz, Violation::FastClock { hz, limit_hz })?)
        })
    }

    fn write(&self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        self.access(address, |target, board| {
            bytes.iter().try_for_each(|&byte| {
                board.carry_byte(self.byte_time())?;
                Ok(target.write(board, byte, self.byte_time())?)
            })
        })
    }

    fn read(&self, address: u8, buffer: &mut [u8]) -> Result<(), BusError> {
        self.access(address, |target, board| {
            buffer.iter_mut().try_for_each(|byte| {
                // A byte is fetched at the acknowledge before it.
                *byte = target.read(board)?;
                board.carry_byte(self.byte_time())
            })
        })
    }

    fn access(
        &self,
        address: u8,
        access: impl FnOnce(&mut dyn Target, &mut Board) -> Result<(), BusError>,
    ) -> Result<(), BusError> {
        let mut targets = self.emulator.targets();
        let device = self.devices.iter().find(|&&(at, _)| at == address);
        let target =
            device.and_then(|(_, kind)| targets.get_mut(kind)).ok_or(BusError::NoAcknowledge)?;
        access(&mut **target, &mut self.emulator.board())
    }

    fn byte_time(&self) -> Duration {
        clocks(CLOCKS_PER_BYTE, self.clock_hz)
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        finish(self.run(address, operations))
    }
}

/// Pending once in each operation: in a write, when half of its bytes have gone.
#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.run(address, operations).await
    }
}
