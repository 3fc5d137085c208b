//! The command stream of one flush.
//!
//! A slot that the glass still shows must not be reloaded, or its cells would flash an unrelated
//! glyph. So each controller gets two rounds of loading and painting. The first loads the slots that
//! are out of sight, and moves every cell off the others. The second, if any is left, does the rest.

use core::ops::Range;

use super::{
    ChipState, Command, Controllers, Link,
    command::{Kind, Packed},
    instruction::{EIGHT_BITS, Instruction},
    start::{self, Action},
};
use crate::{
    Chip, Cursor,
    charset::BLANK_CODE,
    glyphs::{Spot, slot_bit, slots_shown},
    health::Health,
    module::{Lines, Setup},
    profile::Profile,
};

const GLYPH_ROWS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u32)]
enum Stage {
    Start,
    Load,
    Paint,
    Control,
    Done,
}

/// Where the chip's address counter points: `DDRAM` plus an address, or `CGRAM` plus a slot.
type Counter = usize;
const UNKNOWN: Counter = 0;
const CGRAM: Counter = 1;
const DDRAM: Counter = 0x80;

/// The commands that bring the glass up to date. A bus must send them all, in order.
#[repr(C)]
pub struct Commands<'a> {
    /// How far the chip was trusted when the stream began.
    health: Health,
    cursor: Option<(u8, Cursor)>,
    selected: Controllers,
    link: Link,
    stage: Stage,
    controller: usize,
    /// The data to give next: dot rows of the slots while loading, and spots while painting.
    burst: Range<usize>,
    /// Counts actions while starting, slots while loading, and cells of a strip while painting.
    step: usize,
    strip: usize,
    counter: Counter,
    /// Where painting came upon the cursor.
    cursor_place: Counter,
    /// The slots left to load in this round, one bit each.
    loading: u32,
    /// The command that follows a `Select`, or one that was put back.
    queued: Packed,
    setup: &'a Setup,
    profile: &'static Profile,
    state: &'a mut ChipState,
    spots: &'a mut [Spot],
}

/// Works out what comes next: a command, a burst of data after it, or another stage.
pub(crate) fn decide<const BASIC: bool>(commands: &mut Commands<'_>) -> Packed {
    match commands.stage {
        Stage::Start => commands.start::<BASIC>(),
        Stage::Load => commands.load::<BASIC>(),
        Stage::Paint => commands.paint::<BASIC>(),
        Stage::Control | Stage::Done => commands.control::<BASIC>(),
    }
}

impl<'a> Commands<'a> {
    /// The state counts as lost from here until [`finish`](Self::finish), so that an error or a
    /// dropped future needs no clean-up.
    #[inline(always)]
    pub(crate) fn new(
        (setup, profile, link): (&'a Setup, &'static Profile, Link),
        cursor: Option<(u8, Cursor)>,
        state: &'a mut ChipState,
        spots: &'a mut [Spot],
    ) -> Self {
        let health = state.health;
        if health == Health::Known {
            state.health = Health::Lost;
        } else {
            state.forget();
        }
        Self {
            stage: Stage::Start,
            health,
            cursor,
            link,
            selected: Controllers::Top,
            controller: 0,
            burst: 0..0,
            step: 0,
            strip: 0,
            counter: UNKNOWN,
            cursor_place: UNKNOWN,
            loading: 0,
            queued: Packed::NONE,
            setup,
            profile,
            state,
            spots,
        }
    }

    /// Records that every command has reached the chip, if the bus did take them all.
    pub(crate) fn finish(&mut self) {
        if self.advance().kind == Kind::None {
            self.state.health = Health::Known;
        }
    }

    /// The least time from one command to the next, in microseconds.
    pub fn pace_us(&self) -> u32 {
        self.setup.scaled(self.setup.chip.command_us())
    }

    /// The chip that the commands are for.
    pub fn chip(&self) -> Chip {
        self.setup.chip
    }

    #[cfg_attr(optimize_for_size, inline(never))]
    #[cfg_attr(not(optimize_for_size), inline)]
    pub(crate) fn advance(&mut self) -> Packed {
        let mut next = self.queued;
        self.queued.kind = Kind::None;
        while next.kind == Kind::None {
            next = match (self.burst.next(), self.stage) {
                (Some(row), Stage::Load) => {
                    let glyph = self.state.slots.glyph(row / GLYPH_ROWS);
                    Packed { kind: Kind::GlyphRow, value: glyph.row(row as u8).into() }
                }
                (Some(index), _) => Packed {
                    kind: Kind::Code,
                    value: self.spots.get(index).map_or(0, |spot| spot.held.into()),
                },
                (None, Stage::Done) => return Packed::NONE,
                (None, _) => (self.profile.decide)(self),
            };
        }
        next
    }

    fn controller<const BASIC: bool>(&self) -> usize {
        if BASIC { 0 } else { self.controller }
    }

    #[inline(never)]
    fn start<const BASIC: bool>(&mut self) -> Packed {
        let backlight = (!self.state.is_dark).into();
        let is_known = self.health == Health::Known;
        let Some(action) = start::SEQUENCE.get(self.step).filter(|_| !is_known) else {
            if !is_known {
                self.spots.iter_mut().for_each(|spot| spot.held = BLANK_CODE);
            }
            self.begin_round::<BASIC>(true);
            let is_due = core::mem::take(&mut self.state.is_backlight_due);
            return Packed {
                kind: if is_due { Kind::Backlight } else { Kind::None },
                value: backlight,
            };
        };
        self.step += 1;
        let (setup, is_four_bit, clears) =
            (self.setup, self.link.is_four_bit, self.health == Health::Unstarted);
        let (lines, voltage_generator) = (setup.lines, !BASIC && setup.voltage_generator);
        let function_set = Instruction::FunctionSet { lines, voltage_generator }.byte();
        let for_link = function_set - EIGHT_BITS * u8::from(is_four_bit);
        let (kind, value) = match action {
            Action::AwaitPower => (Kind::Wait, start::POWER_US),
            Action::AwaitResync => (Kind::Wait, start::RESYNC_US),
            Action::Settle => (Kind::Wait, start::SETTLE_US),
            Action::AwaitClear => (Kind::Wait, setup.chip.clear_us()),
            Action::Rest => (Kind::Backlight, backlight),
            Action::SelectBoth if setup.controllers::<BASIC>() > 1 => {
                self.selected = Controllers::Both;
                (Kind::Select, Controllers::Both as u32)
            }
            Action::Wake => (Kind::Wake, function_set.into()),
            Action::WakeToFourBits if is_four_bit => (Kind::Wake, for_link.into()),
            Action::FunctionSet => (Kind::Instruction, for_link.into()),
            Action::DisplayOff if clears => {
                (Kind::Instruction, Instruction::DISPLAY_OFF.byte().into())
            }
            Action::ClearOrHome if clears => (Kind::Instruction, Instruction::Clear.byte().into()),
            Action::ClearOrHome => (Kind::Instruction, Instruction::Home.byte().into()),
            Action::Increment => (Kind::Instruction, Instruction::Increment.byte().into()),
            Action::SelectBoth | Action::WakeToFourBits | Action::DisplayOff => (Kind::None, 0),
        };
        Packed { kind, value: if kind == Kind::Wait { setup.scaled(value) } else { value } }
    }

    fn unsent<const BASIC: bool>(&self) -> u32 {
        self.state.slots.unsent(self.controller::<BASIC>(), self.setup.slots::<BASIC>())
    }

    fn begin_round<const BASIC: bool>(&mut self, is_first: bool) {
        self.loading = self.unsent::<BASIC>();
        if is_first {
            let count = self.setup.share::<BASIC>();
            let share =
                self.controller::<BASIC>() * count..(self.controller::<BASIC>() + 1) * count;
            self.loading &= !slots_shown(self.spots.get(share).unwrap_or_default());
        }
        (self.stage, self.step, self.strip) = (Stage::Load, 0, 0);
    }

    fn load<const BASIC: bool>(&mut self) -> Packed {
        let slot = self.step;
        if self.loading == 0 {
            (self.stage, self.step) = (Stage::Paint, 0);
            return Packed::NONE;
        }
        if self.loading & 1 != 0 {
            if self.counter != CGRAM + slot {
                let address = (slot * GLYPH_ROWS) as u8;
                // The Philips chips keep bit 6 of the counter, which only a DDRAM address can set.
                let carrier = DDRAM + usize::from(address & 0x40);
                if !BASIC && self.setup.chip.is_philips() && self.counter != carrier {
                    return self.point::<BASIC>(carrier);
                }
                self.counter = CGRAM + slot;
                return self.instruct::<BASIC>(Instruction::CgramAddress(address).byte());
            }
            let first = self.state.slots.send(self.controller::<BASIC>(), slot) * GLYPH_ROWS;
            (self.burst, self.counter) = (first..first + GLYPH_ROWS, self.counter + 1);
        }
        (self.step, self.loading) = (slot + 1, self.loading >> 1);
        Packed::NONE
    }

    fn paint<const BASIC: bool>(&mut self) -> Packed {
        let glass = &self.setup.glass;
        let Some(strip) = glass.strips(self.controller::<BASIC>() as u8).get(self.strip) else {
            match self.unsent::<BASIC>() {
                0 => self.stage = Stage::Control,
                _ => self.begin_round::<BASIC>(false),
            }
            return Packed::NONE;
        };
        let (first, count) = (usize::from(strip.first_cell), usize::from(glass.strip_cells()));
        let origin = DDRAM + usize::from(strip.address);
        if let Some((index, _)) = self.cursor {
            let offset = self.setup.flip::<BASIC>(index.into()).wrapping_sub(first);
            if offset < count {
                self.cursor_place = origin + offset;
            }
        }
        self.find_burst(first + self.step..first + count, self.unsent::<BASIC>());
        if self.burst.end == 0 {
            (self.strip, self.step) = (self.strip + 1, 0);
            return Packed::NONE;
        }
        let start = origin + self.burst.start - first;
        self.step = self.burst.end - first;
        let command = if self.counter == start { Packed::NONE } else { self.point::<BASIC>(start) };
        self.counter = origin + self.step;
        if self.counter == DDRAM + 0x28 && self.setup.lines == Lines::Two {
            self.counter = DDRAM + 0x40;
        }
        command
    }

    /// Finds the next cells to write, with any gaps between them that are cheaper to rewrite.
    #[inline(never)]
    fn find_burst(&mut self, cells: Range<usize>, unsent: u32) {
        self.burst.end = 0;
        for index in cells {
            let Some(spot) = self.spots.get_mut(index) else { break };
            let mut code = spot.code;
            if code != spot.held && slot_bit(code) & unsent != 0 {
                code = if slot_bit(spot.held) & unsent != 0 { BLANK_CODE } else { spot.held };
            }
            if code != spot.held || self.health == Health::Lost {
                if self.burst.end == 0 {
                    self.burst.start = index;
                } else if index - self.burst.end > self.link.cheap_gap.into() {
                    break;
                }
                (spot.held, self.burst.end) = (code, index + 1);
            }
        }
    }

    fn control<const BASIC: bool>(&mut self) -> Packed {
        let twin = &mut self.state.twins[self.controller::<BASIC>() % 2];
        if self.counter != UNKNOWN {
            twin.counter = self.counter as u8;
        }
        let mut cursor = None;
        if self.cursor_place != UNKNOWN {
            if usize::from(twin.counter) != self.cursor_place {
                return self.point::<BASIC>(self.cursor_place);
            }
            cursor = self.cursor.map(|(_, look)| look);
        }
        let control = Instruction::Control { is_on: !self.state.is_hidden, cursor }.byte();
        if core::mem::replace(&mut twin.control, control) != control {
            return self.instruct::<BASIC>(control);
        }
        if self.controller::<BASIC>() + 1 < self.setup.controllers::<BASIC>() {
            (self.controller, self.counter, self.cursor_place) = (1, UNKNOWN, UNKNOWN);
            self.begin_round::<BASIC>(true);
        } else {
            self.stage = Stage::Done;
        }
        Packed::NONE
    }

    /// Sets the counter to a place in DDRAM.
    fn point<const BASIC: bool>(&mut self, counter: Counter) -> Packed {
        self.counter = counter;
        self.instruct::<BASIC>(Instruction::DdramAddress(counter as u8).byte())
    }

    /// An instruction for the current controller, behind a `Select` if another is selected.
    fn instruct<const BASIC: bool>(&mut self, byte: u8) -> Packed {
        let command = Packed { kind: Kind::Instruction, value: byte.into() };
        let wanted = if self.controller == 0 { Controllers::Top } else { Controllers::Bottom };
        if BASIC || core::mem::replace(&mut self.selected, wanted) == wanted {
            return command;
        }
        self.queued = command;
        Packed { kind: Kind::Select, value: wanted as u32 }
    }

    /// Has the stream give a command again, which the bus had no room for.
    pub(crate) fn put_back(&mut self, command: Packed) {
        self.queued = command;
    }
}

impl Iterator for Commands<'_> {
    type Item = Command;

    fn next(&mut self) -> Option<Command> {
        self.advance().unpack()
    }
}

impl core::fmt::Debug for Commands<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Commands").finish_non_exhaustive()
    }
}
