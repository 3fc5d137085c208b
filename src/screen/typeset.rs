//! Lays text out as it arrives, so that `write!` needs no buffer. A word that turns out too long
//! for its row is moved, cells and all, to the next.

use super::{
    Align, Cell, Content, Flags, Region, Wrap,
    pen::{Break, Gap, Line, Overflow, Start, State},
};
use crate::text::{self, Role};

const TAB_STOP: usize = 4;
/// The height of the only cells that hold full-width characters.
const FULL_WIDTH_DOTS: u8 = 16;

/// The code that lays text out. A screen names its own, so that firmware for the 5x8 chips does not
/// link the rules for `MIXED` text, in which some characters take two cells.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Typesetter(fn(&mut Region<'_>, &str));

impl Typesetter {
    pub const NARROW: Self = Self(|region, text| region.typeset::<false>(text));
    pub const MIXED: Self = Self(|region, text| region.typeset::<true>(text));

    pub(super) fn write(self, region: &mut Region<'_>, text: &str) {
        (self.0)(region, text)
    }
}

impl Region<'_> {
    fn typeset<const MIXED: bool>(&mut self, text: &str) {
        if core::mem::replace(&mut self.pen.start, Start::Continue) == Start::Clear {
            self.window.clear::<MIXED>();
        }
        if !self.pen.line.is_cut {
            self.indent(0);
        }
        let (mut rest, mut continues) = (text.chars(), text::continuations(text));
        self.pen.next = 0;
        while self.pen.line.state != State::Full
            && let Some(character) = rest.next()
        {
            (self.pen.offset, self.pen.next) = (self.pen.next, text.len() - rest.as_str().len());
            if MIXED && text::has_two_widths(character) {
                self.look_ahead(rest.as_str());
            }
            self.take::<MIXED>(character, continues(self.pen.offset));
            self.pen.previous = character;
            if !MIXED {
                let taken = self.continue_word(rest.as_str());
                rest = rest.as_str().get(taken..).unwrap_or_default().chars();
                self.pen.next += taken;
            }
        }
        self.justify::<MIXED>();
    }

    /// Without full-width characters, a voiced kana is two cells and full-width ASCII is plain ASCII.
    fn is_narrow<const MIXED: bool>(&self) -> bool {
        !MIXED || self.metrics().dots_down != FULL_WIDTH_DOTS
    }

    /// A short cut for most of any text: the plain letters that continue a word, as far as they fit.
    /// Returns how many bytes it took.
    fn continue_word(&mut self, text: &str) -> usize {
        let line = &mut self.pen.line;
        let is_in_word = (line.state, line.gap, line.open_cells) == (State::Writing, Gap::None, 1)
            && text::is_plain(line.base);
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

    /// Lays out one character, which may continue a cluster, in a row that is not aligned yet.
    pub(super) fn take<const MIXED: bool>(&mut self, mut character: char, continues: bool) {
        let (is_narrow, role) = (self.is_narrow::<MIXED>(), text::role(character));
        if MIXED && role == Role::LineEnd {
            self.pen.is_chinese = false;
        } else if MIXED && text::is_chinese(character) {
            self.turn_chinese();
        }
        let Line { base, gap, is_whole, column, .. } = self.pen.line;
        let attaches = match role {
            Role::Invisible => return,
            Role::ZeroWidthSpace | Role::SoftHyphen => {
                if gap == Gap::None {
                    self.pen.line.gap =
                        if role == Role::SoftHyphen { Gap::SoftHyphen } else { Gap::Break };
                }
                return;
            }
            Role::Space if character == '\u{3000}' && !is_narrow => return self.spaces::<MIXED>(2),
            Role::Space => return self.spaces::<MIXED>(1),
            Role::Tab => return self.spaces::<MIXED>(TAB_STOP - column % TAB_STOP),
            Role::LineEnd => return self.end_line::<MIXED>(character),
            Role::NoBreakSpace => {
                character = ' ';
                false
            }
            Role::SoundMark if is_narrow => {
                character = text::spacing_sound_mark(character);
                false
            }
            Role::Mark | Role::SkinTone | Role::SoundMark => true,
            // Half-width sound marks continue a cluster, but have cells of their own.
            _ if continues && !matches!(character, 'ﾞ' | 'ﾟ') => true,
            Role::Picture | Role::HalfFlag => {
                text::continues_emoji(base, self.pen.previous, role, is_whole)
            }
            Role::Unspaced if is_narrow => {
                if let Some((kana, mark)) = text::split_voiced(character) {
                    self.visible::<MIXED>(kana, role, 1);
                    character = text::spacing_sound_mark(mark);
                }
                false
            }
            Role::Visible | Role::Dash | Role::Unspaced => false,
        };
        if attaches && self.pen.line.open_cells > 0 && self.pen.line.state == State::Writing {
            self.attach::<MIXED>(character);
        } else {
            self.visible::<MIXED>(character, role, 0);
        }
    }

    fn spaces<const MIXED: bool>(&mut self, count: usize) {
        for _ in 0..count {
            if self.pen.line.state == State::Writing && self.pen.line.column < self.window.columns {
                self.put::<MIXED>(' ');
            }
        }
        (self.pen.line.gap, self.pen.line.open_cells) = (Gap::Break, 0);
    }

    fn attach<const MIXED: bool>(&mut self, mark: char) {
        let (base, is_wide) = (self.pen.line.base, !self.is_narrow::<MIXED>());
        let composed = text::compose(base, mark)
            .or_else(|| is_wide.then(|| text::compose_wide(base, mark))?);
        let line = &mut self.pen.line;
        match composed {
            Some(letter) => line.base = letter,
            None => line.is_whole = false,
        }
        if let Some(cell) = self.window.cell(line.column - line.open_cells, self.pen.row) {
            *cell = match composed {
                Some(letter) => cell.with_character(letter),
                None => cell.flagged(Flags::PARTIAL),
            };
        }
    }

    /// Writes a character where there is room for `following` more cells in its row.
    pub(super) fn visible<const MIXED: bool>(
        &mut self,
        character: char,
        role: Role,
        following: usize,
    ) {
        // A dash inside a word is a place to break; one that starts a word is a minus sign.
        let breaks_after =
            role == Role::Dash && self.pen.line.gap == Gap::None && self.pen.line.ink > 0;
        if self.pen.line.gap != Gap::None || text::breaks_between(self.pen.line.base, role) {
            self.offer_break(character);
        }
        let cells = self.cells_of::<MIXED>(character);
        while self.pen.line.state == State::Writing {
            let padding =
                usize::from(cells == 2 && self.is_misplaced(character, self.pen.line.column));
            if self.pen.line.column + padding + cells + following > self.window.columns
                || self.window.rows == 0
            {
                self.break_row::<MIXED>();
                continue;
            }
            if padding > 0 {
                self.pad();
            }
            self.put::<MIXED>(character);
            let line = &mut self.pen.line;
            (line.base, line.ink, line.open_cells, line.is_whole) =
                (character, line.column, cells, true);
            line.gap = if breaks_after { Gap::Break } else { Gap::None };
            return;
        }
        if self.pen.line.state == State::Ended {
            self.fill_up::<MIXED>();
        }
    }

    /// Notes that the row may end before a character.
    fn offer_break(&mut self, next: char) {
        let is_closer = text::is_closer(next);
        let (line, columns) = (&mut self.pen.line, self.window.columns);
        let hyphen = usize::from(line.gap == Gap::SoftHyphen);
        // A space past the end of the row has no cell, so a carried word would lose it.
        if line.ink + hyphen <= columns
            && (!is_closer || line.gap == Gap::Break && line.ink == columns)
        {
            line.last_break =
                Break { end: line.ink, word: line.column, offset: self.pen.offset, hyphen };
        }
    }

    fn cells_of<const MIXED: bool>(&self, character: char) -> usize {
        1 + usize::from(MIXED && self.is_wide(character))
    }

    pub(super) fn put<const MIXED: bool>(&mut self, character: char) {
        let cells = self.cells_of::<MIXED>(character);
        let character = if cells == 1 { text::to_half_width(character) } else { character };
        let (column, row, flags) = (self.pen.line.column, self.pen.row, self.style.flags);
        self.pen.line.column += cells;
        self.window.set::<MIXED>(column, row, Cell::new(Content::Character(character), flags));
        if cells == 2 && column >= self.window.scroll {
            self.window.set::<MIXED>(column + 1, row, Cell::new(Content::Tail, flags));
        }
    }

    /// Makes room for a character that does not fit in the row, or gives up on it.
    fn break_row<const MIXED: bool>(&mut self) {
        let (column, row) = (self.pen.line.column, self.pen.row);
        self.pen.rest = self.pen.offset;
        if self.window.rows == 0 || self.window.columns == 0 {
            return self.fill_up::<MIXED>();
        }
        if self.style.wrap == Wrap::None || column == 0 {
            self.pen.line.state = State::Skipping;
            return self.cut::<MIXED>(self.pen.overflow != Overflow::Scrolled);
        }
        let at = &mut self.pen.line.last_break;
        if at.end == 0 {
            *at = Break { end: column, word: column, offset: self.pen.offset, hyphen: 0 };
        }
        let (at, carried) = (*at, column - at.word);
        let start = usize::from(MIXED && at.word % 2 == 1 && self.has_fixed_pair(at.word));
        self.window.shift((at.word, row), (start, row + 1), carried);
        (self.pen.rest, self.pen.line.column) = (at.offset, at.end);
        self.window.erase::<MIXED>(self.pen.line.column, row);
        if self.pen.line.last_break.hyphen > 0 {
            self.put::<MIXED>('-');
        }
        if row + 1 == self.window.rows {
            return self.fill_up::<MIXED>();
        }
        self.next_row::<MIXED>();
        (self.pen.line.column, self.pen.line.ink) = (start + carried, start + carried);
    }

    fn end_line<const MIXED: bool>(&mut self, character: char) {
        let has_ended = self.pen.line.state == State::Ended;
        if (self.pen.previous, character) == ('\r', '\n') {
            if has_ended && self.pen.rest == self.pen.offset {
                self.pen.rest = self.pen.next;
            }
        } else if self.pen.row + 1 < self.window.rows {
            self.next_row::<MIXED>();
        } else if !has_ended {
            (self.pen.line.state, self.pen.rest) = (State::Ended, self.pen.next);
        }
    }

    fn next_row<const MIXED: bool>(&mut self) {
        self.justify::<MIXED>();
        self.pen.line = Line::default();
        self.pen.row += 1;
    }

    fn fill_up<const MIXED: bool>(&mut self) {
        self.pen.line.state = State::Full;
        self.cut::<MIXED>(self.pen.overflow == Overflow::Reported);
    }

    /// Ends the row early.
    fn cut<const MIXED: bool>(&mut self, is_fault: bool) {
        if self.pen.line.is_cut {
            return;
        }
        if MIXED {
            // The mark of a cut takes as little room as it can.
            self.pen.is_chinese = false;
        }
        let cells = self.cells_of::<MIXED>('…');
        let spare = usize::from(cells == 2 && self.is_misplaced('…', self.window.columns));
        if self.style.ellipsis
            && let Some(last) = self.window.columns.checked_sub(cells + spare)
            // The next page starts after this row, so the mark must not hide any of it.
            && (is_fault || self.pen.line.column.min(self.pen.line.ink) <= last)
        {
            self.pen.line.column = self.pen.line.column.min(self.pen.line.ink).min(last);
            if cells == 2 {
                self.window.erase::<MIXED>(self.pen.line.column, self.pen.row);
                if self.is_misplaced('…', self.pen.line.column) {
                    self.pad();
                }
            }
            self.put::<MIXED>('…');
        }
        self.justify::<MIXED>();
        self.pen.line.is_cut = true;
        if is_fault {
            self.window.flag_clipped(self.pen.row);
        }
    }

    pub(super) fn justify<const MIXED: bool>(&mut self) {
        self.pen.widest = self.pen.widest.max(self.pen.line.column);
        let spare = self.window.columns - self.pen.line.column;
        let step = if MIXED && spare > 0 && self.has_fixed_pair(0) { 2 } else { 1 };
        match self.style.align {
            None | Some(Align::Left) => {}
            Some(Align::Center) => self.indent(spare / 2 / step * step),
            Some(Align::Right) => self.indent(spare / step * step),
        }
    }

    pub(super) fn indent(&mut self, indent: usize) {
        let (row, column, before) = (self.pen.row, self.pen.line.column, self.pen.line.indent);
        if indent != before {
            self.window.shift((before, row), (indent, row), column);
            self.pen.line.indent = indent;
        }
    }
}
