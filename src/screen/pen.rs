//! Lays text out as it arrives, so that `write!` needs no buffer. A word that turns out too long
//! for its row is moved, cells and all, to the next.

use super::{Align, Cell, Content, Flags, Size, Wrap, window::Window};
use crate::text::{self, Role};

const TAB_STOP: usize = 4;

#[derive(Clone, Copy, Default)]
#[repr(align(4))]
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
    /// The cells that a soft hyphen there would take.
    hyphen: usize,
}

/// All that starts afresh in each row.
#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Line {
    state: State,
    gap: Gap,
    /// Whether the row has been cut, and so is final.
    is_cut: bool,
    /// Whether the open cell holds all that was written to it.
    is_whole: bool,
    /// How many cells the open character takes; 0 if marks have nothing to attach to.
    open_cells: usize,
    /// The next free column, and the one after the last visible character, before alignment.
    column: usize,
    ink: usize,
    /// How far alignment has moved the row.
    indent: usize,
    /// The last visible character.
    base: char,
    last_break: Break,
}

/// The state of a text that is being written.
#[derive(Default)]
#[repr(C)]
pub(super) struct Pen {
    line: Line,
    row: usize,
    /// The last character of any kind.
    previous: char,
    /// The offset of the current character in the text.
    offset: usize,
    /// The offset of the first character that found no row.
    rest: usize,
    widest: usize,
}

impl Pen {
    /// The cells that the text has taken so far.
    pub fn extent(&self) -> Size {
        Size {
            columns: self.widest,
            rows: self.row + usize::from(self.line.column > 0 || self.line.is_cut),
        }
    }
}

/// A pen at work in a window.
#[repr(C)]
pub(super) struct Writer<'a> {
    pub style: Style,
    pub pen: &'a mut Pen,
    pub window: Window<'a>,
}

impl Writer<'_> {
    /// Returns the offset of what is left for want of rows, if anything is.
    pub fn write(&mut self, text: &str) -> Option<usize> {
        if !self.pen.line.is_cut {
            self.indent(0);
        }
        let (mut rest, mut continues) = (text.chars(), text::continuations(text));
        while self.pen.line.state != State::Full {
            self.pen.offset = text.len() - rest.as_str().len();
            let Some(character) = rest.next() else { break };
            self.take(character, continues(self.pen.offset));
            self.pen.previous = character;
            if crate::SHORT_CUTS {
                let taken = self.continue_word(rest.as_str());
                rest = rest.as_str().get(taken..).unwrap_or_default().chars();
            }
        }
        self.align();
        (self.pen.line.state == State::Full).then_some(self.pen.rest)
    }

    /// A short cut for most of any text: the plain letters that continue a word, as far as they fit.
    /// Returns how many bytes it took.
    fn continue_word(&mut self, text: &str) -> usize {
        let line = &mut self.pen.line;
        let is_in_word = (line.state, line.gap, line.open_cells) == (State::Writing, Gap::None, 1)
            && text::is_plain(line.base)
            && self.window.surface.wide.is_none();
        let Some(first) = self.window.index(line.column, self.pen.row).filter(|_| is_in_word)
        else {
            return 0;
        };
        let cells =
            self.window.cells.iter_mut().skip(first).take(self.window.columns - line.column);
        let (mut bytes, mut count, mut last) = (0, 0, line.base);
        for (cell, character) in cells.zip(text.chars().take_while(|&c| text::is_plain(c))) {
            *cell = Cell::new(Content::Character(character), self.style.flags);
            (bytes, count, last) = (bytes + character.len_utf8(), count + 1, character);
        }
        if count > 0 {
            line.column += count;
            (line.ink, line.base, line.is_whole, self.pen.previous) =
                (line.column, last, true, last);
        }
        bytes
    }

    #[cfg_attr(optimize_for_size, inline(never))]
    fn take(&mut self, character: char, continues: bool) {
        let is_narrow = self.window.surface.wide.is_none();
        match text::role(character) {
            Role::LineEnd => self.end_line(character),
            Role::Invisible => {}
            Role::SoftHyphen | Role::ZeroWidthSpace if self.pen.line.gap != Gap::None => {}
            Role::SoftHyphen => self.pen.line.gap = Gap::SoftHyphen,
            Role::ZeroWidthSpace => self.pen.line.gap = Gap::Break,
            Role::Space => self.spaces(if character == '\u{3000}' && !is_narrow { 2 } else { 1 }),
            Role::Tab => self.spaces(TAB_STOP - self.pen.line.column % TAB_STOP),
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
                if text::continues_emoji(
                    self.pen.line.base,
                    self.pen.previous,
                    character,
                    self.pen.line.is_whole,
                ) =>
            {
                self.attach(character)
            }
            Role::Visible => match text::split_voiced(character).filter(|_| is_narrow) {
                Some((kana, mark)) => {
                    self.visible_with(kana, 1);
                    self.sound_mark(mark);
                }
                None => self.visible(character),
            },
        }
    }

    fn sound_mark(&mut self, combining: char) {
        self.visible(if combining == '\u{3099}' { '゛' } else { '゜' });
    }

    fn spaces(&mut self, count: usize) {
        if self.pen.line.state == State::Writing {
            for _ in 0..count.min(self.window.columns - self.pen.line.column) {
                self.put(' ');
            }
        }
        (self.pen.line.gap, self.pen.line.open_cells) = (Gap::Break, 0);
    }

    fn attach(&mut self, mark: char) {
        if self.pen.line.open_cells == 0 || self.pen.line.state != State::Writing {
            return self.visible(mark);
        }
        let wide = self.window.surface.wide;
        let composed = text::compose(self.pen.line.base, mark)
            .or_else(|| (wide?.compose)(self.pen.line.base, mark));
        self.pen.line.base = composed.unwrap_or(self.pen.line.base);
        self.pen.line.is_whole &= composed.is_some();
        if let Some(cell) =
            self.window.cell(self.pen.line.column - self.pen.line.open_cells, self.pen.row)
        {
            *cell = match composed {
                Some(letter) => Cell::new(Content::Character(letter), cell.flags()),
                None => cell.flagged(Flags::PARTIAL),
            };
        }
    }

    fn visible(&mut self, character: char) {
        self.visible_with(character, 0);
    }

    /// Writes a character where there is room for `following` more cells in its row.
    fn visible_with(&mut self, character: char, following: usize) {
        let follows_word = self.pen.line.gap == Gap::None && self.pen.line.ink > 0;
        let hyphen = usize::from(self.pen.line.gap == Gap::SoftHyphen);
        if (self.pen.line.gap != Gap::None || text::breaks_between(self.pen.line.base, character))
            && self.pen.line.ink + hyphen <= self.window.columns
            // A space past the end of the row has no cell, so a carried word would lose it.
            && (!text::is_closer(character)
                || self.pen.line.gap == Gap::Break && self.pen.line.ink == self.window.columns)
        {
            self.pen.line.last_break = Break {
                end: self.pen.line.ink,
                word: self.pen.line.column,
                offset: self.pen.offset,
                hyphen,
            };
        }
        let cells = self.cells_of(character);
        while self.pen.line.state == State::Writing
            && (self.pen.line.column + cells + following > self.window.columns
                || self.window.rows == 0)
        {
            self.break_row();
        }
        match self.pen.line.state {
            State::Writing => self.put(character),
            State::Ended => return self.fill_up(),
            State::Skipping | State::Full => return,
        }
        (self.pen.line.base, self.pen.line.ink, self.pen.line.open_cells, self.pen.line.is_whole) =
            (character, self.pen.line.column, cells, true);
        // A dash inside a word is a place to break; one that starts a word is a minus sign.
        let is_dash = matches!(character, '-' | '\u{2010}' | '–' | '—');
        self.pen.line.gap = if is_dash && follows_word { Gap::Break } else { Gap::None };
    }

    fn cells_of(&self, character: char) -> usize {
        1 + usize::from(self.window.widths.is_some_and(|widths| widths.is_wide(character)))
    }

    fn put(&mut self, character: char) {
        let (column, row, flags) = (self.pen.line.column, self.pen.row, self.style.flags);
        let cells = self.cells_of(character);
        let character = if cells == 1 { text::to_half_width(character) } else { character };
        self.window.set(column, row, Cell::new(Content::Character(character), flags));
        if cells == 2 && column >= self.window.scroll {
            self.window.set(column + 1, row, Cell::new(Content::Tail, flags));
        }
        self.pen.line.column += cells;
    }

    /// Makes room for a character that does not fit in the row, or gives up on it.
    fn break_row(&mut self) {
        let (column, row, offset) = (self.pen.line.column, self.pen.row, self.pen.offset);
        if self.window.rows == 0 || self.window.columns == 0 {
            self.pen.rest = offset;
            return self.fill_up();
        }
        if self.style.wrap == Wrap::None || column == 0 {
            self.cut(self.style.overflow != Overflow::Scrolled);
            self.pen.line.state = State::Skipping;
            return;
        }
        let at = match self.pen.line.last_break.end {
            0 => Break { end: column, word: column, offset, hyphen: 0 },
            _ => self.pen.line.last_break,
        };
        let carried = column - at.word;
        self.window.shift((at.word, row), (0, row + 1), carried);
        self.window.erase(at.end, row);
        self.pen.line.column = at.end;
        if at.hyphen > 0 {
            self.put('-');
        }
        if row + 1 == self.window.rows {
            self.pen.rest = at.offset;
            return self.fill_up();
        }
        self.next_row();
        (self.pen.line.column, self.pen.line.ink) = (carried, carried);
    }

    fn end_line(&mut self, character: char) {
        let is_second_of_pair = (self.pen.previous, character) == ('\r', '\n');
        if self.pen.line.state == State::Ended {
            self.pen.rest += usize::from(is_second_of_pair && self.pen.rest == self.pen.offset);
        } else if is_second_of_pair {
        } else if self.pen.row + 1 < self.window.rows {
            self.next_row();
        } else {
            self.pen.line.state = State::Ended;
            self.pen.rest = self.pen.offset + character.len_utf8();
        }
    }

    fn next_row(&mut self) {
        self.align();
        self.pen.line = Line::default();
        self.pen.row += 1;
    }

    fn fill_up(&mut self) {
        self.cut(self.style.overflow == Overflow::Reported);
        self.pen.line.state = State::Full;
    }

    /// Ends the row early.
    fn cut(&mut self, is_fault: bool) {
        if self.pen.line.is_cut {
            return;
        }
        if self.style.ellipsis
            && let Some(last) = self.window.columns.checked_sub(self.cells_of('…'))
            // The next page starts after this row, so the mark must not hide any of it.
            && (is_fault || self.pen.line.column.min(self.pen.line.ink) <= last)
        {
            self.pen.line.column = self.pen.line.column.min(self.pen.line.ink).min(last);
            self.put('…');
        }
        self.align();
        self.pen.line.is_cut = true;
        if is_fault {
            self.window.flag_clipped(self.pen.row);
        }
    }

    fn align(&mut self) {
        self.pen.widest = self.pen.widest.max(self.pen.line.column);
        let spare = self.window.columns - self.pen.line.column;
        match self.style.align {
            Align::Left => {}
            Align::Center => self.indent(spare / 2),
            Align::Right => self.indent(spare),
        }
    }

    fn indent(&mut self, indent: usize) {
        let (row, column, before) = (self.pen.row, self.pen.line.column, self.pen.line.indent);
        if indent != before {
            self.window.shift((before, row), (indent, row), column);
            self.pen.line.indent = indent;
        }
    }
}
