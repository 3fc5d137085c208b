//! What only some chips can be told: their supply, ROM, contrast or brightness, and icons.

use core::ops::RangeInclusive;

/// The voltage that supplies a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Vdd {
    /// 3.3 V.
    V3_3,
    /// 5 V.
    V5,
}

/// What a chip, in one module, has beyond the HD44780.
#[derive(Debug)]
pub(crate) struct Extras {
    /// The bytes of its start-up that differ between modules, at 3.3 V and at 5 V. `None` where the
    /// module is not rated.
    pub tunings: [Option<Tuning>; 2],
    /// The ROMs that software chooses among, by their numbers. Empty if the ROM is fixed.
    pub roms: &'static [&'static str],
    /// What its level sets, and the values that are safe.
    pub level: Option<(Level, RangeInclusive<u8>)>,
    pub has_icons: bool,
}

/// Each chip's file says what these are.
pub(crate) type Tuning = [u8; 4];

/// No chip has both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Contrast,
    Brightness,
}

/// What the user has chosen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Choices {
    pub voltage_generator: bool,
    pub vdd: Option<Vdd>,
    pub rom: u8,
    /// `None` leaves it as the module needs.
    pub level: Option<u8>,
    pub shows_icons: bool,
}

impl Choices {
    pub const NONE: Self =
        Self { voltage_generator: false, vdd: None, rom: 0, level: None, shows_icons: false };
}

impl Extras {
    /// For a chip that starts alike in every module.
    pub const UNTUNED: [Option<Tuning>; 2] = [Some([0; 4]); 2];

    /// `None` if the module is not rated for the supply, or if that must be stated and is not.
    pub const fn tuning(&self, vdd: Option<Vdd>) -> Option<Tuning> {
        match (vdd, self.tunings) {
            (Some(Vdd::V3_3), [tuning, _]) | (Some(Vdd::V5), [_, tuning]) => tuning,
            (None, [Some(low), Some(high)]) => {
                let is_alike = u32::from_ne_bytes(low) == u32::from_ne_bytes(high);
                if is_alike { Some(low) } else { None }
            }
            (None, [only, None] | [None, only]) => only,
        }
    }

    /// The number of the ROM with whose name `name` begins.
    pub const fn rom(&self, name: &str) -> Option<u8> {
        let (mut number, mut roms) = (0, self.roms);
        while let [rom, others @ ..] = roms {
            if begins_with(name.as_bytes(), rom.as_bytes()) {
                return Some(number);
            }
            (number, roms) = (number + 1, others);
        }
        None
    }
}

const fn begins_with(mut text: &[u8], mut start: &[u8]) -> bool {
    while let ([ours, text_rest @ ..], [theirs, start_rest @ ..]) = (text, start)
        && *ours == *theirs
    {
        (text, start) = (text_rest, start_rest);
    }
    start.is_empty()
}
