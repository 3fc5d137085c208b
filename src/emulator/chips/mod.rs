//! The list of emulated chips. Each has a file, written from its datasheet and not from the driver.

mod aip31068;
mod hd44780;
mod pcf2116;
mod pcf2119;
mod rw1063;
mod st7032;
mod us2066;
mod ws0010;

pub(super) use pcf2116::LPH3827;

use super::model::Model;
use crate::Chip;

pub(super) fn model(chip: Chip) -> &'static Model {
    match chip {
        Chip::Aip31068 => &aip31068::MODEL,
        Chip::Hd44780 => &hd44780::MODEL,
        Chip::Pcf2116 | Chip::Pcf2114 => &pcf2116::MODEL,
        Chip::Pcf2119 => &pcf2119::MODEL,
        Chip::Rw1063 => &rw1063::MODEL,
        Chip::St7032 => &st7032::ST7032,
        Chip::St7036 => &st7032::ST7036,
        Chip::Us2066 => &us2066::MODEL,
        Chip::Ws0010 => &ws0010::MODEL,
    }
}
