//! Everything of the display but its bus: the screen, the settings and the picture of the chip.

use super::stream::{ChipState, Commands, Mark, Place, SLOTS, Target};
use super::{Control, Module, TextSize, module::Setup};
use crate::health::{Health, Task};
use crate::wide::sheet::{Layer, Sheet, UNKNOWN};
use crate::wide::{DotByte, board::Board};
use crate::{ConfigError, Region, Report, screen::Cell};

#[derive(Debug)]
pub(super) struct Engine<const CELLS: usize> {
    pub setup: Setup,
    pub control: Control,
    pub chip: ChipState,
    /// The rows of a small layer follow the others.
    board: Board<CELLS>,
}

impl<const CELLS: usize> Engine<CELLS> {
    pub const fn new(Module { setup }: Module<CELLS>) -> Self {
        // A glass that will be refused gets no cells, so that nothing is drawn past the array.
        let fits = setup.cells() <= CELLS && setup.height <= 64;
        let rows = if fits { setup.rows() + setup.small_rows() } else { 0 };
        Self {
            setup,
            control: Control::new(&setup),
            chip: ChipState::UNSTARTED,
            board: Board::new(setup.columns(), rows, setup.text.metrics()),
        }
    }

    pub fn check(&self, dot_bytes: usize) -> Result<(), ConfigError> {
        self.setup.check(CELLS)?;
        DotByte::check_room(dot_bytes, self.setup.columns(), self.setup.height)
    }

    pub fn screen(&mut self) -> Region<'_> {
        self.board.screen.surface.metrics.dots_down = self.setup.text.size.dot_rows();
        self.board.screen.mixed_region(&self.setup.text).rows(..usize::from(self.setup.rows()))
    }

    pub fn small_layer(&mut self) -> Region<'_> {
        self.board.screen.surface.metrics.dots_down = TextSize::Small.dot_rows();
        self.board.screen.region().rows(usize::from(self.setup.rows())..)
    }

    pub fn commands<'a>(
        &'a mut self,
        task: Task,
        dots: &'a mut [DotByte],
        has_reset_pin: bool,
    ) -> Commands<'a> {
        self.chip.health.begin(task);
        let unwritten = if self.chip.health == Health::Lost { UNKNOWN } else { Cell::BLANK };
        if self.chip.health != Health::Known {
            self.board.assume(unwritten, dots);
            if self.control.ticker.is_some() {
                self.control.scroll(None);
            }
        }
        self.board.forget_changed_pictures();
        let skipped = match self.control.ticker.map(|ticker| ticker.row) {
            _ if task == Task::Start => 0..u8::MAX,
            Some(Some(row)) => row..row.saturating_add(1),
            Some(None) => 0..u8::MAX,
            None => 0..0,
        };
        let mark = self.mark().filter(|_| task != Task::Start);
        let (Board { screen, shown, .. }, first_small) =
            (&mut self.board, self.setup.first_small());
        let (cells, small) = screen.cells().split_at_checked(first_small).unwrap_or_default();
        let (shown, small_shown) = shown.split_at_mut_checked(first_small).unwrap_or_default();
        let sheet = Sheet {
            text: self.setup.text,
            cells,
            layer: if small.is_empty() { Layer::Only } else { Layer::Large { small, small_shown } },
            pictures: &screen.surface.pictures,
            shown,
            shown_below: unwritten,
            dots,
            columns: self.setup.columns(),
            dot_rows: self.setup.height,
            skipped,
        };
        let state = (&mut self.chip, &mut self.control, &self.setup);
        Commands::new(state, (sheet, Target::Screen), mark, has_reset_pin)
    }

    /// How many of `room` bytes there are to read at a place. A sleeping chip has none.
    pub fn readable(&self, place: Place, room: usize) -> usize {
        match place {
            _ if self.chip.is_asleep() => 0,
            Place::Dots(x, y) if y < self.setup.height => {
                room.min(self.setup.columns().saturating_sub(x).into())
            }
            Place::Slot(slot) if usize::from(slot) < SLOTS => room,
            _ => 0,
        }
    }

    /// Has some rows repainted once a marquee gives them back.
    pub fn forget_rows(&mut self, first: u8, count: u8) {
        let cells = |rows| usize::from(rows) * usize::from(self.setup.columns());
        for (first, count) in [(first, count), (self.setup.rows() + 2 * first, 2 * count)] {
            let shown = self.board.shown.iter_mut();
            shown.skip(cells(first)).take(cells(count)).for_each(|cell| *cell = UNKNOWN);
        }
    }

    pub fn mark(&self) -> Option<Mark> {
        let caret = self.board.caret()?;
        let (row, size) = match caret.row.checked_sub(self.setup.rows()) {
            Some(row) => (row, TextSize::Small),
            None => (caret.row, self.setup.text.size),
        };
        let position = (caret.column, row.saturating_mul(size.dot_rows()));
        Some(Mark { position, size, look: caret.look, is_wide: caret.is_wide })
    }

    pub fn conclude(&mut self) -> Report<'_> {
        self.board.conclude(&self.setup)
    }

    pub fn report(&self) -> Report<'_> {
        self.board.report(&self.setup)
    }
}
