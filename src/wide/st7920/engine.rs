//! Everything of the display but its bus: the screen, its plan and the picture of the chip.

use super::module::{CELLS, Module};
use super::plan::Plan;
use super::stream::{ChipState, Commands, Wanted};
use crate::health::{Health, Task};
use crate::wide::sheet::{Layer, Sheet, UNKNOWN};
use crate::wide::{DotByte, board::Board};
use crate::{ConfigError, screen::Cell};

#[derive(Debug)]
pub(super) struct Engine {
    pub module: Module,
    /// What it notes as shown is the graphics alone.
    pub board: Board<CELLS>,
    pub is_on: bool,
    plan: Plan,
    chip: ChipState,
}

impl Engine {
    pub const fn new(module: Module) -> Self {
        let (columns, rows) = module.cells();
        let board = Board::new(columns, rows, module.text.metrics());
        Self { module, board, is_on: true, plan: Plan::BLANK, chip: ChipState::UNSTARTED }
    }

    pub fn check(&self, dot_bytes: usize) -> Result<(), ConfigError> {
        self.module.check()?;
        DotByte::check_room(dot_bytes, self.module.cells().0, self.module.height)
    }

    pub fn commands<'a>(
        &'a mut self,
        task: Task,
        dots: &'a mut [DotByte],
        is_four_bit: bool,
    ) -> Commands<'a> {
        let Self { module, board, plan, chip, is_on } = self;
        chip.begin(task);
        if chip.health != Health::Known || !chip.shows_graphics {
            board.assume(UNKNOWN, dots);
        }
        board.forget_changed_pictures();
        let is_start = task == Task::Start;
        let caret = board.caret().filter(|_| !is_start);
        let (cells, pictures) = (board.screen.cells(), &board.screen.surface.pictures);
        plan.slots = chip.slots;
        plan.make(module, if is_start { &[] } else { cells }, pictures);
        // The graphics stay off, and so need no clearing, until they have something to show.
        let has_dots = || plan.has_graphics() || dots.iter().any(|byte| byte.wanted != 0);
        let has_graphics = !is_start && (chip.shows_graphics || has_dots());
        let sheet = Sheet {
            text: module.fonts_first(),
            cells: plan.graphics.get(..cells.len()).unwrap_or_default(),
            layer: Layer::Only,
            pictures,
            shown: &mut board.shown,
            shown_below: Cell::BLANK,
            dots,
            columns: module.cells().0,
            dot_rows: if has_graphics { module.height } else { 0 },
            skipped: 0..0,
        };
        Commands::new(chip, Wanted { module, plan, caret, is_on: *is_on }, sheet, is_four_bit)
    }
}
