//! Everything of the display but its bus: the screen, the settings and the picture of the chip.

use super::stream::{Caret, ChipState, Commands, Sheet, UNKNOWN};
use super::{Control, Module, module::Setup};
use crate::health::{Health, Task};
use crate::screen::{Cell, Content, MAX_PICTURES, Screen};
use crate::{ConfigError, Report, font::Glyph, wide::DotByte};

#[derive(Debug)]
pub(super) struct Engine<const CELLS: usize> {
    pub setup: Setup,
    pub control: Control,
    pub chip: ChipState,
    pub screen: Screen<CELLS>,
    shown: [Cell; CELLS],
    shown_pictures: [Glyph; MAX_PICTURES],
}

impl<const CELLS: usize> Engine<CELLS> {
    pub const fn new(Module { setup }: Module<CELLS>) -> Self {
        // A glass that will be refused gets no cells, so that nothing is drawn past the array.
        let fits = setup.columns() as usize * setup.rows() as usize <= CELLS && setup.height <= 64;
        Self {
            setup,
            control: Control::new(&setup),
            chip: ChipState::UNSTARTED,
            screen: Screen::new(
                setup.columns(),
                if fits { setup.rows() } else { 0 },
                setup.text.metrics(),
            ),
            shown: [Cell::BLANK; CELLS],
            shown_pictures: [Glyph::BLANK; MAX_PICTURES],
        }
    }

    pub fn check(&self, dot_bytes: usize) -> Result<(), ConfigError> {
        self.setup.check(CELLS)?;
        let needed = usize::from(self.setup.columns()) * usize::from(self.setup.height);
        if (1..needed).contains(&dot_bytes) { Err(ConfigError::Capacity) } else { Ok(()) }
    }

    pub fn commands<'a>(
        &'a mut self,
        task: Task,
        dots: &'a mut [DotByte],
        has_reset_pin: bool,
    ) -> Commands<'a> {
        self.chip.health.begin(task);
        if self.chip.health != Health::Known {
            let is_lost = self.chip.health == Health::Lost;
            self.shown.fill(if is_lost { UNKNOWN } else { Cell::BLANK });
            dots.iter_mut().for_each(|byte| byte.held = 0);
            if self.control.ticker.is_some() {
                self.control.scroll(None);
            }
        }
        self.forget_changed_pictures();
        let skipped = match self.control.ticker.map(|ticker| ticker.row) {
            _ if task == Task::Start => 0..u8::MAX,
            Some(Some(row)) => row..row.saturating_add(1),
            Some(None) => 0..u8::MAX,
            None => 0..0,
        };
        let caret = self.caret().filter(|_| task != Task::Start);
        let sheet = Sheet {
            setup: &self.setup,
            cells: self.screen.cells(),
            pictures: &self.screen.surface.pictures,
            shown: &mut self.shown,
            shown_below: if self.chip.health == Health::Lost { UNKNOWN } else { Cell::BLANK },
            dots,
            columns: self.setup.columns(),
            dot_rows: self.setup.height,
            buffer: None,
            skipped,
        };
        Commands::new((&mut self.chip, &mut self.control), sheet, caret, has_reset_pin)
    }

    /// Has some rows repainted once a marquee gives them back.
    pub fn forget_rows(&mut self, first: u8, count: u8) {
        let cells = |rows| usize::from(rows) * usize::from(self.setup.columns());
        self.shown
            .iter_mut()
            .skip(cells(first))
            .take(cells(count))
            .for_each(|cell| *cell = UNKNOWN);
    }

    fn forget_changed_pictures(&mut self) {
        let pictures = self.screen.surface.pictures;
        let before = core::mem::replace(&mut self.shown_pictures, pictures);
        for cell in &mut self.shown {
            if let Content::Picture(index) = cell.content()
                && pictures.get(usize::from(index)) != before.get(usize::from(index))
            {
                *cell = UNKNOWN;
            }
        }
    }

    pub fn caret(&self) -> Option<Caret> {
        let (index, look) = self.screen.surface.cursor?;
        let is_tail = |index: u8| {
            self.screen
                .cells()
                .get(usize::from(index))
                .is_some_and(|cell| cell.content() == Content::Tail)
        };
        let head = index.saturating_sub(is_tail(index).into());
        let (column, row) =
            (head.checked_rem(self.setup.columns())?, head.checked_div(self.setup.columns())?);
        let position = (column, row.saturating_mul(self.setup.text.size.dot_rows()));
        Some(Caret { position, look, is_wide: is_tail(head.saturating_add(1)) })
    }

    /// The report of a flush that went through.
    pub fn conclude(&mut self) -> Report<'_> {
        let spilled = core::mem::take(&mut self.screen.surface.spilled);
        self.report(spilled)
    }

    pub fn report(&self, spilled: bool) -> Report<'_> {
        let (cells, columns) = (self.screen.cells(), self.setup.columns());
        Report { cells, columns, spilled, slots_needed: 0, plan: &self.setup.text }
    }
}
