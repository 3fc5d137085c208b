use core::time::Duration;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::{finish, pause};
use crate::{
    Chip,
    emulator::{BusError, Emulator, Violation, controller::Register, timing::clocks},
};

/// A clock period of 640 ns.
const LIMIT_HZ: u32 = 1_562_500;

/// The RW1063 on its four-line SPI. RS is the emulator's [`PinName::Rs`](super::PinName::Rs).
#[derive(Clone, Debug)]
pub struct Spi {
    emulator: Emulator,
    clock_hz: u32,
}

impl Emulator {
    /// The RW1063's SPI, with a 1 MHz clock.
    pub fn spi(&self) -> Spi {
        Spi { emulator: self.clone(), clock_hz: 1_000_000 }
    }
}

impl Spi {
    /// Sets the bus clock. A byte takes eight clocks.
    #[must_use]
    pub fn clock_hz(self, clock_hz: u32) -> Self {
        Self { clock_hz, ..self }
    }

    async fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        for operation in operations {
            let bytes: &[u8] = match operation {
                Operation::Write(bytes) | Operation::Transfer([], bytes) => bytes,
                Operation::DelayNs(nanos) => {
                    self.emulator.board().now += Duration::from_nanos((*nanos).into());
                    continue;
                }
                Operation::Read(_) | Operation::Transfer(..) | Operation::TransferInPlace(_) => {
                    let violation = Violation::BadFrame("the chip cannot be read over SPI");
                    self.emulator.board().judge.flag(violation)?;
                    continue;
                }
            };
            let (first, second) = bytes.split_at(bytes.len().div_ceil(2));
            first.iter().try_for_each(|&byte| self.shift_in(byte))?;
            pause().await;
            second.iter().try_for_each(|&byte| self.shift_in(byte))?;
        }
        Ok(())
    }

    fn shift_in(&self, byte: u8) -> Result<(), BusError> {
        let (board, hz) = (&mut *self.emulator.board(), self.clock_hz);
        board.carry_byte(clocks(8, hz))?;
        let has_no_spi = board.chip != Chip::Rw1063;
        board.judge.flag_if(has_no_spi, Violation::BadFrame("only the RW1063 has SPI"))?;
        board.judge.flag_if(hz > LIMIT_HZ, Violation::FastClock { hz, limit_hz: LIMIT_HZ })?;
        Ok(board.write_serial(Register::from_rs(board.port.levels.rs), byte)?)
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        finish(self.run(operations))
    }
}

/// Pending once in each write, when half of its bytes have gone.
#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.run(operations).await
    }
}
