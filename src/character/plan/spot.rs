use crate::report::Cause;

/// One cell of the glass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    /// The code that the plan wants there.
    pub code: u8,
    /// The code that the glass holds.
    pub held: u8,
    pub verdict: Verdict,
}

impl Spot {
    pub const EMPTY: Self = Self { code: 0, held: 0, verdict: Verdict::EXACT };
}

/// What a cell shows in place of its content, and why. The cause takes the top two bits and the
/// character the rest, which saves 480 bytes of RAM on a 20x4. Every replacement is below U+4000.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Verdict(u16);

const CHARACTER_BITS: u32 = 14;

impl Verdict {
    pub const EXACT: Self = Self(0);

    /// `shown` is `None` for dots that are no character.
    pub fn replaced(shown: Option<char>, has_shape: bool) -> Self {
        let cause = if has_shape { 1 } else { 2 };
        Self(cause << CHARACTER_BITS | shown.map_or(0, |shown| shown as u16))
    }

    pub fn cause(self) -> Option<Cause> {
        match self.0 >> CHARACTER_BITS {
            0 => None,
            1 => Some(Cause::Slots),
            _ => Some(Cause::Missing),
        }
    }

    pub fn shown(self) -> Option<char> {
        char::from_u32((self.0 % (1 << CHARACTER_BITS)).into()).filter(|&shown| shown != '\0')
    }
}
