//! Which code a display links.
//!
//! The planner and the stream are generic over `BASIC`, which rules out all that the commonest
//! displays never need. A driver reaches them only through its profile, so the linker keeps one form.

use crate::{
    chip::{Commands, Packed},
    glyphs::{Census, Shaper},
};

#[derive(Debug)]
pub(crate) struct Profile {
    pub plan: fn(&mut Census<'_>) -> usize,
    pub shaper: Shaper,
    pub decide: fn(&mut Commands<'_>) -> Packed,
}

impl Profile {
    /// For a usual display that also has one controller with eight slots, a ROM with all of
    /// [`COMMON`](crate::font::COMMON), no pins, and built-in fonts without Greek or Cyrillic.
    pub const BASIC: &Self = &Self::new::<true>(Shaper::BASIC);
    /// For upright glass with eight dot rows, whose letters stand on the seventh.
    pub const USUAL: &Self = &Self::new::<false>(Shaper::USUAL);
    pub const ANY: &Self = &Self::new::<false>(Shaper::ANY);

    const fn new<const BASIC: bool>(shaper: Shaper) -> Self {
        Self { plan: |census| census.plan::<BASIC>(), shaper, decide: crate::chip::decide::<BASIC> }
    }
}
