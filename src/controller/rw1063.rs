use super::{Controller, I2cSpeed, OwnI2c, Ports, SpiFrame, Timing, hd44780};
use crate::charset::Family;

pub(super) const RW1063: Controller = Controller {
    family: Family::Hd44780,
    slots: 8,
    keeps_address_bit: false,
    can_pair: true,
    generator_bit: 0,
    modes: hd44780::MODES,
    // The start-up chart asks for over 10 ms after a clear, far more than the instruction table does.
    timing: Timing { command_us: 27, clear_us: 10_500 },
    ports: Ports {
        has_pins: true,
        i2c: Some(OwnI2c { addresses: 0x3C..=0x3F, fastest: I2cSpeed::Fast }),
        spi: Some(SpiFrame::Byte),
        suits_raa216: false,
    },
    start: hd44780::START,
    adjust: &[],
    extras: None,
};
