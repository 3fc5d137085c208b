//! The 8080 and 6800 interfaces, with the times of tables 9-3 and 9-4.
//!
//! Chip select does not end an access here: half a byte or an index waits for the rest.

use core::time::Duration;

use super::{
    PinName,
    board::Board,
    chip::{ISR, PWRR},
};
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
}

impl Board {
    pub fn parallel_edge(&mut self, name: PinName) -> Result<(), Violation> {
        let [cs, rs, wr, rd] = [PinName::Cs, PinName::Rs, PinName::Wr, PinName::Rd]
            .map(|name| self.line(name).is_high);
        let is_6800 = self.interface.is_6800();
        let (is_strobed, is_read) = if is_6800 { (rd, wr) } else { (!rd || !wr, !rd) };
        let strobe = (!cs && is_strobed).then_some(Cycle { is_read, is_memory: rs });
        self.judge.flag_if(
            !is_6800 && !cs && !rd && !wr,
            Violation::BadFrame("RD and WR were both low"),
        )?;
        match (core::mem::replace(&mut self.parallel.strobe, strobe), strobe) {
            (None, Some(cycle)) => self.begin_cycle(cycle),
            (Some(cycle), None) => self.end_cycle(cycle),
            (Some(_), Some(_)) if matches!(name, PinName::Data(_)) => Ok(()),
            (Some(_), Some(_)) => {
                self.judge.flag(Violation::BadFrame("RS or R/W changed during a strobe"))
            }
            (None, None) => {
                let is_held = !is_6800 || name != PinName::Cs;
                let held = self.chip.now - self.parallel.ended;
                let is_after_strobe = is_held && !self.parallel.ended.is_zero();
                self.at_least(
                    held,
                    if is_after_strobe { 10 } else { 0 },
                    "a line changed too soon after a strobe",
                )
            }
        }
    }

    fn begin_cycle(&mut self, cycle: Cycle) -> Result<(), Violation> {
        let since_last =
            self.chip.now - core::mem::replace(&mut self.parallel.began, self.chip.now);
        self.at_least(
            since_last,
            if cycle.is_memory { 400 } else { 200 },
            "two strobes were too close",
        )?;
        let settled = match self.interface.is_6800() {
            true => self.age(PinName::Wr),
            false => self.age(PinName::Rs).min(self.age(PinName::Cs)),
        };
        self.at_least(settled, 10, "CS, RS or R/W changed too shortly before a strobe")?;
        let is_mixed = self.parallel.half.is_some_and(|(first, _)| first != cycle);
        self.judge.flag_if(
            is_mixed,
            Violation::BadFrame("the halves of a byte differ in RS or direction"),
        )?;
        if cycle.is_read {
            if self.parallel.half.is_none() {
                self.parallel.answer = self.read_byte(cycle.is_memory)?;
            }
            self.parallel.driven = Some(match (self.interface.is_four_bit(), self.parallel.half) {
                (false, _) => self.parallel.answer,
                (true, None) => self.parallel.answer >> 4 | 0xF0,
                (true, Some(_)) => self.parallel.answer | 0xF0,
            });
        }
        Ok(())
    }

    fn end_cycle(&mut self, cycle: Cycle) -> Result<(), Violation> {
        (self.parallel.ended, self.parallel.driven) = (self.chip.now, None);
        self.at_least(self.chip.now - self.parallel.began, 90, "a strobe was too short")?;
        let lines = (0..if self.interface.is_four_bit() { 4 } else { 8 }).map(PinName::Data);
        let settled = lines.clone().map(|line| self.age(line)).min().unwrap_or_default();
        self.at_least(
            settled,
            if cycle.is_read { 0 } else { 10 },
            "the data changed too shortly before it was taken",
        )?;
        let levels = lines.rfold(0, |byte, line| byte << 1 | u8::from(self.line(line).is_high));
        let byte = match self.parallel.half.take() {
            Some((_, high)) => high << 4 | levels,
            None if self.interface.is_four_bit() => {
                self.parallel.half = Some((cycle, levels));
                return self.chip.check_ready(&mut self.judge, !cycle.is_memory);
            }
            None => levels,
        };
        if cycle.is_read { Ok(()) } else { self.write_byte(cycle.is_memory, byte) }
    }

    fn write_byte(&mut self, is_memory: bool, byte: u8) -> Result<(), Violation> {
        match (self.parallel.index.take(), is_memory) {
            (None, true) => self.chip.write_memory(&mut self.judge, byte),
            (Some(index), false) => self.chip.write(&mut self.judge, index, byte),
            (None, false) => {
                self.chip.check_ready(&mut self.judge, matches!(byte.into(), ISR | PWRR))?;
                self.parallel.index = Some(byte);
                Ok(())
            }
            (Some(_), true) => {
                self.judge.flag(Violation::BadFrame("a memory cycle followed an index"))
            }
        }
    }

    fn read_byte(&mut self, is_memory: bool) -> Result<u8, Violation> {
        match (self.parallel.index.take(), is_memory) {
            (None, true) => self.chip.read_memory(&mut self.judge),
            (Some(index), false) => self.chip.read(&mut self.judge, index),
            _ => self
                .judge
                .flag(Violation::BadFrame("a register is read just after its index"))
                .map(|()| 0),
        }
    }
}
