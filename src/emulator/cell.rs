use crate::font::Glyph;

/// Where the dots of a cell come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The ROM's table.
    Rom,
    /// Our font: the table names the code's character, but its dots are unknown.
    Font,
    /// Nowhere: the code's shape is unknown, and a chequerboard stands for it.
    Unknown,
    /// A CGRAM slot.
    Cgram,
    /// A CGRAM slot that has not been loaded. Noise stands for its missing rows.
    Unloaded,
}

/// One cell of a [`Snapshot`](super::Snapshot).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub(super) code: u8,
    pub(super) slot: Option<u8>,
    pub(super) dots: Glyph,
    pub(super) origin: Origin,
    pub(super) is_visible: bool,
    pub(super) is_half_loaded: bool,
    pub(super) has_cursor: bool,
    pub(super) blinks: bool,
}

impl Cell {
    /// The code in DDRAM.
    pub fn code(&self) -> u8 {
        self.code
    }

    /// The CGRAM slot that the code selects, on the cell's own controller.
    pub fn slot(&self) -> Option<u8> {
        self.slot
    }

    /// The dots as the viewer sees them, without the cursor. They are blank while the display is off.
    pub fn dots(&self) -> Glyph {
        self.dots
    }

    /// Where the dots come from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Whether the last command wrote a row of the cell's slot, and rows below it are still to come.
    pub fn is_half_loaded(&self) -> bool {
        self.is_half_loaded
    }
}
