//! Decides what each cell of a 5x8 screen shows: a ROM code, or a glyph in a CGRAM slot.

mod capitals;
mod census;
mod mapper;
mod slots;

use capitals::Scripts;
pub(crate) use census::Census;
use mapper::Shape;
pub(crate) use mapper::{Mapper, Shaper};
pub(crate) use slots::{Slots, slot_bit, slots_shown};

use crate::{
    Cause,
    charset::BLANK_CODE,
    font::Glyph,
    report::OBJECT,
    screen::{Cell, Content, Flags},
};

/// One cell of the glass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    /// The code to send. While planning, a cell that wants a slot holds its glyph's number here.
    pub code: u8,
    route: Route,
    /// The code that the glass holds.
    pub held: u8,
}

impl Spot {
    pub const EMPTY: Self = Self { code: 0, route: Route(0), held: 0 };

    pub fn plan_blank(&mut self) {
        self.code = BLANK_CODE;
    }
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

/// What a cell shows and why, if that is not its content.
pub(crate) fn substitute(
    mapper: Mapper<'_>,
    content: Content,
    spot: Spot,
) -> Option<(char, Cause)> {
    let route = spot.route;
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
