//! The list of emulated chips. Each has a file, written from its datasheet and not from the driver.

mod aip31068;
mod hd44780;
mod pcf2116;
mod rw1063;

pub(super) use pcf2116::LPH3827;

use super::model::Model;
use crate::Chip;

pub(super) fn model(chip: Chip) -> &'static Model {
    match chip {
        Chip::Aip31068 => &aip31068::MODEL,
        Chip::Hd44780 => &hd44780::MODEL,
        Chip::Pcf2116 | Chip::Pcf2114 => &pcf2116::MODEL,
        Chip::Rw1063 => &rw1063::MODEL,
    }
}
