//! The command stream of one flush.
//!
//! A slot that the glass still shows must not be reloaded, or its cells would flash an unrelated
//! glyph. So each controller gets two rounds of loading and painting. The first loads the slots that
//! are out of sight, and moves every cell off the others. The second, if any is left, does the rest.

use core::ops::Range;

use super::{
    ChipState, Command, Controllers, Link, cells_of,
    command::{Kind, Packed},
    instruction::{EIGHT_BITS, Instruction},
    slot_bit, slots_shown,
    start::{self, Action},
};
use crate::{
    Chip, Cursor,
    charset::BLANK_CODE,
    font::Glyph,
    glyphs::Placement,
    health::Health,
    module::{Lines, Setup},
};

const GLYPH_ROWS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Start,
    Backlight,
    Load,
    Paint,
    Control,
    Done,
}

/// Where the chip's address counter points: a DDRAM address, or `CGRAM` plus a CGRAM address.
type Counter = usize;
const CGRAM: Counter = 0x100;
const UNKNOWN: Counter = 0x200;

/// The commands that bring the glass up to date. A bus must send them all, in order.
#[repr(C)]
pub struct Commands<'a> {
    stage: Stage,
    controller: u8,
    selected: Controllers,
    /// How far the chip was trusted when the stream began.
    health: Health,
    link: Link,
    cursor: Option<(u8, Cursor)>,
    /// The data to give next: dot rows of `glyph` while loading, and cells of `held` while painting.
    burst: Range<usize>,
    glyph: Glyph,
    /// Counts actions while starting, slots while loading, and cells of a strip while painting.
    step: usize,
    strip: usize,
    counter: Counter,
    /// The slots left to load in this round, one bit each.
    loading: u32,
    /// The command that follows a `Select`, or one that was put back.
    queued: Packed,
    setup: &'a Setup,
    state: &'a mut ChipState,
    placements: &'a [Placement],
    held: &'a mut [u8],
}

impl<'a> Commands<'a> {
    /// The state counts as lost from here until [`finish`](Self::finish), so that an error or a
    /// dropped future needs no clean-up.
    #[inline(always)]
    pub(crate) fn new(
        (setup, link): (&'a Setup, Link),
        (placements, cursor): (&'a [Placement], Option<(u8, Cursor)>),
        state: &'a mut ChipState,
        held: &'a mut [u8],
    ) -> Self {
        let health = state.health;
        if health == Health::Known {
            state.health = Health::Lost;
        } else {
            state.forget();
        }
        Self {
            stage: if health == Health::Known { Stage::Backlight } else { Stage::Start },
            controller: 0,
            selected: Controllers::Top,
            health,
            link,
            cursor,
            burst: 0..0,
            glyph: Glyph::BLANK,
            step: 0,
            strip: 0,
            counter: UNKNOWN,
            loading: 0,
            queued: Packed::NONE,
            setup,
            state,
            placements,
            held,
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

    #[inline]
    pub(crate) fn advance(&mut self) -> Packed {
        if self.queued.kind != Kind::None {
            return core::mem::replace(&mut self.queued, Packed::NONE);
        }
        let mut next = Packed::NONE;
        while next.kind == Kind::None {
            next = match (self.burst.next(), self.stage) {
                (Some(y), Stage::Load) => {
                    Packed { kind: Kind::GlyphRow, value: self.glyph.row(y as u8).into() }
                }
                (Some(index), _) => Packed {
                    kind: Kind::Code,
                    value: self.held.get(index).map_or(0, |&code| code.into()),
                },
                (None, Stage::Done) => break,
                (None, _) => self.decide(),
            };
        }
        next
    }

    /// Works out what comes next: a command, a burst of data after it, or another stage.
    #[inline(never)]
    fn decide(&mut self) -> Packed {
        match self.stage {
            Stage::Start => self.start(),
            Stage::Backlight => self.backlight(),
            Stage::Load => self.load(),
            Stage::Paint => self.paint(),
            Stage::Control | Stage::Done => self.control(),
        }
    }

    #[inline(never)]
    fn start(&mut self) -> Packed {
        let Some(action) = start::SEQUENCE.get(self.step) else {
            // `fill` would link memset, which is larger than this whole loop.
            self.held.iter_mut().for_each(|code| *code = core::hint::black_box(BLANK_CODE));
            self.stage = Stage::Backlight;
            return Packed::NONE;
        };
        self.step += 1;
        let (setup, is_four_bit, clears) =
            (self.setup, self.link.is_four_bit, self.health == Health::Unstarted);
        let (lines, voltage_generator) = (setup.lines, setup.voltage_generator);
        let function_set = Instruction::FunctionSet { lines, voltage_generator }.byte();
        let for_link = if is_four_bit { function_set & !EIGHT_BITS } else { function_set };
        let (kind, value) = match action {
            Action::AwaitPower => (Kind::Wait, start::POWER_US),
            Action::AwaitResync => (Kind::Wait, start::RESYNC_US),
            Action::Settle => (Kind::Wait, start::SETTLE_US),
            Action::AwaitClear => (Kind::Wait, setup.chip.clear_us()),
            Action::Rest => (Kind::Backlight, (!self.state.is_dark).into()),
            Action::SelectBoth if setup.glass.controllers() > 1 => {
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

    fn backlight(&mut self) -> Packed {
        self.begin_round(true);
        let is_due = core::mem::take(&mut self.state.is_backlight_due);
        Packed {
            kind: if is_due { Kind::Backlight } else { Kind::None },
            value: (!self.state.is_dark).into(),
        }
    }

    fn unsent(&self) -> u32 {
        self.state.slots.unsent(self.controller, self.setup.chip.slots())
    }

    fn begin_round(&mut self, is_first: bool) {
        self.loading = self.unsent();
        if is_first {
            self.loading &= !slots_shown(self.held, cells_of(self.setup, self.controller));
        }
        (self.stage, self.step, self.strip) = (Stage::Load, 0, 0);
    }

    fn load(&mut self) -> Packed {
        let (slot, address) = (self.step, self.step * GLYPH_ROWS);
        let later = self.loading >> slot;
        if later == 0 {
            (self.stage, self.step) = (Stage::Paint, 0);
            return Packed::NONE;
        }
        if later & 1 != 0 {
            if self.counter != CGRAM + address {
                // The Philips chips keep bit 6 of the counter, which only a DDRAM address can set.
                let carrier = address & 0x40;
                let needs_carrier = self.setup.chip.is_philips() && self.counter != carrier;
                return self.point(if needs_carrier { carrier } else { CGRAM + address });
            }
            self.glyph.copy_from(self.state.slots.send(self.controller, slot), 0);
            (self.burst, self.counter) = (0..GLYPH_ROWS, self.counter + GLYPH_ROWS);
        }
        self.step += 1;
        Packed::NONE
    }

    /// Finds the next cells to write, with any gaps between them that are cheaper to rewrite.
    fn paint(&mut self) -> Packed {
        let (glass, unsent) = (&self.setup.glass, self.unsent());
        let Some(strip) = glass.strips(self.controller).get(self.strip) else {
            match unsent {
                0 => self.stage = Stage::Control,
                _ => self.begin_round(false),
            }
            return Packed::NONE;
        };
        let first = usize::from(strip.first_cell);
        let mut burst = 0..0;
        for index in first + self.step..first + usize::from(glass.strip_cells()) {
            let (Some(placement), Some(held)) =
                (self.placements.get(index), self.held.get_mut(index))
            else {
                break;
            };
            let mut code = placement.code;
            if slot_bit(code) & unsent != 0 && code != *held {
                code = if slot_bit(*held) & unsent != 0 { BLANK_CODE } else { *held };
            }
            if code != *held || self.health == Health::Lost {
                if burst.end == 0 {
                    burst.start = index;
                } else if index - burst.end > self.link.cheap_gap.into() {
                    break;
                }
                (*held, burst.end) = (code, index + 1);
            }
        }
        if burst.end == 0 {
            (self.strip, self.step) = (self.strip + 1, 0);
            return Packed::NONE;
        }
        let address = usize::from(strip.address) + burst.start - first;
        let command = if self.counter == address { Packed::NONE } else { self.point(address) };
        self.counter = match address + burst.end - burst.start {
            0x28 if self.setup.lines == Lines::Two => 0x40,
            next => next,
        };
        (self.step, self.burst) = (burst.end - first, burst);
        command
    }

    fn control(&mut self) -> Packed {
        let glass = &self.setup.glass;
        let twin = &mut self.state.twins[usize::from(self.controller) % 2];
        if self.counter != UNKNOWN {
            twin.address = address_instruction(self.counter);
        }
        let mut cursor = None;
        if let Some((index, look)) = self.cursor
            && let Some(address) = glass.address_of(self.controller, self.setup.flip(index.into()))
        {
            if twin.address != Instruction::DdramAddress(address).byte() {
                return self.point(address.into());
            }
            cursor = Some(look);
        }
        let control = Instruction::Control { is_on: !self.state.is_hidden, cursor }.byte();
        if core::mem::replace(&mut twin.control, control) != control {
            return self.instruct(control);
        }
        (self.controller, self.counter) = (self.controller + 1, UNKNOWN);
        match self.controller < glass.controllers() {
            true => self.begin_round(true),
            false => self.stage = Stage::Done,
        }
        Packed::NONE
    }

    fn point(&mut self, counter: Counter) -> Packed {
        self.counter = counter;
        self.instruct(address_instruction(counter))
    }

    /// An instruction for the current controller, behind a `Select` if another is selected.
    fn instruct(&mut self, byte: u8) -> Packed {
        let command = Packed { kind: Kind::Instruction, value: byte.into() };
        let wanted = if self.controller == 0 { Controllers::Top } else { Controllers::Bottom };
        if core::mem::replace(&mut self.selected, wanted) == wanted {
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

fn address_instruction(counter: Counter) -> u8 {
    match counter {
        CGRAM.. => Instruction::CgramAddress(counter as u8).byte(),
        _ => Instruction::DdramAddress(counter as u8).byte(),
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
