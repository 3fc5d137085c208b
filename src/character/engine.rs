//! Everything of a 5x8 display but its bus: screen, plan and the picture of the chip. No I/O.

use super::{
    Shape,
    module::Module,
    plan::{self, SlotSet, Spot},
    stream::{ChipState, Commands, Link},
};
use crate::{
    error::ConfigError,
    health::{Health, Task},
    report::{Cause, OBJECT, Report, Substitutions},
    screen::{Content, Metrics, Screen, Typesetter},
};

#[derive(Debug)]
pub(super) struct Engine<const CELLS: usize> {
    pub module: Module<CELLS>,
    pub state: ChipState,
    pub screen: Screen<CELLS>,
    spots: [Spot; CELLS],
}

impl<const CELLS: usize> Engine<CELLS> {
    pub const fn new(module: Module<CELLS>) -> Self {
        let glass = module.glass();
        let metrics = Metrics {
            dots_across: 5,
            dots_down: glass.dot_rows(),
            typesetter: Typesetter::NARROW,
            bidi: module.setup.bidi,
        };
        Self {
            module,
            state: ChipState::UNSTARTED,
            screen: Screen::new(glass.columns(), glass.rows(), metrics),
            spots: [Spot::EMPTY; CELLS],
        }
    }

    /// Plans the screen, and leaves the slots as they are.
    pub fn rehearse(&mut self) -> Result<Report<'_>, ConfigError> {
        self.module.check()?;
        self.plan(false);
        Ok(self.report(self.screen.surface.spilled))
    }

    /// Plans the screen, unless the task is only to start the chip.
    pub fn prepare(&mut self, task: Task, link: Link) -> Result<(), ConfigError> {
        self.module.check()?;
        if self.module.glass().controllers() > 1 && !link.has_two_enables {
            return Err(ConfigError::Enable);
        }
        self.state.health.begin(task);
        if task == Task::Start {
            self.state.slots.forget();
            let blank = self.module.setup.charset.blank();
            self.spots.iter_mut().for_each(|spot| spot.code = blank);
        } else {
            self.plan(true);
        }
        Ok(())
    }

    pub fn commands(&mut self, task: Task, link: Link) -> Commands<'_> {
        let cursor = self.screen.surface.cursor.filter(|_| task != Task::Start);
        Commands::new(&self.module.setup, link, cursor, &mut self.state, &mut self.spots)
    }

    /// The character in each cell, and its shape. The glyphs count as sent afterwards.
    pub fn shapes(&mut self) -> impl Iterator<Item = (char, Shape)> {
        self.plan(true);
        let (setup, slots, spots) = (&self.module.setup, &mut self.state.slots, &self.spots);
        let (cells, offers) = (self.screen.cells(), self.module.offers);
        (0..cells.len()).filter_map(move |index| {
            let cell =
                cells.get(plan::source(offers, (cells, setup.glass.columns()), spots, index))?;
            let room = setup.controller.slots;
            let mut bank = slots.bank(u8::from(!setup.share(0).contains(&index)), room);
            let code = spots.get(index)?.code;
            let shape = if code < room { Shape::Glyph(bank.send(code)) } else { Shape::Rom(code) };
            Some((cell.character().unwrap_or(OBJECT), shape))
        })
    }

    /// The report of a flush that went through.
    pub fn conclude(&mut self) -> Report<'_> {
        let spilled = core::mem::take(&mut self.screen.surface.spilled);
        self.report(spilled)
    }

    fn plan(&mut self, assigns_slots: bool) {
        let (setup, mut needed) = (&self.module.setup, 0);
        for controller in 0..setup.glass.controllers() {
            let cells = self.screen.cells().get(setup.share(controller)).unwrap_or_default();
            let spots = self.spots.get_mut(setup.share(controller)).unwrap_or_default();
            let is_known = self.state.health == Health::Known;
            let on_glass = if is_known { SlotSet::shown_in(spots) } else { SlotSet::EMPTY };
            let bank = self.state.slots.bank(controller, setup.controller.slots);
            let (screen, slots) =
                ((&self.screen.surface, cells), assigns_slots.then_some((bank, on_glass)));
            needed =
                plan::plan((self.module.repertoire(), self.module.offers), screen, spots, slots)
                    .max(needed);
        }
        self.screen.surface.slots_needed = needed as u8;
    }

    fn report(&self, spilled: bool) -> Report<'_> {
        let surface = &self.screen.surface;
        let (columns, slots_needed) = (surface.columns, surface.slots_needed);
        Report { cells: self.screen.cells(), columns, spilled, slots_needed, plan: self }
    }
}

impl<const CELLS: usize> Substitutions for Engine<CELLS> {
    fn substitute(&self, index: usize, content: Content) -> Option<(char, Cause)> {
        let shown = self.spots.get(index)?.replacement()?;
        let is_missing = matches!(content, Content::Character(drawn)
            if self.module.repertoire().shape(drawn, true).is_none());
        let cause = if is_missing { Cause::Missing } else { Cause::Slots };
        Some((shown, if content == Content::Character(shown) { Cause::Inferred } else { cause }))
    }

    fn source(&self, index: usize) -> usize {
        let screen = (self.screen.cells(), self.screen.surface.columns);
        plan::source(self.module.offers, screen, &self.spots, index)
    }

    #[cfg(feature = "romanize")]
    fn is_stand_in(&self, character: char, shown: char) -> bool {
        self.module.repertoire().is_stand_in(character, shown)
    }
}
