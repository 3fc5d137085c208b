//! What a chip's start-up sequence is made of.

use super::{Choices, Command, Controller, Controllers, Mode, Tuning};
use crate::font::Glyph;

/// Bit DL of the function set.
const EIGHT_BITS: u8 = 0x10;

/// One step of a sequence.
#[derive(Debug)]
pub(crate) enum Step {
    Send(Command),
    /// A command that depends on the module or the moment, or none.
    With(fn(&Settings<'_>) -> Option<Command>),
}

/// What a [`Step`] may depend on.
#[derive(Clone, Copy)]
pub(crate) struct Settings<'a> {
    pub controller: &'a Controller,
    pub mode: &'a Mode,
    pub choices: &'a Choices,
    /// Sixteen rows of five dots.
    pub icons: [Glyph; 2],
    pub is_four_bit: bool,
    pub has_two_controllers: bool,
    pub is_lit: bool,
    /// A first start hides the glass until it is painted. A repair lets it show what it can.
    pub is_first_start: bool,
    /// Whether to clear the DDRAM. If not, every cell is painted afterwards.
    pub clears: bool,
}

impl Settings<'_> {
    /// The module's own bytes, for its supply.
    pub fn tuning(&self) -> Option<Tuning> {
        self.controller.extras?.tuning(self.choices.vdd)
    }

    /// The function set for an eight-bit interface.
    pub fn wide_function_set(&self) -> u8 {
        let generator =
            if self.choices.voltage_generator { self.controller.generator_bit } else { 0 };
        0x20 | EIGHT_BITS | self.mode.bits | generator
    }

    /// The function set for the bus in use.
    pub fn function_set(&self) -> u8 {
        self.wide_function_set() & if self.is_four_bit { !EIGHT_BITS } else { u8::MAX }
    }
}

/// The steps that many chips share.
impl Step {
    /// Sets the backlight, and lowers the enable lines, which a fault may have left high.
    pub const REST: Self = Self::With(|it| Some(Command::Backlight(it.is_lit)));
    pub const SELECT_BOTH: Self =
        Self::With(|it| it.has_two_controllers.then_some(Command::Select(Controllers::Both)));
    /// Three of these put a chip in eight-bit mode, whatever it was waiting for.
    pub const WAKE: Self = Self::With(|it| Some(Command::Wake(it.wide_function_set())));
    /// As [`WAKE`](Self::WAKE), for a chip whose datasheet asks for none on a bus of whole bytes.
    pub const WAKE_NIBBLE: Self =
        Self::With(|it| it.is_four_bit.then_some(Command::Wake(it.wide_function_set())));
    /// For whatever instruction a stray nibble completed.
    pub const AWAIT_NIBBLE: Self = Self::With(|it| it.is_four_bit.then_some(Command::Wait(4_500)));
    pub const WAKE_TO_FOUR_BITS: Self =
        Self::With(|it| it.is_four_bit.then_some(Command::Wake(it.function_set())));
    pub const FUNCTION_SET: Self = Self::With(|it| Some(Command::Instruction(it.function_set())));
    pub const DISPLAY_OFF: Self =
        Self::With(|it| it.is_first_start.then_some(Command::Instruction(0x08)));
    /// Either one undoes a display shift.
    pub const CLEAR_OR_HOME: Self =
        Self::With(|it| Some(Command::Instruction(if it.clears { 0x01 } else { 0x02 })));
    pub const AWAIT_CLEAR: Self =
        Self::With(|it| Some(Command::Wait(it.controller.timing.clear_us.into())));
    /// Count upwards, and do not shift.
    pub const INCREMENT: Self = Self::instruction(0x06);

    pub const fn instruction(byte: u8) -> Self {
        Self::Send(Command::Instruction(byte))
    }

    pub const fn wait_us(micros: u32) -> Self {
        Self::Send(Command::Wait(micros))
    }

    pub fn command(&self, settings: &Settings<'_>) -> Option<Command> {
        match self {
            Self::Send(command) => Some(*command),
            Self::With(command) => command(settings),
        }
    }
}
