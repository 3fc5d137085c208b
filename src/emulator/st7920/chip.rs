//! The chip behind its interfaces: what each instruction and each byte of data does.

use core::{mem, time::Duration};
use std::sync::Arc;

use crate::emulator::wide::reader::Reader;
use crate::emulator::{Violation, violation::Judge};

pub(super) const START_UP: Duration = Duration::from_millis(40);
/// 72 µs and 1.6 ms at 540 kHz, and so these at the slowest clock of 470 kHz.
const ACCESS: Duration = Duration::from_nanos(82_700);
const CLEAR: Duration = Duration::from_micros(1_838);

/// Bytes in a line of text, and in a row of dots.
pub(super) const LINE: usize = 32;
/// The rows of dots in RAM, of which 32 are in view.
pub(super) const DOT_ROWS: usize = 64;

/// The RAM that data goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Text,
    Slots,
    Dots(u8),
    /// The vertical address has come, and the horizontal one is due.
    HalfAddress(u8),
    /// A slot's address came while those instructions meant the scroll.
    Nowhere,
}

/// All that a reset clears.
#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    pub is_four_bit: bool,
    pub is_extended: bool,
    pub shows_graphics: bool,
    /// The bits D, C and B.
    pub display: u8,
    /// The bits I/D and S.
    pub entry: u8,
    /// To the left, in addresses.
    pub shift: u8,
    pub chooses_scroll: bool,
    pub scroll: u8,
    pub reversed_line: Option<u8>,
    pub is_standing_by: bool,
    pub target: Target,
    pub counter: u8,
    pub is_second_byte: bool,
}

impl Modes {
    pub const RESET: Self = Self {
        is_four_bit: false,
        is_extended: false,
        shows_graphics: false,
        display: 0,
        entry: 0b10,
        shift: 0,
        chooses_scroll: false,
        scroll: 0,
        reversed_line: None,
        is_standing_by: false,
        target: Target::Text,
        counter: 0,
        is_second_byte: false,
    };
}

#[derive(Clone, Debug)]
pub(super) struct Chip {
    pub reader: Arc<Reader>,
    /// The bytes across and the dots down.
    pub glass: (usize, usize),
    pub modes: Modes,
    pub text: [u8; 4 * LINE],
    /// `None` until it is written.
    pub slots: [Option<u8>; 4 * 32],
    pub dots: [[Option<u8>; LINE]; DOT_ROWS],
    pub now: Duration,
    pub started_at: Duration,
    pub busy_until: Duration,
    pub execution_percent: u32,
}

impl Chip {
    /// A chip whose power has just come.
    pub fn new(reader: Arc<Reader>, glass: (usize, usize), now: Duration) -> Self {
        Self {
            reader,
            glass,
            modes: Modes::RESET,
            text: [b' '; 4 * LINE],
            slots: [None; 4 * 32],
            dots: [[None; LINE]; DOT_ROWS],
            now,
            started_at: now + START_UP,
            busy_until: now,
            execution_percent: 100,
        }
    }

    /// Where a byte of the glass is in the 256 by 32 dots that the chip drives.
    pub fn unfolded(column: usize, y: usize) -> (usize, usize) {
        (column + y / 32 * 16, y % 32)
    }

    pub fn check_ready(&self, judge: &mut Judge) -> Result<(), Violation> {
        if self.now < self.started_at {
            judge.flag(Violation::PowerUp { early_by: self.started_at - self.now })
        } else if self.now < self.busy_until {
            judge.flag(Violation::Busy { early_by: self.busy_until - self.now })
        } else {
            Ok(())
        }
    }

    pub fn take(&mut self, judge: &mut Judge, is_data: bool, byte: u8) -> Result<(), Violation> {
        self.check_ready(judge)?;
        let is_clear = !is_data && byte == 0x01 && !self.modes.is_extended;
        let time = if is_clear { CLEAR } else { ACCESS };
        self.busy_until = self.now + time * self.execution_percent / 100;
        if is_data {
            return self.data(judge, byte);
        }
        (self.modes.is_standing_by, self.modes.is_second_byte) = (false, false);
        if let (Target::HalfAddress(y), ..0x80) = (self.modes.target, byte) {
            self.modes.target = Target::Dots(y);
        }
        match byte {
            0x20..=0x3F => self.function(judge, byte),
            _ if self.modes.is_extended => self.extended(judge, byte),
            _ => self.basic(byte),
        }
        Ok(())
    }

    /// Of DL, RE and G, only the first that differs changes.
    fn function(&mut self, judge: &mut Judge, byte: u8) {
        let (modes, bit) = (&mut self.modes, |number: u8| byte >> number & 1 == 1);
        if modes.is_four_bit == bit(4) {
            modes.is_four_bit = !bit(4);
        } else if modes.is_extended != bit(2) {
            modes.is_extended = bit(2);
        } else if modes.is_extended {
            modes.shows_graphics = bit(1);
        }
        let (columns, height) = self.glass;
        let mut visible = (0..height).flat_map(|y| (0..columns).map(move |x| Self::unfolded(x, y)));
        judge.note_if(
            modes.shows_graphics && visible.any(|(x, y)| self.dots[y][x].is_none()),
            "the graphics were on before all of them had been written, and so showed noise",
        );
    }

    fn basic(&mut self, byte: u8) {
        let modes = &mut self.modes;
        let step = if byte & 0x04 == 0 { u8::MAX } else { 1 };
        match byte {
            0x00 => {}
            0x01..=0x03 => {
                (modes.target, modes.counter, modes.shift) = (Target::Text, 0, 0);
                if byte == 0x01 {
                    modes.entry |= 0b10;
                    self.text.fill(b' ');
                }
            }
            0x04..=0x07 => modes.entry = byte & 3,
            0x08..=0x0F => modes.display = byte & 7,
            0x10..=0x17 => modes.counter = modes.counter.wrapping_add(step) % 64,
            0x18..=0x3F => modes.shift = modes.shift.wrapping_sub(step) % 16,
            0x40..=0x7F if modes.chooses_scroll => modes.target = Target::Nowhere,
            0x40..=0x7F => (modes.target, modes.counter) = (Target::Slots, byte & 0x3F),
            0x80.. => (modes.target, modes.counter) = (Target::Text, byte & 0x7F),
        }
    }

    fn extended(&mut self, judge: &mut Judge, byte: u8) {
        let modes = &mut self.modes;
        match (byte, modes.target) {
            (0x01, _) => modes.is_standing_by = true,
            (0x02 | 0x03, _) => modes.chooses_scroll = byte == 0x03,
            (0x04..=0x07, _) => modes.reversed_line = modes.reversed_line.xor(Some(byte & 3)),
            (0x40..=0x7F, _) if modes.chooses_scroll => modes.scroll = byte & 0x3F,
            (0x80.., Target::HalfAddress(y)) => {
                (modes.target, modes.counter) = (Target::Dots(y), byte & 0x7F);
            }
            (0x80.., _) => modes.target = Target::HalfAddress(byte & 0x7F),
            _ => judge
                .note_if(byte < 0x20, "a basic instruction came in the extended set, to no effect"),
        }
    }

    fn data(&mut self, judge: &mut Judge, byte: u8) -> Result<(), Violation> {
        let Modes { target, counter, entry, is_second_byte, .. } = self.modes;
        let index = 2 * usize::from(counter) + usize::from(is_second_byte);
        let mut refuse = |reason| judge.flag(Violation::BadAccess(reason));
        match target {
            Target::Text if index < self.text.len() => self.text[index] = byte,
            Target::Text => judge.flag(Violation::InvalidAddress(counter))?,
            Target::Slots => self.slots[index % (4 * 32)] = Some(byte),
            Target::Dots(y) => {
                match self.dots.get_mut(usize::from(y)).and_then(|row| row.get_mut(index)) {
                    Some(dots) => *dots = Some(byte),
                    None => judge.flag(Violation::InvalidPosition { x: counter, y })?,
                }
            }
            Target::HalfAddress(_) => refuse("dots came before their horizontal address")?,
            Target::Nowhere => refuse("a slot was addressed while the scroll was chosen")?,
        }
        if !mem::replace(&mut self.modes.is_second_byte, !is_second_byte) {
            return Ok(());
        }
        let step = if entry & 0b10 == 0 { u8::MAX } else { 1 };
        let addresses = if matches!(target, Target::Dots(_)) { 16 } else { 64 };
        self.modes.counter = counter.wrapping_add(step) % addresses;
        match self.text.get(index - 1) {
            Some(&first) if target == Target::Text => {
                self.modes.shift = self.modes.shift.wrapping_add(step.wrapping_mul(entry & 1)) % 16;
                self.check_pair(judge, [first, byte])
            }
            _ => Ok(()),
        }
    }

    fn check_pair(&self, judge: &mut Judge, pair: [u8; 2]) -> Result<(), Violation> {
        let code = u16::from_be_bytes(pair);
        let held = if self.reader.is_gb() { 0xA1A0..=0xF7FF } else { 0xA140..=0xD75F };
        match pair {
            [0, slot @ (0 | 2 | 4 | 6)] => {
                let is_unloaded = self.slots[usize::from(slot) * 16..][..32].contains(&None);
                judge.flag_if(is_unloaded, Violation::UnloadedSlot(slot / 2))
            }
            [0x02..=0x7F, 0x02..=0x7F] => Ok(()),
            [0x02..=0x7F, 0xA1..=0xFF] => judge
                .flag(Violation::BadAccess("a full-width character must start in an even column")),
            _ => judge.flag_if(!held.contains(&code), Violation::UnknownCode(code)),
        }
    }
}
