//! What the core asks of a bus.

/// One step of the command stream of a 5x8 chip.
///
/// After each one that reaches the chip, a bus lets [`Commands::pace_us`](crate::bus::Commands::pace_us)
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
