//! The RAA216, a bridge from I2C to the eight-bit interface.

use core::time::Duration;

use super::I2c;
use crate::emulator::{Emulator, Violation, board::Board, controller::Register, target::Target};

const INSTRUCTION: u8 = 0x00;
const DATA: u8 = 0xFF;
const END: u8 = 0x00;
const MAX_DATA: u8 = 20;

/// Named by what its next byte is.
#[derive(Clone, Copy, Debug)]
enum Raa216 {
    Header,
    Instruction,
    Data { count: u8 },
    Done,
}

impl Emulator {
    /// An RAA216 bridge.
    pub fn raa216(&self, address: u8) -> I2c {
        I2c::to(self, address, Raa216::Header)
    }
}

impl Target for Raa216 {
    fn start(&mut self, _: &Board, _: u8, is_read: bool) -> Option<u32> {
        *self = Self::Header;
        (!is_read).then_some(400_000)
    }

    fn write(&mut self, board: &mut Board, byte: u8, time: Duration) -> Result<(), Violation> {
        let (next, register) = match (*self, byte) {
            (Self::Header, INSTRUCTION) => (Self::Instruction, None),
            (Self::Header, DATA) => (Self::Data { count: 0 }, None),
            (Self::Header, _) => return board.bad_frame("an RAA216 frame starts with 00 or FF"),
            (Self::Instruction, _) => (Self::Done, Some(Register::Instruction)),
            (Self::Data { .. }, END) => (Self::Done, None),
            (Self::Data { count }, _) => {
                let is_over = count == MAX_DATA;
                board.bad_frame_if(is_over, "an RAA216 frame holds at most 20 data bytes")?;
                (Self::Data { count: count.saturating_add(1) }, Some(Register::Data))
            }
            (Self::Done, _) => return board.bad_frame("a byte follows the end of an RAA216 frame"),
        };
        *self = next;
        if let Some(register) = register {
            board.strobe(0, register, byte)?;
            // Its sheet asks for no wait after ordinary commands, so it is assumed to hold the bus.
            let timing = board.model.timing;
            board.now += (timing.command + timing.address_update).saturating_sub(time);
        }
        Ok(())
    }

    fn stop(&mut self, board: &mut Board) -> Result<(), Violation> {
        match self {
            Self::Instruction => board.bad_frame("an RAA216 frame lacks its instruction"),
            Self::Data { .. } => board.bad_frame("RAA216 data must end with 00"),
            Self::Header | Self::Done => Ok(()),
        }
    }
}
