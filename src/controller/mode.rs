use core::ops::RangeInclusive;

use crate::glass::Glass;

/// A way in which a chip divides its DDRAM into lines.
#[derive(Debug)]
pub(crate) struct Mode {
    /// The bits of the function set that choose it.
    pub bits: u8,
    /// Those of another instruction, on a chip that needs one.
    pub extended_bits: u8,
    /// A line starts at each multiple of this address, and holds `line_cells`.
    pub line_step: u8,
    pub line_cells: u8,
    /// Whether the counter runs on from the end of the first line into the second.
    pub runs_on: bool,
    /// The glass that it drives: how many rows of consecutive addresses, how wide, and where the
    /// last of them may start.
    pub strips: RangeInclusive<u8>,
    pub most_columns: u8,
    pub last_start: RangeInclusive<u8>,
}

impl Mode {
    pub(super) const fn suits(&self, glass: &Glass) -> bool {
        let (width, mut strips) = (glass.strip_cells(), glass.strips(0));
        let Some(last) = strips.last() else { return false };
        if !is_within(strips.len() as u8, &self.strips)
            || !is_within(width, &(1..=self.most_columns))
            || !is_within(last.address, &self.last_start)
        {
            return false;
        }
        let mut first_free = 0;
        while let [strip, later @ ..] = strips {
            let Some(in_line) = strip.address.checked_rem(self.line_step) else { return false };
            if strip.address < first_free || in_line + width > self.line_cells {
                return false;
            }
            (first_free, strips) = (strip.address + width, later);
        }
        true
    }

    /// Where the counter points once the cell before `end` has been written.
    pub fn address_after(&self, end: u8) -> u8 {
        if self.runs_on && end == self.line_cells { self.line_step } else { end }
    }
}

const fn is_within(value: u8, range: &RangeInclusive<u8>) -> bool {
    *range.start() <= value && value <= *range.end()
}
