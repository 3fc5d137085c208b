//! The one stream of commands that takes the chip from what it holds to what is wanted. No I/O.
//!
//! Each stage looks at the state, and breaks with the next command that is needed or continues.

mod chip;
mod command;
mod dots;
mod opening;
mod query;
mod readback;
mod settings;
mod target;
mod text;

use core::ops::ControlFlow::Continue;

pub(super) use query::{Query, Question, Request};
pub(super) use readback::{Place, Readback};
pub(super) use {chip::ChipState, chip::SLOTS, command::Command, settings::Mark, target::Target};

use super::registers::{Register, power};
use super::{Control, module::Setup};
use crate::{health::Health, wide::sheet::Sheet};

pub(super) struct Commands<'a> {
    chip: &'a mut ChipState,
    control: &'a mut Control,
    setup: &'a Setup,
    sheet: Sheet<'a>,
    target: Target,
    mark: Option<Mark>,
    opening: opening::Opening,
    text: text::TextPass,
    dots: dots::DotPass,
    settings: settings::Settings,
    /// The chip is asleep and is to stay so: changes wait.
    sleeps_on: bool,
}

impl<'a> Commands<'a> {
    /// Until [`finish`](Self::finish), the chip counts as lost.
    pub fn new(
        (chip, control, setup): (&'a mut ChipState, &'a mut Control, &'a Setup),
        (sheet, target): (Sheet<'a>, Target),
        mark: Option<Mark>,
        has_reset_pin: bool,
    ) -> Self {
        let opening = opening::Opening::new(chip, has_reset_pin);
        let sleeps_on = chip.health == Health::Known
            && chip.is_asleep()
            && control.registers.has(Register::Power, power::SLEEP);
        if chip.health == Health::Known {
            chip.health = Health::Lost;
        }
        let (text, dots, settings) = Default::default();
        Self { chip, control, setup, sheet, target, mark, opening, text, dots, settings, sleeps_on }
    }

    pub fn finish(self) {
        self.chip.health = Health::Known;
        self.control.relight &= self.sleeps_on;
    }

    fn paint(&mut self) -> command::Step {
        self.text.step(self.chip, &mut self.sheet, self.target)?;
        self.dots.step(self.chip, &mut self.sheet, self.target)
    }

    fn step(&mut self) -> command::Step {
        if !self.sleeps_on {
            self.opening.step(self.chip, self.control, self.setup)?;
            self.paint()?;
            if self.sheet.turn_to_small() {
                (self.text, self.dots) = Default::default();
                self.paint()?;
            }
            self.settings.step(self.chip, self.control, self.setup, self.mark)?;
        }
        Continue(())
    }
}

impl Iterator for Commands<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        let command = self.step().break_value()?;
        Some(Command { wait_us: self.setup.scaled(command.wait_us), ..command })
    }
}
