//! Decides what each cell of a 5x8 screen shows: a ROM code, or a glyph in a CGRAM slot.
//!
//! The planner counts the glyphs that the screen wants, gives up the cheapest until the rest fit,
//! and assigns slots to those. What a screen shows never depends on the one before; only the slots
//! do.

mod choice;
mod member;
mod offer;
mod pairs;
mod repertoire;
mod slots;
mod spot;
mod tally;

use choice::Chooser;
pub(crate) use choice::Offers;
use member::Member;
pub use repertoire::{Repertoire, Shape};
pub(crate) use slots::{Bank, SlotSet, Slots};
pub(crate) use spot::Spot;
use tally::{MAX_CELLS, Price, Tally};

use crate::{
    screen::{Cell, Surface},
    text::{Capitals, Policy},
};

/// Plans one controller's `cells` into its `spots`. `slots` has its bank, and those of them that the
/// glass shows; without it, the plan only says what would be replaced. Returns how many slots an
/// exact screen would take.
// Not inlined, so that planning and sending do not need their stack at the same time.
#[inline(never)]
pub(super) fn plan(
    (repertoire, offers): (Repertoire<'_>, Option<&'static Offers>),
    (surface, cells): (&Surface, &[Cell]),
    spots: &mut [Spot],
    slots: Option<(Bank<'_>, SlotSet)>,
) -> usize {
    let mut members = [Member::UNUSED; MAX_CELLS];
    let mut tally = Tally::EMPTY;
    Member::enrol(&mut members, cells);
    let mut planner = Planner {
        chooser: Chooser {
            repertoire,
            offers,
            surface,
            cells,
            has_spare_slots: true,
            capitals: Capitals::NONE,
        },
        members: &mut members,
        tally: &mut tally,
        spots,
    };
    let needed = planner.fit(repertoire.setup.controller.slots.into());
    if let Some((bank, on_glass)) = slots {
        planner.assign(bank, on_glass);
    }
    planner.follow_leaders();
    if let Some(offers) = offers {
        (offers.widen)(&planner.chooser, planner.spots);
    }
    needed
}

/// The index of the cell that a planned spot shows.
pub(super) fn source(
    offers: Option<&Offers>,
    (cells, columns): (&[Cell], u8),
    spots: &[Spot],
    index: usize,
) -> usize {
    offers.map_or(index, |offers| (offers.source)(cells, columns, spots, index))
}

struct Planner<'a> {
    chooser: Chooser<'a>,
    spots: &'a mut [Spot],
    members: &'a mut [Member; MAX_CELLS],
    tally: &'a mut Tally,
}

impl Planner<'_> {
    /// Chooses shapes that take at most `room` slots. Returns how many the exact ones would take.
    fn fit(&mut self, room: usize) -> usize {
        let mut needed = self.count();
        if needed > room && self.chooser.repertoire.has_own_fonts() {
            self.chooser.has_spare_slots = false;
            needed = self.count();
        }
        if needed <= room {
            return needed;
        }
        let capitals = self.capitals_that_could_help();
        if capitals == Capitals::NONE {
            self.shed(room, Price::Pinned);
        } else if !self.shed(room, Price::Accent) {
            self.chooser.capitals = capitals;
            if self.count() >= needed {
                self.chooser.capitals = Capitals::NONE;
                self.count();
            }
            self.shed(room, Price::Pinned);
        }
        needed
    }

    /// Gives each glyph that is left a slot, and each of its cells that slot's code. A glyph that is
    /// loaded already stays where it is.
    fn assign(&mut self, mut bank: Bank<'_>, on_glass: SlotSet) {
        let mut taken = SlotSet::EMPTY;
        for wanted in self.tally.listed() {
            if let (true, Some(slot)) = (wanted.is_live(), bank.find(&wanted.glyph)) {
                taken = taken.with(slot);
            }
        }
        for (number, wanted) in self.tally.listed().iter().enumerate() {
            if !wanted.is_live() {
                continue;
            }
            let glyph = &wanted.glyph;
            let slot = bank.find(glyph).unwrap_or_else(|| bank.fill(glyph, taken, on_glass));
            taken = taken.with(slot);
            for (member, spot) in self.members.iter().zip(&mut *self.spots) {
                if member.glyph() == Some(number) {
                    spot.code = slot;
                }
            }
        }
    }

    fn follow_leaders(&mut self) {
        for (index, member) in self.members.iter().enumerate() {
            if let Some(&leader) = self.spots.get(usize::from(member.leader))
                && let Some(spot) = self.spots.get_mut(index)
            {
                spot.follow(leader);
            }
        }
    }

    /// Starts afresh with the best shape for each cell. Returns how many glyphs that takes.
    fn count(&mut self) -> usize {
        self.tally.clear();
        self.place(None);
        self.tally.listed().len()
    }

    /// The alphabets whose small letters want slots.
    fn capitals_that_could_help(&self) -> Capitals {
        let mut capitals = Capitals::NONE;
        for (member, cell) in self.members.iter().zip(self.chooser.cells) {
            if self.chooser.repertoire.setup.policy == Policy::Readable
                && member.glyph().is_some()
                && let Some(letter) = cell.character()
            {
                capitals = capitals.with_alphabet_of(letter);
            }
        }
        capitals
    }

    /// After a count, gives up glyphs that cost at most `limit`, the cheapest first. Says whether the
    /// rest fit.
    fn shed(&mut self, room: usize, limit: Price) -> bool {
        let (mut live, mut too_dear) = (self.tally.listed().len(), 0);
        while live > room && too_dear <= room {
            let number = self.tally.cheapest();
            let wanted = self.tally.entry(number);
            let (cells, least_price) = (wanted.cells, wanted.least_price);
            // Out of the tally, at least for now, so that its cells look further.
            wanted.cells = 0;
            let price = self.price(number);
            if price <= least_price {
                self.place(Some(number));
                live -= 1;
            } else {
                let wanted = self.tally.entry(number);
                (wanted.cells, wanted.least_price) = (cells, price);
                too_dear += usize::from(price > limit);
            }
        }
        live <= room
    }

    /// The most that any cell of a glyph would pay for another shape.
    fn price(&self, glyph: usize) -> Price {
        let mut price = Price::Accent;
        for (member, &cell) in self.members.iter().zip(self.chooser.cells) {
            if member.glyph() == Some(glyph) {
                price = price.max(self.chooser.choose(cell, Some(self.tally)).price);
            }
        }
        price
    }

    /// Gives every cell its best shape; or else only the cells of a glyph that is `given_up`, and
    /// then no glyph but one that is wanted already.
    fn place(&mut self, given_up: Option<usize>) {
        for ((member, &cell), spot) in
            self.members.iter_mut().zip(self.chooser.cells).zip(&mut *self.spots)
        {
            if given_up.map_or(member.led == 0, |_| member.glyph() != given_up) {
                continue;
            }
            let choice = self.chooser.choose(cell, given_up.and(Some(self.tally)));
            spot.set_replacement(choice.replacement);
            // A glyph's code is that of some slot until `assign` says which.
            let (code, glyph) = match &choice.shape {
                Shape::Rom(code) => (*code, None),
                Shape::Glyph(glyph) => (0, Some(self.tally.add(glyph, member.led))),
            };
            spot.code = code;
            member.want(glyph);
        }
    }
}
