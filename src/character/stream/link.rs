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
