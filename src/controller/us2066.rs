//! The US2066 and SSD1311. A module's tuning is its direction, and its arguments to the OLED
//! instructions DA (how the segments are wired), DC (the supply pin) and DB (the deselect level).

use super::{
    Command::{self, Code, Instruction},
    Controller, Extras, I2cSpeed, Level, Mode, OwnI2c, Ports, Settings, SpiFrame, Step, Timing,
    Tuning, Vdd, hd44780,
};
use crate::charset::Family;

/// As in Newhaven's NHD-0420CW.
pub(super) const US2066: Controller = Controller {
    family: Family::Us2066,
    slots: 8,
    keeps_address_bit: false,
    can_pair: false,
    generator_bit: 0,
    modes: &[TWO_LINES, ONE_LINE, THREE_LINES, FOUR_LINES],
    // The datasheets give no times. These let bytes stream at 400 kHz, as published drivers do.
    timing: Timing { command_us: 22, clear_us: 2_000 },
    ports: Ports {
        has_pins: false,
        i2c: Some(OwnI2c { addresses: 0x3C..=0x3D, fastest: I2cSpeed::Fast }),
        spi: Some(SpiFrame::Nibbles),
        suits_raa216: false,
    },
    start: START,
    adjust: &[OPEN, OPEN_OLED, SET_BRIGHTNESS, BRIGHTNESS, CLOSE_OLED, CLOSE],
    extras: Some(&tuned([0x06, 0x10, 0x00, 0x40])),
};

pub(crate) const NHD_0216AW: Controller =
    Controller { extras: Some(&tuned([0x06, 0x00, 0x00, 0x40])), ..US2066 };
pub(crate) const WIDEHK_1602: Controller =
    Controller { extras: Some(&tuned([0x06, 0x10, 0x03, 0x30])), ..US2066 };
pub(crate) const OLEDM204: Controller =
    Controller { extras: Some(&tuned([0x05, 0x10, 0x00, 0x40])), ..US2066 };

const fn tuned(tuning: Tuning) -> Extras {
    Extras {
        tunings: [Some(tuning); 2],
        roms: &["us2066-a", "us2066-b", "us2066-c"],
        level: Some((Level::Brightness, 0..=255)),
        has_icons: false,
    }
}

const TWO_LINES: Mode =
    Mode { strips: 2..=2, most_columns: 20, runs_on: false, ..hd44780::TWO_LINES };
const ONE_LINE: Mode = Mode { strips: 1..=1, most_columns: 20, ..hd44780::ONE_LINE };
const THREE_LINES: Mode = Mode { bits: 0x00, strips: 3..=3, last_start: 0x40..=0x5F, ..FOUR_LINES };
/// Its extended bit is NW. Some glass has only the first two of the rows.
const FOUR_LINES: Mode = Mode {
    bits: 0x08,
    extended_bits: 0x01,
    line_step: 0x20,
    line_cells: 20,
    runs_on: false,
    strips: 2..=4,
    most_columns: 20,
    last_start: 0x20..=0x7F,
};

const OPEN: Step = Step::With(|it| Some(Instruction(0x22 | it.mode.bits)));
const CLOSE: Step = Step::With(|it| Some(Instruction(0x20 | it.mode.bits)));
const OPEN_OLED: Step = Step::instruction(0x79);
const CLOSE_OLED: Step = Step::instruction(0x78);
const SET_BRIGHTNESS: Step = Step::instruction(0x81);
const BRIGHTNESS: Step = Step::With(|it| Some(Instruction(it.choices.level.unwrap_or(0x7F))));
const LINES: Step = Step::With(|it| Some(Instruction(0x08 | it.mode.extended_bits)));
/// The argument of 71. The logic's regulator is on, as after a reset, unless 3.3 V is stated.
const REGULATOR: Step =
    Step::With(|it| Some(Code(if it.choices.vdd == Some(Vdd::V3_3) { 0x00 } else { 0x5C })));
/// The argument of 72, which also asks for eight slots.
const ROM: Step = Step::With(|it| Some(Code(it.choices.rom << 2)));

fn tuning<const BYTE: usize>(settings: &Settings<'_>) -> Option<Command> {
    Some(Instruction(settings.tuning()?[BYTE]))
}

/// Newhaven's sequence. A restart of the host may have left the OLED instructions open, and one of
/// them waiting for its argument, so they are first closed twice.
#[rustfmt::skip]
const START: &[Step] = &[
    Step::wait_us(100_000), CLOSE_OLED, CLOSE_OLED, CLOSE,
    OPEN, Step::instruction(0x71), REGULATOR, CLOSE, Step::DISPLAY_OFF,
    OPEN, OPEN_OLED, Step::instruction(0xD5), Step::instruction(0x70), CLOSE_OLED,
    LINES, Step::With(tuning::<0>), Step::instruction(0x72), ROM,
    OPEN, OPEN_OLED,
    Step::instruction(0xDA), Step::With(tuning::<1>), Step::instruction(0xDC), Step::With(tuning::<2>),
    SET_BRIGHTNESS, BRIGHTNESS, Step::instruction(0xD9), Step::instruction(0xF1),
    Step::instruction(0xDB), Step::With(tuning::<3>), CLOSE_OLED, CLOSE,
    Step::CLEAR_OR_HOME, Step::AWAIT_CLEAR, Step::INCREMENT,
];
