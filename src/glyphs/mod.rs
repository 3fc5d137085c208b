//! Decides what each cell of a 5x8 screen shows: a ROM code, or a glyph in a CGRAM slot.

mod capitals;
mod census;
mod mapper;
mod slots;

use capitals::Scripts;
use census::{Census, Tally};
pub(crate) use mapper::{Mapper, Shaper};
use mapper::{Price, Shape};
pub(crate) use slots::Slots;

use crate::{
    Cause, Policy,
    font::Glyph,
    report::OBJECT,
    screen::{Cell, Content, Flags},
};

/// What one cell of the glass is to show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    /// The code to send. While planning, a cell that wants a slot holds its glyph's number here.
    pub code: u8,
    route: Route,
}

impl Placement {
    pub const EMPTY: Self = Self { code: 0, route: Route(0) };
}

/// How to get from a cell's content to what it shows: which alphabets are in capitals, and how
/// many replacements to follow. A byte, where the result would take three.
#[derive(Clone, Copy, Debug)]
struct Route(u8);

impl Route {
    /// Stands for the replacement mark, and ends a chain of stand-ins that goes round in a circle.
    const MAX_STEPS: u8 = 7;
    const WANTS_SLOT: u8 = 1 << 3;

    fn new(steps: u8, capitals: Scripts) -> Self {
        Self(steps | capitals.bits() << 4)
    }

    fn with_slot(self) -> Self {
        Self(self.0 | Self::WANTS_SLOT)
    }

    fn steps(self) -> u8 {
        self.0 & Self::MAX_STEPS
    }

    fn wants_slot(self) -> bool {
        self.0 & Self::WANTS_SLOT != 0
    }

    fn capitals(self) -> Scripts {
        Scripts::from_bits(self.0 >> 4)
    }
}

/// One controller's share of a screen.
pub(crate) struct Pool<'a> {
    pub controller: u8,
    /// The slots that the glass shows now, one bit each.
    pub on_glass: u32,
    /// The whole screen, in the reader's order.
    pub cells: &'a [Cell],
    /// The pool's cells in the glass's order, and the index on the glass of the first.
    pub placements: &'a mut [Placement],
    pub first: usize,
}

/// Plans a pool and assigns its slots. Returns how many slots an exact screen would take.
#[inline(always)]
pub(crate) fn plan(mapper: Mapper<'_>, pool: Pool<'_>, slots: &mut Slots) -> usize {
    let setup = mapper.setup;
    let room = setup.chip.slots().into();
    let bank = &mut slots.of(pool.controller, room, pool.on_glass);
    let tally = &mut { Tally::EMPTY };
    let mut census = Census::new(mapper, pool, tally);
    let mut needed = census.take(Scripts::NONE);
    // Only the user's own glyphs replace the ROM's, so without them a second count is the same.
    if needed > room && (!crate::SHORT_CUTS || census.mapper.has_own_fonts()) {
        census.mapper.prefer_rom();
        needed = census.take(Scripts::NONE);
    }
    if !census.shed(room, Price::Accent) {
        if setup.policy == Policy::Readable && census.take(census.small_letters) >= needed {
            census.take(Scripts::NONE);
        }
        census.shed(room, Price::Pinned);
    }
    census.assign(bank);
    needed
}

/// What a cell shows and why, if that is not its content.
pub(crate) fn substitute(
    mapper: Mapper<'_>,
    content: Content,
    placement: Placement,
) -> Option<(char, Cause)> {
    let route = placement.route;
    let drawn = Cell::new(content, Flags::NONE);
    let mut shown = route.capitals().capitalize(drawn);
    if route.steps() == 0 && shown == drawn {
        return None;
    }
    if route.steps() == Route::MAX_STEPS {
        shown = Cell::plain(mapper.mark().0);
    } else {
        for _ in 0..route.steps() {
            shown = route.capitals().capitalize(mapper.next_best(shown)?.0);
        }
    }
    let has_shape =
        drawn.character().is_none() || mapper.shape(drawn, &mut Glyph::default()) != Shape::None;
    Some((
        shown.character().unwrap_or(OBJECT),
        if has_shape { Cause::Slots } else { Cause::Missing },
    ))
}
