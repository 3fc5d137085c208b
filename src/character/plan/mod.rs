//! Decides what each cell of a 5x8 screen shows: a ROM code, or a glyph in a CGRAM slot.
//!
//! The planner counts the glyphs that the screen wants, gives up the cheapest until the rest fit,
//! and assigns slots to those. What a screen shows never depends on the one before; only the slots
//! do.

mod choice;
mod repertoire;
mod slots;
mod spot;
mod tally;

use choice::Chooser;
pub use repertoire::{Repertoire, Shape};
pub(crate) use slots::{Bank, SlotSet, Slots};
pub(crate) use spot::Spot;
use tally::{MAX_CELLS, Number, Price, Tally};

use crate::{
    screen::{Cell, Surface},
    text::{Capitals, Policy},
};

/// Plans the cells of one controller.
pub(crate) struct Planner<'a> {
    chooser: Chooser<'a>,
    /// The whole screen, in the reader's order.
    cells: &'a [Cell],
    /// The controller's share, in the glass's order, and where on the glass it begins.
    spots: &'a mut [Spot],
    first: usize,
    /// For each spot, the glyph that it wants.
    wants: [Option<Number>; MAX_CELLS],
    tally: Tally,
}

impl<'a> Planner<'a> {
    pub fn new(
        repertoire: Repertoire<'a>,
        (surface, cells): (&'a Surface, &'a [Cell]),
        spots: &'a mut [Spot],
        first: usize,
    ) -> Self {
        let chooser =
            Chooser { repertoire, surface, has_spare_slots: true, capitals: Capitals::NONE };
        Self { chooser, cells, spots, first, wants: [None; MAX_CELLS], tally: Tally::EMPTY }
    }

    /// Chooses shapes that take at most `room` slots. Returns how many the exact ones would take.
    pub fn fit(&mut self, room: usize) -> usize {
        let mut needed = self.count();
        if needed > room && self.chooser.repertoire.has_own_fonts() {
            self.chooser.has_spare_slots = false;
            needed = self.count();
        }
        if needed <= room {
            return needed;
        }
        let capitals = self.capitals_that_could_help();
        if !self.shed(room, Price::Accent) && capitals != Capitals::NONE {
            self.chooser.capitals = capitals;
            if self.count() >= needed {
                self.chooser.capitals = Capitals::NONE;
                self.count();
            }
        }
        self.shed(room, Price::Pinned);
        needed
    }

    /// Gives each glyph that is left a slot, and each of its cells that slot's code. A glyph that is
    /// loaded already stays where it is.
    pub fn assign(&mut self, mut bank: Bank<'_>, is_glass_known: bool) {
        let on_glass = if is_glass_known { SlotSet::shown_in(self.spots) } else { SlotSet::EMPTY };
        let loaded = self.tally.live().filter_map(|(_, wanted)| bank.find(wanted.glyph));
        let mut taken = loaded.fold(SlotSet::EMPTY, SlotSet::with);
        for (number, &tally::Wanted { glyph, .. }) in self.tally.live() {
            let slot = bank.find(glyph).unwrap_or_else(|| bank.fill(glyph, taken, on_glass));
            taken = taken.with(slot);
            for (spot, wanted) in self.spots.iter_mut().zip(&self.wants) {
                if *wanted == Some(number) {
                    spot.code = slot;
                }
            }
        }
    }

    /// Starts afresh with the best shape for each cell. Returns how many glyphs that takes.
    fn count(&mut self) -> usize {
        self.tally.clear();
        for index in 0..self.spots.len() {
            self.place(index, false);
        }
        self.tally.live().count()
    }

    /// The alphabets whose small letters want slots.
    fn capitals_that_could_help(&self) -> Capitals {
        if self.chooser.repertoire.setup.policy != Policy::Readable {
            return Capitals::NONE;
        }
        let wanting = (0..self.spots.len()).filter(|&index| self.wanted_at(index).is_some());
        let letters = wanting.filter_map(|index| self.drawn(index).character());
        letters.fold(Capitals::NONE, Capitals::with_alphabet_of)
    }

    /// Gives up glyphs that cost at most `limit`, the cheapest first. Says whether the rest fit.
    fn shed(&mut self, room: usize, limit: Price) -> bool {
        let mut live = self.tally.live().count();
        while live > room
            && let Some((number, least_price)) = self.tally.cheapest()
            && least_price <= limit
        {
            // Out of the tally for now, so that its cells look further.
            let cells = core::mem::take(&mut self.tally.entry(number).cells);
            let price = self.price(number);
            if price <= least_price {
                self.move_cells(number);
                live -= 1;
            } else {
                let wanted = self.tally.entry(number);
                (wanted.cells, wanted.least_price) = (cells, price);
            }
        }
        live <= room
    }

    /// The most that any cell of a glyph would pay for another shape.
    fn price(&self, number: Number) -> Price {
        let (mut price, mut priced) = (Price::Accent, None);
        for index in (0..self.spots.len()).filter(|&index| self.wanted_at(index) == Some(number)) {
            // The cells of a glyph nearly always hold one letter, which needs pricing once.
            let drawn = self.drawn(index);
            if priced.replace(drawn) != Some(drawn) {
                price = price.max(self.chooser.choose(drawn, Some(&self.tally)).price);
            }
        }
        price
    }

    fn move_cells(&mut self, number: Number) {
        for index in 0..self.spots.len() {
            if self.wanted_at(index) == Some(number) {
                self.place(index, true);
            }
        }
    }

    /// Gives a cell its best shape. If `is_short_of_slots`, that is no glyph but one already wanted.
    fn place(&mut self, index: usize, is_short_of_slots: bool) {
        let drawn = self.drawn(index);
        let choice = self.chooser.choose(drawn, is_short_of_slots.then_some(&self.tally));
        let (Some(spot), Some(wanted)) = (self.spots.get_mut(index), self.wants.get_mut(index))
        else {
            return;
        };
        spot.verdict = self.chooser.verdict(drawn, &choice);
        match choice.shape {
            Shape::Rom(code) => (spot.code, *wanted) = (code, None),
            Shape::Glyph(glyph) => *wanted = Some(self.tally.add(glyph)),
        }
    }

    fn wanted_at(&self, index: usize) -> Option<Number> {
        *self.wants.get(index)?
    }

    fn drawn(&self, index: usize) -> Cell {
        let cell = self.cells.get(self.chooser.repertoire.setup.flip(self.first + index));
        cell.map_or(Cell::BLANK, |cell| cell.without_flags())
    }
}
