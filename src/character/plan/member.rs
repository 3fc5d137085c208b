//! Equal cells fare alike, so only the first of them is planned, and the others follow it.

use core::num::NonZeroU8;

use crate::screen::Cell;

/// A cell among its equals.
#[derive(Clone, Copy)]
pub(super) struct Member {
    /// The index of the first cell with this content.
    pub leader: u8,
    /// How many cells this one leads, itself included. A follower leads none.
    pub led: u8,
    /// One more than the glyph's number, so that `None` takes no byte of its own.
    glyph: Option<NonZeroU8>,
}

impl Member {
    pub const UNUSED: Self = Self { leader: 0, led: 0, glyph: None };

    /// Finds each cell's leader.
    pub fn enrol(members: &mut [Self], cells: &[Cell]) {
        for (index, cell) in cells.iter().enumerate() {
            let leader = cells.iter().position(|other| other == cell).unwrap_or(index);
            if let Some(member) = members.get_mut(index) {
                member.leader = leader as u8;
            }
            if let Some(leader) = members.get_mut(leader) {
                leader.led += 1;
            }
        }
    }

    /// The number in the tally of the glyph that a leader wants.
    pub fn glyph(&self) -> Option<usize> {
        Some(usize::from(self.glyph?.get()) - 1)
    }

    pub fn want(&mut self, glyph: Option<usize>) {
        self.glyph = glyph.and_then(|number| NonZeroU8::new(number as u8 + 1));
    }
}
