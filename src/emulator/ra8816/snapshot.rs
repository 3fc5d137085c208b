use core::fmt;
use std::{string::String, vec::Vec};

use super::{chip::Chip, map::*};
use crate::emulator::wide::{
    reader::Reader,
    text::{Origin, Text},
};
use crate::preview::Frame;

/// The glass and the chip at one moment. An upside-down module is seen the right way up.
///
/// Columns are half-width cells, and rows have the module's text size. Cells are read from the RAM;
/// only the [frame](Self::frame) shows scrolling and the other effects. `Debug` prints both.
#[derive(Clone)]
pub struct Snapshot(Chip);

impl Snapshot {
    pub(super) fn of(chip: Chip) -> Self {
        Self(chip)
    }

    /// The text, with one character for a full-width one's two cells: the ROM's, or one in the
    /// module's fonts with those dots in any style, or else U+FFFD.
    pub fn rows(&self) -> Vec<String> {
        self.0.rows()
    }

    /// Whether a character starts at a cell, in any style. One shape can serve many characters.
    pub fn shows(&self, column: usize, row: usize, character: char) -> bool {
        self.0.shows(column, row, character)
    }

    /// What wrote a cell's top row of dots.
    pub fn origin(&self, column: usize, row: usize) -> Option<Origin> {
        self.0.origin(column, row)
    }

    /// The column and row of the cursor, if it is shown.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        let row = usize::from(self.0.registers[Y_CUR]) / self.0.cell_height();
        self.0.bit(CURCR, 0).then_some((self.0.registers[X_CUR].into(), row))
    }

    /// Whether a dot of the icon row is set.
    pub fn icon(&self, index: usize) -> bool {
        index / 8 < self.0.glass().0 && self.0.ram[ICON_ROW][index / 8].dots << (index % 8) >= 0x80
    }

    /// Whether the display is on, and the chip awake.
    pub fn is_on(&self) -> bool {
        self.0.is_on()
    }

    /// Whether the EL backlight is on and its time has not run out.
    pub fn backlight(&self) -> bool {
        self.0.is_lit()
    }

    /// The levels of the port's outputs. Inputs count as low.
    pub fn port(&self) -> u8 {
        self.0.registers[IODAR] & self.0.registers[IODR]
    }

    /// The registers 00 to 18, as they were written.
    pub fn registers(&self) -> &[u8] {
        &self.0.registers
    }

    /// The dots, without the icon row. They are drawn as if lit from behind, whatever the EL does.
    pub fn frame(&self) -> Frame {
        self.0.frame()
    }
}

impl Text for Chip {
    fn reader(&self) -> &Reader {
        &self.reader
    }

    fn glass(&self) -> (usize, usize) {
        Self::glass(self)
    }

    fn byte(&self, column: usize, y: usize) -> Byte {
        self.ram[y][column]
    }
}

/// Two snapshots are equal if they look the same, whichever codes and slots they use.
impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        (0..BUFFER_COLUMN * 8).all(|index| self.icon(index) == other.icon(index))
            && self.frame() == other.frame()
    }
}

impl Eq for Snapshot {}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|row| write!(f, "\n|{row}|"))?;
        write!(f, "\n{}", self.frame())
    }
}
