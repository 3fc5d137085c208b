//! Text that the chip moves by itself, fed through its scroll buffer.

use super::stream::{Commands, Sheet, UNKNOWN};
use super::{Status, engine::Engine, module::MAX_COLUMNS, registers::cursor};
use crate::screen::{Cell, Content, Metrics, Screen, Typesetter};
use crate::{Report, Wrap, health::Health};

/// The depth of the scroll buffer.
const BUFFER_DOTS: u8 = 16;
/// Two rows of small text.
const BUFFER_CELLS: usize = 2 * MAX_COLUMNS;

/// Text that runs across a row or up the screen, dot by dot, for ever. The chip moves it, and
/// [`Lcd::feed`](super::Lcd::feed) supplies the next 16 dots.
#[derive(Debug)]
pub struct Marquee<'t> {
    text: &'t str,
    /// Without one, it runs up the whole screen.
    row: Option<u8>,
    frames: u8,
    is_begun: bool,
    /// Across, the next column of the line. Upwards, the next byte of the text.
    next: usize,
    buffer: Screen<BUFFER_CELLS>,
    shown: [Cell; BUFFER_CELLS],
}

impl<'t> Marquee<'t> {
    /// One line that enters a row from the right, and leaves it before it comes again. A row that
    /// the screen lacks counts as its last. Since the chip takes 16 dots at a time, a full-width
    /// character after an odd number of half-width ones gets a space before it.
    pub fn across(row: usize, text: &'t str) -> Self {
        Self { row: Some(row.try_into().unwrap_or(u8::MAX)), ..Self::upwards(text) }
    }

    /// Wrapped text that enters the screen from below, with a blank row before it comes again.
    pub fn upwards(text: &'t str) -> Self {
        let buffer = Screen::new(
            0,
            0,
            Metrics { dots_across: 8, dots_down: 16, typesetter: Typesetter::MIXED },
        );
        Self {
            text,
            row: None,
            frames: 3,
            is_begun: false,
            next: 0,
            buffer,
            shown: [UNKNOWN; BUFFER_CELLS],
        }
    }

    /// Sets the frames that each dot takes, as [`Scroll::moving`](super::Scroll::moving) counts
    /// them. The default is 3.
    #[must_use]
    pub fn frames_per_dot(mut self, frames: u8) -> Self {
        self.frames = frames;
        self
    }

    /// Whether the chip is running this marquee. If not, any other is ended, and a flush is due.
    pub(super) fn is_running<const CELLS: usize>(&mut self, engine: &mut Engine<CELLS>) -> bool {
        self.row = self.row.map(|row| row.min(engine.setup.rows().saturating_sub(1)));
        self.is_begun &= engine.chip.health == Health::Known
            && engine.control.ticker.is_some_and(|ticker| ticker.row == self.row);
        if !self.is_begun {
            engine.control.scroll(None);
        }
        self.is_begun
    }

    /// Lays out the next 16 dots if they are due: at the start, or when the status says so.
    pub(super) fn advance<const CELLS: usize>(
        &mut self,
        engine: &mut Engine<CELLS>,
        status: Option<Status>,
    ) -> bool {
        let setup = engine.setup;
        let height = setup.text.size.dot_rows();
        let (first, rows) = self.row.map_or((0, setup.rows()), |row| (row, 1));
        match (status, &mut engine.control.ticker) {
            (Some(status), Some(ticker)) if status.has_scrolled => {
                // Upwards nothing else is drawn, so the chip is never stopped and needs no offset.
                let offset = ticker.offset.saturating_add(BUFFER_DOTS);
                ticker.offset =
                    if offset <= setup.width && self.row.is_some() { offset } else { 0 };
            }
            (None, _) if !engine.chip.is_asleep() => {
                engine.control.start_ticker(
                    self.row,
                    first * height..(first + rows) * height,
                    self.frames,
                );
                engine.forget_rows(first, rows);
                (self.is_begun, self.next) = (true, 0);
            }
            _ => return false,
        }
        self.shown = [UNKNOWN; BUFFER_CELLS];
        if self.row.is_some() {
            // A third cell shows whether the second is half of a wide character.
            self.buffer = Screen::new(3, 1, setup.text.metrics());
            let mut region = self.buffer.mixed_region(&setup.text);
            let line = region.reborrow().wrap(Wrap::None).measure(self.text).columns;
            region.print_scrolled(self.text, self.next.try_into().unwrap_or(u16::MAX));
            let is_split =
                self.buffer.cells().last().is_some_and(|cell| cell.content() == Content::Tail);
            if is_split {
                self.buffer.mixed_region(&setup.text).columns(1..).clear();
            }
            self.next += if is_split { 1 } else { 2 };
            if self.next >= line + usize::from(setup.columns()) {
                self.next = 0;
            }
        } else {
            self.buffer =
                Screen::new(setup.columns(), if height == 8 { 2 } else { 1 }, setup.text.metrics());
            let text = self.text.get(self.next..).unwrap_or_default();
            let rest = self.buffer.mixed_region(&setup.text).page(text);
            self.next =
                if text.is_empty() { 0 } else { self.text.len().saturating_sub(rest.len()) };
        }
        true
    }

    /// Assumed (scroll-buffer): after every 16 dots, its addresses reach the part that is out of view.
    pub(super) fn commands<'a, const CELLS: usize>(
        &'a mut self,
        engine: &'a mut Engine<CELLS>,
    ) -> Commands<'a> {
        let (caret, height) = (engine.caret(), engine.setup.text.size.dot_rows());
        let (columns, dot_rows, corner) = match self.row {
            Some(row) => (2, height, (cursor::BUFFER_X, row * height)),
            None => (engine.setup.columns(), BUFFER_DOTS, (0, cursor::BUFFER_Y)),
        };
        let sheet = Sheet {
            setup: &engine.setup,
            cells: Self::cells(&self.buffer, self.row),
            pictures: &[],
            shown: &mut self.shown,
            shown_below: Cell::BLANK,
            dots: &mut [],
            columns,
            dot_rows,
            buffer: Some(corner),
            skipped: 0..0,
        };
        Commands::new((&mut engine.chip, &mut engine.control), sheet, caret, false)
    }

    pub(super) fn report<'a, const CELLS: usize>(
        &'a self,
        engine: &'a Engine<CELLS>,
    ) -> Report<'a> {
        let (cells, columns) = (Self::cells(&self.buffer, self.row), self.buffer.surface.columns);
        Report { cells, columns, ..engine.report(false) }
    }

    fn cells(buffer: &Screen<BUFFER_CELLS>, row: Option<u8>) -> &[Cell] {
        let cells = buffer.cells();
        cells.get(..2).filter(|_| row.is_some()).unwrap_or(cells)
    }
}
