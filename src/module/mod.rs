//! Display modules: a chip, a ROM and a glass, with the fonts and rules for text on them.

mod chip;
mod presets;

pub use chip::Chip;
pub(crate) use chip::Lines;
pub use presets::*;

use crate::{
    ConfigError,
    charset::Charset,
    font::{self, Font},
    glass::Glass,
    profile::Profile,
    wait::WaitScale,
};

/// What may be shown in place of a character that has no code and gets no slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Policy {
    /// Whatever reads best: letters lose their accents, then Cyrillic and Greek turn into capitals,
    /// then near shapes and stand-ins replace the rarest letters.
    #[default]
    Readable,
    /// The same, but never capitals.
    KeepCase,
    /// No other character: the cell shows the replacement mark.
    Exact,
}

/// A display with 5x8 characters, and room for up to `CELLS` of them.
///
/// Build it in a `const`, so that the fonts and ROM that it replaces are not linked:
///
/// ```
/// use lcdtext::{Module, charset, font, module};
///
/// const PANEL: Module<80> =
///     module::LCD2004.charset(&charset::HD44780_A02).fonts(&[&font::LATIN, &font::GREEK]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Module<const CELLS: usize> {
    pub(crate) setup: Setup,
    /// What decides the profile. They are kept apart so that a builder which is not `const` still
    /// leaves the compiler sure of the rest.
    is_usual: bool,
    has_basic_hardware: bool,
    has_basic_fonts: bool,
}

/// A module without its capacity, so that the code which reads it is not generic.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Setup {
    pub chip: Chip,
    pub lines: Lines,
    /// Worked out while the module is built, so that firmware links no checks.
    pub fault: Option<ConfigError>,
    pub policy: Policy,
    pub upside_down: bool,
    pub voltage_generator: bool,
    pub wait_scale: WaitScale,
    pub glass: Glass,
    pub charset: &'static Charset,
    pub fonts: &'static [&'static Font],
    pub pinned: &'static str,
}

impl<const CELLS: usize> Module<CELLS> {
    /// A module with the Latin font. Parts that cannot work together are refused by
    /// [`check`](Self::check), and by the first flush.
    pub const fn new(chip: Chip, glass: Glass, charset: &'static Charset) -> Self {
        const LATIN: &[&Font] = &[&font::LATIN];
        let setup = Setup {
            chip,
            glass,
            lines: match chip.lines(&glass) {
                Some(lines) => lines,
                None => Lines::One,
            },
            fault: None,
            charset,
            fonts: LATIN,
            pinned: "",
            policy: Policy::Readable,
            upside_down: false,
            voltage_generator: false,
            wait_scale: WaitScale::NONE,
        };
        Self { setup, is_usual: true, has_basic_hardware: true, has_basic_fonts: true }
            .charset(charset)
    }

    /// Names the chip's ROM.
    #[must_use]
    pub const fn charset(mut self, charset: &'static Charset) -> Self {
        self.setup.charset = charset;
        self.setup.fault = self.setup.find_fault(CELLS);
        self.is_usual =
            !charset.low_baseline && !self.setup.upside_down && self.setup.glass.dot_rows() == 8;
        self.has_basic_hardware = charset.has_common
            && !self.setup.chip.is_philips()
            && self.setup.glass.controllers() == 1;
        self
    }

    /// Replaces the fonts. The first that has a character serves it.
    #[must_use]
    pub const fn fonts(mut self, fonts: &'static [&'static Font]) -> Self {
        self.setup.fonts = fonts;
        self.has_basic_fonts = font::are_basic(fonts);
        self
    }

    /// Lets these characters keep their slots when others must give theirs up.
    #[must_use]
    pub const fn pinned(mut self, characters: &'static str) -> Self {
        self.setup.pinned = characters;
        self
    }

    /// Chooses what may replace a character.
    #[must_use]
    pub const fn policy(mut self, policy: Policy) -> Self {
        self.setup.policy = policy;
        self
    }

    /// Turns the picture by 180°. Every character that the ROM does not hold upside down takes a slot.
    #[must_use]
    pub const fn upside_down(mut self) -> Self {
        self.setup.upside_down = true;
        self.is_usual = false;
        self
    }

    /// Sets bit G of the PCF2116 and PCF2114, which has the chip generate its LCD voltage.
    /// Other chips ignore it.
    #[must_use]
    pub const fn voltage_generator(mut self, on: bool) -> Self {
        self.setup.voltage_generator = on && self.setup.chip.is_philips();
        self
    }

    /// Lengthens every wait for a slow panel: 200 doubles them. Values below 100 count as 100.
    #[must_use]
    pub const fn wait_percent(mut self, percent: u16) -> Self {
        self.setup.wait_scale = WaitScale::percent(percent);
        self
    }

    /// The chip.
    pub const fn chip(&self) -> Chip {
        self.setup.chip
    }

    /// The glass.
    pub const fn glass(&self) -> Glass {
        self.setup.glass
    }

    /// Whether the chip, the ROM and the glass can work together.
    pub fn check(&self) -> Result<(), ConfigError> {
        self.setup.check()
    }

    #[inline(always)]
    pub(crate) const fn profile(&self) -> &'static Profile {
        if !self.is_usual {
            Profile::ANY
        } else if self.has_basic_hardware && self.has_basic_fonts && self.setup.pinned.is_empty() {
            Profile::BASIC
        } else {
            Profile::USUAL
        }
    }
}

impl Setup {
    pub fn check(&self) -> Result<(), ConfigError> {
        self.fault.map_or(Ok(()), Err)
    }

    const fn find_fault(&self, capacity: usize) -> Option<ConfigError> {
        let (charset, glass) = (self.charset, &self.glass);
        if self.chip.lines(glass).is_none() {
            Some(ConfigError::Glass)
        } else if glass.cells() > capacity {
            Some(ConfigError::Capacity)
        } else if matches!(charset.family, Some(family) if family as u8 != self.chip.family() as u8)
            || charset.low_baseline && glass.dot_rows() < 8
        {
            Some(ConfigError::Charset)
        } else if !charset.is_sorted {
            Some(ConfigError::CharsetOrder)
        } else {
            None
        }
    }

    /// Between the glass's order of cells and the reader's, in either direction.
    pub fn flip<const BASIC: bool>(&self, index: usize) -> usize {
        if !BASIC && self.upside_down { self.glass.cells().wrapping_sub(index + 1) } else { index }
    }

    pub fn controllers<const BASIC: bool>(&self) -> usize {
        if BASIC { 1 } else { self.glass.controllers().into() }
    }

    /// How many slots each controller has.
    pub fn slots<const BASIC: bool>(&self) -> usize {
        if BASIC { Chip::Hd44780 } else { self.chip }.slots().into()
    }

    /// How many cells each controller shows.
    pub fn share<const BASIC: bool>(&self) -> usize {
        self.glass.cells() >> (self.controllers::<BASIC>() >> 1)
    }

    /// A wait of at most 65 ms, lengthened as the user asked.
    pub fn scaled(&self, micros: u32) -> u32 {
        self.wait_scale.of_short(micros)
    }
}
