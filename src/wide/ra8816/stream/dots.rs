//! Sends the changed bytes of graphics and of drawn cells.

use core::ops::ControlFlow::Continue;

use super::command::{Step, wait};
use super::{ChipState, Target};
use crate::wide::band::{self, Strip};
use crate::wide::ra8816::{module::MAX_COLUMNS, registers::mode};
use crate::wide::sheet::Sheet;

#[derive(Default)]
pub(super) struct DotPass {
    band: [Strip; MAX_COLUMNS],
    /// The dot row being sent, and whether its band is planned.
    y: u8,
    is_planned: bool,
}

impl DotPass {
    pub fn step(&mut self, chip: &mut ChipState, sheet: &mut Sheet<'_>, target: Target) -> Step {
        let height = sheet.cell_height();
        while self.y < sheet.dot_rows {
            let line = self.y & (height - 1);
            if line == 0 && !self.is_planned {
                band::plan(&mut self.band, sheet, self.y >> height.trailing_zeros());
            }
            self.is_planned = true;
            let bit = 1 << (line & 15);
            if let Some((x, strip)) =
                (0..).zip(&mut self.band).find(|(_, strip)| strip.changed & bit != 0)
            {
                target.aim(chip, mode::GRAPHIC, (x, self.y))?;
                strip.changed &= !bit;
                let byte = strip.bytes.get(usize::from(line)).copied().unwrap_or_default();
                chip.put(byte, wait::GRAPHIC_US, 1, target.end(sheet.columns))?;
            }
            (self.y, self.is_planned) = (self.y + 1, false);
        }
        Continue(())
    }
}
