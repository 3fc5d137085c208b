//! The emulator's embedded-hal devices, and a way to the chip with no bus.

use core::time::Duration;

use embedded_hal::{
    digital::{self, OutputPin},
    spi::{self, Operation},
};

use super::{Emulator, PinName};
use crate::emulator::{
    BusError, Violation,
    devices::{finish, pause},
    timing::clocks,
};

/// A clock period of 600 ns.
const SPI_LIMIT_HZ: u32 = 1_666_666;

/// A GPIO pin that is wired to the module.
#[derive(Debug)]
pub struct Pin {
    emulator: Emulator,
    name: PinName,
}

/// An SPI device on SCLK and SID. Chip select is the emulator's [`PinName::Cs`].
#[derive(Clone, Debug)]
pub struct Spi {
    emulator: Emulator,
    clock_hz: u32,
}

/// The chip without a bus. Each access waits until the chip is ready for it.
#[derive(Clone, Debug)]
pub struct Bare(Emulator);

impl Emulator {
    /// Wires a GPIO pin. E and SCLK start low, and the others high. R/W is grounded.
    pub fn pin(&self, name: PinName) -> Pin {
        Pin { emulator: self.clone(), name }
    }

    /// Wires DB4 to DB7.
    pub fn four_data_pins(&self) -> [Pin; 4] {
        [4, 5, 6, 7].map(|bit| self.pin(PinName::Data(bit)))
    }

    /// Wires DB0 to DB7.
    pub fn eight_data_pins(&self) -> [Pin; 8] {
        [0, 1, 2, 3, 4, 5, 6, 7].map(|bit| self.pin(PinName::Data(bit)))
    }

    /// The serial interface, with a 1 MHz clock.
    pub fn spi(&self) -> Spi {
        Spi { emulator: self.clone(), clock_hz: 1_000_000 }
    }

    /// The chip without a bus.
    pub fn bare(&self) -> Bare {
        Bare(self.clone())
    }
}

impl Pin {
    fn write(&self, is_high: bool) -> Result<(), BusError> {
        let mut board = self.emulator.board();
        board.count_down_to_fault()?;
        Ok(board.drive(self.name, is_high)?)
    }
}

impl digital::ErrorType for Pin {
    type Error = BusError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.write(false)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.write(true)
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
            match *operation {
                Operation::Write(bytes) | Operation::Transfer([], bytes) => {
                    for &byte in bytes {
                        pause().await;
                        self.shift_in(byte)?;
                    }
                }
                Operation::DelayNs(nanos) => {
                    self.emulator.board().chip.now += Duration::from_nanos(nanos.into());
                }
                _ => self
                    .emulator
                    .board()
                    .judge
                    .flag(Violation::BadFrame("the serial interface cannot be read"))?,
            }
        }
        Ok(())
    }

    fn shift_in(&self, byte: u8) -> Result<(), BusError> {
        let (board, hz) = (&mut *self.emulator.board(), self.clock_hz);
        board.count_down_to_fault()?;
        board.bus_bytes += 1;
        board.chip.now += clocks(8, hz);
        board
            .judge
            .flag_if(hz > SPI_LIMIT_HZ, Violation::FastClock { hz, limit_hz: SPI_LIMIT_HZ })?;
        Ok((0..8).try_for_each(|bit| board.clock_in(byte << bit >= 0x80))?)
    }
}

impl spi::ErrorType for Spi {
    type Error = BusError;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        finish(self.run(operations))
    }
}

/// Pending before each byte.
#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.run(operations).await
    }
}

impl Bare {
    /// Sends an instruction.
    pub fn instruction(&mut self, byte: u8) -> Result<(), Violation> {
        self.send(false, byte)
    }

    /// Sends bytes of text or dots.
    pub fn data(&mut self, bytes: &[u8]) -> Result<(), Violation> {
        bytes.iter().try_for_each(|&byte| self.send(true, byte))
    }

    fn send(&self, is_data: bool, byte: u8) -> Result<(), Violation> {
        let board = &mut *self.0.board();
        if board.is_high(PinName::Reset) {
            board.chip.now = board.chip.now.max(board.chip.started_at).max(board.chip.busy_until);
        }
        board.chip.take(&mut board.judge, is_data, byte)
    }
}
