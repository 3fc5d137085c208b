use super::{
    Command::Instruction, Controller, Extras, I2cSpeed, Level, Mode, OwnI2c, Ports, Step, Timing,
};
use crate::charset::Family;

pub(super) const PCF2119: Controller = Controller {
    family: Family::Pcf2119,
    slots: 16,
    keeps_address_bit: true,
    can_pair: false,
    generator_bit: 0,
    modes: &[TWO_LINES, ONE_LINE],
    timing: Timing { command_us: 22, clear_us: 1_200 },
    ports: Ports {
        has_pins: true,
        i2c: Some(OwnI2c { addresses: 0x3A..=0x3B, fastest: I2cSpeed::Fast }),
        spi: None,
        suits_raa216: false,
    },
    start: START,
    adjust: &[OPEN, CONTRAST, Step::FUNCTION_SET],
    extras: Some(&Extras {
        tunings: Extras::UNTUNED,
        roms: &[],
        // The glass gets 1.82 V and 0.08 V a step. Over 6.5 V may do damage.
        level: Some((Level::Contrast, 5..=58)),
        has_icons: false,
    }),
};

const TWO_LINES: Mode = Mode {
    bits: 0x04,
    extended_bits: 0,
    line_step: 0x40,
    line_cells: 40,
    runs_on: true,
    strips: 2..=2,
    most_columns: 16,
    last_start: 0x40..=0x7F,
};

const ONE_LINE: Mode = Mode {
    bits: 0x00,
    extended_bits: 0,
    line_step: 0x80,
    line_cells: 32,
    runs_on: false,
    strips: 1..=2,
    most_columns: 32,
    last_start: 0x00..=0x1F,
};

/// Bit H of the function set. While it is set, every other instruction means something else.
const EXTENDED: u8 = 0x01;
/// 4.3 V.
const USUAL_CONTRAST: u8 = 31;

const OPEN: Step = Step::With(|it| Some(Instruction(it.function_set() | EXTENDED)));
/// Without it the glass has no supply.
const CONTRAST: Step =
    Step::With(|it| Some(Instruction(0x80 | it.choices.level.unwrap_or(USUAL_CONTRAST))));
const UNMIRRORED: Step = Step::instruction(0x04);
const USUAL_TEMPERATURE_COEFFICIENT: Step = Step::instruction(0x10);
const FOURFOLD_MULTIPLIER: Step = Step::instruction(0x42);
/// The screen and icon modes are as a reset leaves them, unless noise has changed them.
const WHOLE_SCREEN: Step = Step::With(|it| (!it.is_first_start).then_some(Instruction(0x02)));
const TEXT_AND_ICONS: Step = Step::With(|it| (!it.is_first_start).then_some(Instruction(0x08)));

/// The chip has no reset of its own: the board must pulse its POR pin.
#[rustfmt::skip]
const START: &[Step] = &[
    Step::wait_us(50_000), Step::REST,
    Step::WAKE_NIBBLE, Step::AWAIT_NIBBLE, Step::WAKE_NIBBLE, Step::WAKE_NIBBLE, Step::WAKE_TO_FOUR_BITS,
    Step::FUNCTION_SET, OPEN, WHOLE_SCREEN, TEXT_AND_ICONS,
    UNMIRRORED, USUAL_TEMPERATURE_COEFFICIENT, FOURFOLD_MULTIPLIER, CONTRAST,
    Step::FUNCTION_SET, Step::INCREMENT, Step::DISPLAY_OFF, Step::CLEAR_OR_HOME, Step::AWAIT_CLEAR,
];
