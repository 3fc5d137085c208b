//! The instructions that the 5x8 chips share.

use crate::{Cursor, module::Lines};

/// Bit DL of the function set.
pub(super) const EIGHT_BITS: u8 = 0x10;

#[derive(Clone, Copy)]
pub(super) enum Instruction {
    Clear,
    /// Also undoes a display shift.
    Home,
    /// Count upwards, and do not shift.
    Increment,
    Control {
        is_on: bool,
        cursor: Option<Cursor>,
    },
    /// With `EIGHT_BITS` set.
    FunctionSet {
        lines: Lines,
        voltage_generator: bool,
    },
    CgramAddress(u8),
    DdramAddress(u8),
}

impl Instruction {
    pub const DISPLAY_OFF: Self = Self::Control { is_on: false, cursor: None };

    #[inline(always)]
    pub fn byte(self) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::Increment => 0x06,
            Self::Control { is_on, cursor } => {
                let cursor = match cursor {
                    None => 0,
                    // Bit 0 blinks and bit 1 underlines.
                    Some(look) => look as u8 + 1,
                };
                0x08 | u8::from(is_on) << 2 | cursor
            }
            Self::FunctionSet { lines, voltage_generator } => {
                let lines = lines as u8;
                0x20 | EIGHT_BITS | lines << 2 | u8::from(voltage_generator) << 1
            }
            Self::CgramAddress(address) => 0x40 | address & 0x3F,
            Self::DdramAddress(address) => 0x80 | address,
        }
    }
}
