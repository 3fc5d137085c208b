//! The commands that read keys, the port and the status.

use super::{ChipState, Command};
use crate::health::Health;
use crate::wide::ra8816::registers::{Register, keys, status};
use crate::wide::ra8816::{bus::Access, module::Setup};

/// The longest strobe of an automatic scan, and so enough for the lines to settle.
const STROBE_US: u32 = 2_048;
const STROBES: u8 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Question {
    Status,
    /// The status, clearing the scroll flag.
    Scroll,
    Key,
    Port,
    Matrix,
}

pub(crate) enum Request {
    Send(Command),
    /// Read this register, and pass the byte to [`Query::hear`].
    Read(u8),
}

pub(crate) struct Query<'a> {
    chip: &'a mut ChipState,
    setup: &'a Setup,
    question: Question,
    step: u8,
    answer: u32,
}

impl<'a> Query<'a> {
    /// Until [`finish`](Self::finish), the chip counts as lost.
    pub fn new(chip: &'a mut ChipState, setup: &'a Setup, question: Question) -> Self {
        chip.health = Health::Lost;
        Self { chip, setup, question, step: 0, answer: 0 }
    }

    pub fn next(&mut self) -> Option<Request> {
        let read = |register| Request::Read(register as u8);
        let write = |register, value, wait_us| {
            Request::Send(Command {
                access: Access::Write { register: register as u8, value },
                wait_us,
            })
        };
        let clear = |flag| write(Register::Status, status::clearing(flag), 0);
        let has = |bit| self.answer & u32::from(bit) != 0;
        let request = match (self.question, self.step) {
            (Question::Status | Question::Scroll, 0) => read(Register::Status),
            (Question::Scroll, 1) if has(status::SCROLL) => clear(status::SCROLL),
            (Question::Key, 0) => read(Register::Keys),
            (Question::Key, 1) if has(keys::IS_NEW) => clear(status::KEY),
            // Clearing first loses no change.
            (Question::Port, 0) => clear(status::PORT),
            (Question::Port, 1) => read(Register::PortData),
            (Question::Matrix, _) if self.chip.is_asleep() => return None,
            (Question::Matrix, step @ (0 | 2 | 4 | 6)) => {
                let strobe = STROBES - 1 - step / 2;
                write(
                    Register::Keys,
                    keys::SCAN | keys::MANUAL_STROBE | strobe,
                    self.setup.scaled(STROBE_US),
                )
            }
            (Question::Matrix, 1 | 3 | 5 | 7) => read(Register::Keys),
            (Question::Matrix, 8) => {
                write(Register::Keys, self.chip.registers.get(Register::Keys), 0)
            }
            _ => return None,
        };
        self.step += 1;
        Some(request)
    }

    /// Takes the byte that a read gave.
    pub fn hear(&mut self, byte: u8) {
        self.answer = match self.question {
            // Assumed (keys): a key that is down reads as 1, since strobes rest high in sleep.
            Question::Matrix => self.answer << 5 | u32::from(byte & keys::RETURN_LINES),
            _ => byte.into(),
        };
    }

    pub fn finish(self) -> u32 {
        self.chip.health = Health::Known;
        self.answer
    }
}
