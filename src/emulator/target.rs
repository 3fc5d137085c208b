use core::{any::Any, fmt::Debug, time::Duration};

use super::{Violation, board::Board};

/// A device on the I2C bus: what it makes of the bytes between a START and a STOP.
pub(super) trait Target: Any + Debug + Send {
    fn power_up(&mut self, _board: &mut Board) {}

    /// Begins a transfer, and gives the fastest clock allowed. `None` is no acknowledge.
    fn start(&mut self, board: &Board, address: u8, is_read: bool) -> Option<u32>;

    /// Takes a byte at its acknowledge. `time` is how long a byte takes on the bus.
    fn write(&mut self, board: &mut Board, byte: u8, time: Duration) -> Result<(), Violation>;

    /// The next byte of a read.
    fn read(&mut self, _board: &mut Board) -> Result<u8, Violation> {
        Ok(0xFF)
    }

    fn stop(&mut self, _board: &mut Board) -> Result<(), Violation> {
        Ok(())
    }
}
