//! Decides what each cell of a 5x8 screen shows: a ROM code, or a glyph in a CGRAM slot.

mod capitals;
mod census;
mod mapper;
mod slots;

use census::Census;
use mapper::{Mapper, Price};
pub(crate) use slots::Slots;

use crate::{
    Cause, Policy,
    font::Glyph,
    module::Setup,
    screen::{Cell, Content},
};
use capitals::Scripts;

/// What one cell is to show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    /// The code to send. While planning, a cell that wants a slot holds its glyph's number here.
    pub code: u8,
    route: Route,
}

impl Placement {
    pub const EMPTY: Self = Self { code: 0, route: Route(0) };
}

/// How to get from a cell's content to what it shows. A byte, where the result would take three.
#[derive(Clone, Copy, Debug)]
struct Route(u8);

impl Route {
    /// Ends a chain of stand-ins that goes round in a circle.
    const MAX_STEPS: u8 = 7;
    const WANTS_SLOT: u8 = 1 << 3;

    fn new(steps: u8, capitals: Scripts, wants_slot: bool) -> Self {
        Self(steps | if wants_slot { Self::WANTS_SLOT } else { 0 } | capitals.bits() << 4)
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
    pub cells: &'a [Cell],
    pub placements: &'a mut [Placement],
    /// The slots that the glass shows now, one bit each.
    pub on_glass: u16,
}

/// Plans a pool and assigns its slots. Returns how many slots an exact screen would take.
#[inline(never)]
pub(crate) fn plan(setup: &Setup, pictures: &[Glyph], pool: Pool<'_>, slots: &mut Slots) -> u8 {
    let room = setup.chip.slots();
    let mut census = Census::new(Mapper::new(setup, pictures), pool.cells, pool.placements);
    let mut needed = census.take(Scripts::NONE);
    if needed > room && census.mapper.prefer_rom() {
        needed = census.take(Scripts::NONE);
    }
    if !census.shed(room, Price::Accent) {
        let scripts = census.small_letter_scripts();
        if setup.policy == Policy::Readable && census.take(scripts) >= needed {
            census.take(Scripts::NONE);
        }
        census.shed(room, Price::Pinned);
    }
    census.assign(&mut slots.of(pool.controller, room), pool.on_glass);
    needed
}

/// What a cell shows and why, if that is not its content.
pub(crate) fn substitute(
    setup: &Setup,
    pictures: &[Glyph],
    content: Content,
    placement: Placement,
) -> Option<(char, Cause)> {
    let mapper = Mapper::new(setup, pictures);
    let shown = mapper.follow(content, placement.route);
    let has_shape = mapper.shape(content).is_some();
    if placement.route.steps() == 0 && shown == content {
        return None;
    }
    let shown = match shown {
        Content::Character(character) => character,
        _ => '█',
    };
    Some((shown, if has_shape { Cause::Slots } else { Cause::Missing }))
}
