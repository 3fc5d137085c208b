//! Line modes: how a chip divides its DDRAM.

use crate::glass::Glass;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Lines {
    count: u8,
    /// The distance between the starts of two lines.
    pub stride: u8,
    length: u8,
    is_usable: bool,
}

impl Lines {
    pub const ONE: Self = Self::new(1, 0x80, 80);
    pub const TWO: Self = Self::new(2, 0x40, 40);
    pub const FOUR: Self = Self::new(4, 0x20, 20);
    /// One line in a mode that fits no glass of ours, such as the tall font.
    pub const UNUSABLE: Self = Self { is_usable: false, ..Self::ONE };

    pub const fn new(count: u8, stride: u8, length: u8) -> Self {
        Self { count, stride, length, is_usable: true }
    }

    /// Two lines if the glass reaches address 40 other than by running through 3F.
    pub fn one_or_two(glass: &Glass) -> Self {
        let last_column = glass.columns().saturating_sub(1);
        let mut ends = (0..glass.rows()).filter_map(|row| glass.address(last_column, row));
        let is_long = (0..glass.columns()).any(|column| glass.address(column, 0) == Some(0x3F));
        if ends.any(|end| end >= 0x40) && !is_long { Self::TWO } else { Self::ONE }
    }

    /// Whether there is DDRAM at an address.
    pub fn has(self, address: u8) -> bool {
        address / self.stride < self.count && address % self.stride < self.length
    }

    /// Where a write to `address` lands. Many programs rely on 28 being the start of the second of
    /// two lines, as it is on real chips; no datasheet promises it.
    pub fn spilled(self, address: u8) -> u8 {
        if self == Self::TWO && address == self.length { self.stride } else { address }
    }

    /// The next address up or down. The end of a line leads to the start of the next.
    pub fn step(self, address: u8, is_up: bool) -> u8 {
        let (line, offset, last) = (address / self.stride, address % self.stride, self.length - 1);
        match is_up {
            true if offset == last => (line + 1) % self.count * self.stride,
            true => (address + 1) & 0x7F,
            false if offset == 0 => (line + self.count - 1) % self.count * self.stride + last,
            false => address - 1,
        }
    }

    /// What appears in place of `address` once the display has moved left. Each line wraps alone.
    pub fn shifted(self, address: u8, left: i64) -> u8 {
        let offset = address % self.stride;
        address - offset + (i64::from(offset) + left).rem_euclid(self.length.into()) as u8
    }
}
