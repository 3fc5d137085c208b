use super::{Controller, Mode, Ports, Step, Timing};
use crate::charset::Family;

pub(super) const HD44780: Controller = Controller {
    family: Family::Hd44780,
    slots: 8,
    keeps_address_bit: false,
    can_pair: true,
    generator_bit: 0,
    modes: MODES,
    // At 190 kHz: ten clocks, and after data one and a half more until the address has moved.
    timing: Timing { command_us: 61, clear_us: 2_200 },
    ports: Ports { has_pins: true, i2c: None, spi: None, suits_raa216: true },
    start: START,
    adjust: &[],
    extras: None,
};

pub(super) const MODES: &[Mode] = &[TWO_LINES, ONE_LINE];

pub(super) const TWO_LINES: Mode = Mode {
    bits: 0x08,
    extended_bits: 0,
    line_step: 0x40,
    line_cells: 40,
    runs_on: true,
    strips: 1..=4,
    most_columns: 40,
    last_start: 0x40..=0x7F,
};

pub(super) const ONE_LINE: Mode = Mode {
    bits: 0x00,
    extended_bits: 0,
    line_step: 0x80,
    line_cells: 80,
    runs_on: false,
    strips: 1..=4,
    most_columns: 80,
    last_start: 0x00..=0x3F,
};

/// The datasheet asks for over 40 ms. A repair waits too, as the fault may have been a power cut.
const AWAIT_POWER: Step = Step::wait_us(50_000);
/// Over 4.1 ms, which also covers whatever instruction a stray nibble completed.
const AWAIT_RESYNC: Step = Step::wait_us(4_500);
/// Over 100 µs.
const SETTLE: Step = Step::wait_us(150);

/// The datasheet's "initializing by instruction".
#[rustfmt::skip]
pub(super) const START: &[Step] = &[
    AWAIT_POWER, Step::REST, Step::SELECT_BOTH, AWAIT_RESYNC,
    Step::WAKE, AWAIT_RESYNC, Step::WAKE, SETTLE, Step::WAKE, SETTLE, Step::WAKE_TO_FOUR_BITS,
    Step::FUNCTION_SET, SETTLE,
    Step::DISPLAY_OFF, SETTLE,
    Step::CLEAR_OR_HOME, Step::AWAIT_CLEAR,
    Step::INCREMENT, SETTLE,
];
