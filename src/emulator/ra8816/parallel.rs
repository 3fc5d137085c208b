//! The 8080 and 6800 interfaces, with the times of tables 9-3 and 9-4.
//!
//! Chip select does not end an access here: half a byte or an index waits for the rest.

use core::time::Duration;

use super::board::{Board, PinName};
use super::map::{ISR, PWRR};
use crate::emulator::Violation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Cycle {
    is_read: bool,
    is_memory: bool,
}

#[derive(Debug, Default)]
pub(super) struct Parallel {
    strobe: Option<Cycle>,
    began: Duration,
    ended: Duration,
    /// The first half of a byte on four lines: the byte so far, or the whole one being read.
    half: Option<(Cycle, u8)>,
    index: Option<u8>,
    /// The byte being read, and what of it is on the lines.
    answer: u8,
    driven: Option<u8>,
}

impl Parallel {
    pub fn output(&self) -> u8 {
        self.driven.unwrap_or(u8::MAX)
    }

    pub fn edge(&mut self, board: &mut Board, name: PinName) -> Result<(), Violation> {
        let [cs, rs, wr, rd] = [PinName::Cs, PinName::Rs, PinName::Wr, PinName::Rd]
            .map(|name| board.line(name).is_high);
        let is_6800 = board.interface.is_6800();
        let (is_strobed, is_read) = if is_6800 { (rd, wr) } else { (!rd || !wr, !rd) };
        let strobe = (!cs && is_strobed).then_some(Cycle { is_read, is_memory: rs });
        board.judge.flag_if(
            !is_6800 && !cs && !rd && !wr,
            Violation::BadFrame("RD and WR were both low"),
        )?;
        match (core::mem::replace(&mut self.strobe, strobe), strobe) {
            (None, Some(cycle)) => self.begin_cycle(board, cycle),
            (Some(cycle), None) => self.end_cycle(board, cycle),
            (Some(_), Some(_)) if matches!(name, PinName::Data(_)) => Ok(()),
            (Some(_), Some(_)) => {
                board.judge.flag(Violation::BadFrame("RS or R/W changed during a strobe"))
            }
            (None, None) => {
                let is_held = !is_6800 || name != PinName::Cs;
                let held = board.chip.now - self.ended;
                let is_after_strobe = is_held && !self.ended.is_zero();
                board.at_least(
                    held,
                    if is_after_strobe { 10 } else { 0 },
                    "a line changed too soon after a strobe",
                )
            }
        }
    }

    fn begin_cycle(&mut self, board: &mut Board, cycle: Cycle) -> Result<(), Violation> {
        let since_last = board.chip.now - core::mem::replace(&mut self.began, board.chip.now);
        board.at_least(
            since_last,
            if cycle.is_memory { 400 } else { 200 },
            "two strobes were too close",
        )?;
        let settled = match board.interface.is_6800() {
            true => board.age(PinName::Wr),
            false => board.age(PinName::Rs).min(board.age(PinName::Cs)),
        };
        board.at_least(settled, 10, "CS, RS or R/W changed too shortly before a strobe")?;
        let is_mixed = self.half.is_some_and(|(first, _)| first != cycle);
        board.judge.flag_if(
            is_mixed,
            Violation::BadFrame("the halves of a byte differ in RS or direction"),
        )?;
        if cycle.is_read {
            if self.half.is_none() {
                self.answer = self.read_byte(board, cycle.is_memory)?;
            }
            self.driven = Some(match (board.interface.is_four_bit(), self.half) {
                (false, _) => self.answer,
                (true, None) => self.answer >> 4 | 0xF0,
                (true, Some(_)) => self.answer | 0xF0,
            });
        }
        Ok(())
    }

    fn end_cycle(&mut self, board: &mut Board, cycle: Cycle) -> Result<(), Violation> {
        (self.ended, self.driven) = (board.chip.now, None);
        board.at_least(board.chip.now - self.began, 90, "a strobe was too short")?;
        let lines = (0..if board.interface.is_four_bit() { 4 } else { 8 }).map(PinName::Data);
        let settled = lines.clone().map(|line| board.age(line)).min().unwrap_or_default();
        board.at_least(
            settled,
            if cycle.is_read { 0 } else { 10 },
            "the data changed too shortly before it was taken",
        )?;
        let levels = lines.rfold(0, |byte, line| byte << 1 | u8::from(board.line(line).is_high));
        let byte = match self.half.take() {
            Some((_, high)) => high << 4 | levels,
            None if board.interface.is_four_bit() => {
                self.half = Some((cycle, levels));
                return board.chip.check_ready(&mut board.judge, !cycle.is_memory);
            }
            None => levels,
        };
        if cycle.is_read { Ok(()) } else { self.write_byte(board, cycle.is_memory, byte) }
    }

    fn write_byte(
        &mut self,
        board: &mut Board,
        is_memory: bool,
        byte: u8,
    ) -> Result<(), Violation> {
        match (self.index.take(), is_memory) {
            (None, true) => board.chip.write_memory(&mut board.judge, byte),
            (Some(index), false) => board.chip.write(&mut board.judge, index, byte),
            (None, false) => {
                board.chip.check_ready(&mut board.judge, matches!(byte.into(), ISR | PWRR))?;
                self.index = Some(byte);
                Ok(())
            }
            (Some(_), true) => {
                board.judge.flag(Violation::BadFrame("a memory cycle followed an index"))
            }
        }
    }

    fn read_byte(&mut self, board: &mut Board, is_memory: bool) -> Result<u8, Violation> {
        match (self.index.take(), is_memory) {
            (None, true) => board.chip.read_memory(&mut board.judge),
            (Some(index), false) => board.chip.read(&mut board.judge, index),
            _ => board
                .judge
                .flag(Violation::BadFrame("a register is read just after its index"))
                .map(|()| 0),
        }
    }
}
