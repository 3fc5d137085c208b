//! Reads characters from the dots of the glass, and from what wrote them.

use std::{string::String, vec::Vec};

use super::reader::Reader;

/// Where the dots of a cell come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// A character of the ROM, for whose dots Unifont stands in if they are not known.
    Rom,
    /// A glyph that went through a slot.
    Cgram,
    /// Bytes of graphic mode, or a clear.
    Graphic,
    /// Nowhere: a code whose shape is unknown, shown as a chequerboard, or RAM never written.
    Unknown,
}

/// Eight dots, and what wrote them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Byte {
    pub dots: u8,
    pub source: Source,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Unknown,
    Graphic,
    Slot,
    /// Part of a character of the ROM, which is one or two bytes wide.
    Rom {
        character: char,
        half: u8,
        width: u8,
    },
}

impl Byte {
    pub const BLANK: Self = Self { dots: 0, source: Source::Graphic };
    pub const NOISE: Self = Self { dots: 0x6B, source: Source::Unknown };
}

pub trait Text {
    fn reader(&self) -> &Reader;

    /// The bytes across and the dots down.
    fn glass(&self) -> (usize, usize);

    fn byte(&self, column: usize, y: usize) -> Byte;

    fn rows(&self) -> Vec<String> {
        let (columns, dot_rows) = self.glass();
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

    fn shows(&self, column: usize, row: usize, character: char) -> bool {
        match self.rom_character(column, row) {
            Some((found, _)) => found == character,
            None if character == ' ' => self.is_blank(column, row),
            None => self
                .reader()
                .forms(character)
                .any(|form| form == self.dots(column, row, form.len() / self.cell_height())),
        }
    }

    fn origin(&self, column: usize, row: usize) -> Option<Origin> {
        Some(match self.bytes(column, row).next()?.source {
            Source::Rom { .. } => Origin::Rom,
            Source::Slot => Origin::Cgram,
            Source::Graphic => Origin::Graphic,
            Source::Unknown => Origin::Unknown,
        })
    }

    fn cell_height(&self) -> usize {
        self.reader().size.dot_rows().into()
    }

    /// The bytes of a cell from the top; none outside the glass.
    fn bytes(&self, column: usize, row: usize) -> impl Iterator<Item = Byte> {
        let ((columns, dot_rows), height) = (self.glass(), self.cell_height());
        let count = if column < columns && row < dot_rows / height { height } else { 0 };
        (0..count).map(move |line| self.byte(column, row * height + line))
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

    /// A solid cell is a space among inverse letters, and else a block.
    fn is_inverse_space(&self, column: usize, row: usize) -> bool {
        let is_inverse_letter = |other| {
            let mut bytes = self.bytes(other, row).map(|byte| byte.dots);
            bytes.next() == Some(u8::MAX) && bytes.any(|dots| dots != u8::MAX && dots != 0)
        };
        self.is_blank(column, row) && (0..self.glass().0).any(is_inverse_letter)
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
            Some((self.reader().character(&dots).filter(|_| is_whole)?, width))
        };
        let is_slot = self.bytes(column, row).all(|byte| byte.source == Source::Slot);
        let is_empty = self.dots(column, row, 1).iter().all(|&byte| byte == 0);
        (self.rom_character(column, row))
            .or_else(|| match (is_slot, is_empty) {
                (true, _) => drawn(2).or(Some((char::REPLACEMENT_CHARACTER, 1))),
                (false, true) => Some((' ', 1)),
                (false, false) if self.is_inverse_space(column, row) => Some((' ', 1)),
                (false, false) if self.is_blank(column, row) && drawn(1).is_some() => {
                    Some(('█', 1))
                }
                (false, false) => drawn(1).or_else(|| drawn(2)),
            })
            .unwrap_or((char::REPLACEMENT_CHARACTER, 1))
    }
}
