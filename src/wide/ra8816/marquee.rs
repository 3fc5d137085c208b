//! Text that the chip moves by itself, fed through its scroll buffer.

use super::stream::{Commands, Target};
use super::{
    Direction, Status,
    engine::Engine,
    module::{MAX_COLUMNS, Setup},
    registers::cursor,
};
use crate::screen::{Cell, Content, Metrics, Screen, Typesetter};
use crate::wide::sheet::{Layer, Sheet, UNKNOWN};
use crate::{Report, Wrap, health::Health};

/// The depth of the scroll buffer.
const BUFFER_DOTS: u8 = 16;
/// Two rows of small text.
const BUFFER_CELLS: usize = 2 * MAX_COLUMNS;

/// Text that runs along a row, or up or down the screen, dot by dot, for ever. The chip moves it, and
/// [`Lcd::feed`](super::Lcd::feed) supplies the next 16 dots.
#[derive(Debug)]
pub struct Marquee<'t> {
    text: &'t str,
    /// Without one, it has the whole screen.
    row: Option<u8>,
    direction: Direction,
    frames: u8,
    is_begun: bool,
    /// How much of this round has entered: columns of a line, bytes upwards, or pages downwards.
    next: usize,
    buffer: Screen<BUFFER_CELLS>,
    shown: [Cell; BUFFER_CELLS],
}

impl<'t> Marquee<'t> {
    /// One line that enters a row from the right, and leaves it before it comes again. A row that
    /// the screen lacks counts as its last. Since the chip takes 16 dots at a time, a full-width
    /// character after an odd number of half-width ones gets a space before it.
    ///
    /// If the module has a [direction](super::Module::direction), right-to-left text enters from the left.
    pub fn across(row: usize, text: &'t str) -> Self {
        let row = Some(row.try_into().unwrap_or(u8::MAX));
        Self { row, direction: Direction::Left, ..Self::upwards(text) }
    }

    /// As [`across`](Self::across), but the line enters from the left, its right end first.
    pub fn rightwards(row: usize, text: &'t str) -> Self {
        Self { direction: Direction::Right, ..Self::across(row, text) }
    }

    /// As [`upwards`](Self::upwards), but the text enters from above, its last row first.
    pub fn downwards(text: &'t str) -> Self {
        Self { direction: Direction::Down, ..Self::upwards(text) }
    }

    /// Wrapped text that enters the screen from below, with a blank row before it comes again.
    pub fn upwards(text: &'t str) -> Self {
        let buffer = Screen::new(
            0,
            0,
            Metrics { dots_across: 8, dots_down: 16, typesetter: Typesetter::MIXED, bidi: None },
        );
        Self {
            text,
            row: None,
            direction: Direction::Up,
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
        if self.direction == Direction::Left && engine.screen().facing(self.text).is_right_to_left()
        {
            self.direction = Direction::Right;
        }
        self.is_begun &= engine.chip.health == Health::Known
            && engine
                .control
                .ticker
                .is_some_and(|ticker| (ticker.row, ticker.direction) == (self.row, self.direction));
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
                // Up or down, nothing else is drawn, so the chip is never stopped and needs no offset.
                let offset = ticker.offset.saturating_add(BUFFER_DOTS);
                ticker.offset =
                    if offset <= setup.width && self.row.is_some() { offset } else { 0 };
            }
            (None, _) if !engine.chip.is_asleep() => {
                engine.control.start_ticker(
                    (self.row, self.direction),
                    first * height..(first + rows) * height,
                    self.frames,
                );
                engine.forget_rows(first, rows);
                (self.is_begun, self.next) = (true, 0);
            }
            _ => return false,
        }
        self.shown = [UNKNOWN; BUFFER_CELLS];
        match self.direction {
            Direction::Left | Direction::Right => self.lay_out_columns(&setup),
            Direction::Up | Direction::Down => self.lay_out_page(&setup),
        }
        true
    }

    fn lay_out_columns(&mut self, setup: &Setup) {
        // A third cell shows whether one of the two is half of a wide character.
        self.buffer = Screen::new(3, 1, setup.text.metrics());
        let mut region = self.buffer.mixed_region(&setup.text).facing(self.text);
        let line = region.reborrow().wrap(Wrap::None).measure(self.text).columns;
        let scroll = |columns: usize| columns.try_into().unwrap_or(u16::MAX);
        let is_leftwards = self.direction == Direction::Left;
        if is_leftwards || region.is_right_to_left() {
            region.print_scrolled(self.text, scroll(self.next));
        } else {
            let left = line.saturating_sub(self.next);
            if left > 0 {
                let mut end = region.columns(3_usize.saturating_sub(left)..);
                end.print_scrolled(self.text, scroll(left.saturating_sub(3)));
            }
        }
        let (tail, split) = if is_leftwards { (2, 1..3) } else { (1, 0..2) };
        let is_split =
            self.buffer.cells().get(tail).is_some_and(|cell| cell.content() == Content::Tail);
        if is_split {
            self.buffer.mixed_region(&setup.text).columns(split).clear();
        }
        self.next += if is_split { 1 } else { 2 };
        if self.next >= line + usize::from(setup.columns()) {
            self.next = 0;
        }
    }

    fn lay_out_page(&mut self, setup: &Setup) {
        let rows = BUFFER_DOTS / setup.text.size.dot_rows();
        self.buffer = Screen::new(setup.columns(), rows, setup.text.metrics());
        let mut region = self.buffer.mixed_region(&setup.text);
        if self.direction == Direction::Up {
            let text = self.text.get(self.next..).unwrap_or_default();
            let rest = region.page(text);
            self.next =
                if text.is_empty() { 0 } else { self.text.len().saturating_sub(rest.len()) };
            return;
        }
        // Wrapping works only forwards, so this goes through the pages from the first.
        let (mut rest, mut pages) = (self.text, 0_usize);
        while !rest.is_empty() {
            (rest, pages) = (region.page(rest), pages + 1);
        }
        let due = pages.saturating_sub(self.next);
        region.clear();
        (0..due).fold(self.text, |text, _| region.page(text));
        self.next = if due == 0 { 0 } else { self.next + 1 };
    }

    /// Assumed (scroll-buffer): after every 16 dots, its addresses reach the part that is out of view.
    pub(super) fn commands<'a, const CELLS: usize>(
        &'a mut self,
        engine: &'a mut Engine<CELLS>,
    ) -> Commands<'a> {
        let (mark, height) = (engine.mark(), engine.setup.text.size.dot_rows());
        let (columns, dot_rows, target) = match self.row {
            Some(row) => (2, height, Target::Buffer(cursor::BUFFER_X, row * height)),
            None => (engine.setup.columns(), BUFFER_DOTS, Target::Buffer(0, cursor::BUFFER_Y)),
        };
        let sheet = Sheet {
            text: engine.setup.text,
            layer: Layer::Only,
            cells: Self::cells(&self.buffer, self.direction),
            pictures: &[],
            shown: &mut self.shown,
            shown_below: Cell::BLANK,
            dots: &mut [],
            columns,
            dot_rows,
            skipped: 0..0,
        };
        let state = (&mut engine.chip, &mut engine.control, &engine.setup);
        Commands::new(state, (sheet, target), mark, false)
    }

    pub(super) fn report<'a, const CELLS: usize>(
        &'a self,
        engine: &'a Engine<CELLS>,
    ) -> Report<'a> {
        let (cells, columns) =
            (Self::cells(&self.buffer, self.direction), self.buffer.surface.columns);
        Report { cells, columns, spilled: false, slots_needed: 0, plan: &engine.setup.text }
    }

    /// The cells that go to the chip.
    fn cells(buffer: &Screen<BUFFER_CELLS>, direction: Direction) -> &[Cell] {
        let cells = buffer.cells();
        match direction {
            Direction::Left => cells.get(..2).unwrap_or(cells),
            Direction::Right => cells.get(1..).unwrap_or(cells),
            Direction::Up | Direction::Down => cells,
        }
    }
}
