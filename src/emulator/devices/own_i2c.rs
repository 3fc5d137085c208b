//! A chip's own I2C.

use core::time::Duration;

use super::I2c;
use crate::emulator::{Emulator, Violation, board::Board, controller::Register, target::Target};

/// In a control byte: one byte follows, then another control byte.
const CO: u8 = 0x80;
const RS: u8 = 0x40;
const READ: u8 = 0x20;

#[derive(Debug, Default)]
struct OwnI2c {
    /// The last control byte, which outlives its transfer.
    control: u8,
    expects_control: bool,
    has_read_bit: bool,
}

impl Emulator {
    /// The chip's own I2C, at an address that its datasheet allows. An HD44780 has none, and never
    /// answers.
    pub fn i2c(&self, address: u8) -> I2c {
        I2c::to(self, address, OwnI2c::default())
    }
}

impl Target for OwnI2c {
    fn power_up(&mut self, _: &mut Board) {
        self.control = 0;
    }

    fn start(&mut self, board: &Board, address: u8, is_read: bool) -> Option<u32> {
        let port = board.model.i2c.as_ref()?;
        (self.expects_control, self.has_read_bit) = (true, port.has_read_bit);
        let answers = port.addresses.contains(&address) && (port.has_read_bit || !is_read);
        answers.then_some(port.limit_hz)
    }

    fn write(&mut self, board: &mut Board, byte: u8, _: Duration) -> Result<(), Violation> {
        if self.expects_control {
            (self.control, self.expects_control) = (byte, false);
            let is_bad = !self.has_read_bit && byte & !(CO | RS) != 0;
            return board.bad_frame_if(is_bad, "the control byte must be 00, 40, 80 or C0");
        }
        self.expects_control = self.control & CO != 0;
        let is_read = self.has_read_bit && self.control & READ != 0;
        board.bad_frame_if(is_read, "a byte was written after a control byte for reading")?;
        board.write_serial(Register::from_rs(self.control & RS != 0), byte)
    }

    fn read(&mut self, board: &mut Board) -> Result<u8, Violation> {
        let is_write = self.control & READ == 0;
        board.bad_frame_if(is_write, "a read needs a control byte with R/W set before it")?;
        board.read(0, Register::from_rs(self.control & RS != 0))
    }
}
