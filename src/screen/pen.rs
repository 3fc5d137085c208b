//! How text is to be set, and how far it has come.

use super::{Align, Flags, Size, Wrap, trace::Trace};
use crate::{Direction, text::joining::Joiner};

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    /// Without one, text stands where its paragraph starts.
    pub align: Option<Align>,
    /// Without one, the module's holds.
    pub direction: Option<Direction>,
    pub wrap: Wrap,
    pub ellipsis: bool,
    pub flags: Flags,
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
pub(super) enum State {
    #[default]
    Writing,
    /// The rest of this line is cut off.
    Skipping,
    /// The last row has ended, though nothing has been lost yet.
    Ended,
    /// Nothing more fits.
    Full,
}

/// What comes before the next text.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Start {
    #[default]
    Clear,
    Continue,
}

/// What has come since the last visible character.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Gap {
    #[default]
    None,
    Break,
    SoftHyphen,
}

/// A place to break the current row.
#[derive(Clone, Copy, Default)]
pub(super) struct Break {
    /// The column where the row would end; 0 if there is no such place.
    pub end: usize,
    /// The column, and the offset in the text, where the next row would begin.
    pub word: usize,
    pub offset: usize,
    /// The cells that a soft hyphen there would take.
    pub hyphen: usize,
}

/// All that starts afresh in each row.
#[derive(Clone, Copy, Default)]
pub(super) struct Line {
    pub state: State,
    pub gap: Gap,
    /// Whether the row has been cut, and so is final.
    pub is_cut: bool,
    /// Whether the open cell holds all that was written to it.
    pub is_whole: bool,
    /// How many cells the open character takes; 0 if marks have nothing to attach to.
    pub open_cells: usize,
    /// The next free column, and the one after the last visible character, before alignment.
    pub column: usize,
    pub ink: usize,
    /// How far alignment has moved the row.
    pub indent: usize,
    /// The last visible character.
    pub base: char,
    pub last_break: Break,
}

/// The paragraph that a pen is in, for right-to-left layout.
#[derive(Clone, Copy, Default)]
pub(super) struct Paragraph {
    pub joiner: Joiner,
    /// The first of its rows that later text can still change.
    pub first_row: u16,
    /// `Auto` until a letter has told it.
    pub direction: Direction,
    /// The direction marks that have come since the last cell.
    pub mark: Trace,
}

/// The state of a text that is being written.
#[derive(Default)]
pub(super) struct Pen {
    pub line: Line,
    pub start: Start,
    pub overflow: Overflow,
    /// Whether the paragraph is known to be Chinese, in which quotes are full-width.
    pub is_chinese: bool,
    pub row: usize,
    /// The last character of any kind.
    pub previous: char,
    /// The offsets in the text of the current character, and of the one after it.
    pub offset: usize,
    pub next: usize,
    /// The offset of the first character that found no row.
    pub rest: usize,
    pub widest: usize,
    pub paragraph: Paragraph,
}

impl Pen {
    /// A pen that does not clear its region.
    pub fn begun() -> Self {
        Self { start: Start::Continue, ..Self::default() }
    }

    /// The offset of what is left for want of rows, if anything is.
    pub fn rest(&self) -> Option<usize> {
        (self.line.state == State::Full).then_some(self.rest)
    }

    /// The cells that the text has taken so far.
    pub fn extent(&self) -> Size {
        Size {
            columns: self.widest,
            rows: self.row + usize::from(self.line.column > 0 || self.line.is_cut),
        }
    }
}
