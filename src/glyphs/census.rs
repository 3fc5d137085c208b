//! Counts the glyphs that a screen wants, and gives up the cheapest until the rest fit.

use super::{
    Placement, Pool, Route,
    capitals::Scripts,
    mapper::{Mapper, Price, Shape},
    slots::Bank,
};
use crate::{font::Glyph, screen::Cell};

/// A controller has 80 bytes of DDRAM, so no screen wants more glyphs than this.
const MAX_GLYPHS: usize = 80;

#[derive(Clone, Copy)]
struct Wanted {
    /// How many cells show it; 0 once it is given up.
    cells: u8,
    glyph: Glyph,
}

/// The glyphs wanted, by their number. The entry after the last is scratch space, and one more
/// fills the last word.
#[repr(align(4))]
pub(super) struct Tally([Wanted; MAX_GLYPHS + 2]);

impl Tally {
    pub const EMPTY: Self = Self([Wanted { cells: 0, glyph: Glyph::BLANK }; MAX_GLYPHS + 2]);
}

/// What a pass over the cells does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    /// Gives every cell its best shape.
    Take,
    /// Works out the price of moving the cells of one glyph.
    Price,
    /// Moves them.
    Move,
}

#[repr(C)]
pub(super) struct Census<'a> {
    capitals: Scripts,
    /// The alphabets whose small letters have been asked to give up a slot.
    pub small_letters: Scripts,
    pub mapper: Mapper<'a>,
    pool: Pool<'a>,
    /// How many entries of the tally are filled, and how many of those are not given up.
    listed: usize,
    live: usize,
    tally: &'a mut Tally,
}

impl<'a> Census<'a> {
    pub fn new(mapper: Mapper<'a>, pool: Pool<'a>, tally: &'a mut Tally) -> Self {
        Self {
            capitals: Scripts::NONE,
            small_letters: Scripts::NONE,
            mapper,
            pool,
            listed: 0,
            live: 0,
            tally,
        }
    }

    /// Starts afresh with the best shape for each cell. Returns how many glyphs that takes.
    pub fn take(&mut self, capitals: Scripts) -> usize {
        (self.capitals, self.listed) = (capitals, 0);
        self.pass(Pass::Take, 0);
        self.live = self.listed;
        self.live
    }

    /// Gives up glyphs until `room` are left: the cheapest first, and of those the rarest.
    /// Returns false if that would cost more than `limit`.
    pub fn shed(&mut self, room: usize, limit: Price) -> bool {
        for price in 0..limit as usize + 1 {
            for cells in 1..MAX_GLYPHS + 1 {
                // From the end, so that of two equally rare letters the one read first is kept.
                for number in (0..self.listed).rev() {
                    if self.live <= room {
                        return true;
                    }
                    if usize::from(self.wanted(number).cells) == cells {
                        self.wanted(number).cells = 0;
                        if self.pass(Pass::Price, number) as usize <= price {
                            self.pass(Pass::Move, number);
                            self.live -= 1;
                        } else {
                            self.wanted(number).cells = cells as u8;
                        }
                    }
                }
            }
        }
        self.live <= room
    }

    /// Returns the highest price that a cell pays.
    fn pass(&mut self, pass: Pass, number: usize) -> Price {
        let mut highest = Price::Accent;
        let keeps_ascii =
            crate::SHORT_CUTS && self.capitals == Scripts::NONE && self.mapper.keeps_ascii();
        let charset = self.mapper.setup.charset;
        for index in 0..self.pool.placements.len() {
            let on_screen = self.mapper.setup.flip(self.pool.first + index);
            let (Some(old), Some(cell)) =
                (self.pool.placements.get(index), self.pool.cells.get(on_screen))
            else {
                break;
            };
            if pass != Pass::Take && !(old.route.wants_slot() && usize::from(old.code) == number) {
                continue;
            }
            let new = match cell.ascii().filter(|&code| keeps_ascii && charset.is_own_code(code)) {
                Some(code) => Placement { code, ..Placement::EMPTY },
                None => self.search(cell.without_flags(), pass, &mut highest),
            };
            if pass != Pass::Price {
                if new.route.wants_slot() {
                    self.wanted(new.code.into()).cells += 1;
                }
                if let Some(placement) = self.pool.placements.get_mut(index) {
                    *placement = new;
                }
            }
        }
        highest
    }

    /// Goes down the replacements for a cell to the first with a shape, and raises `price` to what
    /// that costs. Only while taking may it ask for a glyph that no other cell has.
    fn search(&mut self, mut cell: Cell, pass: Pass, price: &mut Price) -> Placement {
        let mut capitals = self.capitals;
        if self.mapper.is_pinned(cell) {
            (capitals, *price) = (Scripts::NONE, Price::Pinned);
        }
        if pass == Pass::Price {
            self.small_letters.add(cell);
        }
        for steps in 0..Route::MAX_STEPS {
            let route = Route::new(steps, capitals);
            cell = capitals.capitalize(cell);
            let Some((listed, [scratch, ..])) = self.tally.0.split_at_mut_checked(self.listed)
            else {
                break;
            };
            match self.mapper.shape(cell, &mut scratch.glyph) {
                Shape::Rom(code) => return Placement { code, route },
                Shape::Glyph => {
                    let mut number = listed
                        .iter()
                        .position(|other| other.cells > 0 && other.glyph == scratch.glyph);
                    if number.is_none() && pass == Pass::Take {
                        (scratch.cells, number) = (0, Some(self.listed));
                        self.listed += 1;
                    }
                    if let Some(number) = number {
                        return Placement { code: number as u8, route: route.with_slot() };
                    }
                }
                Shape::None => {}
            }
            let Some((next, step_price)) = self.mapper.next_best(cell) else { break };
            (cell, *price) = (next, step_price.max(*price));
        }
        *price = Price::Mark.max(*price);
        Placement { code: self.mapper.mark().1, route: Route::new(Route::MAX_STEPS, capitals) }
    }

    fn wanted(&mut self, number: usize) -> &mut Wanted {
        &mut self.tally.0[number.min(MAX_GLYPHS)]
    }

    /// Gives each glyph that is left a slot, and each of its cells that slot's code.
    pub fn assign(&mut self, bank: &mut Bank<'_>) {
        // Glyphs that are loaded already claim their slots before any slot is given away.
        for number in 0..self.listed {
            let wanted = self.wanted(number);
            if wanted.cells > 0 {
                bank.keep(&wanted.glyph);
            }
        }
        for number in 0..self.listed {
            let wanted = self.wanted(number);
            if wanted.cells > 0 {
                // The count has done its job, so its byte carries the slot to the loop below.
                wanted.cells =
                    bank.keep(&wanted.glyph).unwrap_or_else(|| bank.replace(&wanted.glyph)) as u8;
            }
        }
        for placement in
            self.pool.placements.iter_mut().filter(|placement| placement.route.wants_slot())
        {
            placement.code =
                self.tally.0.get(usize::from(placement.code)).map_or(0, |wanted| wanted.cells);
        }
    }
}
