//! Line modes: how a chip divides its DDRAM, and which mode a glass is made for.

use crate::{Chip, glass::Glass};

/// Every chip has this much DDRAM, in one, two or four lines.
pub(super) const DDRAM_CELLS: u8 = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LineMode {
    One,
    Two,
    Four,
    /// One line in a mode that fits no glass of ours: the tall font, or the PCF2116's reserved mode.
    Unusable,
}

impl LineMode {
    /// Decodes bits 3 and 2 of "function set": N and F, or N and M on the Philips chips.
    pub fn from_function_set(chip: Chip, byte: u8) -> Self {
        match byte >> 2 & 3 {
            0b00 => Self::One,
            0b01 => Self::Unusable,
            0b11 if is_philips(chip) => Self::Four,
            _ => Self::Two,
        }
    }

    /// The mode with a line for each row of the glass.
    pub fn for_glass(chip: Chip, glass: &Glass) -> Self {
        let last_column = glass.columns().saturating_sub(1);
        let mut ends = (0..glass.rows()).filter_map(|row| glass.address(last_column, row));
        if is_philips(chip) && glass.rows() > 2 {
            Self::Four
        } else if ends.any(|end| end >= 0x40) && !is_one_long_line(glass) {
            Self::Two
        } else {
            Self::One
        }
    }

    /// Whether there is DDRAM at an address.
    pub fn has(self, address: u8) -> bool {
        address % self.stride() < self.length()
    }

    /// The next address up or down. The end of a line leads to the start of the next.
    pub fn step(self, address: u8, is_up: bool) -> u8 {
        let (offset, hole) = (address % self.stride(), self.stride() - self.length());
        let next = match is_up {
            true if offset == self.length() - 1 => address.wrapping_add(hole + 1),
            true => address.wrapping_add(1),
            false if offset == 0 => address.wrapping_sub(hole + 1),
            false => address.wrapping_sub(1),
        };
        next & 0x7F
    }

    /// What appears in place of `address` once the display has moved left. Each line wraps alone.
    pub fn shifted(self, address: u8, left: u8) -> u8 {
        let offset = address % self.stride();
        address - offset + (offset + left) % self.length()
    }

    /// The distance between the starts of two lines.
    pub fn stride(self) -> u8 {
        match self {
            Self::One | Self::Unusable => 0x80,
            Self::Two => 0x40,
            Self::Four => 0x20,
        }
    }

    fn length(self) -> u8 {
        DDRAM_CELLS / (0x80 / self.stride())
    }
}

pub(super) fn is_philips(chip: Chip) -> bool {
    matches!(chip, Chip::Pcf2116 | Chip::Pcf2114)
}

/// Whether the first row runs through addresses that only one-line mode has.
fn is_one_long_line(glass: &Glass) -> bool {
    (0..glass.columns()).any(|column| glass.address(column, 0) == Some(0x3F))
}
