//! Lays text out as it arrives, so that `write!` needs no buffer. A word that turns out too long
//! for its row is moved, cells and all, to the next.

use super::{Align, Cell, Content, Flags, Wrap, window::Window};
use crate::text::{self, Role};

const TAB_STOP: usize = 4;

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    pub align: Align,
    pub wrap: Wrap,
    pub ellipsis: bool,
    pub flags: Flags,
    pub overflow: Overflow,
}

/// Which text that does not fit is a fault to report.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Overflow {
    #[default]
    Reported,
    /// What is below the last row goes on the next page.
    Paged,
    /// All of it comes into view in time.
    Scrolled,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Writing,
    /// The rest of this line is cut off.
    Skipping,
    /// The last row has ended, though nothing has been lost yet.
    Ended,
    /// Nothing more fits.
    Full,
}

/// What has come since the last visible character.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Gap {
    #[default]
    None,
    Break,
    SoftHyphen,
}

/// A place to break the current row.
#[derive(Clone, Copy, Default)]
struct Break {
    /// The column where the row would end; 0 if there is no such place.
    end: usize,
    /// The column, and the offset in the text, where the next row would begin.
    word: usize,
    offset: usize,
    hyphen: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Pen {
    state: State,
    gap: Gap,
    /// Whether the row has been cut, and so is final.
    is_cut: bool,
    /// Whether the open cell holds all that was written to it.
    is_whole: bool,
    /// How many cells the open character takes; 0 if marks have nothing to attach to.
    open_cells: u8,
    pub row: usize,
    /// The next free column, and the one after the last visible character, before alignment.
    column: usize,
    ink: usize,
    /// How far alignment has moved the row.
    indent: usize,
    pub widest: usize,
    /// The last visible character, and the last character of any kind.
    base: char,
    previous: char,
    last_break: Break,
    /// The offset of the current character in the text.
    offset: usize,
    /// The offset of the first character that found no row.
    rest: usize,
}

/// A pen at work on a window.
pub(super) struct Writer<'a, 'w> {
    pub pen: &'a mut Pen,
    pub style: Style,
    pub window: &'a mut Window<'w>,
}

impl Pen {
    pub fn rows_used(&self) -> usize {
        self.row + usize::from(self.column > 0 || self.is_cut)
    }
}

impl Writer<'_, '_> {
    /// Returns the offset of what is left for want of rows, if anything is.
    pub fn write(&mut self, text: &str) -> Option<usize> {
        if !self.pen.is_cut {
            self.indent(0);
        }
        text::walk(text, |offset, character, continues| {
            self.pen.offset = offset;
            self.take(character, continues);
            self.pen.previous = character;
            self.pen.state != State::Full
        });
        self.align();
        (self.pen.state == State::Full).then_some(self.pen.rest)
    }

    fn take(&mut self, character: char, continues: bool) {
        let pen = &mut *self.pen;
        let is_narrow = self.window.surface.metrics.wide.is_none();
        match text::role(character) {
            _ if pen.state == State::Full => {}
            Role::LineEnd => self.end_line(character),
            Role::Invisible => {}
            Role::SoftHyphen | Role::ZeroWidthSpace if pen.gap != Gap::None => {}
            Role::SoftHyphen => pen.gap = Gap::SoftHyphen,
            Role::ZeroWidthSpace => pen.gap = Gap::Break,
            Role::Space => self.spaces(if character == '\u{3000}' && !is_narrow { 2 } else { 1 }),
            Role::Tab => self.spaces(TAB_STOP - self.pen.column % TAB_STOP),
            Role::NoBreakSpace => self.visible(' '),
            Role::Mark if is_narrow && matches!(character, '\u{3099}' | '\u{309A}') => {
                self.sound_mark(character)
            }
            Role::Mark => self.attach(character),
            // Half-width sound marks continue a cluster, but have cells of their own.
            Role::Visible if continues && !matches!(character, 'ﾞ' | 'ﾟ') => {
                self.attach(character)
            }
            Role::Visible if character < '\u{2190}' => self.visible(character),
            Role::Visible
                if text::continues_emoji(pen.base, pen.previous, character, pen.is_whole) =>
            {
                self.attach(character)
            }
            Role::Visible => match text::split_voiced(character).filter(|_| is_narrow) {
                Some((kana, mark)) => {
                    self.visible(kana);
                    self.sound_mark(mark);
                }
                None => self.visible(character),
            },
        }
    }

    fn sound_mark(&mut self, combining: char) {
        self.visible(if combining == '\u{3099}' { '゛' } else { '゜' });
    }

    #[inline(never)]
    fn spaces(&mut self, count: usize) {
        if self.pen.state == State::Writing {
            for _ in 0..count.min(self.window.columns - self.pen.column) {
                self.put(' ');
            }
        }
        (self.pen.gap, self.pen.open_cells) = (Gap::Break, 0);
    }

    #[inline(never)]
    fn attach(&mut self, mark: char) {
        let pen = &mut *self.pen;
        if pen.open_cells == 0 || pen.state != State::Writing {
            return self.visible(mark);
        }
        let wide = self.window.surface.metrics.wide;
        let composed = text::compose(pen.base, mark).or_else(|| (wide?.compose)(pen.base, mark));
        pen.base = composed.unwrap_or(pen.base);
        pen.is_whole &= composed.is_some();
        if let Some(cell) = self.window.cell(pen.column - usize::from(pen.open_cells), pen.row) {
            *cell = match composed {
                Some(letter) => Cell::new(Content::Character(letter), cell.flags()),
                None => cell.flagged(Flags::PARTIAL),
            };
        }
    }

    #[inline(never)]
    fn visible(&mut self, character: char) {
        let pen = &mut *self.pen;
        let follows_word = pen.gap == Gap::None && pen.ink > 0;
        let hyphen = pen.gap == Gap::SoftHyphen;
        if (pen.gap != Gap::None || text::breaks_between(pen.base, character))
            && pen.ink + usize::from(hyphen) <= self.window.columns
            && !text::is_closer(character)
        {
            pen.last_break = Break { end: pen.ink, word: pen.column, offset: pen.offset, hyphen };
        }
        let cells = self.cells_of(character);
        while self.pen.state == State::Writing
            && (self.pen.column + cells > self.window.columns || self.window.rows == 0)
        {
            self.break_row();
        }
        match self.pen.state {
            State::Writing => self.put(character),
            State::Ended => return self.fill_up(),
            State::Skipping | State::Full => return,
        }
        let pen = &mut *self.pen;
        (pen.base, pen.ink, pen.open_cells, pen.is_whole) =
            (character, pen.column, cells as u8, true);
        // A dash inside a word is a place to break; one that starts a word is a minus sign.
        let is_dash = matches!(character, '-' | '\u{2010}' | '–' | '—');
        pen.gap = if is_dash && follows_word { Gap::Break } else { Gap::None };
    }

    fn cells_of(&self, character: char) -> usize {
        1 + usize::from(
            self.window.surface.metrics.wide.is_some_and(|wide| (wide.is_wide)(character)),
        )
    }

    #[inline(never)]
    fn put(&mut self, character: char) {
        let (column, row, flags) = (self.pen.column, self.pen.row, self.style.flags);
        let cells = self.cells_of(character);
        let character = if cells == 1 { text::to_half_width(character) } else { character };
        self.window.set(column, row, Cell::new(Content::Character(character), flags));
        if cells == 2 && column >= self.window.scroll {
            self.window.set(column + 1, row, Cell::new(Content::Tail, flags));
        }
        self.pen.column += cells;
    }

    /// Makes room for a character that does not fit in the row, or gives up on it.
    fn break_row(&mut self) {
        let Pen { column, row, offset, last_break, .. } = *self.pen;
        if self.window.rows == 0 || self.window.columns == 0 {
            self.pen.rest = offset;
            return self.fill_up();
        }
        if self.style.wrap == Wrap::None || column == 0 {
            self.cut(self.style.overflow != Overflow::Scrolled);
            self.pen.state = State::Skipping;
            return;
        }
        let at = match last_break.end {
            0 => Break { end: column, word: column, offset, hyphen: false },
            _ => last_break,
        };
        let carried = column - at.word;
        self.window.shift((at.word, row), (0, row + 1), carried);
        self.window.erase(at.end, row);
        self.pen.column = at.end;
        if at.hyphen {
            self.put('-');
        }
        if row + 1 == self.window.rows {
            self.pen.rest = at.offset;
            return self.fill_up();
        }
        self.next_row();
        (self.pen.column, self.pen.ink) = (carried, carried);
    }

    fn end_line(&mut self, character: char) {
        let is_second_of_pair = (self.pen.previous, character) == ('\r', '\n');
        if self.pen.state == State::Ended {
            self.pen.rest += usize::from(is_second_of_pair && self.pen.rest == self.pen.offset);
        } else if is_second_of_pair {
        } else if self.pen.row + 1 < self.window.rows {
            self.next_row();
        } else {
            self.pen.state = State::Ended;
            self.pen.rest = self.pen.offset + character.len_utf8();
        }
    }

    #[inline(never)]
    fn next_row(&mut self) {
        self.align();
        let Pen { row, widest, offset, previous, .. } = *self.pen;
        *self.pen = Pen { row: row + 1, widest, offset, previous, ..Pen::default() };
    }

    #[inline(never)]
    fn fill_up(&mut self) {
        self.cut(self.style.overflow == Overflow::Reported);
        self.pen.state = State::Full;
    }

    /// Ends the row early.
    #[inline(never)]
    fn cut(&mut self, is_fault: bool) {
        if self.pen.is_cut {
            return;
        }
        if self.style.ellipsis
            && let Some(last) = self.window.columns.checked_sub(self.cells_of('…'))
        {
            self.pen.column = self.pen.column.min(self.pen.ink).min(last);
            self.put('…');
        }
        self.align();
        self.pen.is_cut = true;
        if is_fault {
            self.window.flag_clipped(self.pen.row);
        }
    }

    #[inline(never)]
    fn align(&mut self) {
        self.pen.widest = self.pen.widest.max(self.pen.column);
        let spare = self.window.columns - self.pen.column;
        match self.style.align {
            Align::Left => {}
            Align::Center => self.indent(spare / 2),
            Align::Right => self.indent(spare),
        }
    }

    fn indent(&mut self, indent: usize) {
        let Pen { row, column, indent: before, .. } = *self.pen;
        if indent != before {
            self.window.shift((before, row), (indent, row), column);
            self.pen.indent = indent;
        }
    }
}
