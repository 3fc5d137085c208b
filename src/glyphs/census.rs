//! Counts the glyphs that a screen wants, and gives up the cheapest until the rest fit.

use super::{
    Placement, Route,
    capitals::Scripts,
    mapper::{Mapper, Price, Shape},
    slots::Bank,
};
use crate::{
    font::Glyph,
    screen::{Cell, Content},
};

/// A controller has 80 bytes of DDRAM, so no screen wants more glyphs than this.
const MAX_GLYPHS: usize = 80;

#[derive(Clone, Copy, Default)]
struct Wanted {
    glyph: Glyph,
    /// How many cells show it; 0 once it is given up.
    cells: u8,
}

pub(super) struct Census<'a> {
    pub mapper: Mapper<'a>,
    cells: &'a [Cell],
    placements: &'a mut [Placement],
    /// Alphabets that have had a letter want a slot.
    scripts: Scripts,
    /// How many entries of `wanted` are filled, and how many of those are not given up.
    listed: u8,
    live: u8,
    wanted: [Wanted; MAX_GLYPHS],
}

impl<'a> Census<'a> {
    pub fn new(mapper: Mapper<'a>, cells: &'a [Cell], placements: &'a mut [Placement]) -> Self {
        let wanted = [Wanted::default(); MAX_GLYPHS];
        Self { mapper, cells, placements, scripts: Scripts::NONE, listed: 0, live: 0, wanted }
    }

    /// Starts afresh with the best shape for each cell. Returns how many glyphs that takes.
    #[inline(never)]
    pub fn take(&mut self, capitals: Scripts) -> u8 {
        (self.listed, self.live) = (0, 0);
        for (index, cell) in self.cells.iter().enumerate() {
            let content = cell.content();
            let keeps_case = capitals == Scripts::NONE || self.mapper.is_pinned(content);
            let route = Route::new(0, if keeps_case { Scripts::NONE } else { capitals }, false);
            let (placement, _) = self.search(content, route, None);
            self.place(index, placement);
        }
        self.live
    }

    pub fn small_letter_scripts(&self) -> Scripts {
        self.scripts
    }

    /// Gives up glyphs until `room` are left: the cheapest first, and of those the rarest.
    /// Returns false if that would cost more than `limit`.
    #[inline(never)]
    pub fn shed(&mut self, room: u8, limit: Price) -> bool {
        use Price::*;
        for &price in
            [Accent, Near, StandIn, Mark, Pinned].iter().take_while(|&&price| price <= limit)
        {
            for cells in 1..=MAX_GLYPHS as u8 {
                // From the end, so that of two equally rare letters the one read first is kept.
                for number in (0..self.listed).rev() {
                    if self.live <= room {
                        return true;
                    }
                    if self
                        .wanted
                        .get(usize::from(number))
                        .is_some_and(|wanted| wanted.cells == cells)
                    {
                        self.give_up(number, price);
                    }
                }
            }
        }
        self.live <= room
    }

    /// Moves every cell off a glyph, unless one of them would pay more than `limit`.
    fn give_up(&mut self, number: u8, limit: Price) {
        for is_settled in [false, true] {
            for (index, cell) in self.cells.iter().enumerate() {
                let shows_it = |placement: &&Placement| {
                    placement.route.wants_slot() && placement.code == number
                };
                let Some(&Placement { route, .. }) = self.placements.get(index).filter(shows_it)
                else {
                    continue;
                };
                let content = cell.content();
                let (placement, price) = self.search(content, route, Some(number));
                if is_settled {
                    self.place(index, placement);
                } else if price > limit || limit < Price::Pinned && self.mapper.is_pinned(content) {
                    return;
                }
            }
        }
        if let Some(wanted) = self.wanted.get_mut(usize::from(number)) {
            wanted.cells = 0;
            self.live -= 1;
        }
    }

    /// Goes down the replacements for `content`, from `route` on, to the first with a shape.
    /// A cell that is `leaving` a glyph takes only a ROM code or another glyph that stays.
    #[inline(never)]
    fn search(
        &mut self,
        content: Content,
        route: Route,
        leaving: Option<u8>,
    ) -> (Placement, Price) {
        let mut price = Price::Accent;
        let placed = |code, steps, wants_slot| Placement {
            code,
            route: Route::new(steps, route.capitals(), wants_slot),
        };
        for steps in route.steps()..Route::MAX_STEPS {
            let shown = self.mapper.follow(content, placed(0, steps, false).route);
            match self.mapper.shape(shown) {
                Some(Shape::Rom(code)) => return (placed(code, steps, false), price),
                Some(Shape::Glyph(glyph)) => {
                    let number = self.number_of(glyph, leaving.is_none());
                    if let (Content::Character(letter), Some(_)) = (shown, leaving) {
                        self.scripts = self.scripts.with(Scripts::of(letter));
                    }
                    if let Some(number) = number.filter(|&number| Some(number) != leaving) {
                        return (placed(number, steps, true), price);
                    }
                }
                None => {}
            }
            let Some((_, step_price)) = self.mapper.next_best(shown) else { break };
            price = price.max(step_price);
        }
        (placed(self.mapper.mark_code(), Route::MAX_STEPS, false), Price::Mark)
    }

    fn number_of(&mut self, glyph: Glyph, may_add: bool) -> Option<u8> {
        let mut listed = (0..self.listed).zip(&self.wanted);
        if let Some((number, _)) =
            listed.find(|(_, wanted)| wanted.glyph == glyph && wanted.cells > 0)
        {
            return Some(number);
        }
        *self.wanted.get_mut(usize::from(self.listed)).filter(|_| may_add)? =
            Wanted { glyph, cells: 0 };
        self.listed += 1;
        self.live += 1;
        Some(self.listed - 1)
    }

    fn place(&mut self, index: usize, placement: Placement) {
        if let Some(place) = self.placements.get_mut(index) {
            *place = placement;
        }
        if placement.route.wants_slot()
            && let Some(wanted) = self.wanted.get_mut(usize::from(placement.code))
        {
            wanted.cells += 1;
        }
    }

    /// Gives each glyph that is left a slot, and each of its cells that slot's code.
    pub fn assign(&mut self, bank: &mut Bank<'_>, on_glass: u16) {
        let listed = self.wanted.get_mut(..self.listed.into()).unwrap_or_default();
        // Glyphs that are loaded already claim their slots before any slot is given away.
        for wanted in listed.iter().filter(|wanted| wanted.cells > 0) {
            bank.keep(wanted.glyph);
        }
        for wanted in listed.iter_mut().filter(|wanted| wanted.cells > 0) {
            // The count has done its job, so its byte carries the slot to the loop below.
            wanted.cells =
                bank.keep(wanted.glyph).unwrap_or_else(|| bank.replace(wanted.glyph, on_glass));
        }
        for placement in self.placements.iter_mut().filter(|placement| placement.route.wants_slot())
        {
            placement.code =
                listed.get(usize::from(placement.code)).map_or(0, |wanted| wanted.cells);
        }
    }
}
