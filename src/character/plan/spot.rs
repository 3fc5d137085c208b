use core::num::NonZeroU16;

/// What one cell is to show, and what it shows. Spots are in the reader's order, as cells are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    /// The code that the plan wants there.
    pub code: u8,
    /// The code that the glass holds.
    pub held: u8,
    /// The character that replaces the cell's content, if one does. None is past U+FFFF, so half a
    /// `char` will do, which saves 320 bytes of RAM on a 20x4.
    replacement: Option<NonZeroU16>,
}

impl Spot {
    pub const EMPTY: Self = Self { code: 0, held: 0, replacement: None };

    pub(super) fn showing(code: u8, replacement: char) -> Self {
        let mut spot = Self { code, ..Self::EMPTY };
        spot.set_replacement(Some(replacement));
        spot
    }

    pub fn replacement(&self) -> Option<char> {
        char::from_u32(self.replacement?.get().into())
    }

    /// Takes over the plan of another.
    pub(super) fn follow(&mut self, other: Self) {
        *self = Self { held: self.held, ..other };
    }

    pub(super) fn set_replacement(&mut self, replacement: Option<char>) {
        self.replacement = NonZeroU16::new(replacement.map_or(0, |character| character as u16));
    }
}
