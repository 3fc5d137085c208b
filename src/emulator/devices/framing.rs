//! What each I2C device makes of the bytes between a START and a STOP.

use core::time::Duration;

use crate::{
    Chip,
    bus::PinMap,
    emulator::{Violation, board::Board, controller::Register, lines::is_philips},
};

/// In a control byte: one byte follows, then another control byte.
const CO: u8 = 0x80;
const RS: u8 = 0x40;
/// Only the Philips chips have it.
const READ: u8 = 0x20;

const RAA216_INSTRUCTION: u8 = 0x00;
const RAA216_DATA: u8 = 0xFF;
const RAA216_END: u8 = 0x00;
const RAA216_MAX_DATA: u8 = 20;

#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    Pcf8574(PinMap),
    Chip,
    Raa216,
}

impl Target {
    pub fn answers(self, chip: Chip, address: u8, is_read: bool) -> bool {
        match (self, chip) {
            (Self::Pcf8574(_), _) => matches!(address, 0x20..=0x27 | 0x38..=0x3F),
            (Self::Raa216, _) => !is_read,
            (Self::Chip, Chip::Hd44780) => false,
            (Self::Chip, Chip::Rw1063) => matches!(address, 0x3C..=0x3F) && !is_read,
            (Self::Chip, Chip::Pcf2116 | Chip::Pcf2114) => matches!(address, 0x3A | 0x3B),
        }
    }

    pub fn limit_hz(self, chip: Chip) -> u32 {
        match self {
            // The PCF8574 itself is rated for 100 kHz, but compatible expanders reach this.
            Self::Pcf8574(_) => 1_000_000,
            Self::Chip if is_philips(chip) => 100_000,
            Self::Chip | Self::Raa216 => 400_000,
        }
    }
}

/// A transfer in progress, named by what its next byte is.
#[derive(Clone, Copy, Debug)]
pub(super) enum Transfer {
    Port(PinMap),
    ControlByte,
    Payload,
    BridgeHeader,
    BridgeInstruction,
    BridgeData { count: u8 },
    BridgeDone,
}

impl Transfer {
    pub fn new(target: Target) -> Self {
        match target {
            Target::Pcf8574(pins) => Self::Port(pins),
            Target::Chip => Self::ControlByte,
            Target::Raa216 => Self::BridgeHeader,
        }
    }

    /// Takes a byte at its acknowledge.
    pub fn receive(
        &mut self,
        board: &mut Board,
        byte: u8,
        byte_time: Duration,
    ) -> Result<(), Violation> {
        match (*self, byte) {
            (Self::Port(pins), _) => board.write_expander(pins, byte),
            (Self::ControlByte, _) => {
                (board.control_byte, *self) = (byte, Self::Payload);
                board.judge.flag_if(
                    !is_philips(board.chip) && byte & !(CO | RS) != 0,
                    Violation::BadFrame("the control byte must be 00, 40, 80 or C0"),
                )
            }
            (Self::Payload, _) => {
                let control = board.control_byte;
                if control & CO != 0 {
                    *self = Self::ControlByte;
                }
                board.judge.flag_if(
                    is_philips(board.chip) && control & READ != 0,
                    Violation::BadFrame("a byte was written after a control byte for reading"),
                )?;
                board.write_serial(Register::from_rs(control & RS != 0), byte)
            }
            (Self::BridgeHeader, RAA216_INSTRUCTION) => self.go_to(Self::BridgeInstruction),
            (Self::BridgeHeader, RAA216_DATA) => self.go_to(Self::BridgeData { count: 0 }),
            (Self::BridgeHeader, _) => bad_frame(board, "an RAA216 frame starts with 00 or FF"),
            (Self::BridgeInstruction, _) => {
                *self = Self::BridgeDone;
                bridge(board, Register::Instruction, byte, byte_time)
            }
            (Self::BridgeData { .. }, RAA216_END) => self.go_to(Self::BridgeDone),
            (Self::BridgeData { count }, _) => {
                *self = Self::BridgeData { count: count.saturating_add(1) };
                if count == RAA216_MAX_DATA {
                    bad_frame(board, "an RAA216 frame holds at most 20 data bytes")?;
                }
                bridge(board, Register::Data, byte, byte_time)
            }
            (Self::BridgeDone, _) => bad_frame(board, "a byte follows the end of an RAA216 frame"),
        }
    }

    /// The next byte of a read.
    pub fn transmit(&self, board: &mut Board) -> Result<u8, Violation> {
        if let Self::Port(_) = self {
            return Ok(board.read_expander());
        }
        if board.control_byte & READ == 0 {
            bad_frame(board, "a read needs a control byte with R/W set before it")?;
        }
        board.read(0, Register::from_rs(board.control_byte & RS != 0))
    }

    pub fn stop(self, board: &mut Board) -> Result<(), Violation> {
        match self {
            Self::BridgeInstruction => bad_frame(board, "an RAA216 frame lacks its instruction"),
            Self::BridgeData { .. } => bad_frame(board, "RAA216 data must end with 00"),
            _ => Ok(()),
        }
    }

    fn go_to(&mut self, next: Self) -> Result<(), Violation> {
        *self = next;
        Ok(())
    }
}

/// The RAA216's sheet asks for no wait after ordinary commands, so it is assumed to hold the bus
/// for as long as they take.
fn bridge(
    board: &mut Board,
    register: Register,
    byte: u8,
    byte_time: Duration,
) -> Result<(), Violation> {
    board.strobe(0, register, byte)?;
    board.now += board.timing.command.saturating_sub(byte_time);
    Ok(())
}

fn bad_frame(board: &mut Board, reason: &'static str) -> Result<(), Violation> {
    board.judge.flag(Violation::BadFrame(reason))
}
