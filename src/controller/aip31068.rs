use super::{Controller, I2cSpeed, OwnI2c, Ports, SpiFrame, Step, Timing, hd44780};
use crate::charset::Family;

pub(super) const AIP31068: Controller = Controller {
    family: Family::Hd44780,
    slots: 8,
    keeps_address_bit: false,
    can_pair: false,
    generator_bit: 0,
    modes: hd44780::MODES,
    timing: Timing { command_us: 61, clear_us: 2_200 },
    ports: Ports {
        has_pins: false,
        i2c: Some(OwnI2c { addresses: 0x3E..=0x3E, fastest: I2cSpeed::Fast }),
        spi: Some(SpiFrame::NineBits),
        suits_raa216: false,
    },
    // The chip asks for 15 ms after power, and the Grove's glass for 30. I2C carries whole bytes, so
    // there is no half byte to recover from.
    start: &[
        Step::wait_us(50_000),
        Step::FUNCTION_SET,
        Step::DISPLAY_OFF,
        Step::CLEAR_OR_HOME,
        Step::AWAIT_CLEAR,
        Step::INCREMENT,
    ],
    adjust: &[],
    extras: None,
};
