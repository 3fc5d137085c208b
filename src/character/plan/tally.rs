//! The glyphs that a screen wants, and how many cells want each.

use super::Shape;
use crate::font::{Glyph, Loss};

/// A controller has 80 bytes of DDRAM, so it shows no more cells, nor glyphs, than this.
pub(super) const MAX_CELLS: usize = 80;

/// What it costs the reader to take a glyph's slot away, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Price {
    Accent,
    Near,
    Likeness,
    /// A likeness of two cells, which moves the rest of the word.
    Pair,
    /// It may read as another letter.
    StandIn,
    Mark,
    Pinned,
}

impl From<Loss> for Price {
    fn from(loss: Loss) -> Self {
        match loss {
            Loss::Accent => Self::Accent,
            Loss::Near => Self::Near,
            Loss::StandIn => Self::StandIn,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub glyph: Glyph,
    /// How many cells show it; 0 once it is given up.
    pub cells: u8,
    /// The least that giving it up can cost. The true price only rises as others are given up.
    pub least_price: Price,
}

impl Wanted {
    pub fn is_live(&self) -> bool {
        self.cells > 0
    }
}

/// Glyphs are numbered as they first appear.
pub(super) struct Tally {
    entries: [Wanted; MAX_CELLS],
    listed: usize,
}

impl Tally {
    pub const EMPTY: Self = {
        let unused = Wanted { glyph: Glyph::BLANK, cells: 0, least_price: Price::Accent };
        Self { entries: [unused; MAX_CELLS], listed: 0 }
    };

    pub fn clear(&mut self) {
        self.listed = 0;
    }

    /// Every glyph that was wanted since [`clear`](Self::clear), by its number.
    pub fn listed(&self) -> &[Wanted] {
        self.entries.get(..self.listed).unwrap_or_default()
    }

    pub fn entry(&mut self, number: usize) -> &mut Wanted {
        &mut self.entries[number.min(MAX_CELLS - 1)]
    }

    /// Whether a shape takes no slot but one that is wanted already.
    pub fn allows(&self, shape: &Shape) -> bool {
        match shape {
            Shape::Rom(_) => true,
            Shape::Glyph(glyph) => self.find(glyph).is_some(),
        }
    }

    /// Counts more cells that want a glyph, and returns its number.
    pub fn add(&mut self, glyph: &Glyph, cells: u8) -> usize {
        let number = self.find(glyph).unwrap_or(self.listed);
        if number == self.listed {
            *self.entry(number) = Wanted { glyph: *glyph, cells: 0, least_price: Price::Accent };
            self.listed += 1;
        }
        self.entry(number).cells += cells;
        number
    }

    /// The glyph that seems cheapest to give up. Of equals it is the rarest, and then the one read
    /// last.
    pub fn cheapest(&self) -> usize {
        let (mut cheapest, mut least) = (0, (Price::Pinned, u8::MAX));
        for (number, wanted) in self.listed().iter().enumerate() {
            if wanted.is_live() && (wanted.least_price, wanted.cells) <= least {
                (cheapest, least) = (number, (wanted.least_price, wanted.cells));
            }
        }
        cheapest
    }

    fn find(&self, glyph: &Glyph) -> Option<usize> {
        self.listed().iter().position(|wanted| wanted.is_live() && wanted.glyph == *glyph)
    }
}
