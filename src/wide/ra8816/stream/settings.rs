//! Sends the icons, the cursor and the registers that have changed.

use core::ops::ControlFlow::{Break, Continue};

use super::chip::ChipState;
use super::command::{Step, wait};
use crate::Cursor;
use crate::wide::ra8816::registers::{Register, cursor, light, mode, power, scroll, status};
use crate::wide::ra8816::{Control, TextSize, module::Setup};

const SCROLL_SETUP: [Register; 6] = {
    use Register::*;
    [WindowLeft, WindowTop, WindowWidth, WindowHeight, ScrollOffset, ScrollPace]
};
const OTHERS: [Register; 9] = {
    use Register::*;
    [Waveform, Keys, Contrast, Regulator, Supply, Blink, PortData, PortDirection, Light]
};

/// The screen's cursor.
#[derive(Clone, Copy)]
pub(crate) struct Caret {
    pub position: (u8, u8),
    pub look: Cursor,
    pub is_wide: bool,
}

#[derive(Default)]
pub(super) struct Settings {
    has_cleared_scroll_flag: bool,
    has_darkened: bool,
}

impl Settings {
    pub fn step(
        &mut self,
        chip: &mut ChipState,
        control: &mut Control,
        setup: &Setup,
        caret: Option<Caret>,
    ) -> Step {
        send_icons(chip, control, setup)?;
        place_cursor(chip, control, setup, caret)?;
        self.scroll(chip, control)?;
        if control.relight && !self.has_darkened {
            // Assumed (backlight): its time starts when it is switched on.
            chip.need(Register::Light, chip.registers.get(Register::Light) & !light::ON)?;
            self.has_darkened = true;
        }
        for register in OTHERS {
            chip.need(register, control.registers.get(register))?;
        }
        chip.may_sleep |= control.registers.has(Register::Power, power::SLEEP);
        chip.need(Register::Power, control.registers.get(Register::Power))
    }

    fn scroll(&mut self, chip: &mut ChipState, control: &mut Control) -> Step {
        let wanted = control.registers.get(Register::Scroll);
        let differs = |register| chip.registers.get(register) != control.registers.get(register);
        if !differs(Register::Scroll) && !SCROLL_SETUP.into_iter().any(differs) {
            return Continue(());
        }
        let interrupts = (chip.registers.get(Register::Scroll) | wanted) & scroll::INTERRUPT != 0;
        chip.stop_scroll()?;
        // A marquee goes on from where it was last fed.
        if let Some(ticker) = control.ticker {
            control.registers.set(Register::ScrollOffset, ticker.offset);
        }
        if interrupts && !core::mem::replace(&mut self.has_cleared_scroll_flag, true) {
            return Break(chip.write(Register::Status, status::clearing(status::SCROLL)));
        }
        for register in SCROLL_SETUP {
            chip.need(register, control.registers.get(register))?;
        }
        chip.need(Register::Scroll, wanted)
    }
}

fn send_icons(chip: &mut ChipState, control: &Control, setup: &Setup) -> Step {
    for (x, wanted) in (0..setup.columns()).zip(control.icons) {
        if chip.icons.get(usize::from(x)) != Some(&wanted) {
            chip.aim(mode::GRAPHIC, (x, cursor::ICON_Y))?;
            chip.icons.iter_mut().skip(x.into()).take(1).for_each(|held| *held = wanted);
            chip.put(wanted, wait::GRAPHIC_US, 1, setup.columns())?;
        }
    }
    Continue(())
}

fn place_cursor(
    chip: &mut ChipState,
    control: &Control,
    setup: &Setup,
    caret: Option<Caret>,
) -> Step {
    let Some(Caret { position, look, is_wide }) = caret else {
        return chip.need(Register::Cursor, chip.registers.get(Register::Cursor) & !cursor::SHOWN);
    };
    // Assumed (cursor): it is as wide as a character of the mode, and grows from the cell's foot.
    let kind = match setup.text.size {
        TextSize::Small => mode::SMALL,
        TextSize::Large if is_wide => mode::FULL,
        TextSize::Large => mode::HALF,
    };
    let held = chip.registers.get(Register::Mode);
    chip.need(Register::Mode, held & !(mode::KIND | mode::SCROLL_BUFFER) | kind)?;
    chip.move_to(position)?;
    let cell_height = setup.text.size.dot_rows();
    let height =
        control.cursor_height.unwrap_or(if look == Cursor::Blink { cell_height } else { 1 });
    let blink = if look == Cursor::Underline { 0 } else { cursor::BLINK };
    let height_code = height.min(cell_height).saturating_sub(1);
    chip.need(Register::Cursor, height_code << cursor::HEIGHT_SHIFT | blink | cursor::SHOWN)
}
