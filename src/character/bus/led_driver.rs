//! The LED drivers that light the AiP31068's boards.

use super::registers::Access::{self, Set, WaitUs};
use crate::colour::Colour;

/// The second chip on a board's I2C, which drives its backlight. It changes with the board's
/// version, and its address tells which one a board has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LedDriver {
    /// At 0x62, on the Grove LCD RGB Backlight up to v4.
    GroveV4,
    /// At 0x30, on the Grove LCD RGB Backlight v5.
    GroveV5,
    /// At 0x60, on the Waveshare LCD1602 RGB and the DFRobot DFR0464 v1.0.
    WaveshareRgb,
    /// At 0x2D, on the DFRobot DFR0464 v2.0.
    DfrobotV2,
    /// At 0x6B, on the boards of Waveshare and DFRobot (v1.1) that have one colour. It shows only
    /// [greys](Colour::grey).
    Sn3193,
}

/// Awake, with every output under its own and the group's dimmer.
const PCA9633_SET_UP: &[Access] = &[Set(0x00, 0x00), Set(0x08, 0xFF), Set(0x01, 0x20)];

impl LedDriver {
    /// Its 7-bit address.
    pub const fn address(self) -> u8 {
        match self {
            Self::GroveV4 => 0x62,
            Self::GroveV5 => 0x30,
            Self::WaveshareRgb => 0x60,
            Self::DfrobotV2 => 0x2D,
            Self::Sn3193 => 0x6B,
        }
    }

    pub(super) fn can_show(self, colour: Colour) -> bool {
        self != Self::Sn3193 || colour == Colour::grey(colour.red)
    }

    pub(super) fn set_up(self) -> &'static [Access] {
        match self {
            Self::GroveV4 | Self::WaveshareRgb => PCA9633_SET_UP,
            // A reset, then every output always on.
            Self::GroveV5 => &[Set(0x00, 0x07), WaitUs(200), Set(0x04, 0x15)],
            Self::DfrobotV2 => &[],
            // Out of shutdown, dimmed by PWM, at the full current.
            Self::Sn3193 => &[Set(0x00, 0x20), Set(0x02, 0x00), Set(0x03, 0x00)],
        }
    }

    pub(super) fn show(self, Colour { red, green, blue }: Colour) -> [Option<Access>; 3] {
        let each = |[r, g, b]: [u8; 3]| [Set(r, red), Set(g, green), Set(b, blue)].map(Some);
        match self {
            Self::GroveV4 | Self::WaveshareRgb => each([0x04, 0x03, 0x02]),
            Self::GroveV5 => each([0x06, 0x07, 0x08]),
            Self::DfrobotV2 => each([0x01, 0x02, 0x03]),
            // A write to 07 applies the level.
            Self::Sn3193 => [Some(Set(0x04, red)), Some(Set(0x07, 0x00)), None],
        }
    }
}
