//! The voltages and waveforms that drive the glass. The right ones depend on the module.

use super::Control;
use crate::wide::ra8816::registers::{Register, contrast, regulator, supply, waveform};

/// The LCD bias.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bias {
    /// 1/5.
    Fifth,
    /// 1/6.
    Sixth,
    /// 1/7.
    Seventh,
    /// 1/8.
    Eighth,
    /// 1/9, the default.
    Ninth,
}

/// Which LCD voltages come from outside the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supply {
    /// None, the default.
    Internal = 0b1111,
    /// VLCD: the booster is off.
    ExternalVlcd = 0b0111,
    /// The regulator's reference.
    ExternalVref = 0b1011,
    /// Both of those.
    ExternalVlcdAndVref = 0b0011,
    /// V0: only the voltage follower is on.
    ExternalV0 = 0b0001,
    /// V0 to V4.
    External = 0b0000,
}

/// The ratio of V0 to the reference voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ratio {
    /// 3.
    X3,
    /// 3.5.
    X3_5,
    /// 4.
    X4,
    /// 4.5.
    X4_5,
    /// 5, the default.
    X5,
    /// 5.5.
    X5_5,
    /// 6.
    X6,
    /// 6.4.
    X6_4,
}

impl Ratio {
    /// The highest contrast that keeps the drive voltage within the chip's limit of 12 V.
    pub const fn max_contrast(self) -> u8 {
        // Section 6-4-2: the voltage is the ratio × 2.1 V × (100 + 2 × contrast) / 162.
        match self {
            Self::X6_4 => 22,
            Self::X6 => 27,
            _ => contrast::LEVEL,
        }
    }
}

/// The booster's clock, as a part of the chip's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoosterClock {
    /// 1/2.
    Half,
    /// 1/4.
    Quarter,
    /// 1/6.
    Sixth,
    /// 1/8, the default.
    Eighth,
}

/// Which edges of the picture change places.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mirror {
    /// The left and the right.
    LeftRight = 0b01,
    /// The top and the bottom.
    TopBottom = 0b10,
}

impl Control {
    /// Sets the contrast, from 0 (light) to 31. The default is 13, which with the default ratio
    /// drives the glass at 8.2 V. No more than [`Ratio::max_contrast`] is ever sent.
    pub fn contrast(&mut self, level: u8) -> &mut Self {
        self.field(Register::Contrast, contrast::LEVEL, level)
    }

    /// Sets the bias.
    pub fn bias(&mut self, bias: Bias) -> &mut Self {
        self.field(Register::Contrast, contrast::BIAS, bias as u8)
    }

    /// Switches off the stages that the module supplies by itself.
    pub fn supply(&mut self, stages: Supply) -> &mut Self {
        self.field(Register::Supply, supply::STAGES, stages as u8)
    }

    /// Sets the regulator's ratio, or with `None` leaves it to resistors on the pin VR.
    pub fn ratio(&mut self, ratio: Option<Ratio>) -> &mut Self {
        self.switch(Register::Regulator, regulator::INTERNAL, ratio.is_some());
        self.field(Register::Regulator, regulator::RATIO, ratio.map_or(0, |ratio| ratio as u8))
    }

    /// Sets the booster's clock.
    pub fn booster_clock(&mut self, clock: BoosterClock) -> &mut Self {
        self.field(Register::Regulator, regulator::BOOSTER_CLOCK, clock as u8)
    }

    /// Sets the driving current, from 0 (the default) to 3. Larger glass needs more.
    pub fn drive_current(&mut self, level: u8) -> &mut Self {
        self.field(Register::Regulator, regulator::CURRENT, level)
    }

    /// Chooses the C-type waveform, which changes polarity after up to 63 dot rows, or with `None`
    /// the B-type, which is the default.
    pub fn waveform_rows(&mut self, rows: Option<u8>) -> &mut Self {
        self.switch(Register::Waveform, waveform::TYPE_C, rows.is_some());
        self.field(Register::Waveform, waveform::LINES, rows.unwrap_or_default())
    }

    /// Mirrors the whole picture, or with `None` shows it as it is.
    pub fn mirror(&mut self, mirror: Option<Mirror>) -> &mut Self {
        let turn = if self.is_upside_down { supply::UPSIDE_DOWN } else { 0 };
        self.field(
            Register::Supply,
            supply::UPSIDE_DOWN,
            turn ^ mirror.map_or(0, |axis| axis as u8),
        )
    }

    /// The contrast register, with a level that is safe with the ratio that is wanted.
    pub(crate) fn contrast_register(&self) -> u8 {
        let has = |ratio: Ratio| {
            self.registers.get(Register::Regulator) & (regulator::RATIO | regulator::INTERNAL)
                == (ratio as u8) << regulator::RATIO.trailing_zeros() | regulator::INTERNAL
        };
        let limited = [Ratio::X6, Ratio::X6_4].into_iter().find(|&ratio| has(ratio));
        self.contrast_up_to(limited.map_or(contrast::LEVEL, Ratio::max_contrast))
    }

    /// The same with a level that is safe with any ratio, for while the ratio changes.
    pub(crate) fn interim_contrast_register(&self) -> u8 {
        self.contrast_up_to(Ratio::X6_4.max_contrast())
    }

    fn contrast_up_to(&self, limit: u8) -> u8 {
        let wanted = self.registers.get(Register::Contrast);
        wanted & contrast::BIAS | (wanted & contrast::LEVEL).min(limit)
    }
}
