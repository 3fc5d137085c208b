//! What the CGRAM slots hold, or are about to.

use crate::font::Glyph;

/// Sixteen on one chip, or eight on each of two.
const MAX_SLOTS: usize = 16;
const SLOTS_PER_TWIN: u8 = 8;

#[derive(Clone, Debug)]
pub(crate) struct Slots {
    glyphs: [Glyph; MAX_SLOTS],
    /// One bit a slot: which have a glyph, and which of those the chip has yet to be sent.
    filled: u16,
    unsent: u16,
    /// Where the search for a slot to reuse starts, so that the oldest glyph tends to go first.
    next: u8,
}

impl Slots {
    pub const EMPTY: Self =
        Self { glyphs: [Glyph::BLANK; MAX_SLOTS], filled: 0, unsent: 0, next: 0 };

    /// The slots of one controller, for the planning of one screen.
    pub(super) fn of(&mut self, controller: u8, count: u8) -> Bank<'_> {
        Bank { slots: self, first: controller * SLOTS_PER_TWIN, count, taken: 0 }
    }

    /// Assumes that the chip has lost its glyphs. They keep their slots, so reloading is invisible.
    pub fn mark_all_unsent(&mut self) {
        self.unsent = self.filled;
    }

    /// The unsent slots of a controller, in the lowest `count` bits.
    pub fn unsent(&self, controller: u8, count: u8) -> u16 {
        self.unsent >> (controller * SLOTS_PER_TWIN) & (u16::MAX >> (16 - count))
    }

    pub fn mark_sent(&mut self, controller: u8, slot: u8) {
        self.unsent &= !(1 << (controller * SLOTS_PER_TWIN + slot));
    }

    pub fn glyph(&self, controller: u8, slot: u8) -> &Glyph {
        &self.glyphs[usize::from(controller * SLOTS_PER_TWIN + slot) % MAX_SLOTS]
    }
}

pub(super) struct Bank<'a> {
    slots: &'a mut Slots,
    first: u8,
    /// A power of two.
    count: u8,
    /// The slots that this screen has claimed.
    taken: u16,
}

impl Bank<'_> {
    /// Claims the slot that has this glyph already.
    #[inline(never)]
    pub fn keep(&mut self, glyph: Glyph) -> Option<u8> {
        let filled = self.slots.filled >> self.first;
        let slot =
            (0..self.count).find(|&slot| filled >> slot & 1 != 0 && *self.glyph(slot) == glyph)?;
        self.taken |= 1 << slot;
        Some(slot)
    }

    /// Claims a slot for a new glyph: if possible one that the glass does not show.
    pub fn replace(&mut self, glyph: Glyph, on_glass: u16) -> u8 {
        let filled = self.slots.filled >> self.first;
        let mut best = (u16::MAX, 0);
        for turn in 0..self.count {
            let slot = (self.slots.next + turn) & (self.count - 1);
            let has = |set: u16| set >> slot & 1;
            let cost = has(self.taken) << 2 | has(on_glass) << 1 | has(filled);
            if cost < best.0 {
                best = (cost, slot);
            }
        }
        let slot = best.1;
        *self.glyph(slot) = glyph;
        self.taken |= 1 << slot;
        self.slots.filled |= 1 << (self.first + slot);
        self.slots.unsent |= 1 << (self.first + slot);
        self.slots.next = slot + 1;
        slot
    }

    fn glyph(&mut self, slot: u8) -> &mut Glyph {
        &mut self.slots.glyphs[usize::from(self.first + slot) % MAX_SLOTS]
    }
}
