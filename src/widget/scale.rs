//! From a value to a number of dots, and from that to a cell's block.

use core::ops::RangeInclusive;

/// The values that an empty and a full gauge stand for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    pub low: i32,
    pub high: i32,
}

impl Scale {
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self { low: *range.start(), high: *range.end() }
    }

    /// The nearest step from 0 to `steps`. Only a value at or past an end gets that end's step, so
    /// that "almost done" never looks like "done".
    pub fn step(self, value: i32, steps: usize) -> usize {
        if value <= self.low {
            0
        } else if value >= self.high {
            steps
        } else {
            let nearest = share(steps, value.abs_diff(self.low), self.high.abs_diff(self.low));
            nearest.max(1).min(steps.saturating_sub(1))
        }
    }
}

/// `total * part / whole` to the nearest, for `part < whole`. Long multiplication modulo `whole`
/// is exact for any values, with no wider type and no division.
fn share(total: usize, part: u32, whole: u32) -> usize {
    // Adds to a remainder, and says whether it came round.
    let add = |remainder: &mut u32, term: u32| {
        let carries = *remainder >= whole - term;
        *remainder = if carries { *remainder - (whole - term) } else { *remainder + term };
        usize::from(carries)
    };
    let (mut quotient, mut remainder) = (0, 0);
    for bit in (0..usize::BITS - total.leading_zeros()).rev() {
        let again = remainder;
        quotient = 2 * quotient + add(&mut remainder, again);
        if total >> bit & 1 != 0 {
            quotient += add(&mut remainder, part);
        }
    }
    quotient + usize::from(remainder >= whole - remainder)
}

/// The first `count` of a cell's `size` dots, one bit each: from the left, or from the top.
pub(super) fn first(count: usize, size: u8) -> u16 {
    !(u32::MAX << count.min(size.into()).min(16)) as u16
}

/// The last `count` of a cell's `size` dots.
pub(super) fn last(count: usize, size: u8) -> u16 {
    first(size.into(), size) ^ first(usize::from(size).saturating_sub(count), size)
}
