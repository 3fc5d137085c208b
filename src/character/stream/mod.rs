//! The command stream of one flush: the difference between a plan and what the chip holds.
//!
//! A slot that the glass still shows must not be reloaded, or its cells would flash an unrelated
//! glyph. So each controller gets two rounds of loading and painting. The first loads the slots that
//! are out of sight, and moves every cell off the others. The second, if any is left, does the rest.

mod burst;
mod link;
mod state;

use burst::{Brush, Burst, GLYPH_ROWS};
pub use link::Link;
pub(crate) use state::ChipState;
use state::{Adjustment, Counter};

use super::{
    plan::{Bank, SlotSet, Spot},
    setup::Setup,
};
use crate::{
    charset::CLEARED_CODE,
    controller::{Chip, Command, Controllers, Settings, Step},
    health::Health,
    screen::Cursor,
};

const DISPLAY_CONTROL: u8 = 0x08;
const DISPLAY_ON: u8 = 0x04;
const SET_CGRAM_ADDRESS: u8 = 0x40;
const SET_DDRAM_ADDRESS: u8 = 0x80;
/// The bit of the address counter that "set CGRAM address" has no room for.
const HIGH_ADDRESS_BIT: u8 = 0x40;

/// What is left to do.
#[derive(Clone, Copy)]
enum Stage {
    /// These steps of the start-up, or of an adjustment.
    Start(&'static [Step]),
    /// Loading these slots.
    Load(SlotSet),
    /// Painting, from this cell of this strip on.
    Paint {
        strip: usize,
        offset: usize,
    },
    /// The cursor, and display on or off.
    Control,
    Done,
}

/// The commands that bring the glass up to date. A bus must send them all, in order.
#[repr(C)] // As released. Small fields come first, where Thumb code reaches them cheaply.
pub struct Commands<'a> {
    /// The cursor's cell in the reader's order, and its look.
    cursor: Option<(u8, Cursor)>,
    /// The controller being brought up to date, and where this stream has put its counter.
    controller: u8,
    counter: Option<Counter>,
    selected: Controllers,
    /// The instruction that follows a `Select`, and the data that follows the instruction.
    queued: Option<u8>,
    burst: Burst,
    stage: Stage,
    brush: Brush,
    settings: Settings<'a>,
    setup: &'a Setup,
    state: &'a mut ChipState,
    spots: &'a mut [Spot],
}

impl<'a> Commands<'a> {
    /// The state counts as lost from here until [`finish`](Self::finish), so that an error or a
    /// dropped future needs no clean-up.
    pub(super) fn new(
        setup: &'a Setup,
        link: Link,
        cursor: Option<(u8, Cursor)>,
        state: &'a mut ChipState,
        spots: &'a mut [Spot],
    ) -> Self {
        let (controller, is_known) = (setup.controller, state.health == Health::Known);
        let (is_first_start, blank) = (state.health == Health::Unstarted, setup.charset.blank());
        let settings = Settings {
            controller,
            mode: setup.mode,
            choices: &setup.choices,
            icons: *state.slots.icons(),
            is_four_bit: link.is_four_bit,
            has_two_controllers: setup.glass.controllers() > 1,
            is_lit: !state.is_dark,
            is_first_start,
            clears: is_first_start && blank == CLEARED_CODE,
        };
        if is_known {
            state.health = Health::Lost;
        } else {
            state.forget();
            spots.iter_mut().for_each(|spot| spot.held = blank);
        }
        let paints_all = !is_known && !settings.clears;
        Self {
            setup,
            state,
            spots,
            settings,
            brush: Brush { blank, paints_all, cheap_gap: link.cheap_gap },
            cursor,
            stage: Stage::Start(if is_known { &[] } else { controller.start }),
            controller: 0,
            counter: None,
            selected: Controllers::Top,
            queued: None,
            burst: Burst::NONE,
        }
    }

    /// Records that every command has reached the chip, if the bus did take them all.
    pub(super) fn finish(&mut self) {
        if self.next().is_none() {
            self.state.health = Health::Known;
        }
    }

    /// The least time from one command to the next, in microseconds.
    pub fn pace_us(&self) -> u32 {
        self.setup.wait_scale.of(self.setup.controller.timing.command_us.into())
    }

    /// The chip that the commands are for.
    pub fn chip(&self) -> Chip {
        self.setup.chip
    }

    /// Whether the chip's start-up is still to come. What shares its power needs one too.
    pub(super) fn starts_chip(&self) -> bool {
        matches!(self.stage, Stage::Start([_, ..]))
    }

    /// Whether the backlight is to be on.
    pub(super) fn is_lit(&self) -> bool {
        self.settings.is_lit
    }

    // Each stage gives its next command, or moves on and gives none.

    fn start(&mut self, steps: &'static [Step]) -> Option<Command> {
        let [step, later @ ..] = steps else {
            if self.state.adjustment == Adjustment::Due {
                (self.stage, self.state.adjustment) =
                    (Stage::Start(self.setup.controller.adjust), Adjustment::Sent);
                return None;
            }
            self.begin_controller();
            let is_due = core::mem::take(&mut self.state.is_backlight_due);
            return is_due.then_some(Command::Backlight(self.settings.is_lit));
        };
        self.stage = Stage::Start(later);
        let mut command = step.command(&self.settings)?;
        match &mut command {
            Command::Wait(micros) => *micros = self.setup.wait_scale.of(*micros),
            Command::Select(controllers) => self.selected = *controllers,
            _ => {}
        }
        Some(command)
    }

    fn begin_controller(&mut self) {
        let share = self.spots.get(self.setup.share(self.controller)).unwrap_or_default();
        let on_glass = SlotSet::shown_in(share);
        self.stage = Stage::Load(self.bank().unsent().without(on_glass));
        self.counter = None;
    }

    fn load(&mut self, slots: SlotSet) -> Option<Command> {
        let Some(slot) = slots.first() else {
            self.stage = Stage::Paint { strip: 0, offset: 0 };
            return None;
        };
        if self.counter != Some(Counter::Slot(slot)) {
            let address = slot * GLYPH_ROWS;
            let high_bit = address & HIGH_ADDRESS_BIT;
            let is_ready = self.counter == Some(Counter::Ddram(high_bit));
            if self.setup.controller.keeps_address_bit && !is_ready {
                return self.point_at(high_bit);
            }
            self.counter = Some(Counter::Slot(slot));
            return self.instruct(SET_CGRAM_ADDRESS | address & !HIGH_ADDRESS_BIT);
        }
        self.burst = Burst::Rows(self.bank().send(slot), 0..GLYPH_ROWS);
        self.counter = Some(Counter::Slot(slot + 1));
        self.stage = Stage::Load(slots.without(SlotSet::EMPTY.with(slot)));
        None
    }

    fn paint(&mut self, strip: usize, offset: usize) -> Option<Command> {
        let (glass, unsent) = (&self.setup.glass, self.bank().unsent());
        let Some(place) = glass.strips(self.controller).get(strip) else {
            self.stage =
                if unsent == SlotSet::EMPTY { Stage::Control } else { Stage::Load(unsent) };
            return None;
        };
        let first = usize::from(place.first_cell);
        let cells = first + offset..first + usize::from(glass.strip_cells());
        let Some(run) = self.brush.next_run((self.setup, self.spots), cells, unsent) else {
            self.stage = Stage::Paint { strip: strip + 1, offset: 0 };
            return None;
        };
        let address = |cell: usize| place.address + (cell - first) as u8;
        let (start, end) = (address(run.start), address(run.end));
        let is_there = self.counter == Some(Counter::Ddram(start));
        let command = if is_there { None } else { self.point_at(start) };
        self.counter = Some(Counter::Ddram(self.setup.mode.address_after(end)));
        self.stage = Stage::Paint { strip, offset: run.end - first };
        self.burst = Burst::Codes(run);
        command
    }

    fn control(&mut self) -> Option<Command> {
        let told = &mut self.state.told[usize::from(self.controller) % 2];
        told.counter = self.counter.or(told.counter);
        let mut control = DISPLAY_CONTROL | if self.state.is_hidden { 0 } else { DISPLAY_ON };
        if let Some((cell, look)) = self.cursor
            && let Some(address) =
                self.setup.glass.address_of(self.controller, self.setup.flip(cell.into()))
        {
            if told.counter != Some(Counter::Ddram(address)) {
                return self.point_at(address);
            }
            control |= match look {
                Cursor::Blink => 0b01,
                Cursor::Underline => 0b10,
                Cursor::UnderlineAndBlink => 0b11,
            };
        }
        if told.control.replace(control) != Some(control) {
            return self.instruct(control);
        }
        self.controller += 1;
        match self.controller < self.setup.glass.controllers() {
            true => self.begin_controller(),
            false => self.stage = Stage::Done,
        }
        None
    }

    fn point_at(&mut self, address: u8) -> Option<Command> {
        self.counter = Some(Counter::Ddram(address));
        self.instruct(SET_DDRAM_ADDRESS | address)
    }

    /// An instruction for the current controller, behind a `Select` if another is selected.
    fn instruct(&mut self, byte: u8) -> Option<Command> {
        let wanted = if self.controller == 0 { Controllers::Top } else { Controllers::Bottom };
        self.queued = Some(byte);
        (core::mem::replace(&mut self.selected, wanted) != wanted)
            .then_some(Command::Select(wanted))
    }

    fn bank(&mut self) -> Bank<'_> {
        self.state.slots.bank(self.controller, self.setup.controller.slots)
    }
}

impl Iterator for Commands<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        loop {
            if let Some(byte) = self.queued.take() {
                return Some(Command::Instruction(byte));
            }
            if let Some(data) = self.burst.next(self.setup, self.spots) {
                return Some(data);
            }
            let command = match self.stage {
                Stage::Start(steps) => self.start(steps),
                Stage::Load(slots) => self.load(slots),
                Stage::Paint { strip, offset } => self.paint(strip, offset),
                Stage::Control => self.control(),
                Stage::Done => return None,
            };
            if command.is_some() {
                return command;
            }
        }
    }
}

impl core::fmt::Debug for Commands<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Commands").finish_non_exhaustive()
    }
}
