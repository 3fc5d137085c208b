//! Divides a screen between the chip's text, its four slots and its graphics.

use super::module::{CELLS, Module};
use crate::font::Glyph;
use crate::screen::{Block, Cell, Content, Flags};
use crate::wide::shape::{Drawing, Shape};
use crate::wide::sheet::look;

pub(super) const SLOTS: usize = 4;
const NO_DOTS: Content = Content::Block(Block { columns: 0, rows: 0 });
const TAIL: Cell = Cell::new(Content::Tail, Flags::NONE);

/// What the chip is to hold.
#[derive(Debug)]
pub(super) struct Plan {
    /// A byte of text for each cell.
    pub codes: [u8; CELLS],
    /// The cell whose dots each slot holds.
    pub slots: [Cell; SLOTS],
    /// What the graphics show in each cell. A blank one shows the canvas.
    pub graphics: [Cell; CELLS],
}

/// A cell's byte of text, and its graphics.
type Layers = (u8, Cell);
const BLANK: Layers = (b' ', Cell::BLANK);

impl Plan {
    pub const BLANK: Self =
        Self { codes: [b' '; CELLS], slots: [Cell::BLANK; SLOTS], graphics: [Cell::BLANK; CELLS] };

    /// Plans a screen. The glyphs that it shares with the last one keep their slots.
    pub fn make(&mut self, module: &Module, cells: &[Cell], pictures: &[Glyph]) {
        let is_on_screen = |glyph| (0..cells.len()).step_by(2).any(|at| look(cells, at) == glyph);
        let is_taken = self.slots.map(|glyph| glyph != Cell::BLANK && is_on_screen(glyph));
        let mut planner = Planner { module, pictures, slots: &mut self.slots, is_taken };
        let mut tail = BLANK;
        for (index, (code, graphics)) in self.codes.iter_mut().zip(&mut self.graphics).enumerate() {
            let (cell, mut head) = (look(cells, index), tail);
            if cell != TAIL {
                [head, tail] = planner.place(cell, index % 2 == 0);
            }
            (*code, *graphics) = head;
        }
    }

    /// Whether any cell has dots in the graphics.
    pub fn has_graphics(&self) -> bool {
        self.graphics.iter().any(|&cell| cell != Cell::BLANK && cell != behind(Cell::BLANK))
    }
}

struct Planner<'a> {
    module: &'a Module,
    pictures: &'a [Glyph],
    slots: &'a mut [Cell; SLOTS],
    is_taken: [bool; SLOTS],
}

impl Planner<'_> {
    /// The layers of a cell, and of its tail if it has one.
    fn place(&mut self, mut cell: Cell, is_even: bool) -> [Layers; 2] {
        let text = &self.module.text;
        // Layout keeps the ROM's characters in even columns, but right-to-left text can move them.
        // They are then drawn, or half-width if they have such a form, or else a question mark.
        if let Some(character) = cell.character().filter(|_| !is_even) {
            let shown = if self.module.needs_rom(character) { '?' } else { character };
            cell = look(&[Cell::new(Content::Character(shown), cell.flags())], 0);
        }
        match text.shape(cell, self.pictures) {
            _ if cell == Cell::BLANK => [BLANK; 2],
            Shape::Narrow(code, _) => [(code, behind(cell)), BLANK],
            Shape::Wide(code) if is_even => code.to_be_bytes().map(|byte| (byte, behind(cell))),
            Shape::Drawn(glyph) if !glyph.is_wide() => [(b' ', cell), BLANK],
            // The dots of a slot have their style already.
            _ => match self.slot(cell, is_even) {
                Some(slot) => [0, 2 * slot].map(|byte| (byte, behind(Cell::BLANK))),
                None => [(b' ', cell), (b' ', TAIL)],
            },
        }
    }

    fn slot(&mut self, glyph: Cell, is_even: bool) -> Option<u8> {
        if !is_even || self.module.text.drawing != Drawing::Slots {
            return None;
        }
        let held = self.slots.iter().position(|&held| held == glyph);
        let slot = held.or_else(|| self.is_taken.iter().position(|is_taken| !is_taken))?;
        (*self.slots.get_mut(slot)?, *self.is_taken.get_mut(slot)?) = (glyph, true);
        Some(slot as u8)
    }
}

/// The graphics behind a character of the ROM: no dots, or all of them to invert it.
///
/// Assumed (xor): a dot that is lit in both the text and the graphics is dark.
fn behind(cell: Cell) -> Cell {
    Cell::new(NO_DOTS, if cell.has(Flags::INVERSE) { Flags::INVERSE } else { Flags::NONE })
}
