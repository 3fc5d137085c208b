//! Sends the icons, the cursor and the registers that have changed.

use core::ops::ControlFlow::{Break, Continue};

use super::chip::ChipState;
use super::command::{Command, Step, wait};
use crate::Cursor;
use crate::wide::ra8816::registers::{Register, cursor, light, mode, power, scroll, status};
use crate::wide::ra8816::{Control, TextSize, module::Setup};

const SCROLL_SETUP: [Register; 5] = {
    use Register::*;
    [WindowLeft, WindowTop, WindowWidth, WindowHeight, ScrollPace]
};
const OTHERS: [Register; 6] = {
    use Register::*;
    [Waveform, Keys, Blink, PortData, PortDirection, Light]
};
/// How published firmware switches the supply off before sleep.
const SUPPLY_OFF: [(Register, u8); 3] =
    [(Register::Regulator, 0x00), (Register::Contrast, 0x80), (Register::Supply, 0x00)];

/// The screen's cursor, at a column and a dot row.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub position: (u8, u8),
    pub look: Cursor,
    pub size: TextSize,
    pub is_wide: bool,
}

#[derive(Default)]
pub(super) struct Settings {
    has_cleared_scroll_flag: bool,
    has_darkened: bool,
    has_switched_off: bool,
}

impl Settings {
    pub fn step(
        &mut self,
        chip: &mut ChipState,
        control: &mut Control,
        setup: &Setup,
        mark: Option<Mark>,
    ) -> Step {
        send_icons(chip, control, setup)?;
        place_cursor(chip, control, mark)?;
        self.scroll(chip, control)?;
        if control.relight && !self.has_darkened {
            // Assumed (backlight): its time starts when it is switched on.
            chip.need(Register::Light, chip.registers.get(Register::Light) & !light::ON)?;
            self.has_darkened = true;
        }
        for register in OTHERS {
            chip.need(register, control.wanted(register))?;
        }
        if control.registers.has(Register::Power, power::SLEEP) {
            return self.fall_asleep(chip, control);
        }
        if chip.registers.get(Register::Regulator) != control.wanted(Register::Regulator) {
            chip.need(Register::Contrast, control.interim_contrast_register())?;
        }
        for register in [Register::Regulator, Register::Contrast, Register::Supply, Register::Power]
        {
            chip.need(register, control.wanted(register))?;
        }
        Continue(())
    }

    fn fall_asleep(&mut self, chip: &mut ChipState, control: &Control) -> Step {
        for (register, value) in SUPPLY_OFF {
            chip.need(register, value)?;
        }
        let asleep = control.wanted(Register::Power) & !power::DISPLAY;
        if !core::mem::replace(&mut self.has_switched_off, true) {
            let command = chip.write(Register::Power, asleep & !power::SLEEP);
            return Break(Command { wait_us: wait::BEFORE_SLEEP_US, ..command });
        }
        chip.may_sleep = true;
        chip.need(Register::Power, asleep)
    }

    fn scroll(&mut self, chip: &mut ChipState, control: &mut Control) -> Step {
        let wanted = control.registers.get(Register::Scroll);
        let differs = |register| chip.registers.get(register) != control.registers.get(register);
        if ![Register::Scroll, Register::ScrollOffset].into_iter().chain(SCROLL_SETUP).any(differs)
        {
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
        // A moving scroll starts from the offset. For a still one, the control would clear it.
        if wanted & scroll::AUTO == 0 {
            chip.need(Register::Scroll, wanted)?;
        }
        chip.need(Register::ScrollOffset, control.registers.get(Register::ScrollOffset))?;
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

fn place_cursor(chip: &mut ChipState, control: &Control, mark: Option<Mark>) -> Step {
    let Some(Mark { position, look, size, is_wide }) = mark else {
        return chip.need(Register::Cursor, chip.registers.get(Register::Cursor) & !cursor::SHOWN);
    };
    // Assumed (cursor): it is as wide as a character of the mode, and grows from the cell's foot.
    let kind = match size {
        TextSize::Small => mode::SMALL,
        TextSize::Large if is_wide => mode::FULL,
        TextSize::Large => mode::HALF,
    };
    // Section 7-3-3.
    let tallest = if is_wide { 16 } else { 8 };
    if chip.registers.get(Register::Cursor) >> cursor::HEIGHT_SHIFT >= tallest {
        chip.need(Register::Cursor, 0)?;
    }
    let held = chip.registers.get(Register::Mode);
    chip.need(Register::Mode, held & !(mode::KIND | mode::SCROLL_BUFFER) | kind)?;
    chip.move_to(position)?;
    let height = control.cursor_height.unwrap_or(if look == Cursor::Blink { tallest } else { 1 });
    let blink = if look == Cursor::Underline { 0 } else { cursor::BLINK };
    let height_code = height.min(tallest).saturating_sub(1);
    chip.need(Register::Cursor, height_code << cursor::HEIGHT_SHIFT | blink | cursor::SHOWN)
}
