//! The ST7032 and ST7036. A module's tuning is its instructions for bias, contrast, power and
//! follower, from its maker's sheet.

use super::{
    Command::{GlyphRow, Instruction},
    Controller, Extras, I2cSpeed, Level, Mode, OwnI2c, Ports, Settings, SpiFrame, Step, Timing,
    Tuning, hd44780,
};
use crate::charset::Family;

/// For a module that is not known. Its glass may have only six slots.
pub(super) const ST7032: Controller = Controller {
    family: Family::St7032,
    slots: 6,
    keeps_address_bit: false,
    can_pair: false,
    generator_bit: 0,
    modes: hd44780::MODES,
    timing: Timing { command_us: 30, clear_us: 2_000 },
    ports: Ports {
        has_pins: true,
        i2c: Some(OwnI2c { addresses: 0x3E..=0x3E, fastest: I2cSpeed::Fast }),
        spi: Some(SpiFrame::Byte),
        suits_raa216: false,
    },
    start: START,
    adjust: ADJUST,
    extras: Some(&tuned(COMMON, Some([0x14, 0x74, 0x52, 0x69]))),
};

/// Its I2C is rated for 300 kHz below 4.5 V, so it is held to the standard 100.
pub(super) const ST7036: Controller = Controller {
    modes: &[THREE_LINES, hd44780::TWO_LINES, hd44780::ONE_LINE],
    ports: Ports {
        i2c: Some(OwnI2c { addresses: 0x3C..=0x3F, fastest: I2cSpeed::Standard }),
        ..ST7032.ports
    },
    extras: Some(&tuned(Some([0x14, 0x78, 0x55, 0x6D]), Some([0x1C, 0x74, 0x52, 0x69]))),
    ..ST7032
};

const COMMON: Option<Tuning> = Some([0x14, 0x70, 0x56, 0x6C]);
const NEWHAVEN: Option<&Extras> = Some(&tuned(Some([0x14, 0x78, 0x5E, 0x6D]), None));

pub(crate) const AQM0802: Controller = Controller { extras: Some(&tuned(COMMON, None)), ..ST7032 };
pub(crate) const AQM1602: Controller = Controller { slots: 8, ..AQM0802 };
pub(crate) const ERC1602_4: Controller = Controller {
    extras: Some(&tuned(Some([0x1C, 0x78, 0x5E, 0x6C]), Some([0x1C, 0x78, 0x59, 0x6C]))),
    ..ST7032
};
pub(crate) const NHD_C0216CIZ: Controller = Controller { slots: 8, extras: NEWHAVEN, ..ST7032 };
pub(crate) const NHD_C0220BIZ: Controller = Controller { extras: NEWHAVEN, ..ST7036 };
pub(crate) const DOGM162: Controller = Controller { slots: 8, ..ST7036 };
pub(crate) const DOGM081: Controller = Controller {
    extras: Some(&tuned(Some([0x14, 0x7C, 0x55, 0x6D]), Some([0x1C, 0x74, 0x51, 0x6A]))),
    ..DOGM162
};
pub(crate) const DOGM163: Controller = Controller {
    extras: Some(&tuned(Some([0x15, 0x72, 0x55, 0x6E]), Some([0x1D, 0x7C, 0x50, 0x6C]))),
    ..DOGM162
};

const fn tuned(at_3_3_volts: Option<Tuning>, at_5_volts: Option<Tuning>) -> Extras {
    let level = Some((Level::Contrast, 0..=63));
    Extras { tunings: [at_3_3_volts, at_5_volts], roms: &[], level, has_icons: true }
}

/// Its extended bit is FX of the bias instruction.
const THREE_LINES: Mode = Mode {
    bits: 0x08,
    extended_bits: 0x01,
    line_step: 0x10,
    line_cells: 16,
    runs_on: true,
    strips: 3..=3,
    most_columns: 16,
    last_start: 0x20..=0x2F,
};

/// Bit IS of the function set. While it is set, CGRAM is out of reach.
const EXTENDED: u8 = 0x01;
/// Bit Ion of the power instruction.
const ICONS_ON: u8 = 0x08;
const SET_ICON_ADDRESS: u8 = 0x40;

const OPEN: Step = Step::With(|it| Some(Instruction(it.function_set() | EXTENDED)));
const BIAS: Step = Step::With(|it| Some(Instruction(it.tuning()?[0] | it.mode.extended_bits)));
const CONTRAST: Step = Step::With(|it| Some(Instruction(0x70 | contrast(it)? & 0x0F)));
/// It also holds the top two bits of the contrast, beside the booster's switch.
const POWER: Step = Step::With(|it| {
    let icons = if it.choices.shows_icons { ICONS_ON } else { 0 };
    Some(Instruction(it.tuning()?[2] & !0x03 | icons | contrast(it)? >> 4))
});
const FOLLOWER: Step = Step::With(|it| Some(Instruction(it.tuning()?[3])));

fn contrast(settings: &Settings<'_>) -> Option<u8> {
    let [_, low, high, _] = settings.tuning()?;
    settings.choices.level.or(Some((high & 0x03) << 4 | low & 0x0F))
}

const fn icons<const ROW: u8>() -> Step {
    Step::With(|it| {
        it.choices.shows_icons.then(|| GlyphRow(it.icons[usize::from(ROW / 8)].row(ROW % 8)))
    })
}

#[rustfmt::skip]
const START: &[Step] = &[
    Step::wait_us(50_000), Step::REST,
    Step::WAKE_NIBBLE, Step::AWAIT_NIBBLE, Step::WAKE_NIBBLE, Step::WAKE_NIBBLE, Step::WAKE_TO_FOUR_BITS,
    Step::FUNCTION_SET, OPEN, BIAS, CONTRAST, POWER, FOLLOWER,
    // For the glass's supply to settle.
    Step::wait_us(200_000),
    Step::FUNCTION_SET, Step::DISPLAY_OFF, Step::CLEAR_OR_HOME, Step::AWAIT_CLEAR, Step::INCREMENT,
];

#[rustfmt::skip]
const ADJUST: &[Step] = &[
    OPEN, CONTRAST, POWER,
    Step::With(|it| it.choices.shows_icons.then_some(Instruction(SET_ICON_ADDRESS))),
    icons::<0>(), icons::<1>(), icons::<2>(), icons::<3>(), icons::<4>(), icons::<5>(),
    icons::<6>(), icons::<7>(), icons::<8>(), icons::<9>(), icons::<10>(), icons::<11>(),
    icons::<12>(), icons::<13>(), icons::<14>(), icons::<15>(),
    Step::FUNCTION_SET,
];
