use super::trace::Trace;
use crate::text::direction::Level;

/// What a cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Character(char),
    /// The right half of the wide character in the cell before.
    Tail,
    Block(Block),
    /// An index into the screen's pictures; past their end, a picture that found no room.
    Picture(u8),
}

/// The dots where some columns and some rows cross: any bar, and any piece of a big digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    /// The lowest bit is leftmost.
    pub columns: u8,
    /// The lowest bit is on top.
    pub rows: u16,
}

/// Facts about a cell beside its content.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Flags(u8);

impl Flags {
    pub const NONE: Self = Self(0);
    /// The cell keeps only part of what was drawn in it, such as the first character of a cluster.
    pub const PARTIAL: Self = Self(1 << 2);
    /// Text that did not fit was cut after this cell.
    pub const CLIPPED: Self = Self(1 << 3);
    pub const BOLD: Self = Self(1 << 4);
    pub const INVERSE: Self = Self(1 << 5);

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The top two bits hold the level.
    pub(super) fn with_level(self, level: Level) -> Self {
        Self(self.0 & !(u8::MAX << LEVEL_SHIFT) | (level as u8) << LEVEL_SHIFT)
    }
}

/// Content and flags in four bytes: three of payload, then the kind and the flags. A character
/// leaves three bits of the payload for its [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u32);

const PAYLOAD_BITS: u32 = 24;
const KIND_MASK: u8 = 0b11;
/// Characters are stored so that a space is all zeros, which makes a blank screen cheap to build.
const SPACE: u32 = ' ' as u32;
const CHARACTER_BITS: u32 = 21;
const TRACE_MASK: u32 = 0b111 << CHARACTER_BITS;
const FLAG_BITS: u32 = 6;
const LEVEL_SHIFT: u32 = 6;

impl Cell {
    pub const BLANK: Self = Self::plain(' ');

    pub const fn plain(character: char) -> Self {
        Self(character as u32 ^ SPACE)
    }

    pub const fn new(content: Content, flags: Flags) -> Self {
        let (kind, payload) = match content {
            Content::Character(character) => (0, character as u32 ^ SPACE),
            Content::Tail => (1, 0),
            Content::Block(block) => (2, (block.rows as u32) << 8 | block.columns as u32),
            Content::Picture(index) => (3, index as u32),
        };
        Self(((kind | flags.0) as u32) << PAYLOAD_BITS | payload)
    }

    pub fn content(self) -> Content {
        let payload = self.0 & ((1 << PAYLOAD_BITS) - 1);
        match (self.0 >> PAYLOAD_BITS) as u8 & KIND_MASK {
            0 => Content::Character(self.character().unwrap_or(' ')),
            1 => Content::Tail,
            2 => Content::Block(Block { columns: payload as u8, rows: (payload >> 8) as u16 }),
            _ => Content::Picture(payload as u8),
        }
    }

    /// The character, if the cell holds one. Smaller than a match on [`content`](Self::content).
    pub fn character(self) -> Option<char> {
        let character = self.written();
        #[cfg(feature = "romanize")]
        let character = character.and_then(crate::text::latin::spelt_letter).or(character);
        character
    }

    /// Whether the cell's character is part of a word's spelling in Latin letters.
    pub fn is_spelt(self) -> bool {
        cfg!(feature = "romanize") && self.written() != self.character()
    }

    fn written(self) -> Option<char> {
        char::from_u32(self.0 << FLAG_BITS >> FLAG_BITS & !TRACE_MASK ^ SPACE)
    }

    /// The content alone.
    pub fn without_flags(self) -> Self {
        self.character().map_or(Self(self.0 << FLAG_BITS >> FLAG_BITS), Self::plain)
    }

    pub fn flags(self) -> Flags {
        Flags((self.0 >> PAYLOAD_BITS) as u8 & !KIND_MASK)
    }

    pub fn has(self, flag: Flags) -> bool {
        self.flags().0 & flag.0 != 0
    }

    pub fn flagged(self, flag: Flags) -> Self {
        Self(self.0 | u32::from(flag.0) << PAYLOAD_BITS)
    }
}

/// What right-to-left layout keeps in cells.
impl Cell {
    pub fn level(self) -> Level {
        match self.flags().0 >> LEVEL_SHIFT {
            0 => Level::Plain,
            1 => Level::RightToLeft,
            _ => Level::Nested,
        }
    }

    pub(super) fn with_level(self, level: Level) -> Self {
        let others = self.0 & !(u32::MAX << (PAYLOAD_BITS + LEVEL_SHIFT));
        Self(others).flagged(Flags::NONE.with_level(level))
    }

    pub(super) fn trace(self) -> Trace {
        let trace = Trace::ALL[((self.0 & TRACE_MASK) >> CHARACTER_BITS) as usize];
        self.character().map_or(Trace::None, |_| trace)
    }

    /// Only for a cell that holds a character, as is the next.
    pub(super) fn with_trace(self, trace: Trace) -> Self {
        Self(self.0 & !TRACE_MASK | (trace as u32) << CHARACTER_BITS)
    }

    pub(super) fn with_character(self, character: char) -> Self {
        Self(self.0 >> CHARACTER_BITS << CHARACTER_BITS | Self::plain(character).0)
    }

    pub(super) fn unflagged(self, flag: Flags) -> Self {
        Self(self.0 & !(u32::from(flag.0) << PAYLOAD_BITS))
    }
}
