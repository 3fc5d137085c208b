//! The glass and the controllers behind it: all that decides what a viewer sees.

use std::{sync::Arc, vec::Vec};

use super::{
    cell::{Cell, Origin},
    controller::Controller,
    lines::Lines,
    reader::{Dots, Reader},
};
use crate::{Colour, font::Glyph, glass::Glass};

/// Stands for whatever CGRAM holds when power comes.
const NOISE: Dots = [0x16, 0x09, 0x1C, 0x05, 0x1A, 0x03, 0x0D, 0x12];

#[derive(Debug)]
pub(super) struct Panel {
    pub glass: Glass,
    /// The mode that the glass is made for.
    pub lines: Lines,
    pub controllers: Vec<Controller>,
    pub reader: Arc<Reader>,
    pub backlight: bool,
    /// `None` on a board that cannot set it.
    pub colour: Option<Colour>,
}

impl Panel {
    pub fn set_colour(&mut self, colour: Colour) {
        (self.colour, self.backlight) = (Some(colour), colour != Colour::BLACK);
    }

    /// In reading order, for glass that is the right way up.
    pub fn cells(&self) -> Vec<Cell> {
        self.places().map(|(index, address)| self.cell(&self.controllers[index], address)).collect()
    }

    /// A bit for each slot that a controller shows and has not loaded.
    pub fn unloaded_on_show(&self, index: usize) -> u16 {
        let chip = &self.controllers[index];
        (self.places().filter(|&(owner, _)| owner == index))
            .filter_map(|(_, address)| self.shown_address(chip, address))
            .filter_map(|address| chip.slot(chip.ddram[usize::from(address)]))
            .filter(|&slot| chip.is_lit() && !self.is_loaded(chip, slot))
            .fold(0, |slots, slot| slots | 1 << slot)
    }

    pub fn half_loaded_slot(&self, chip: &Controller) -> Option<u8> {
        let address = chip.glyph_row_written?;
        (address % 8 + 1 < self.glass.dot_rows()).then_some(address / 8)
    }

    /// Each cell's controller, and its address while the display is not shifted.
    fn places(&self) -> impl Iterator<Item = (usize, u8)> {
        let glass = self.glass;
        let rows_each = (glass.rows() / glass.controllers()).max(1);
        (0..glass.rows()).flat_map(move |row| {
            let address = move |column| glass.address(column, row).unwrap_or(0) & 0x7F;
            (0..glass.columns()).map(move |column| ((row / rows_each).into(), address(column)))
        })
    }

    /// The address that a cell shows now. Rows that the line mode does not drive show none.
    fn shown_address(&self, chip: &Controller, address: u8) -> Option<u8> {
        (address < self.lines.stride || chip.lines.stride <= self.lines.stride)
            .then(|| chip.lines.shifted(address, chip.shift) & 0x7F)
    }

    fn is_loaded(&self, chip: &Controller, slot: u8) -> bool {
        chip.slot_rows(slot).iter().take(self.glass.dot_rows().into()).all(Option::is_some)
    }

    fn cell(&self, chip: &Controller, unshifted: u8) -> Cell {
        let address = self.shown_address(chip, unshifted);
        let code = chip.ddram[usize::from(address.unwrap_or(unshifted))];
        let slot = chip.slot(code);
        let (dots, origin) = match slot {
            None => self.reader.rom_dots(code),
            Some(slot) => (
                core::array::from_fn(|y| chip.slot_rows(slot)[y].unwrap_or(NOISE[y]) & 0x1F),
                if self.is_loaded(chip, slot) { Origin::Cgram } else { Origin::Unloaded },
            ),
        };
        let is_visible = chip.is_lit() && address.is_some();
        let is_current = is_visible && !chip.is_in_cgram && address == Some(chip.address);
        Cell {
            code,
            slot,
            dots: Glyph::from_rows(if is_visible { self.reader.as_seen(dots) } else { [0; 8] }),
            origin,
            is_visible,
            is_half_loaded: slot.is_some() && slot == self.half_loaded_slot(chip),
            has_cursor: is_current && chip.has_cursor,
            blinks: is_current && chip.blinks,
        }
    }
}
