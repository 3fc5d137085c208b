use core::{any::TypeId, time::Duration};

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
    target: TypeId,
    address: u8,
    clock_hz: u32,
}

impl I2c {
    /// A bus to the module's device of this kind. If it has none yet, this one is powered up.
    pub(super) fn to<T: Target>(emulator: &Emulator, address: u8, mut device: T) -> Self {
        let target = TypeId::of::<T>();
        emulator.targets().entry(target).or_insert_with(|| {
            device.power_up(&mut emulator.board());
            std::boxed::Box::new(device)
        });
        Self { emulator: emulator.clone(), target, address, clock_hz: 100_000 }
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
                        self.write(first)?;
                        pause().await;
                        self.write(second)?;
                    }
                    Operation::Read(buffer) => {
                        pause().await;
                        self.read(buffer)?;
                    }
                }
            }
            self.access(|target, board| Ok(target.stop(board)?))?;
        }
        Ok(())
    }

    fn start(&self, address: u8, is_read: bool) -> Result<(), BusError> {
        self.access(|target, board| {
            board.carry_byte(self.byte_time())?;
            let answer = target.start(board, address, is_read).filter(|_| address == self.address);
            let (hz, limit_hz) = (self.clock_hz, answer.ok_or(BusError::NoAcknowledge)?);
            Ok(board.judge.flag_if(hz > limit_hz, Violation::FastClock { hz, limit_hz })?)
        })
    }

    fn write(&self, bytes: &[u8]) -> Result<(), BusError> {
        self.access(|target, board| {
            bytes.iter().try_for_each(|&byte| {
                board.carry_byte(self.byte_time())?;
                Ok(target.write(board, byte, self.byte_time())?)
            })
        })
    }

    fn read(&self, buffer: &mut [u8]) -> Result<(), BusError> {
        self.access(|target, board| {
            buffer.iter_mut().try_for_each(|byte| {
                // A byte is fetched at the acknowledge before it.
                *byte = target.read(board)?;
                board.carry_byte(self.byte_time())
            })
        })
    }

    fn access(
        &self,
        access: impl FnOnce(&mut dyn Target, &mut Board) -> Result<(), BusError>,
    ) -> Result<(), BusError> {
        let mut targets = self.emulator.targets();
        let target = targets.get_mut(&self.target).ok_or(BusError::NoAcknowledge)?;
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
