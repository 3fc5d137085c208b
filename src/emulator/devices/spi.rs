use core::time::Duration;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::{finish, pause};
use crate::bus::PinMap;
use crate::emulator::{
    BusError, Emulator, Violation,
    controller::Register,
    model::{Bits, SpiPort, plain_bytes},
    timing::clocks,
};

/// What a lenient emulator makes of SPI on a chip that has none.
const NO_PORT: SpiPort = SpiPort { limit_hz: u32::MAX, frame: plain_bytes };

/// The chip's own SPI, or a 74HC595. Where RS has a pin, it is [`PinName::Rs`](super::PinName::Rs).
#[derive(Clone, Debug)]
pub struct Spi {
    emulator: Emulator,
    clock_hz: u32,
    /// The wiring of a 74HC595.
    shift_register: Option<PinMap>,
}

impl Emulator {
    /// The chip's own SPI, with a 1 MHz clock.
    pub fn spi(&self) -> Spi {
        Spi { emulator: self.clone(), clock_hz: 1_000_000, shift_register: None }
    }

    /// A 74HC595 backpack with its latch as chip select, and a 1 MHz clock. Its outputs may be
    /// anything when power comes, and are taken to be high.
    pub fn hc595(&self, pins: PinMap) -> Spi {
        self.board().start_high(pins);
        Spi { shift_register: Some(pins), ..self.spi() }
    }
}

impl Spi {
    /// Sets the bus clock. A byte takes eight clocks.
    #[must_use]
    pub fn clock_hz(self, clock_hz: u32) -> Self {
        Self { clock_hz, ..self }
    }

    async fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let mut bits = Bits::default();
        for operation in operations {
            let bytes: &[u8] = match operation {
                Operation::Write(bytes) | Operation::Transfer([], bytes) => bytes,
                Operation::DelayNs(nanos) => {
                    self.emulator.board().now += Duration::from_nanos((*nanos).into());
                    continue;
                }
                Operation::Read(_) | Operation::Transfer(..) | Operation::TransferInPlace(_) => {
                    self.emulator.board().bad_frame("the chip cannot be read over SPI")?;
                    continue;
                }
            };
            let (first, second) = bytes.split_at(bytes.len().div_ceil(2));
            first.iter().try_for_each(|&byte| self.shift_in(&mut bits, byte))?;
            pause().await;
            second.iter().try_for_each(|&byte| self.shift_in(&mut bits, byte))?;
        }
        Ok(self.deselect(&bits)?)
    }

    /// As its latch rises, a 74HC595 puts out the last eight bits.
    fn deselect(&self, bits: &Bits) -> Result<(), Violation> {
        let Some(pins) = self.shift_register.filter(|_| bits.count > 0) else { return Ok(()) };
        let mut board = self.emulator.board();
        let levels = board.wire(pins, bits.value as u8);
        board.drive(levels)
    }

    fn shift_in(&self, bits: &mut Bits, byte: u8) -> Result<(), BusError> {
        let (board, hz) = (&mut *self.emulator.board(), self.clock_hz);
        board.carry_byte(clocks(8, hz))?;
        if self.shift_register.is_some() {
            *bits = Bits { value: byte.into(), count: 8 };
            return Ok(());
        }
        board
            .bad_frame_if(board.model.spi.is_none(), "only the RW1063 and a few others have SPI")?;
        let &SpiPort { limit_hz, frame } = board.model.spi.as_ref().unwrap_or(&NO_PORT);
        board.judge.flag_if(hz > limit_hz, Violation::FastClock { hz, limit_hz })?;
        for bit in (0..8).rev().map(|index| u32::from(byte >> index & 1)) {
            *bits = Bits { value: bits.value << 1 | bit, count: bits.count + 1 };
            match frame(bits, Register::from_rs(board.port.levels.rs)) {
                Ok(Some((register, byte))) => board.write_serial(register, byte)?,
                Ok(None) => {}
                Err(violation) => board.judge.flag(violation)?,
            }
        }
        Ok(())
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
