use core::fmt;
use std::{string::String, sync::Arc, vec::Vec};

use super::{
    board::{Board, Place},
    reader::{Dots, Reader},
};
use crate::{font::Glyph, preview::Frame};

const CELL_WIDTH: u8 = 5;
const CURSOR_ROW: Dots = [0, 0, 0, 0, 0, 0, 0, 0x1F];
/// Stands for whatever CGRAM holds when power comes.
const NOISE: Dots = [0x16, 0x09, 0x1C, 0x05, 0x1A, 0x03, 0x0D, 0x12];

/// Where the dots of a cell come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The ROM's table.
    Rom,
    /// Our font: the table names the code's character, but its dots are unknown.
    Font,
    /// Nowhere: the code's shape is unknown, and a chequerboard stands for it.
    Unknown,
    /// A CGRAM slot.
    Cgram,
    /// A CGRAM slot that has not been loaded. Noise stands for its missing rows.
    Unloaded,
}

/// One cell of a [`Snapshot`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    code: u8,
    slot: Option<u8>,
    dots: Glyph,
    origin: Origin,
    is_visible: bool,
    is_half_loaded: bool,
    has_cursor: bool,
    blinks: bool,
}

impl Cell {
    /// The code in DDRAM.
    pub fn code(&self) -> u8 {
        self.code
    }

    /// The CGRAM slot that the code selects, on the cell's own controller.
    pub fn slot(&self) -> Option<u8> {
        self.slot
    }

    /// The dots as the viewer sees them, without the cursor. They are blank while the display is off.
    pub fn dots(&self) -> Glyph {
        self.dots
    }

    /// Where the dots come from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Whether the last command wrote a row of the cell's slot, and rows below it are still to come.
    pub fn is_half_loaded(&self) -> bool {
        self.is_half_loaded
    }

    pub(super) fn is_visible(&self) -> bool {
        self.is_visible
    }

    fn of(board: &Board, place: Place) -> Self {
        let controller = &board.controllers[place.controller];
        let address = board.shown_address(place);
        let code = controller.ddram[usize::from(address.unwrap_or(place.address))];
        let slot = controller.slot(code);
        let (dots, origin) = slot.map_or_else(
            || board.reader.rom_dots(code),
            |slot| {
                let rows = controller.slot_rows(slot);
                let is_loaded = board.is_loaded(place.controller, slot);
                let dots = core::array::from_fn(|y| rows[y].unwrap_or(NOISE[y]) & 0x1F);
                (dots, if is_loaded { Origin::Cgram } else { Origin::Unloaded })
            },
        );
        let is_visible = controller.is_on && address.is_some();
        let is_current =
            is_visible && !controller.is_in_cgram && address == Some(controller.address);
        Self {
            code,
            slot,
            dots: Glyph::from_rows(if is_visible { board.reader.as_seen(dots) } else { [0; 8] }),
            origin,
            is_visible,
            is_half_loaded: slot.is_some() && slot == half_loaded_slot(board, place.controller),
            has_cursor: is_current && controller.has_cursor,
            blinks: is_current && controller.blinks,
        }
    }
}

fn half_loaded_slot(board: &Board, controller: usize) -> Option<u8> {
    let address = board.controllers[controller].glyph_row_written?;
    (address % 8 + 1 < board.glass.dot_rows()).then_some(address / 8)
}

/// The glass at one moment, as a viewer sees it: an upside-down module is read the right way up.
///
/// Columns and rows count from 0. `Debug` prints the text and the dot art.
#[derive(Clone)]
pub struct Snapshot {
    columns: u8,
    rows: u8,
    cells: Vec<Cell>,
    is_on: bool,
    backlight: bool,
    voltage_generator: bool,
    half_loaded_slot: Option<u8>,
    reader: Arc<Reader>,
}

impl Snapshot {
    pub(super) fn of(board: &Board) -> Self {
        let mut cells: Vec<_> = board.places.iter().map(|&place| Cell::of(board, place)).collect();
        if board.reader.is_upside_down {
            cells.reverse();
        }
        let controllers = &board.controllers;
        Self {
            columns: board.glass.columns(),
            rows: board.glass.rows(),
            cells,
            is_on: controllers.iter().all(|controller| controller.is_on),
            backlight: board.backlight,
            voltage_generator: controllers.iter().all(|controller| controller.voltage_generator),
            half_loaded_slot: (0..controllers.len()).find_map(|c| half_loaded_slot(board, c)),
            reader: Arc::clone(&board.reader),
        }
    }

    /// The text, with a character for each cell: a ROM code's main character, or the first in the
    /// module's fonts with the cell's dots, or else U+FFFD.
    pub fn rows(&self) -> Vec<String> {
        let rows = self.cells.chunks(self.columns.max(1).into());
        rows.map(|row| row.iter().map(|cell| self.reader.main_character(cell)).collect()).collect()
    }

    /// Whether a cell has the shape of a character. One shape can serve many: P, Р and Ρ are alike.
    pub fn shows(&self, column: usize, row: usize, character: char) -> bool {
        self.cell(column, row).is_some_and(|cell| self.reader.shows(cell, character))
    }

    /// One cell.
    pub fn cell(&self, column: usize, row: usize) -> Option<&Cell> {
        self.cells.chunks(self.columns.max(1).into()).nth(row)?.get(column)
    }

    /// Every cell, in reading order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The column and row of the underline cursor. Seven-row glass cannot show it.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        self.position(|cell| cell.has_cursor)
    }

    /// The column and row of the cell that blinks.
    pub fn blink(&self) -> Option<(usize, usize)> {
        self.position(|cell| cell.blinks)
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    /// Whether the backlight is on. It is, unless a pin switches it off.
    pub fn backlight(&self) -> bool {
        self.backlight
    }

    /// Whether bit G of a PCF2116 or PCF2114 is set.
    pub fn voltage_generator(&self) -> bool {
        self.voltage_generator
    }

    /// The slot that the last command wrote a row of, if rows below it are still to come.
    pub fn half_loaded_slot(&self) -> Option<u8> {
        self.half_loaded_slot
    }

    /// The dots, with the cursor and the blinking cell.
    pub fn frame(&self) -> Frame {
        let (width, height) = (u16::from(CELL_WIDTH), u16::from(self.reader.dot_rows));
        let columns = u16::from(self.columns);
        let mut frame = Frame::new(columns * width, u16::from(self.rows) * height)
            .with_cells(CELL_WIDTH, self.reader.dot_rows)
            .with_backlight(self.backlight);
        for (index, cell) in (0..).zip(&self.cells) {
            let (left, top) = (index % columns * width, index / columns * height);
            let cursor = self.reader.as_seen(if cell.has_cursor { CURSOR_ROW } else { [0; 8] });
            for (y, (row, cursor)) in (0..height).zip(cell.dots.rows().into_iter().zip(cursor)) {
                for x in 0..width {
                    if (row | cursor) << x & 0x10 != 0 {
                        frame.set(left + x, top + y, true);
                    } else if cell.blinks {
                        frame.set_blinking(left + x, top + y);
                    }
                }
            }
        }
        frame
    }

    fn position(&self, is_wanted: impl Fn(&Cell) -> bool) -> Option<(usize, usize)> {
        let (index, columns) = (self.cells.iter().position(is_wanted)?, usize::from(self.columns));
        Some((index % columns, index / columns))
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
