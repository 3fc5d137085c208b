use core::fmt;
use std::{string::String, sync::Arc, vec::Vec};

use super::{
    Cell,
    panel::Panel,
    reader::{Dots, Reader},
};
use crate::{Colour, preview::Frame};

const CELL_WIDTH: u8 = 5;
const CURSOR_ROW: Dots = [0, 0, 0, 0, 0, 0, 0, 0x1F];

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
    colour: Option<Colour>,
    voltage_generator: bool,
    contrast: Option<u8>,
    icons: [u8; 16],
    half_loaded_slot: Option<u8>,
    reader: Arc<Reader>,
}

impl Snapshot {
    pub(super) fn of(panel: &Panel) -> Self {
        let (mut cells, chips) = (panel.cells(), &panel.controllers);
        if panel.reader.is_upside_down {
            cells.reverse();
        }
        Self {
            columns: panel.glass.columns(),
            rows: panel.glass.rows(),
            cells,
            is_on: chips.iter().all(|chip| chip.is_lit()),
            backlight: panel.backlight,
            colour: panel.colour,
            voltage_generator: chips.iter().all(|chip| chip.voltage_generator),
            contrast: chips[0].contrast,
            icons: chips[0].icons,
            half_loaded_slot: chips.iter().find_map(|chip| panel.half_loaded_slot(chip)),
            reader: Arc::clone(&panel.reader),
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

    /// The backlight's colour, on a board that can set it. It is black while it is off.
    pub fn backlight_colour(&self) -> Option<Colour> {
        self.colour
    }

    /// Whether bit G of a PCF2116 or PCF2114 is set.
    pub fn voltage_generator(&self) -> bool {
        self.voltage_generator
    }

    /// The contrast or brightness in the chip's own steps, if instructions set it.
    pub fn contrast(&self) -> Option<u8> {
        self.contrast
    }

    /// The icon RAM, with a bit for each icon. It is all zeros on a chip that has none.
    pub fn icons(&self) -> &[u8] {
        &self.icons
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
