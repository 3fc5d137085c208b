//! From the RAM to the glass: scrolling, inversion, blinking, the cursor and mirroring.

use super::{chip::Chip, map::*};
use crate::{emulator::wide::PITCH, preview::Frame};

impl Chip {
    pub fn is_on(&self) -> bool {
        self.bit(PWRR, 1) && !self.is_asleep()
    }

    /// The bytes across and the dots down of the glass, as far as the chip has lines for it.
    pub fn glass(&self) -> (usize, usize) {
        let setup = &self.setup;
        (usize::from(setup.width / 8).min(BUFFER_COLUMN), usize::from(setup.height).min(BUFFER_ROW))
    }

    pub fn frame(&self) -> Frame {
        let (columns, height) = self.glass();
        let width = columns * 8;
        let mut frame = Frame::new(width as u16, height as u16).with_pitch(PITCH);
        let (driven_columns, driven_rows) = if self.is_on() { self.extent() } else { (0, 0) };
        let is_mirrored = |bit| self.bit(DRCR_A, bit) != self.setup.upside_down;
        let (mirrors_x, mirrors_y) = (is_mirrored(0), is_mirrored(1));
        let view = self.view();
        let [across, down] = view.window();
        for y in 0..height.min(driven_rows) {
            for x in 0..width.min(driven_columns * 8) {
                let applies =
                    |is_partial: bool| !is_partial || across.contains(&x) && down.contains(&y);
                let (ram_x, ram_y) = view.scrolled(x, y);
                let is_set = self.ram[ram_y][ram_x / 8].dots << (ram_x % 8) >= 0x80;
                let is_lit = is_set != (self.bit(BLTR, 4) && applies(self.bit(SWRYR, 7)));
                let is_cursor = self.is_under_cursor(x, y);
                let seen_x = if mirrors_x { width - 1 - x } else { x } as u16;
                let seen_y = if mirrors_y { height - 1 - y } else { y } as u16;
                if is_lit && self.bit(BLTR, 7) && applies(self.bit(BLTR, 6))
                    || is_cursor && !is_lit && self.bit(CURCR, 2)
                {
                    frame.set_blinking(seen_x, seen_y);
                } else if is_lit || is_cursor {
                    frame.set(seen_x, seen_y, true);
                }
            }
        }
        frame
    }

    fn is_under_cursor(&self, x: usize, y: usize) -> bool {
        let (width, cell_height) = match self.registers[MWMR] & 3 {
            _ if !self.bit(CURCR, 0) => return false,
            0 => return false,
            1 => (8, 8),
            2 => (8, 16),
            _ => (16, 16),
        };
        let (left, foot) = (
            usize::from(self.registers[X_CUR]) * 8,
            usize::from(self.registers[Y_CUR]) + cell_height,
        );
        // Section 7-3-3: a cursor is at most as high as it is wide.
        let height = usize::from(self.registers[CURCR] >> 4) % width + 1;
        (left..left + width).contains(&x) && (foot - height..foot).contains(&y)
    }
}
