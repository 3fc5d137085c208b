/// By how much the user has lengthened every wait.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WaitScale {
    /// Not per cent, which would take a division for each wait.
    sixty_fourths: u16,
}

impl WaitScale {
    pub const NONE: Self = Self { sixty_fourths: 64 };

    pub const fn percent(percent: u16) -> Self {
        let percent = if percent < 100 { 100 } else { percent as u32 };
        Self { sixty_fourths: (percent * 64).div_ceil(100) as u16 }
    }

    /// Lengthens a wait of at most 100 ms, so that no scale overflows.
    pub fn of_short(self, micros: u32) -> u32 {
        (micros * u32::from(self.sixty_fourths) + 63) >> 6
    }

    /// Lengthens any wait.
    pub fn of(self, micros: u32) -> u32 {
        (micros >> 6)
            .saturating_mul(self.sixty_fourths.into())
            .saturating_add(self.of_short(micros & 63))
    }
}
