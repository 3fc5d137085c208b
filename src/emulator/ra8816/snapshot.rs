use core::fmt;
use std::{string::String, vec::Vec};

use super::{chip::Chip, map::*};
use crate::preview::Frame;

/// Where the dots of a cell come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// A character of the ROM, for whose dots [`Unifont`](super::Unifont) stands in.
    Rom,
    /// A glyph that went through a slot.
    Cgram,
    /// Bytes of graphic mode, or a clear.
    Graphic,
    /// Nowhere: a code whose shape is unknown, shown as a chequerboard, or RAM never written.
    Unknown,
}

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
        let (columns, dot_rows) = self.0.glass();
        let read_row = |row| {
            let (mut text, mut column) = (String::new(), 0);
            while column < columns {
                let (character, width) = self.character(column, row);
                text.push(character);
                column += width;
            }
            text
        };
        (0..dot_rows / self.cell_height()).map(read_row).collect()
    }

    /// Whether a character starts at a cell, in any style. One shape can serve many characters.
    pub fn shows(&self, column: usize, row: usize, character: char) -> bool {
        match self.rom_character(column, row) {
            Some((found, _)) => found == character,
            None if character == ' ' => self.is_blank(column, row),
            None => self
                .0
                .reader
                .forms(character)
                .any(|form| form == self.dots(column, row, form.len() / self.cell_height())),
        }
    }

    /// What wrote a cell's top row of dots.
    pub fn origin(&self, column: usize, row: usize) -> Option<Origin> {
        Some(match self.bytes(column, row).next()?.source {
            Source::Rom { .. } => Origin::Rom,
            Source::Slot => Origin::Cgram,
            Source::Graphic => Origin::Graphic,
            Source::Unknown => Origin::Unknown,
        })
    }

    /// The column and row of the cursor, if it is shown.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        let row = usize::from(self.0.registers[Y_CUR]) / self.cell_height();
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

    fn cell_height(&self) -> usize {
        self.0.reader.setup.text.size.dot_rows().into()
    }

    /// The bytes of a cell from the top; none outside the glass.
    fn bytes(&self, column: usize, row: usize) -> impl Iterator<Item = Byte> {
        let ((columns, dot_rows), height) = (self.0.glass(), self.cell_height());
        let count = if column < columns && row < dot_rows / height { height } else { 0 };
        self.0.ram.iter().skip(row.saturating_mul(height)).take(count).map(move |line| line[column])
    }

    fn dots(&self, column: usize, row: usize, width: usize) -> Vec<u8> {
        (column..column + width)
            .flat_map(|column| self.bytes(column, row))
            .map(|byte| byte.dots)
            .collect()
    }

    fn is_blank(&self, column: usize, row: usize) -> bool {
        let dots = self.dots(column, row, 1);
        !dots.is_empty()
            && (dots.iter().all(|&byte| byte == 0) || dots.iter().all(|&byte| byte == u8::MAX))
    }

    /// The character of the ROM that starts at a cell and is still whole, and its width.
    fn rom_character(&self, column: usize, row: usize) -> Option<(char, usize)> {
        let Source::Rom { character, width, .. } = self.bytes(column, row).next()?.source else {
            return None;
        };
        let is_whole = (0..width).all(|half| {
            let source = Source::Rom { character, half, width };
            self.bytes(column + usize::from(half), row).filter(|byte| byte.source == source).count()
                == self.cell_height()
        });
        is_whole.then_some((character, width.into()))
    }

    fn character(&self, column: usize, row: usize) -> (char, usize) {
        let drawn = |width| {
            let dots = self.dots(column, row, width);
            let is_whole = dots.len() == width * self.cell_height();
            Some((self.0.reader.character(&dots).filter(|_| is_whole)?, width))
        };
        let is_slot = self.bytes(column, row).all(|byte| byte.source == Source::Slot);
        let is_empty = self.dots(column, row, 1).iter().all(|&byte| byte == 0);
        (self.rom_character(column, row))
            .or_else(|| match (is_slot, is_empty) {
                (true, _) => drawn(2).or(Some((char::REPLACEMENT_CHARACTER, 1))),
                (false, true) => Some((' ', 1)),
                (false, false) => drawn(1).or_else(|| drawn(2)),
            })
            .unwrap_or((char::REPLACEMENT_CHARACTER, 1))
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
