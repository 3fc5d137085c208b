//! Counts the glyphs that a screen wants, and gives up the cheapest until the rest fit.

use super::{
    Route, Spot,
    capitals::Scripts,
    mapper::{Mapper, Price, Shape},
    slots::{Slots, slots_shown},
};
use crate::{Policy, font::Glyph, screen::Cell};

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
struct Tally([Wanted; MAX_GLYPHS + 2]);

impl Tally {
    const EMPTY: Self = Self([Wanted { cells: 0, glyph: Glyph::BLANK }; MAX_GLYPHS + 2]);

    #[inline]
    fn get(&mut self, number: usize) -> &mut Wanted {
        &mut self.0[number.min(MAX_GLYPHS)]
    }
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

/// A screen that is being planned, one controller's share at a time.
#[repr(C)]
pub(crate) struct Census<'a> {
    pass: Pass,
    /// The highest price that a cell has paid in this pass.
    price: Price,
    capitals: Scripts,
    /// The alphabets whose small letters have been asked to give up a slot.
    small_letters: Scripts,
    is_glass_known: bool,
    mapper: Mapper<'a>,
    /// The whole screen, in the reader's order.
    cells: &'a [Cell],
    /// The share, in the glass's order.
    spots: &'a mut [Spot],
    slots: &'a mut Slots,
    /// The index on the glass of the share's first cell.
    first: usize,
    /// How many entries of the tally are filled, and how many of those are not given up.
    listed: usize,
    live: usize,
    tally: Tally,
}

impl<'a> Census<'a> {
    #[inline(always)]
    pub fn new(
        mapper: Mapper<'a>,
        cells: &'a [Cell],
        (spots, slots): (&'a mut [Spot], &'a mut Slots),
        is_glass_known: bool,
    ) -> Self {
        Self {
            pass: Pass::Take,
            price: Price::Accent,
            capitals: Scripts::NONE,
            small_letters: Scripts::NONE,
            is_glass_known,
            mapper,
            cells,
            spots,
            slots,
            first: 0,
            listed: 0,
            live: 0,
            tally: Tally::EMPTY,
        }
    }

    /// Plans the screen and assigns its slots. Returns how many slots it would take to be exact, on
    /// the fuller controller.
    pub fn plan<const BASIC: bool>(&mut self) -> usize {
        let (setup, mut rest) = (self.mapper.setup, core::mem::take(&mut self.spots));
        let (room, mut most) = (setup.slots::<BASIC>(), 0);
        // A `for` over the controllers would stay a loop for a basic display, and cost it flash.
        while let Some((share, later)) = rest.split_at_mut_checked(setup.share::<BASIC>()) {
            let on_glass = if self.is_glass_known { slots_shown(share) } else { 0 };
            (self.spots, rest) = (share, later);
            most = most.max(self.fit::<BASIC>(room));
            let controller = usize::from(!BASIC && self.first > 0);
            self.assign(controller, room, on_glass);
            if controller + 1 == setup.controllers::<BASIC>() {
                break;
            }
            self.first = self.spots.len();
        }
        most
    }

    /// Chooses shapes that take at most `room` slots. Returns how many the exact ones would take.
    fn fit<const BASIC: bool>(&mut self, room: usize) -> usize {
        if !BASIC {
            (self.small_letters, self.mapper.overrides_rom) = (Scripts::NONE, true);
        }
        let mut needed = self.take::<BASIC>(Scripts::NONE);
        // A basic display has no glyphs of the user's own, and none that capitals could spare.
        if !BASIC {
            // Only the user's own glyphs replace the ROM's, so without them a second count is the same.
            if needed > room && (!crate::SHORT_CUTS || self.mapper.has_own_fonts()) {
                self.mapper.overrides_rom = false;
                needed = self.take::<BASIC>(Scripts::NONE);
            }
            self.shed::<BASIC>(room, Price::Accent);
            if self.live > room
                && self.mapper.setup.policy == Policy::Readable
                && self.take::<BASIC>(self.small_letters) >= needed
            {
                self.take::<BASIC>(Scripts::NONE);
            }
        }
        self.shed::<BASIC>(room, Price::Pinned);
        needed
    }

    /// Starts afresh with the best shape for each cell. Returns how many glyphs that takes.
    fn take<const BASIC: bool>(&mut self, capitals: Scripts) -> usize {
        (self.capitals, self.listed) = (capitals, 0);
        self.pass::<BASIC>(Pass::Take, 0);
        self.live = self.listed;
        self.live
    }

    /// Gives up glyphs that cost at most `limit` until `room` are left: the cheapest first, and of
    /// those the rarest.
    fn shed<const BASIC: bool>(&mut self, room: usize, limit: Price) {
        for price in 0..limit as usize + 1 {
            for cells in 1..MAX_GLYPHS + 1 {
                // From the end, so that of two equally rare letters the one read first is kept.
                for number in (0..self.listed).rev() {
                    if self.live <= room {
                        return;
                    }
                    if usize::from(self.tally.get(number).cells) == cells {
                        self.give_up::<BASIC>(number, price);
                    }
                }
            }
        }
    }

    /// Moves a glyph's cells to other shapes, unless that costs more than `limit`.
    fn give_up<const BASIC: bool>(&mut self, number: usize, limit: usize) {
        let cells = core::mem::take(&mut self.tally.get(number).cells);
        self.pass::<BASIC>(Pass::Price, number);
        if self.price as usize <= limit {
            self.pass::<BASIC>(Pass::Move, number);
            self.live -= 1;
        } else {
            self.tally.get(number).cells = cells;
        }
    }

    fn pass<const BASIC: bool>(&mut self, pass: Pass, number: usize) {
        (self.pass, self.price) = (pass, Price::Accent);
        let keeps_ascii =
            crate::SHORT_CUTS && self.capitals == Scripts::NONE && self.mapper.keeps_ascii();
        let (setup, spots) = (self.mapper.setup, core::mem::take(&mut self.spots));
        let first = if BASIC { 0 } else { self.first };
        for (index, spot) in (first..).zip(&mut *spots) {
            if pass != Pass::Take && !(spot.route.wants_slot() && usize::from(spot.code) == number)
            {
                continue;
            }
            let Some(cell) = self.cells.get(setup.flip::<BASIC>(index)) else { break };
            let found = match cell.ascii() {
                Some(code) if keeps_ascii && setup.charset.is_own_code(code) => {
                    (code, Route::new(0, Scripts::NONE))
                }
                _ => self.search::<BASIC>(cell.without_flags()),
            };
            if pass != Pass::Price {
                (spot.code, spot.route) = found;
            }
        }
        self.spots = spots;
    }

    /// Goes down the replacements for a cell to the first with a shape, and pays what that costs.
    #[inline(never)]
    fn search<const BASIC: bool>(&mut self, mut cell: Cell) -> (u8, Route) {
        let mut capitals = Scripts::NONE;
        if !BASIC {
            match self.mapper.is_pinned(cell) {
                true => self.price = Price::Pinned,
                false => capitals = self.capitals,
            }
            if self.pass == Pass::Price {
                self.small_letters.add(cell);
            }
        }
        for steps in 0..Route::MAX_STEPS {
            let route = Route::new(steps, capitals);
            // No capitals change nothing, but the call would still link their table.
            cell = if BASIC { cell } else { capitals.capitalize(cell) };
            match self.mapper.shape(cell, &mut self.tally.get(self.listed).glyph) {
                Shape::Rom(code) => return (code, route),
                Shape::Glyph => {
                    if let Some(number) = self.enlist() {
                        return (number as u8, route.with_slot());
                    }
                }
                Shape::None => {}
            }
            let Some((next, price)) = self.mapper.next_best(cell) else { break };
            (cell, self.price) = (next, price.max(self.price));
        }
        self.price = Price::Mark.max(self.price);
        (self.mapper.mark().1, Route::new(Route::MAX_STEPS, capitals))
    }

    /// Counts a cell that wants the glyph in the scratch space, and returns that glyph's number.
    /// Only while taking may it be one that no other cell has.
    fn enlist(&mut self) -> Option<usize> {
        let (listed, [scratch, ..]) = self.tally.0.split_at_mut_checked(self.listed)? else {
            return None;
        };
        for (number, other) in listed.iter_mut().enumerate() {
            if other.cells > 0 && other.glyph == scratch.glyph {
                other.cells += u8::from(self.pass != Pass::Price);
                return Some(number);
            }
        }
        (self.pass == Pass::Take).then(|| {
            (scratch.cells, self.listed) = (1, self.listed + 1);
            listed.len()
        })
    }

    /// Gives each glyph that is left a slot, and each of its cells that slot's code.
    #[inline(never)]
    fn assign(&mut self, controller: usize, room: usize, on_glass: u32) {
        let mut bank = self.slots.of(controller, room, on_glass);
        let listed = self.tally.0.get_mut(..self.listed).unwrap_or_default();
        // In the first round, glyphs that are loaded already claim their slots.
        for round in 0..2 {
            for wanted in listed.iter_mut().filter(|wanted| wanted.cells > 0) {
                let kept = bank.keep(&wanted.glyph);
                if round == 1 {
                    // The count has done its job, so its byte carries the slot to the loop below.
                    wanted.cells = kept.unwrap_or_else(|| bank.replace(&wanted.glyph)) as u8;
                }
            }
        }
        for spot in self.spots.iter_mut().filter(|spot| spot.route.wants_slot()) {
            spot.code = self.tally.get(spot.code.into()).cells;
        }
    }
}
