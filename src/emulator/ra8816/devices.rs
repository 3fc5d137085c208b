//! The emulator's embedded-hal devices, and a way to the chip with no bus.

use core::time::Duration;

use embedded_hal::{
    digital::{self, InputPin, OutputPin},
    i2c::{self, Operation},
};

use super::{Emulator, Interface, PinName, board::Board};
use crate::emulator::{
    BusError, Violation,
    devices::{finish, pause},
    timing::clocks,
};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u64 = 9;
const I2C_LIMIT_HZ: u32 = 500_000;

/// An open-drain GPIO pin that is wired to the module: set high, it reads what the chip drives.
#[derive(Debug)]
pub struct Pin {
    emulator: Emulator,
    name: PinName,
}

/// An I2C bus with the module on it, at 100 kHz. Other addresses get no acknowledge.
#[derive(Clone, Debug)]
pub struct I2c {
    emulator: Emulator,
    address: u8,
    clock_hz: u32,
}

/// The chip without a bus. Each access waits until the chip is ready for it.
#[derive(Clone, Debug)]
pub struct Bare(Emulator);

impl Emulator {
    /// Wires a GPIO pin. Pins start high, but for EN on a 6800 bus.
    pub fn pin(&self, name: PinName) -> Pin {
        Pin { emulator: self.clone(), name }
    }

    /// Wires DB0 to DB3.
    pub fn four_data_pins(&self) -> [Pin; 4] {
        core::array::from_fn(|bit| self.pin(PinName::Data(bit as u8)))
    }

    /// Wires DB0 to DB7.
    pub fn eight_data_pins(&self) -> [Pin; 8] {
        core::array::from_fn(|bit| self.pin(PinName::Data(bit as u8)))
    }

    /// The chip's I2C, with its registers at an even address and its memory at the next.
    pub fn i2c(&self, address: u8) -> I2c {
        I2c { emulator: self.clone(), address, clock_hz: 100_000 }
    }

    /// The chip without a bus.
    pub fn bare(&self) -> Bare {
        Bare(self.clone())
    }
}

impl Pin {
    fn write(&self, is_high: bool) -> Result<(), BusError> {
        let board = &mut *self.emulator.board();
        board.count_down_to_fault()?;
        board.pin_writes += 1;
        board.chip.pass(board.pin_time);
        let Some(lasted) = board.drive(self.name, is_high) else { return Ok(()) };
        let frames = &mut *self.emulator.frames();
        Ok(match self.name {
            PinName::Reset => {
                *frames = Default::default();
                board.reset_edge(is_high, lasted)
            }
            name if board.interface.is_serial() => frames.serial.edge(board, name, is_high, lasted),
            name => frames.parallel.edge(board, name),
        }?)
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

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut board = self.emulator.board();
        board.count_down_to_fault()?;
        let (frames, is_let_go) = (self.emulator.frames(), board.line(self.name).is_high);
        let is_sdo = board.interface == Interface::FourWireB;
        Ok(match self.name {
            PinName::Int => !board.chip.interrupts(),
            PinName::Sdo => !is_sdo || frames.serial.output(),
            PinName::Sda => is_let_go && (is_sdo || frames.serial.output()),
            PinName::Data(bit) => is_let_go && frames.parallel.output() >> (bit & 7) & 1 == 1,
            _ => is_let_go,
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|is_high| !is_high)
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
        let mut transfer =
            Transfer { is_memory: address & 1 == 1, index: None, is_complete: false };
        for run in operations.chunk_by_mut(|one, next| is_read(one) == is_read(next)) {
            self.start(address)?;
            for operation in run {
                match operation {
                    Operation::Write(bytes) => {
                        for &byte in *bytes {
                            pause().await;
                            transfer.carry(&mut *self.carry_byte()?, Some(byte))?;
                        }
                    }
                    Operation::Read(buffer) => {
                        for byte in buffer.iter_mut() {
                            pause().await;
                            *byte = transfer.carry(&mut *self.carry_byte()?, None)?;
                        }
                    }
                }
            }
        }
        let is_cut = transfer.index.is_some() && !transfer.is_complete;
        Ok(self
            .emulator
            .board()
            .judge
            .flag_if(is_cut, Violation::BadFrame("an index came without a value"))?)
    }

    fn start(&self, address: u8) -> Result<(), BusError> {
        let (mut board, hz) = (self.carry_byte()?, self.clock_hz);
        if address & !1 != self.address {
            return Err(BusError::NoAcknowledge);
        }
        Ok(board
            .judge
            .flag_if(hz > I2C_LIMIT_HZ, Violation::FastClock { hz, limit_hz: I2C_LIMIT_HZ })?)
    }

    fn carry_byte(&self) -> Result<std::sync::MutexGuard<'_, Board>, BusError> {
        let mut board = self.emulator.board();
        board.count_down_to_fault()?;
        board.bus_bytes += 1;
        board.chip.pass(clocks(CLOCKS_PER_BYTE, self.clock_hz));
        Ok(board)
    }
}

/// What has come between a start and a stop.
struct Transfer {
    is_memory: bool,
    index: Option<u8>,
    is_complete: bool,
}

impl Transfer {
    /// Takes a byte, or without one gives one.
    fn carry(
        &mut self,
        Board { chip, judge, .. }: &mut Board,
        written: Option<u8>,
    ) -> Result<u8, Violation> {
        let is_extra = core::mem::replace(&mut self.is_complete, true);
        judge.flag_if(is_extra, Violation::BadFrame("one I2C transfer is one access"))?;
        match (self.is_memory, self.index, written) {
            (true, _, Some(byte)) => chip.write_memory(judge, byte)?,
            (true, _, None) => return chip.read_memory(judge),
            (false, None, Some(index)) => (self.index, self.is_complete) = (Some(index), false),
            (false, None, None) => {
                judge.flag(Violation::BadFrame("a register is read just after its index"))?
            }
            (false, Some(index), Some(value)) => chip.write(judge, index, value)?,
            (false, Some(index), None) => return chip.read(judge, index),
        }
        Ok(0)
    }
}

impl i2c::ErrorType for I2c {
    type Error = BusError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        finish(self.run(address, operations))
    }
}

/// Pending before each byte.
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

impl Bare {
    /// Writes a register.
    pub fn write(&mut self, register: u8, value: u8) -> Result<(), Violation> {
        self.when_ready(|board| board.chip.write(&mut board.judge, register, value))
    }

    /// Reads a register.
    pub fn read(&mut self, register: u8) -> Result<u8, Violation> {
        self.when_ready(|board| board.chip.read(&mut board.judge, register))
    }

    /// Writes a byte of text or dots at the cursor.
    pub fn data(&mut self, byte: u8) -> Result<(), Violation> {
        self.when_ready(|board| board.chip.write_memory(&mut board.judge, byte))
    }

    /// Reads a byte of dots at the cursor.
    pub fn read_data(&mut self) -> Result<u8, Violation> {
        self.when_ready(|board| board.chip.read_memory(&mut board.judge))
    }

    /// Lets time pass.
    pub fn wait_us(&mut self, micros: u32) {
        self.0.board().chip.pass(Duration::from_micros(micros.into()));
    }

    fn when_ready<T>(&self, access: impl FnOnce(&mut Board) -> T) -> T {
        let board = &mut *self.0.board();
        if board.line(PinName::Reset).is_high {
            let ready = board.chip.started_at.max(board.chip.busy_until);
            board.chip.pass(ready.saturating_sub(board.chip.now));
            board.chip.doubtful_until = board.chip.now;
        }
        access(board)
    }
}
