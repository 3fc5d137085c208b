//! The 3-wire and 4-wire interfaces, with the times of tables 9-5 to 9-7A.

use core::time::Duration;

use super::{Interface, PinName, board::Board};
use crate::emulator::Violation;

#[derive(Debug, Default)]
pub(super) struct Serial {
    /// The bits of this frame so far, the latest lowest. RS from its pin counts as the second.
    bits: u32,
    count: u32,
    is_complete: bool,
    /// The bits still to go out, the next highest.
    answer: Option<u8>,
    pulls_low: bool,
}

impl Serial {
    pub fn output(&self) -> bool {
        !self.pulls_low
    }

    fn push(&mut self, is_high: bool) {
        (self.bits, self.count) = (self.bits << 1 | u32::from(is_high), self.count + 1);
    }

    pub fn edge(
        &mut self,
        board: &mut Board,
        name: PinName,
        is_high: bool,
        lasted: Duration,
    ) -> Result<(), Violation> {
        let is_selected = !board.line(PinName::Cs).is_high;
        match name {
            PinName::Cs if is_high => {
                let frame = core::mem::take(self);
                let is_cut = frame.count > 0 && !frame.is_complete;
                board
                    .judge
                    .flag_if(is_cut, Violation::BadFrame("CS rose before the frame was whole"))
            }
            PinName::Cs => {
                let is_low = !board.line(PinName::Sck).is_high;
                board
                    .judge
                    .flag_if(is_low, Violation::BadFrame("SCK must rest high, as in SPI mode 3"))
            }
            PinName::Sck if is_selected => {
                board.at_least(lasted, 100, "a pulse of SCK was too short")?;
                board.at_least(board.age(PinName::Cs), 20, "SCK moved too soon after CS fell")?;
                if is_high {
                    return self.clock_in(board);
                }
                if let Some(answer) = &mut self.answer {
                    (self.pulls_low, *answer) = (*answer < 0x80, *answer << 1);
                }
                Ok(())
            }
            PinName::Sda | PinName::Rs if is_selected && board.line(PinName::Sck).is_high => board
                .at_least(board.age(PinName::Sck), 10, "a line changed too soon after SCK rose"),
            _ => Ok(()),
        }
    }

    fn clock_in(&mut self, board: &mut Board) -> Result<(), Violation> {
        if self.is_complete {
            return board.judge.flag(Violation::BadFrame(
                "a frame had too many clocks; one CS pulse is one access",
            ));
        }
        let has_rs_pin = board.interface == Interface::FourWireA;
        let rs_age = if has_rs_pin { board.age(PinName::Rs) } else { Duration::MAX };
        board.at_least(
            board.age(PinName::Sda).min(rs_age),
            20,
            "a line changed too shortly before SCK rose",
        )?;
        self.push(board.line(PinName::Sda).is_high);
        if has_rs_pin && self.count == 1 {
            self.push(board.line(PinName::Rs).is_high);
        }

        let Serial { bits, count, .. } = *self;
        let Some(payload_bits) = count.checked_sub(2) else { return Ok(()) };
        let (is_read, is_memory) =
            (bits >> (payload_bits + 1) & 1 == 1, bits >> payload_bits & 1 == 1);
        self.is_complete = payload_bits == if is_memory { 8 } else { 16 };
        let (chip, judge) = (&mut board.chip, &mut board.judge);
        match (is_read, is_memory, payload_bits) {
            (false, true, 8) => chip.write_memory(judge, bits as u8)?,
            (false, false, 16) => chip.write(judge, (bits >> 8) as u8, bits as u8)?,
            (true, true, 0) => self.answer = Some(chip.read_memory(judge)?),
            (true, false, 8) => self.answer = Some(chip.read(judge, bits as u8)?),
            _ => {}
        }
        Ok(())
    }
}
