//! From the RAM to the glass: the text, the graphics over it, and the cursor.

use core::fmt;
use std::{string::String, sync::Arc, vec::Vec};

use super::chip::{Chip, DOT_ROWS, LINE, Modes, Target};
use crate::emulator::wide::reader::{CHEQUERBOARD, Halves, Reader, Table};
use crate::emulator::wide::text::{Byte, Origin, Source, Text};
use crate::{emulator::wide::PITCH, preview::Frame};

/// The glass at one moment. Columns are half-width cells. `Debug` prints its text and its dots.
#[derive(Clone)]
pub struct Snapshot {
    glass: Glass,
    modes: Modes,
}

#[derive(Clone)]
struct Glass {
    reader: Arc<Reader>,
    columns: usize,
    /// Row by row, as if the display were on.
    bytes: Vec<Byte>,
}

impl Snapshot {
    pub(super) fn of(chip: &Chip) -> Self {
        let (modes, (columns, height)) = (chip.modes, chip.glass);
        let text =
            Vec::from_iter(chip.text.as_chunks().0.iter().flat_map(|&pair| cells(chip, pair)));
        let byte = |column, y| {
            let (x, y) = Chip::unfolded(column, y);
            let y = (y + usize::from(modes.scroll)) % DOT_ROWS;
            let (rows, source) = text[y / 16 * LINE + (x + 2 * usize::from(modes.shift)) % LINE];
            let reversal = if modes.reversed_line == Some((y / 16) as u8) { u8::MAX } else { 0 };
            let own = Byte { dots: rows[y % 16] ^ reversal, source };
            let is_blank = matches!(source, Source::Rom { character: ' ', .. });
            match chip.dots[y][x] {
                _ if !modes.shows_graphics => own,
                None => Byte::NOISE,
                Some(dots @ (0 | u8::MAX)) if !is_blank => Byte { dots: own.dots ^ dots, source },
                Some(dots) => Byte { dots: own.dots ^ dots, source: Source::Graphic },
            }
        };
        let bytes = (0..height).flat_map(|y| (0..columns).map(move |column| byte(column, y)));
        Self {
            glass: Glass { reader: chip.reader.clone(), columns, bytes: bytes.collect() },
            modes,
        }
    }

    /// The text, with one character for a full-width one's two cells: the ROM's, or one in the
    /// module's fonts with those dots in any style, or else U+FFFD.
    pub fn rows(&self) -> Vec<String> {
        self.glass.rows()
    }

    /// Whether a character starts at a cell, in any style. One shape can serve many characters.
    pub fn shows(&self, column: usize, row: usize, character: char) -> bool {
        self.glass.shows(column, row, character)
    }

    /// Where a cell's top row of dots comes from.
    pub fn origin(&self, column: usize, row: usize) -> Option<Origin> {
        self.glass.origin(column, row)
    }

    /// The column and row of the cursor, if it is in view. It covers the next column too.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        let (Modes { counter, shift, display, target, .. }, (columns, height)) =
            (self.modes, self.glass.glass());
        let place =
            (usize::from(counter.wrapping_sub(shift) % 16) * 2, usize::from(counter / 16) * 16);
        let mut cells =
            (0..height / 16).flat_map(|row| (0..columns).map(move |column| (column, row)));
        let is_shown = display & 0b11 != 0 && target == Target::Text;
        cells.find(|&(column, row)| is_shown && Chip::unfolded(column, row * 16) == place)
    }

    /// Whether the display is on, and the chip not standing by.
    pub fn is_on(&self) -> bool {
        self.modes.display & 0b100 != 0 && !self.modes.is_standing_by
    }

    /// The dots.
    pub fn frame(&self) -> Frame {
        let ((columns, height), cursor) = (self.glass.glass(), self.cursor());
        let mut frame = Frame::new(columns as u16 * 8, height as u16).with_pitch(PITCH);
        let dots = (0..height).flat_map(|y| (0..columns * 8).map(move |x| (x, y)));
        for (x, y) in dots.filter(|_| self.is_on()) {
            let look = if cursor == Some((x / 16 * 2, y / 16)) { self.modes.display } else { 0 };
            if self.glass.byte(x / 8, y).dots << (x % 8) >= 0x80 || look & 0b10 != 0 && y % 16 == 15
            {
                frame.set(x as u16, y as u16, true);
            } else if look & 0b01 != 0 {
                frame.set_blinking(x as u16, y as u16);
            }
        }
        frame
    }
}

/// The rows of the two cells at an address, and where they come from.
fn cells(chip: &Chip, pair: [u8; 2]) -> [([u8; 16], Source); 2] {
    let half_of = |found: Option<(char, Halves)>, half: u8, width| match found {
        Some((character, halves)) => {
            (halves[usize::from(half)], Source::Rom { character, half, width })
        }
        None => (CHEQUERBOARD[0], Source::Unknown),
    };
    match pair {
        [0, slot @ (0 | 2 | 4 | 6)] => [0, 1].map(|half| {
            let row = |y| chip.slots[usize::from(slot) * 16 + 2 * y + half];
            (core::array::from_fn(|y| row(y).unwrap_or(Byte::NOISE.dots)), Source::Slot)
        }),
        [0x80..=0xFF, _] => {
            let found = chip.reader.wide(u16::from_be_bytes(pair));
            [0, 1].map(|half| half_of(found, half, 2))
        }
        _ => pair.map(|code| half_of(chip.reader.narrow(Table::First, code), 0, 1)),
    }
}

impl Text for Glass {
    fn reader(&self) -> &Reader {
        &self.reader
    }

    fn glass(&self) -> (usize, usize) {
        (self.columns, self.bytes.len().checked_div(self.columns).unwrap_or_default())
    }

    fn byte(&self, column: usize, y: usize) -> Byte {
        self.bytes[y * self.columns + column]
    }
}

/// Two snapshots are equal if they look the same, whichever codes and slots they use.
impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        self.frame() == other.frame()
    }
}

impl Eq for Snapshot {}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|row| write!(f, "\n|{row}|"))?;
        write!(f, "\n{}", self.frame())
    }
}
