use embedded_hal::i2c::{ErrorType, Operation};

use super::{
    finish,
    framing::{Target, Transfer},
    pause,
};
use crate::{
    bus::PinMap,
    emulator::{BusError, Emulator, Violation, board::Board, timing::clocks},
};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;

/// An I2C bus with the module on it, at 100 kHz. Other addresses get no acknowledge.
#[derive(Clone, Debug)]
pub struct I2c {
    emulator: Emulator,
    target: Target,
    address: u8,
    clock_hz: u32,
}

impl Emulator {
    /// A PCF8574 backpack at 0x20 to 0x27 or 0x38 to 0x3F. Its pins are high when power comes.
    pub fn pcf8574(&self, address: u8, pins: PinMap) -> I2c {
        let mut board = self.board();
        if board.port.expander.is_none() {
            board.port.expander = Some((pins, 0xFF));
            board.reset_expander();
        }
        self.bus(Target::Pcf8574(pins), address)
    }

    /// The chip's own I2C: an RW1063 at 0x3C to 0x3F, or a PCF2116 or PCF2114 at 0x3A or 0x3B.
    /// An HD44780 has none, and never answers.
    pub fn i2c(&self, address: u8) -> I2c {
        self.bus(Target::Chip, address)
    }

    /// An RAA216 bridge.
    pub fn raa216(&self, address: u8) -> I2c {
        self.bus(Target::Raa216, address)
    }

    fn bus(&self, target: Target, address: u8) -> I2c {
        I2c { emulator: self.clone(), target, address, clock_hz: 100_000 }
    }
}

impl I2c {
    /// Sets the bus clock. A byte takes nine clocks.
    #[must_use]
    pub fn clock_hz(self, clock_hz: u32) -> Self {
        Self { clock_hz, ..self }
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        let is_read = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        for run in operations.chunk_by_mut(|one, next| is_read(one) == is_read(next)) {
            let mut transfer = self.start(address, run.iter().any(is_read))?;
            for operation in run {
                match operation {
                    Operation::Write(bytes) => self.write(&mut transfer, bytes).await?,
                    Operation::Read(buffer) => self.read(&transfer, buffer).await?,
                }
            }
            transfer.stop(&mut self.emulator.board())?;
        }
        Ok(())
    }

    fn start(&self, address: u8, is_read: bool) -> Result<Transfer, BusError> {
        let (board, hz) = (&mut *self.emulator.board(), self.clock_hz);
        self.carry_byte(board)?;
        if address != self.address || !self.target.answers(board.chip, address, is_read) {
            return Err(BusError::NoAcknowledge);
        }
        let limit_hz = self.target.limit_hz(board.chip);
        board.judge.flag_if(hz > limit_hz, Violation::FastClock { hz, limit_hz })?;
        Ok(Transfer::new(self.target))
    }

    async fn write(&self, transfer: &mut Transfer, bytes: &[u8]) -> Result<(), BusError> {
        let mut send = |bytes: &[u8]| -> Result<(), BusError> {
            let board = &mut *self.emulator.board();
            bytes.iter().try_for_each(|&byte| {
                self.carry_byte(board)?;
                Ok(transfer.receive(board, byte, clocks(CLOCKS_PER_BYTE, self.clock_hz))?)
            })
        };
        let (first, second) = bytes.split_at(bytes.len().div_ceil(2));
        send(first)?;
        pause().await;
        send(second)
    }

    async fn read(&self, transfer: &Transfer, buffer: &mut [u8]) -> Result<(), BusError> {
        pause().await;
        let board = &mut *self.emulator.board();
        buffer.iter_mut().try_for_each(|byte| {
            // A byte is fetched at the acknowledge before it.
            *byte = transfer.transmit(board)?;
            self.carry_byte(board)
        })
    }

    fn carry_byte(&self, board: &mut Board) -> Result<(), BusError> {
        board.carry_byte(clocks(CLOCKS_PER_BYTE, self.clock_hz))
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
