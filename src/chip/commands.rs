//! The command stream of one flush.
//!
//! A slot that the glass still shows must not be reloaded, or its cells would flash an unrelated
//! glyph. So each controller gets two rounds of loading and painting. The first loads the slots that
//! are out of sight, and moves every cell off the others. The second, if any is left, does the rest.

use super::{
    BLANK_CODE, ChipState, Command, Controllers, Health, Link, Switches, cells_of,
    instruction::Instruction, slot_bit, slots_shown, start::Start,
};
use crate::{
    Cursor,
    glyphs::Placement,
    module::{Lines, Setup},
};

const GLYPH_ROWS: u8 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Start,
    Backlight,
    Load,
    Paint,
    Control,
    Done,
}

/// Where the chip's address counter points.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Counter {
    Unknown,
    Ddram(u8),
    Cgram(u8),
}

/// The commands that bring the glass up to date. A bus must send them all, in order.
pub struct Commands<'a> {
    stage: Stage,
    /// Counts steps while starting, dot rows while loading, and cells of a strip while painting.
    step: u8,
    strip: u8,
    controller: u8,
    selected: Controllers,
    counter: Counter,
    /// Whether every cell must be written, because the chip may hold anything.
    repaints: bool,
    display: bool,
    /// The slots left to load in this round, one bit each.
    loading: u16,
    cursor: Option<(u8, Cursor)>,
    /// A command that must follow the one just given.
    queued: Option<Command>,
    start: Start<'a>,
    state: &'a mut ChipState,
    placements: &'a [Placement],
    held: &'a mut [u8],
}

impl<'a> Commands<'a> {
    /// The state counts as lost from here until [`finish`](Self::finish), so that an error or a
    /// dropped future needs no clean-up.
    pub(crate) fn new(
        (setup, link): (&'a Setup, Link),
        (switches, cursor): (Switches, Option<(u8, Cursor)>),
        placements: &'a [Placement],
        state: &'a mut ChipState,
        held: &'a mut [u8],
    ) -> Self {
        let health = state.health;
        match health {
            Health::Known => state.health = Health::Lost,
            Health::Lost | Health::Unstarted => {
                held.fill(BLANK_CODE);
                state.slots.mark_all_unsent();
                (state.controls, state.cursors) = ([0; 2], [None; 2]);
                state.backlight = switches.backlight;
            }
        }
        let clears = health == Health::Unstarted;
        Self {
            stage: if health == Health::Known { Stage::Backlight } else { Stage::Start },
            step: 0,
            strip: 0,
            controller: 0,
            selected: Controllers::Top,
            counter: Counter::Unknown,
            repaints: health == Health::Lost,
            display: switches.display,
            loading: 0,
            cursor,
            queued: None,
            start: Start { setup, link, backlight: switches.backlight, clears },
            state,
            placements,
            held,
        }
    }

    /// Records that every command has reached the chip, if the bus did take them all.
    pub(crate) fn finish(&mut self) {
        if self.next().is_none() {
            self.state.health = Health::Known;
        }
    }

    /// The least time from one command to the next, in microseconds.
    pub fn pace_us(&self) -> u32 {
        self.start.setup.scaled(self.start.setup.chip.command_us())
    }

    /// The chip that the commands are for.
    pub fn chip(&self) -> crate::Chip {
        self.start.setup.chip
    }

    fn start(&mut self) -> Option<Command> {
        let (wait, command) = self.start.step(self.step);
        let is_last = self.step == Start::STEPS;
        self.step += 1;
        if is_last {
            self.stage = Stage::Backlight;
        }
        if let Some(Command::Select(controllers)) = command {
            self.selected = controllers;
        }
        if wait == 0 || command.is_none() && !is_last {
            return command;
        }
        self.queued = command;
        Some(Command::Wait(self.start.setup.scaled(wait)))
    }

    fn backlight(&mut self) -> Option<Command> {
        self.begin_round(true);
        let wanted = self.start.backlight;
        (core::mem::replace(&mut self.state.backlight, wanted) != wanted)
            .then_some(Command::Backlight(wanted))
    }

    fn unsent(&self) -> u16 {
        self.state.slots.unsent(self.controller, self.start.setup.chip.slots())
    }

    #[inline(never)]
    fn begin_round(&mut self, is_first: bool) {
        let codes = self.held.get(cells_of(self.start.setup, self.controller)).filter(|_| is_first);
        self.loading = self.unsent() & !slots_shown(codes.unwrap_or_default());
        (self.stage, self.step, self.strip) = (Stage::Load, 0, 0);
    }

    fn load(&mut self) -> Option<Instructed> {
        let Some(slot) = (0..16).find(|slot| self.loading >> slot & 1 != 0) else {
            self.stage = Stage::Paint;
            return None;
        };
        let address = slot * GLYPH_ROWS + self.step;
        if self.counter != Counter::Cgram(address) {
            // The Philips chips keep bit 6 of the counter, which only a DDRAM address can set.
            let carrier = Counter::Ddram(address & 0x40);
            let needs_carrier = self.chip().is_philips() && self.counter != carrier;
            return Some(Instructed::Point(if needs_carrier {
                carrier
            } else {
                Counter::Cgram(address)
            }));
        }
        let row = self.state.slots.glyph(self.controller, slot).row(self.step);
        self.counter = Counter::Cgram(address + 1);
        self.step = (self.step + 1) % GLYPH_ROWS;
        if self.step == 0 {
            self.loading &= !slot_bit(slot);
            self.state.slots.mark_sent(self.controller, slot);
        }
        Some(Instructed::Send(Command::GlyphRow(row)))
    }

    fn paint(&mut self) -> Option<Instructed> {
        let glass = &self.start.setup.glass;
        let unsent = self.unsent();
        let Some(strip) = glass.strips(self.controller).get(usize::from(self.strip)) else {
            match unsent {
                0 => self.stage = Stage::Control,
                _ => self.begin_round(false),
            }
            return None;
        };
        for offset in self.step..glass.strip_cells() {
            let index = self.screen_index(usize::from(strip.first_cell + offset));
            let (Some(placement), Some(held)) = (self.placements.get(index), self.held.get(index))
            else {
                break;
            };
            let code = match placement.code {
                code if code == *held || slot_bit(code) & unsent == 0 => code,
                _ if slot_bit(*held) & unsent != 0 => BLANK_CODE,
                _ => *held,
            };
            if code == *held && !self.repaints {
                continue;
            }
            self.step = offset;
            let address = strip.address + offset;
            let behind = match self.counter {
                Counter::Ddram(counter) => address.wrapping_sub(counter),
                _ => u8::MAX,
            };
            if behind > self.start.link.cheap_gap.min(offset) {
                return Some(Instructed::Point(Counter::Ddram(address)));
            }
            let written = self.screen_index(usize::from(strip.first_cell + offset - behind));
            let held = self.held.get_mut(written).map_or(code, |held| {
                *held = if behind == 0 { code } else { *held };
                *held
            });
            self.step += u8::from(behind == 0);
            self.counter = Counter::Ddram(match address - behind + 1 {
                0x28 if self.start.setup.lines == Some(Lines::Two) => 0x40,
                next => next,
            });
            return Some(Instructed::Send(Command::Code(held)));
        }
        (self.strip, self.step) = (self.strip + 1, 0);
        None
    }

    /// Between the glass's order of cells and the reader's, in either direction.
    fn screen_index(&self, index: usize) -> usize {
        let setup = self.start.setup;
        if setup.upside_down { setup.glass.cells().wrapping_sub(index + 1) } else { index }
    }

    fn control(&mut self) -> Option<Instructed> {
        let (glass, twin) = (&self.start.setup.glass, usize::from(self.controller) % 2);
        let cursor = self.cursor.and_then(|(index, look)| {
            Some((glass.address_of(self.controller, self.screen_index(index.into()))?, look))
        });
        if self.counter != Counter::Unknown {
            self.state.cursors[twin] = None;
        }
        if let Some((address, _)) = cursor {
            if self.state.cursors[twin] != Some(address) && self.counter != Counter::Ddram(address)
            {
                return Some(Instructed::Point(Counter::Ddram(address)));
            }
            self.state.cursors[twin] = Some(address);
        }
        let control =
            Instruction::Control { is_on: self.display, cursor: cursor.map(|(_, look)| look) }
                .byte();
        if core::mem::replace(&mut self.state.controls[twin], control) != control {
            return Some(Instructed::Send(Command::Instruction(control)));
        }
        self.controller += 1;
        self.counter = Counter::Unknown;
        match self.controller < glass.controllers() {
            true => self.begin_round(true),
            false => self.stage = Stage::Done,
        }
        None
    }

    /// Makes a command for the current controller, behind a `Select` if another is selected.
    fn address_to_controller(&mut self, next: Instructed) -> Command {
        let command = match next {
            Instructed::Send(command) => command,
            Instructed::Point(counter) => {
                self.counter = counter;
                Command::Instruction(match counter {
                    Counter::Cgram(address) => Instruction::CgramAddress(address).byte(),
                    Counter::Ddram(address) => Instruction::DdramAddress(address).byte(),
                    Counter::Unknown => Instruction::Home.byte(),
                })
            }
        };
        let wanted = if self.controller == 0 { Controllers::Top } else { Controllers::Bottom };
        if core::mem::replace(&mut self.selected, wanted) == wanted {
            return command;
        }
        self.queued = Some(command);
        Command::Select(wanted)
    }
}

/// What a stage wants of the current controller.
enum Instructed {
    Point(Counter),
    Send(Command),
}

impl Iterator for Commands<'_> {
    type Item = Command;

    #[inline(never)]
    fn next(&mut self) -> Option<Command> {
        let mut command = self.queued.take();
        while command.is_none() {
            let next = match self.stage {
                Stage::Load => self.load(),
                Stage::Paint => self.paint(),
                Stage::Control => self.control(),
                Stage::Start | Stage::Backlight => {
                    command =
                        if self.stage == Stage::Start { self.start() } else { self.backlight() };
                    continue;
                }
                Stage::Done => break,
            };
            command = next.map(|next| self.address_to_controller(next));
        }
        command
    }
}

impl core::fmt::Debug for Commands<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Commands").finish_non_exhaustive()
    }
}
