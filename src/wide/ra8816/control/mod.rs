//! Everything of the chip but text and dots, as the user wants it to be.

mod drive;
mod effects;
mod input;

pub use drive::{Bias, BoosterClock, Mirror, Ratio, Supply};
pub use effects::{Area, Direction, Scroll};
pub use input::{Debounce, Key, KeyPulse, KeyScan, Status};

use super::{
    module::{MAX_COLUMNS, Setup},
    registers::{Register, Registers, light, power, supply},
};

/// The chip's settings. The next flush sends those that have changed, and a repair restores them.
/// A number that is out of range counts as the nearest that is in it.
///
/// ```
/// use lcdtext::ra8816::{self, Area, Bias, Lcd, Module};
///
/// let mut lcd = Lcd::new(Module::<64>::new(128, 64, &ra8816::GB), (), ());
/// lcd.control().bias(Bias::Sixth).contrast(12);
/// lcd.control().window(0..16, 16..32).invert(Some(Area::Window));
/// ```
#[derive(Debug)]
pub struct Control {
    pub(super) registers: Registers,
    pub(super) icons: [u8; MAX_COLUMNS],
    pub(super) cursor_height: Option<u8>,
    /// The backlight's timer is to be started, which no register's value can say.
    pub(super) relight: bool,
    pub(super) ticker: Option<Ticker>,
    /// The glass in bytes across and dots down.
    extent: (u8, u8),
    is_upside_down: bool,
}

/// What the driver must know of a running marquee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ticker {
    /// The text row that it takes, or `None` for the whole screen.
    pub row: Option<u8>,
    pub direction: Direction,
    /// How far it had come round when it was last fed.
    pub offset: u8,
}

impl Control {
    /// The power settings are those of published firmware for a 128x64 module, but with contrast 13
    /// and ratio 5: appendix A-2 advises less than 9 V.
    pub(super) const fn new(setup: &Setup) -> Self {
        let turn = if setup.upside_down { supply::UPSIDE_DOWN } else { 0 };
        let registers = Registers::RESET
            .with(Register::Power, power::DISPLAY)
            .with(Register::Contrast, 0xED)
            .with(Register::Regulator, 0xE4)
            .with(Register::Light, light::time_code(1))
            .with(Register::Supply, supply::STAGES | supply::ICONS_FOLLOW | turn);
        Self {
            registers,
            icons: [0; MAX_COLUMNS],
            cursor_height: None,
            relight: false,
            ticker: None,
            extent: (setup.columns(), setup.height),
            is_upside_down: setup.upside_down,
        }
    }

    /// Switches off the display and its supply and stops the chip's clock, once the flush has sent
    /// everything. Or wakes it, which takes 250 ms. While it sleeps, flushes send nothing. After a key
    /// or the port has woken it, the glass stays dark until you wake it too and flush.
    pub fn sleep(&mut self, is_asleep: bool) -> &mut Self {
        self.switch(Register::Power, power::SLEEP, is_asleep)
    }

    /// Lights or clears one dot of the icon row, counted from the left. One past the glass's width
    /// is ignored.
    pub fn icon(&mut self, index: usize, is_lit: bool) -> &mut Self {
        if let Some(byte) = self.icons.iter_mut().take(self.extent.0.into()).nth(index / 8) {
            let bit = 0x80 >> (index % 8);
            *byte = if is_lit { *byte | bit } else { *byte & !bit };
        }
        self
    }

    /// Sets the cursor's height, 1 to 16 dots on a full-width character and 1 to 8 on any other.
    /// With `None` its look decides.
    pub fn cursor_height(&mut self, dots: Option<u8>) -> &mut Self {
        self.cursor_height = dots;
        self
    }

    /// Sets how long the EL backlight stays on once it is lit: 1 (the default) to 14 seconds. The
    /// chip's clock may be a tenth faster or slower than the 95 kHz that this counts on.
    pub fn backlight_seconds(&mut self, seconds: u8) -> &mut Self {
        self.field(Register::Light, light::TIME, light::time_code(seconds))
    }

    /// What a register is to hold.
    pub(super) fn wanted(&self, register: Register) -> u8 {
        match register {
            Register::Contrast => self.contrast_register(),
            Register::Light if !self.registers.has(register, light::ON) => 0,
            _ => self.registers.get(register),
        }
    }

    pub(super) fn set_backlight(&mut self, is_on: bool) {
        self.relight = is_on;
        self.switch(Register::Light, light::ON, is_on);
    }

    pub(super) fn switch(&mut self, register: Register, bit: u8, is_on: bool) -> &mut Self {
        self.field(register, bit, is_on.into())
    }

    fn field(&mut self, register: Register, mask: u8, value: u8) -> &mut Self {
        self.registers.set_field(register, mask, value);
        self
    }
}
