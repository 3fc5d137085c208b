//! What the core asks of a bus.

/// One step of the command stream of a 5x8 chip.
///
/// After each one that reaches the chip, a bus lets [`Commands::pace_us`](super::Commands::pace_us)
/// pass before the next. A bus must handle every kind, so the list will not grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Command {
    /// A function set for a chip whose interface width is not known. A four-bit bus sends the high
    /// nibble alone; any other sends an ordinary instruction.
    Wake(u8),
    /// An instruction, with RS low.
    Instruction(u8),
    /// A character code for DDRAM, with RS high.
    Code(u8),
    /// A dot row for CGRAM, with RS high.
    GlyphRow(u8),
    /// On glass with two controllers, which of them the following commands are for. Each stream
    /// begins with the top one.
    Select(Controllers),
    /// Switches the backlight, if the bus has one, and returns the enable lines to rest.
    Backlight(bool),
    /// A pause of at least this many microseconds, after all that came before has been sent.
    Wait(u32),
}

/// The controllers of a 40x4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Controllers {
    /// The one for the upper two rows, and the only one on other glass.
    Top,
    /// The one for the lower two rows.
    Bottom,
    /// Both at once.
    Both,
}

/// What the core needs to know of a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub(crate) is_four_bit: bool,
    pub(crate) has_two_enables: bool,
    pub(crate) cheap_gap: u8,
}

impl Link {
    /// A bus that carries whole bytes.
    pub const EIGHT_BIT: Self = Self { is_four_bit: false, has_two_enables: false, cheap_gap: 0 };
    /// A bus that carries each byte as two nibbles, the high one first.
    pub const FOUR_BIT: Self = Self { is_four_bit: true, ..Self::EIGHT_BIT };

    /// Says that the bus can reach a second controller.
    #[must_use]
    pub const fn two_enables(self) -> Self {
        Self { has_two_enables: true, ..self }
    }

    /// Says that rewriting up to `cells` unchanged cells is cheaper than setting an address.
    #[must_use]
    pub const fn cheap_gap(self, cells: u8) -> Self {
        Self { cheap_gap: cells, ..self }
    }
}

/// A [`Command`] or none, in a form that travels in two registers. That makes the stream's code
/// much smaller on a Cortex-M0.
#[derive(Clone, Copy)]
pub(crate) struct Packed {
    pub kind: Kind,
    pub value: u32,
}

/// In this order, so that one comparison finds the whole bytes, and one the data.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
#[repr(u32)]
pub(crate) enum Kind {
    None,
    Wait,
    Select,
    Backlight,
    Wake,
    Instruction,
    Code,
    GlyphRow,
}

impl Packed {
    pub const NONE: Self = Self { kind: Kind::None, value: 0 };

    #[inline(always)]
    pub fn unpack(self) -> Option<Command> {
        let byte = self.value as u8;
        Some(match self.kind {
            Kind::None => return None,
            Kind::Wait => Command::Wait(self.value),
            Kind::Select if byte == Controllers::Top as u8 => Command::Select(Controllers::Top),
            Kind::Select if byte == Controllers::Bottom as u8 => {
                Command::Select(Controllers::Bottom)
            }
            Kind::Select => Command::Select(Controllers::Both),
            Kind::Backlight => Command::Backlight(byte != 0),
            Kind::Wake => Command::Wake(byte),
            Kind::Instruction => Command::Instruction(byte),
            Kind::Code => Command::Code(byte),
            Kind::GlyphRow => Command::GlyphRow(byte),
        })
    }
}
