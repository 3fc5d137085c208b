use super::{Controller, I2cSpeed, Mode, OwnI2c, Ports, Timing, hd44780};
use crate::charset::Family;

pub(super) const PCF2116: Controller = Controller {
    family: Family::Pcf2116,
    slots: 16,
    keeps_address_bit: true,
    can_pair: false,
    generator_bit: 0x02,
    modes: &[FOUR_LINES, TWO_LINES, ONE_LINE],
    // A command is three cycles at 90 kHz.
    timing: Timing { command_us: 34, clear_us: 2_200 },
    ports: Ports {
        has_pins: true,
        i2c: Some(OwnI2c { addresses: 0x3A..=0x3B, fastest: I2cSpeed::Standard }),
        spi: None,
        suits_raa216: false,
    },
    start: hd44780::START,
    adjust: &[],
    extras: None,
};

/// The same chip with one more mode.
pub(super) const PCF2114: Controller =
    Controller { modes: &[FOUR_LINES, TWO_LINES, ONE_LINE, FOLDED_LINE], ..PCF2116 };

const FOUR_LINES: Mode = Mode {
    bits: 0x0C,
    extended_bits: 0,
    line_step: 0x20,
    line_cells: 20,
    runs_on: false,
    strips: 3..=4,
    most_columns: 12,
    last_start: 0x00..=0x7F,
};

/// N = 0 and M = 1, which the datasheet reserves and Philips' firmware for the LPH3827 uses.
pub(crate) const RESERVED_FOUR_LINES: Mode = Mode { bits: 0x04, ..FOUR_LINES };

const TWO_LINES: Mode = Mode {
    bits: 0x08,
    extended_bits: 0,
    line_step: 0x40,
    line_cells: 40,
    runs_on: true,
    strips: 1..=2,
    most_columns: 24,
    last_start: 0x40..=0x7F,
};

const ONE_LINE: Mode = Mode {
    bits: 0x00,
    extended_bits: 0,
    line_step: 0x80,
    line_cells: 24,
    runs_on: false,
    strips: 1..=1,
    most_columns: 24,
    last_start: 0x00..=0x3F,
};

const FOLDED_LINE: Mode = Mode { strips: 2..=2, most_columns: 12, ..ONE_LINE };
