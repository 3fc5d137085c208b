//! A grid of characters to draw on, the same for every chip.

mod art;
mod bidi;
mod cell;
mod cursor;
mod mixed;
mod pen;
mod region;
mod trace;
mod typeset;
mod window;
mod writer;

pub(crate) use bidi::Bidi;
pub(crate) use cell::{Block, Cell, Content, Flags};
pub use region::Region;
pub(crate) use typeset::Typesetter;
pub use writer::Writer;

use crate::font::Glyph;

/// How many different free-form pictures a screen holds at a time.
pub(crate) const MAX_PICTURES: usize = 8;

/// Where text stands in its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// At the left edge.
    #[default]
    Left,
    /// In the middle, half a cell to the left if need be.
    Center,
    /// At the right edge.
    Right,
}

/// What happens to a line that is longer than its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wrap {
    /// It goes on in the next row, broken at a space, a hyphen or a soft hyphen, or between Chinese
    /// and Japanese characters. A word longer than a row is broken where the row ends.
    #[default]
    Word,
    /// It is cut off.
    None,
}

/// How the chip marks the cell of the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// A blinking block.
    Blink,
    /// A line in the last dot row, which seven-row glass lacks.
    Underline,
    /// Both.
    UnderlineAndBlink,
}

/// A width and a height in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Size {
    /// Cells across.
    pub columns: usize,
    /// Cells down.
    pub rows: usize,
}

/// Tells which characters take two cells, which depends on a display's ROM and fonts.
pub(crate) trait Widths: Sync {
    fn is_wide(&self, character: char) -> bool;

    /// Whether a mark that is half-width among letters can be full-width in Chinese text.
    fn has_full_form(&self, character: char) -> bool;

    /// Whether a character that takes two cells can only start in an even column.
    fn needs_even_column(&self, _character: char) -> bool {
        false
    }
}

/// The cells of a chip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Metrics {
    pub dots_across: u8,
    pub dots_down: u8,
    pub typesetter: Typesetter,
    /// Right-to-left layout, once the module or a region has named a direction.
    pub bidi: Option<&'static Bidi>,
}

/// All of a screen but its cells.
#[derive(Clone, Debug)]
pub(crate) struct Surface {
    pub columns: u8,
    pub rows: u8,
    /// The index of its cell, and its look.
    pub cursor: Option<(u8, Cursor)>,
    on_clear: Option<cursor::OnClear>,
    /// Something was drawn in a region with no cells, so no cell can carry the flag.
    pub spilled: bool,
    /// How many slots the last plan of this screen would take to be exact.
    pub slots_needed: u8,
    pub metrics: Metrics,
    /// Whether the paragraph that was written last runs right to left.
    wrote_right_to_left: bool,
    /// How many cells at the left of that paragraph's row hold a field's value.
    value_columns: u8,
    pub art: Option<&'static art::Art>,
    pub pictures: [Glyph; MAX_PICTURES],
}

#[derive(Clone, Debug)]
pub(crate) struct Screen<const CELLS: usize> {
    pub surface: Surface,
    cells: [Cell; CELLS],
}

impl<const CELLS: usize> Screen<CELLS> {
    /// A blank screen of at most 256 cells.
    pub const fn new(columns: u8, rows: u8, metrics: Metrics) -> Self {
        let pictures = const { [Glyph::BLANK; MAX_PICTURES] };
        let surface = Surface {
            columns,
            rows,
            metrics,
            cursor: None,
            on_clear: None,
            spilled: false,
            slots_needed: 0,
            wrote_right_to_left: false,
            value_columns: 0,
            art: None,
            pictures,
        };
        Self { cells: const { [Cell::BLANK; CELLS] }, surface }
    }

    /// The cells in reading order.
    pub fn cells(&self) -> &[Cell] {
        let count = usize::from(self.surface.columns) * usize::from(self.surface.rows);
        self.cells.get(..count).unwrap_or(&[])
    }

    pub fn region(&mut self) -> Region<'_> {
        Region::new(&mut self.cells, &mut self.surface, None)
    }

    pub fn mixed_region<'a>(&'a mut self, widths: &'a dyn Widths) -> Region<'a> {
        Region::new(&mut self.cells, &mut self.surface, Some(widths))
    }
}
