/// What a reader loses when one character replaces another, least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Loss {
    /// An accent, a stroke or a nicety of typography.
    Accent,
    /// The exact shape.
    Near,
    /// The character itself: the replacement only hints at it.
    StandIn,
}

/// A character that may replace another when slots run out.
#[derive(Clone, Copy, Debug)]
pub struct StandIn(u32);

const LOSS_BITS: u32 = 2;
const REPLACEMENT_BITS: u32 = 13;
const CHARACTER_BITS: u32 = 17;

impl StandIn {
    /// Lets `replacement`, below U+2000, stand in for `character`, below U+20000.
    /// Outside those ranges the entry has no effect.
    pub const fn new(character: char, replacement: char, loss: Loss) -> Self {
        let (character, replacement) = (character as u32, replacement as u32);
        if character >> CHARACTER_BITS != 0 || replacement >> REPLACEMENT_BITS != 0 {
            // The last code point of a plane is never a character.
            return Self(u32::MAX);
        }
        Self((character << REPLACEMENT_BITS | replacement) << LOSS_BITS | loss as u32)
    }

    pub(super) fn character(self) -> u32 {
        self.0 >> (REPLACEMENT_BITS + LOSS_BITS)
    }

    pub(super) fn replacement(self) -> Option<(char, Loss)> {
        let loss = match self.0 & ((1 << LOSS_BITS) - 1) {
            0 => Loss::Accent,
            1 => Loss::Near,
            _ => Loss::StandIn,
        };
        Some((char::from_u32(self.0 >> LOSS_BITS & ((1 << REPLACEMENT_BITS) - 1))?, loss))
    }
}
