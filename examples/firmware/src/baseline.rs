//! The program without lcdtext: the same text, sent bare to the same bus.

use embedded_hal::{delay::DelayNs, i2c::I2c};

use crate::{recorder::Recorder, texts::SCREENS};

pub type Display = Recorder;

pub fn display() -> Display {
    Recorder
}

#[inline(never)]
pub fn show(bus: &mut Display) -> bool {
    SCREENS.as_flattened().iter().all(|text| {
        bus.delay_us(1);
        bus.write(0x27, text.as_bytes()).is_ok()
    })
}
