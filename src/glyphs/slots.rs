//! What the CGRAM slots hold, or are about to.

use super::Spot;
use crate::font::Glyph;

/// Sixteen on one chip, or eight on each of two.
const MAX_SLOTS: usize = 16;
const SLOTS_PER_TWIN: usize = 8;

#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Slots {
    /// One bit a slot: which have a glyph, and which of those the chip has yet to be sent.
    filled: u16,
    unsent: u16,
    glyphs: [Glyph; MAX_SLOTS],
}

impl Slots {
    pub const EMPTY: Self = Self { glyphs: [Glyph::BLANK; MAX_SLOTS], filled: 0, unsent: 0 };

    /// The slots of one controller, for the planning of one screen.
    pub(super) fn of(&mut self, controller: usize, count: usize, on_glass: u32) -> Bank<'_> {
        Bank { slots: self, first: controller * SLOTS_PER_TWIN, count, on_glass, taken: 0 }
    }

    pub fn forget(&mut self) {
        (self.filled, self.unsent) = (0, 0);
    }

    /// Assumes that the chip has lost its glyphs. They keep their slots, so reloading is invisible.
    pub fn mark_all_unsent(&mut self) {
        self.unsent = self.filled;
    }

    /// The unsent slots of a controller, in the lowest `count` bits.
    pub fn unsent(&self, controller: usize, count: usize) -> u32 {
        u32::from(self.unsent) >> (controller * SLOTS_PER_TWIN) & ((1 << count) - 1)
    }

    /// Counts a slot as sent from now on, and returns its index for [`glyph`](Self::glyph).
    pub fn send(&mut self, controller: usize, slot: usize) -> usize {
        let index = (controller * SLOTS_PER_TWIN + slot) % MAX_SLOTS;
        self.unsent &= !(1 << index);
        index
    }

    pub fn glyph(&self, index: usize) -> &Glyph {
        &self.glyphs[index % MAX_SLOTS]
    }
}

/// The slots that the glass shows in these cells, one bit each.
pub(crate) fn slots_shown(spots: &[Spot]) -> u32 {
    spots.iter().fold(0, |slots, spot| slots | slot_bit(spot.held))
}

/// Codes that are no slot give a bit past the slots', or none.
pub(crate) fn slot_bit(code: u8) -> u32 {
    1u32.unbounded_shl(code.into())
}

pub(super) struct Bank<'a> {
    slots: &'a mut Slots,
    first: usize,
    /// A power of two.
    count: usize,
    /// One bit a slot: those that the glass shows, and those that this screen has claimed.
    on_glass: u32,
    taken: u32,
}

impl Bank<'_> {
    /// Claims the slot that has this glyph already.
    #[inline(always)]
    pub fn keep(&mut self, glyph: &Glyph) -> Option<usize> {
        let slot = (0..self.count).find(|&slot| {
            let index = (self.first + slot) % MAX_SLOTS;
            self.slots.filled >> index & 1 != 0 && self.slots.glyphs[index] == *glyph
        })?;
        self.taken |= 1 << slot;
        Some(slot)
    }

    /// Claims a slot for a new glyph: an empty one, or else one that the glass does not show.
    pub fn replace(&mut self, glyph: &Glyph) -> usize {
        let free = ((1 << self.count) - 1) & !self.taken;
        let avoid =
            |choice: u32, slots: u32| if choice & !slots != 0 { choice & !slots } else { choice };
        let choice = avoid(avoid(free, self.on_glass), u32::from(self.slots.filled) >> self.first);
        let slot = (0..self.count).find(|slot| choice >> slot & 1 != 0).unwrap_or(0);
        let index = (self.first + slot) % MAX_SLOTS;
        self.slots.glyphs[index].copy_from(glyph, 0);
        self.taken |= 1 << slot;
        self.slots.filled |= 1 << index;
        self.slots.unsent |= 1 << index;
        slot
    }
}
