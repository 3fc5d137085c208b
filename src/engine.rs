//! Everything of a 5x8 display but its bus: screen, plan and the picture of the chip. No I/O.

use crate::{
    Cause, ConfigError, Module, Report,
    chip::{self, ChipState, Commands, Link},
    glyphs::{self, Mapper, Placement, Pool, Shaper},
    health::{Health, Task},
    module::Setup,
    report::Substitutions,
    screen::{Content, Metrics, Screen},
};

#[derive(Debug)]
#[repr(C)]
pub(crate) struct Engine<const CELLS: usize> {
    pub setup: Setup,
    shaper: Shaper,
    pub state: ChipState,
    pub screen: Screen<CELLS>,
    placements: [Placement; CELLS],
    /// The code that each cell of the glass holds.
    held: [u8; CELLS],
}

impl<const CELLS: usize> Engine<CELLS> {
    #[inline(always)]
    pub const fn new(module: Module<CELLS>) -> Self {
        let glass = module.glass();
        let metrics = Metrics { dots_across: 5, dots_down: glass.dot_rows(), wide: None };
        Self {
            // Handling one field apart keeps a const module from being copied with memcpy.
            setup: Setup { fonts: module.setup.fonts.split_at(0).1, ..module.setup },
            shaper: if module.is_usual { Shaper::USUAL } else { Shaper::ANY },
            state: ChipState::UNSTARTED,
            screen: Screen::new(glass.columns(), glass.rows(), metrics),
            placements: const { [Placement::EMPTY; CELLS] },
            held: [0; CELLS],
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
        } else {
            self.plan();
        }
        Ok(())
    }

    pub fn commands(&mut self, task: Task, link: Link) -> Commands<'_> {
        let (placements, cursor) = match task {
            Task::Start => (&[][..], None),
            _ => (&self.placements[..], self.screen.surface.cursor),
        };
        Commands::new((&self.setup, link), (placements, cursor), &mut self.state, &mut self.held)
    }

    /// The report of a flush that went through.
    pub fn conclude(&mut self) -> Report<'_> {
        let spilled = core::mem::take(&mut self.screen.surface.spilled);
        self.report(spilled)
    }

    #[inline(never)]
    fn plan(&mut self) {
        self.screen.surface.slots_needed = 0;
        for controller in 0..self.setup.glass.controllers() {
            let share = chip::cells_of(&self.setup, controller);
            let pool = Pool {
                controller,
                on_glass: if self.state.health == Health::Known {
                    chip::slots_shown(&self.held, share.clone())
                } else {
                    0
                },
                cells: self.screen.cells(),
                first: share.start,
                placements: self.placements.get_mut(share).unwrap_or_default(),
            };
            let needed = glyphs::plan(
                Mapper::new(&self.setup, self.shaper, &self.screen.surface),
                pool,
                &mut self.state.slots,
            );
            self.screen.surface.slots_needed = self.screen.surface.slots_needed.max(needed as u8);
        }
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
            Mapper::new(&self.setup, self.shaper, &self.screen.surface),
            content,
            *self.placements.get(self.setup.flip(index))?,
        )
    }
}
