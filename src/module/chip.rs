use crate::{charset::Family, glass::Glass};

/// A controller with 5x8 characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// The Hitachi HD44780 and its compatibles.
    Hd44780,
    /// The RockWorks RW1063.
    Rw1063,
    /// The Philips PCF2116.
    Pcf2116,
    /// The Philips PCF2114, which can also fold one line into two rows of twelve.
    Pcf2114,
}

/// How a chip divides its DDRAM. The values are bits N and M of the function set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lines {
    One = 0b00,
    Two = 0b10,
    Four = 0b11,
}

impl Chip {
    /// How many glyphs the chip's CGRAM holds.
    pub const fn slots(self) -> u8 {
        if self.is_philips() { 16 } else { 8 }
    }

    pub(crate) const fn is_philips(self) -> bool {
        matches!(self, Self::Pcf2116 | Self::Pcf2114)
    }

    pub(crate) const fn family(self) -> Family {
        if self.is_philips() { Family::Pcf2116 } else { Family::Hd44780 }
    }

    /// How long an ordinary command takes at the slowest oscillator.
    pub(crate) const fn command_us(self) -> u32 {
        match self {
            Self::Hd44780 => 53,
            Self::Rw1063 => 27,
            // Three cycles at 90 kHz.
            Self::Pcf2116 | Self::Pcf2114 => 34,
        }
    }

    /// How long to wait after "clear display" and "return home".
    pub(crate) const fn clear_us(self) -> u32 {
        match self {
            // The start-up chart asks for over 10 ms, far more than the instruction table does.
            Self::Rw1063 => 10_500,
            _ => 2_200,
        }
    }

    /// The mode in which the chip drives the glass, if there is one.
    pub(crate) const fn lines(self, glass: &Glass) -> Option<Lines> {
        let (width, strips) = (glass.strip_cells(), glass.strips(0));
        let Some(last) = strips.last() else { return None };
        let is_philips = self.is_philips();
        let (lines, line_step, line_cells, most_columns) = match (is_philips, strips.len()) {
            (true, 3..) => (Lines::Four, 0x20, 20, 12),
            (true, _) if last.address >= 0x40 => (Lines::Two, 0x40, 40, 24),
            (true, 2) if matches!(self, Self::Pcf2114) => (Lines::One, 0x80, 24, 12),
            (true, 2) => return None,
            (true, _) => (Lines::One, 0x80, 24, 24),
            (false, _) if last.address >= 0x40 => (Lines::Two, 0x40, 40, 40),
            (false, _) => (Lines::One, 0x80, 80, 80),
        };
        if width == 0 || width > most_columns || is_philips && glass.controllers() > 1 {
            return None;
        }
        let (mut rest, mut free) = (strips, 0);
        while let [strip, later @ ..] = rest {
            let in_line = strip.address & (line_step - 1);
            if strip.address < free || strip.address >= 0x80 || in_line + width > line_cells {
                return None;
            }
            free = strip.address + width;
            rest = later;
        }
        Some(lines)
    }
}
