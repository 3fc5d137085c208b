//! What the CGRAM slots hold, or are about to.

use super::Spot;
use crate::font::Glyph;

/// Sixteen on one chip, or eight on each of two.
const MAX_SLOTS: usize = 16;

/// Some of one controller's slots. A slot's number is also the code that shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlotSet(u16);

impl SlotSet {
    pub const EMPTY: Self = Self(0);

    fn below(count: usize) -> Self {
        Self(!u16::MAX.unbounded_shl(count as u32))
    }

    /// The slots that the glass shows in these cells.
    pub fn shown_in(spots: &[Spot]) -> Self {
        spots.iter().fold(Self::EMPTY, |slots, spot| slots.with(spot.held))
    }

    /// Adds the slot that a code shows, if it shows one.
    pub fn with(self, code: u8) -> Self {
        Self(self.0 | 1u16.unbounded_shl(code.into()))
    }

    pub fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// Without `others`, unless that leaves none.
    fn avoiding(self, others: Self) -> Self {
        if self.without(others) == Self::EMPTY { self } else { self.without(others) }
    }

    pub fn has(self, code: u8) -> bool {
        self.0.unbounded_shr(code.into()) & 1 != 0
    }

    pub fn first(self) -> Option<u8> {
        (0..MAX_SLOTS as u8).find(|&slot| self.has(slot))
    }
}

/// The slots of all controllers.
#[derive(Debug)]
pub(crate) struct Slots {
    glyphs: [Glyph; MAX_SLOTS],
    uses: [Use; 2],
}

#[derive(Clone, Copy, Debug)]
struct Use {
    /// The slots that have a glyph, and those of them that the chip has yet to be sent.
    filled: SlotSet,
    unsent: SlotSet,
}

impl Use {
    const NONE: Self = Self { filled: SlotSet::EMPTY, unsent: SlotSet::EMPTY };
}

impl Slots {
    pub const EMPTY: Self = Self { glyphs: [Glyph::BLANK; MAX_SLOTS], uses: [Use::NONE; 2] };

    /// The first `count` slots of a controller.
    pub fn bank(&mut self, controller: u8, count: u8) -> Bank<'_> {
        let (first, count) = (usize::from(controller) * usize::from(count), usize::from(count));
        Bank {
            glyphs: self.glyphs.get_mut(first..first + count).unwrap_or_default(),
            used: &mut self.uses[usize::from(controller) % 2],
        }
    }

    /// Where a chip with icons keeps their dots. It has only eight slots, so the last two are free,
    /// which saves every other display 12 bytes of RAM.
    pub fn icons(&mut self) -> &mut [Glyph; 2] {
        let [_, _, _, _, _, _, _, _, _, _, _, _, _, _, icons @ ..] = &mut self.glyphs;
        icons
    }

    pub fn forget(&mut self) {
        self.uses = [Use::NONE; 2];
    }

    /// Assumes that the chip has lost its glyphs. They keep their slots, so reloading is invisible.
    pub fn mark_all_unsent(&mut self) {
        self.uses.iter_mut().for_each(|used| used.unsent = used.filled);
    }
}

/// The slots of one controller.
pub(crate) struct Bank<'a> {
    glyphs: &'a mut [Glyph],
    used: &'a mut Use,
}

impl Bank<'_> {
    /// The slot that has this glyph already.
    pub fn find(&self, glyph: &Glyph) -> Option<u8> {
        let has_it = |slot: &u8| self.glyphs.get(usize::from(*slot)) == Some(glyph);
        (0..MAX_SLOTS as u8).find(|slot| self.used.filled.has(*slot) && has_it(slot))
    }

    /// Puts a glyph in a slot that is not `taken`: one out of sight if it can, and of those an
    /// empty one.
    pub fn fill(&mut self, glyph: &Glyph, taken: SlotSet, on_glass: SlotSet) -> u8 {
        let free = SlotSet::below(self.glyphs.len()).without(taken);
        let slot = free.avoiding(on_glass).avoiding(self.used.filled).first().unwrap_or(0);
        if let Some(held) = self.glyphs.get_mut(usize::from(slot)) {
            *held = *glyph;
        }
        *self.used =
            Use { filled: self.used.filled.with(slot), unsent: self.used.unsent.with(slot) };
        slot
    }

    pub fn unsent(&self) -> SlotSet {
        self.used.unsent
    }

    /// The glyph of a slot, which counts as sent from now on.
    pub fn send(&mut self, slot: u8) -> Glyph {
        self.used.unsent = self.used.unsent.without(SlotSet::EMPTY.with(slot));
        self.glyphs.get(usize::from(slot)).copied().unwrap_or_default()
    }
}
