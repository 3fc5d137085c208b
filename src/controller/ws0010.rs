use super::{
    Command::{Instruction, Wait, Wake},
    Controller, Extras, Mode, Ports, Settings, SpiFrame, Step, Timing, hd44780,
};
use crate::charset::Family;

pub(super) const WS0010: Controller = Controller {
    family: Family::Ws0010,
    slots: 8,
    keeps_address_bit: false,
    can_pair: false,
    generator_bit: 0,
    // A line holds 64 cells, so the counter does not run on from the 40th.
    modes: &[Mode { runs_on: false, ..hd44780::TWO_LINES }, hd44780::ONE_LINE],
    // The datasheet gives no time for a command, so this is the longest that published drivers wait.
    timing: Timing { command_us: 50, clear_us: CLEAR_US },
    ports: Ports { has_pins: true, i2c: None, spi: Some(SpiFrame::TenBits), suits_raa216: false },
    start: START,
    adjust: &[],
    extras: Some(&Extras {
        tunings: Extras::UNTUNED,
        roms: &["ws0010-japanese", "ws0010-european1", "ws0010-russian", "ws0010-european2"],
        level: None,
        has_icons: false,
    }),
};

const CLEAR_US: u16 = 6_200;

/// On eight data lines, only noise can have the chip expect nibbles.
fn may_be_out_of_step(settings: &Settings<'_>) -> bool {
    settings.is_four_bit || !settings.is_first_start
}

/// The HD44780's cure does not bring this chip back in step; five zero nibbles do.
const ZERO: Step = Step::With(|it| may_be_out_of_step(it).then_some(Wake(0x00)));
/// Any of those nibbles may have completed a clear.
const PAUSE: Step = Step::With(|it| may_be_out_of_step(it).then_some(Wait(CLEAR_US.into())));
const FUNCTION_SET: Step = Step::With(|it| Some(Instruction(it.function_set() | it.choices.rom)));
const TEXT_AND_SUPPLY: Step = Step::instruction(0x17);
const HOME_AFTER_CLEAR: Step = Step::With(|it| it.clears.then_some(Instruction(0x02)));

#[rustfmt::skip]
const START: &[Step] = &[
    Step::wait_us(500_000), Step::REST, PAUSE,
    ZERO, PAUSE, ZERO, PAUSE, ZERO, PAUSE, ZERO, PAUSE, ZERO, PAUSE, Step::WAKE_TO_FOUR_BITS, PAUSE,
    FUNCTION_SET, Step::DISPLAY_OFF, TEXT_AND_SUPPLY, Step::wait_us(10_000),
    Step::CLEAR_OR_HOME, Step::AWAIT_CLEAR, HOME_AFTER_CLEAR, Step::wait_us(1_600), Step::INCREMENT,
];
