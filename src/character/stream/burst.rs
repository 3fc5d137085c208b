//! Data that follows an address.

use core::ops::Range;

use crate::{
    character::{
        plan::{SlotSet, Spot},
        setup::Setup,
    },
    controller::Command,
    font::Glyph,
};

pub(super) const GLYPH_ROWS: u8 = 8;

pub(super) enum Burst {
    /// Dot rows of a glyph.
    Rows(Glyph, Range<u8>),
    /// The codes that these cells, in the glass's order, now count as held.
    Codes(Range<usize>),
}

impl Burst {
    pub const NONE: Self = Self::Codes(0..0);

    pub fn next(&mut self, setup: &Setup, spots: &[Spot]) -> Option<Command> {
        Some(match self {
            Self::Rows(glyph, rows) => Command::GlyphRow(glyph.row(rows.next()?)),
            Self::Codes(cells) => Command::Code(spots.get(setup.flip(cells.next()?))?.held),
        })
    }
}

/// Which cells to write.
#[derive(Clone, Copy)]
pub(super) struct Brush {
    /// The ROM's code for a blank cell.
    pub blank: u8,
    /// Whether the glass may hold anything, so that every cell is written.
    pub paints_all: bool,
    /// How many unchanged cells are cheaper to rewrite than to skip.
    pub cheap_gap: u8,
}

impl Brush {
    /// Finds the next run to write among `cells`, and counts it as held from now on. A cell does not
    /// move to an `unsent` slot yet: it stays as it is, or goes blank if it shows such a slot itself.
    pub fn next_run(
        self,
        (setup, spots): (&Setup, &mut [Spot]),
        cells: Range<usize>,
        unsent: SlotSet,
    ) -> Option<Range<usize>> {
        let mut run: Option<Range<usize>> = None;
        for index in cells {
            let spot = spots.get_mut(setup.flip(index))?;
            let code = match spot.code {
                code if code == spot.held || !unsent.has(code) => code,
                _ if unsent.has(spot.held) => self.blank,
                _ => spot.held,
            };
            if code == spot.held && !self.paints_all {
                continue;
            }
            let run = run.get_or_insert(index..index);
            if index - run.end > self.cheap_gap.into() {
                break;
            }
            (spot.held, run.end) = (code, index + 1);
        }
        run
    }
}
