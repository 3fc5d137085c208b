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

    /// Lengthens a wait of up to six seconds. It goes in two parts, so that no product overflows.
    pub fn of(self, micros: u32) -> u32 {
        let scale = u32::from(self.sixty_fourths);
        (micros / 64).wrapping_mul(scale).saturating_add((micros % 64 * scale).div_ceil(64))
    }
}
