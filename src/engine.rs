//! Everything of a 5x8 display but its bus: screen, plan and the picture of the chip. No I/O.

use crate::{
    Cause, ConfigError, Module, Report,
    chip::{ChipState, Commands, Link},
    glyphs::{self, Census, Mapper, Spot},
    health::{Health, Task},
    module::Setup,
    profile::Profile,
    report::Substitutions,
    screen::{Content, Metrics, Screen, Typesetter},
};

#[derive(Debug)]
#[repr(C)]
pub(crate) struct Engine<const CELLS: usize> {
    pub setup: Setup,
    profile: &'static Profile,
    pub state: ChipState,
    pub screen: Screen<CELLS>,
    spots: [Spot; CELLS],
}

impl<const CELLS: usize> Engine<CELLS> {
    #[inline(always)]
    pub const fn new(module: Module<CELLS>) -> Self {
        let glass = module.glass();
        let metrics =
            Metrics { dots_across: 5, dots_down: glass.dot_rows(), typesetter: Typesetter::NARROW };
        Self {
            // Handling one field apart keeps a const module from being copied with memcpy.
            setup: Setup { fonts: module.setup.fonts.split_at(0).1, ..module.setup },
            profile: module.profile(),
            state: ChipState::UNSTARTED,
            screen: Screen::new(glass.columns(), glass.rows(), metrics),
            spots: const { [Spot::EMPTY; CELLS] },
        }
    }

    /// Plans the screen, and leaves the slots as they were.
    pub fn rehearse(&mut self) -> Result<Report<'_>, ConfigError> {
        self.setup.check()?;
        let slots = self.state.slots.clone();
        self.plan();
        self.state.slots = slots;
        Ok(self.report(self.screen.surface.spilled))
    }

    /// Plans the screen, unless the task is only to start the chip.
    pub fn prepare(&mut self, task: Task, link: Link) -> Result<(), ConfigError> {
        self.setup.check()?;
        if self.setup.glass.controllers() > 1 && !link.has_two_enables {
            return Err(ConfigError::Enable);
        }
        self.state.health.begin(task);
        if task == Task::Start {
            self.state.slots.forget();
            self.spots.iter_mut().for_each(Spot::plan_blank);
        } else {
            self.plan();
        }
        Ok(())
    }

    pub fn commands(&mut self, task: Task, link: Link) -> Commands<'_> {
        let cursor = self.screen.surface.cursor.filter(|_| task != Task::Start);
        Commands::new((&self.setup, self.profile, link), cursor, &mut self.state, &mut self.spots)
    }

    /// The report of a flush that went through.
    pub fn conclude(&mut self) -> Report<'_> {
        let spilled = core::mem::take(&mut self.screen.surface.spilled);
        self.report(spilled)
    }

    // Apart from sending, so that the two do not need their stack at the same time.
    #[inline(never)]
    fn plan(&mut self) {
        let needed = (self.profile.plan)(&mut Census::new(
            Mapper::new(&self.setup, self.profile.shaper, &self.screen.surface),
            self.screen.cells(),
            (&mut self.spots, &mut self.state.slots),
            self.state.health == Health::Known,
        ));
        self.screen.surface.slots_needed = needed as u8;
    }

    fn report(&self, spilled: bool) -> Report<'_> {
        let (cells, columns) = (self.screen.cells(), self.screen.surface.columns);
        Report {
            cells,
            columns,
            spilled,
            slots_needed: self.screen.surface.slots_needed,
            plan: self,
        }
    }
}

impl<const CELLS: usize> Substitutions for Engine<CELLS> {
    fn substitute(&self, index: usize, content: Content) -> Option<(char, Cause)> {
        glyphs::substitute(
            Mapper::new(&self.setup, self.profile.shaper, &self.screen.surface),
            content,
            *self.spots.get(self.setup.flip::<false>(index))?,
        )
    }
}
