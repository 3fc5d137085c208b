//! The one stream of accesses that takes the chip from what it holds to what is wanted. No I/O.
//!
//! Each stage looks at the state, and breaks with the next command that is needed or continues.

mod chip;
mod dots;
mod opening;

use core::ops::ControlFlow::Continue;

pub(super) use chip::ChipState;
use chip::{Address, Command, Step, instruction};

use super::{Module, bus::Access, plan::Plan};
use crate::wide::{board::Caret, shape::Shape, sheet::Sheet};
use crate::{Cursor, health::Health};

pub(super) struct Wanted<'a> {
    pub module: &'a Module,
    pub plan: &'a Plan,
    pub caret: Option<Caret>,
    pub is_on: bool,
}

pub(super) struct Commands<'a> {
    chip: &'a mut ChipState,
    wanted: Wanted<'a>,
    opening: opening::Opening,
    /// The graphics.
    sheet: Sheet<'a>,
    dots: dots::DotPass,
    /// How many rows of the slot that is being loaded have been sent.
    slot_rows: u8,
    /// The second access of a command that has two.
    second: Option<Access>,
}

impl<'a> Commands<'a> {
    /// Until [`finish`](Self::finish), the chip counts as lost.
    pub fn new(
        chip: &'a mut ChipState,
        wanted: Wanted<'a>,
        sheet: Sheet<'a>,
        is_four_bit: bool,
    ) -> Self {
        let opening = opening::Opening::new(chip.health);
        chip.is_four_bit = is_four_bit;
        if chip.health == Health::Known {
            chip.health = Health::Lost;
        }
        Self { chip, wanted, opening, sheet, dots: Default::default(), slot_rows: 0, second: None }
    }

    pub fn finish(self) {
        self.chip.health = Health::Known;
    }

    fn step(&mut self) -> Step {
        self.opening.step(self.chip, self.wanted.is_on)?;
        self.load_slots()?;
        self.write_text()?;
        self.dots.step(self.chip, &mut self.sheet)?;
        self.place_cursor()
    }

    fn load_slots(&mut self) -> Step {
        for (slot, (wanted, held)) in
            (0..).zip(self.wanted.plan.slots.into_iter().zip(self.chip.slots))
        {
            if wanted != held
                && let Shape::Drawn(glyph) = self.sheet.shape(wanted)
            {
                if let Some(row) = glyph.row(self.slot_rows) {
                    self.chip.aim(Address::Slots(16 * slot + self.slot_rows))?;
                    self.slot_rows += 1;
                    self.chip.put(row.to_be_bytes())?;
                }
                self.slot_rows = 0;
                self.chip
                    .slots
                    .iter_mut()
                    .skip(slot.into())
                    .take(1)
                    .for_each(|held| *held = wanted);
            }
        }
        Continue(())
    }

    fn write_text(&mut self) -> Step {
        let (columns, rows) = self.wanted.module.cells();
        let pairs = (0..rows).flat_map(|row| (0..columns / 2).map(move |pair| (2 * pair, row)));
        for (index, ((column, row), &codes)) in
            pairs.zip(self.wanted.plan.codes.as_chunks().0).enumerate()
        {
            if self.chip.text.get(index) != Some(&codes) {
                self.chip.aim(Address::of_cell(column, row))?;
                self.chip.text.iter_mut().skip(index).take(1).for_each(|held| *held = codes);
                self.chip.put(codes)?;
            }
        }
        Continue(())
    }

    fn place_cursor(&mut self) -> Step {
        self.chip.choose_set(false)?;
        let mut look = 0;
        if let Some(caret) = self.wanted.caret {
            self.chip.aim(Address::of_cell(caret.column, caret.row))?;
            look = match caret.look {
                Cursor::Blink => instruction::BLINK,
                Cursor::Underline => instruction::UNDERLINE,
                Cursor::UnderlineAndBlink => instruction::UNDERLINE | instruction::BLINK,
            };
        }
        self.chip.switch(instruction::display(self.wanted.is_on) | look)
    }
}

impl Iterator for Commands<'_> {
    /// An access, and the microseconds to wait after it.
    type Item = (Access, u32);

    fn next(&mut self) -> Option<Self::Item> {
        let Command { first, second, wait_us } = match self.second {
            Some(access) => Command::one(access),
            None => self.step().break_value()?,
        };
        self.second = second;
        Some((first, self.wanted.module.wait_scale.of(wait_us)))
    }
}
