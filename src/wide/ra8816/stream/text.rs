//! Sends the changed cells that are codes: those of the ROM, and glyphs that go through a slot.

use core::ops::ControlFlow::{Break, Continue};

use super::command::{Step, wait};
use super::{ChipState, Target, chip::SLOTS};
use crate::screen::{Cell, Content, Flags};
use crate::wide::font::{Glyph, TextSize};
use crate::wide::ra8816::registers::{Register, mode};
use crate::wide::shape::{Drawing, Shape, Table};
use crate::wide::sheet::Sheet;

const FIRST_SLOT_CODE: u16 = 0xFFF0;

#[derive(Default)]
pub(super) struct TextPass {
    column: u8,
    row: u8,
    job: Option<Job>,
}

/// A cell on its way.
struct Job {
    /// The style that the chip is to add.
    cell: Cell,
    shape: Shape,
    /// The slot being loaded, and how many of its bytes are sent.
    loading: Option<(u8, u8)>,
    is_half_sent: bool,
}

impl TextPass {
    pub fn step(&mut self, chip: &mut ChipState, sheet: &mut Sheet<'_>, target: Target) -> Step {
        while sheet.index(self.column, self.row) < sheet.cells.len() {
            if self.job.is_none() {
                self.job = self.plan(sheet);
            }
            let index = sheet.index(self.column, self.row);
            let position = (self.column, self.row.saturating_mul(sheet.cell_height()));
            let last = match &mut self.job {
                Some(job) => Some(job.send(chip, sheet, target, index, position)?),
                None => None,
            };
            self.job = None;
            self.column += 1;
            if self.column >= sheet.columns {
                (self.column, self.row) = (0, self.row + 1);
            }
            if let Some((byte, is_wide)) = last {
                sheet.mark_shown(index, is_wide);
                chip.put(byte, wait::TEXT_US, 1 + u8::from(is_wide), target.end(sheet.columns))?;
            }
        }
        Continue(())
    }

    fn plan(&self, sheet: &mut Sheet<'_>) -> Option<Job> {
        let index = sheet.index(self.column, self.row);
        let cell = sheet.wanted(index);
        if cell == sheet.shown(index)
            || cell.content() == Content::Tail
            || sheet.skipped.contains(&self.row)
        {
            return None;
        }
        let shape = sheet.shape(cell);
        if matches!(shape, Shape::Drawn(glyph) if !glyph.is_wide() || sheet.text.drawing != Drawing::Slots)
        {
            return None;
        }
        if cell == Cell::BLANK {
            if sheet.dots_under(self.column, self.row).any(|byte| byte.wanted != 0) {
                return None;
            }
            sheet.dots_under(self.column, self.row).for_each(|byte| byte.held = 0);
        }
        Some(Job { cell, shape, loading: None, is_half_sent: false })
    }
}

impl Job {
    /// Sends all but the last byte. Continues with that, and with whether the cell is wide.
    fn send(
        &mut self,
        chip: &mut ChipState,
        sheet: &Sheet<'_>,
        target: Target,
        index: usize,
        position: (u8, u8),
    ) -> core::ops::ControlFlow<super::Command, (u8, bool)> {
        let code = match self.shape {
            Shape::Narrow(code, _) => code.into(),
            Shape::Wide(code) => code,
            Shape::Drawn(glyph) => {
                FIRST_SLOT_CODE + u16::from(self.load(glyph, chip, sheet, index)?)
            }
        };
        target.aim(
            chip,
            self.mode(chip.registers.get(Register::Mode), sheet.text.size),
            position,
        )?;
        let [first, last] = code.to_be_bytes();
        if self.shape.is_wide() && !core::mem::replace(&mut self.is_half_sent, true) {
            chip.put(first, wait::TEXT_US, 0, target.end(sheet.columns))?;
        }
        Continue((last, self.shape.is_wide()))
    }

    /// The mode for this cell that is nearest to the one held.
    fn mode(&self, held: u8, size: TextSize) -> u8 {
        let kind = match self.shape {
            _ if size == TextSize::Small => mode::SMALL,
            Shape::Narrow(code, _) if !code.is_ascii() || held & mode::KIND == mode::HALF => {
                mode::HALF
            }
            _ => mode::FULL,
        };
        let table = match self.shape {
            Shape::Narrow(_, Table::First) => 0,
            Shape::Narrow(_, Table::Second) => mode::SECOND_TABLE,
            _ => held & mode::SECOND_TABLE,
        };
        let bit = |flag, bit| if self.cell.has(flag) { bit } else { 0 };
        let style = match (self.shape, self.cell.content()) {
            // Its dots have their style already.
            (Shape::Drawn(_), _) => 0,
            (_, Content::Character(' ')) => held & mode::BOLD | bit(Flags::INVERSE, mode::INVERSE),
            _ => bit(Flags::BOLD, mode::BOLD) | bit(Flags::INVERSE, mode::INVERSE),
        };
        kind | table | style
    }

    /// Continues with the slot that holds the glyph.
    ///
    /// Assumed (slot-reuse): text is copied into display RAM as it is written, so any slot is free.
    fn load(
        &mut self,
        glyph: Glyph,
        chip: &mut ChipState,
        sheet: &Sheet<'_>,
        index: usize,
    ) -> core::ops::ControlFlow<super::Command, u8> {
        if let Some((slot, sent)) = &mut self.loading {
            // Assumed (slot-order): the left half from the top, then the right, as RAM is read.
            let Some(&byte) = glyph.halves().as_flattened().get(usize::from(*sent)) else {
                return Continue(*slot);
            };
            *sent += 1;
            return Break(chip.write(Register::SlotData, byte));
        }
        if let Some(slot) = chip.slots.iter().position(|&held| held == self.cell) {
            return Continue(slot as u8);
        }
        // Spare the glyphs that this screen needs soonest, and else take the slots in turn.
        let is_due = |at: usize, held| sheet.wanted(at) == held && sheet.shown(at) != held;
        let next_use = |slot: &u8| {
            let held =
                chip.slots.get(usize::from(*slot)).copied().filter(|&held| held != Cell::BLANK);
            held.and_then(|held| (index..sheet.cells.len()).find(|&at| is_due(at, held)))
                .unwrap_or(usize::MAX)
        };
        let in_turn =
            (0..SLOTS as u8).rev().map(|ahead| chip.next_slot.wrapping_add(ahead) % SLOTS as u8);
        let slot = in_turn.max_by_key(next_use).unwrap_or_default();
        if let Some(held) = chip.slots.get_mut(usize::from(slot)) {
            *held = self.cell;
        }
        (self.loading, chip.next_slot, chip.x, chip.y) = (Some((slot, 0)), slot + 1, None, None);
        Break(chip.write(Register::Slot, slot))
    }
}
