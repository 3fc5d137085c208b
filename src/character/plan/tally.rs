//! The glyphs that a screen wants, and how many cells want each.

use crate::font::{Glyph, Loss};

/// A controller has 80 bytes of DDRAM, so it shows no more cells, nor glyphs, than this.
pub(super) const MAX_CELLS: usize = 80;

/// What it costs the reader to take a glyph's slot away, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Price {
    Accent,
    Near,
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

/// A glyph's place in the tally, which lists them as they first appear.
pub(super) type Number = u8;

#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub glyph: Glyph,
    /// How many cells show it; 0 once it is given up.
    pub cells: u8,
    /// The least that giving it up can cost. The true price only rises as others are given up.
    pub least_price: Price,
}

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

    /// The glyphs that have not been given up.
    pub fn live(&self) -> impl Iterator<Item = (Number, &Wanted)> {
        (0..).zip(self.entries.iter().take(self.listed)).filter(|(_, wanted)| wanted.cells > 0)
    }

    pub fn find(&self, glyph: Glyph) -> Option<Number> {
        self.live().find(|(_, wanted)| wanted.glyph == glyph).map(|(number, _)| number)
    }

    /// Counts one more cell that wants a glyph.
    pub fn add(&mut self, glyph: Glyph) -> Number {
        let number = self.find(glyph).unwrap_or_else(|| {
            let number = self.listed as Number;
            *self.entry(number) = Wanted { glyph, cells: 0, least_price: Price::Accent };
            self.listed += 1;
            number
        });
        self.entry(number).cells += 1;
        number
    }

    pub fn entry(&mut self, number: Number) -> &mut Wanted {
        &mut self.entries[usize::from(number).min(MAX_CELLS - 1)]
    }

    /// The glyph that seems cheapest to give up. Of equals it is the rarest, and then the one read
    /// last.
    pub fn cheapest(&self) -> Option<(Number, Price)> {
        let rank = |(number, wanted): (Number, &Wanted)| {
            u32::from_be_bytes([0, wanted.least_price as u8, wanted.cells, !number])
        };
        self.live()
            .min_by_key(|&entry| rank(entry))
            .map(|(number, wanted)| (number, wanted.least_price))
    }
}
