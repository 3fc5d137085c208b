//! Display modules: a chip, a ROM and a glass, with the fonts and rules for text on them.

mod presets;

pub use presets::*;

use super::{
    plan::{Offers, Repertoire},
    setup::{Fitting, Setup},
};
use crate::{
    Direction,
    charset::Charset,
    controller::{Choices, Controller, RESERVED_FOUR_LINES, Vdd},
    error::ConfigError,
    font::{self, Font},
    glass::Glass,
    screen::Bidi,
    wait::WaitScale,
};
pub use crate::{controller::Chip, text::Policy};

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
    /// Follows from the ROM and the fonts.
    pub(super) offers: Option<&'static Offers>,
    /// Worked out while the module is built, so that firmware links no checks.
    fault: Option<ConfigError>,
}

impl<const CELLS: usize> Module<CELLS> {
    /// A module with the Latin font. Parts that cannot work together are refused by
    /// [`check`](Self::check), and by the first flush.
    pub const fn new(chip: Chip, glass: Glass, charset: &'static Charset) -> Self {
        const LATIN: &[&Font] = &[&font::LATIN];
        let controller = chip.controller();
        let setup = Setup {
            chip,
            controller,
            mode: match controller.mode(&glass) {
                Some(mode) => mode,
                None => Controller::NO_MODE,
            },
            glass,
            charset,
            fonts: LATIN,
            pinned: "",
            policy: Policy::Readable,
            bidi: None,
            upside_down: false,
            fitting: None,
            choices: Choices::NONE,
            wait_scale: WaitScale::NONE,
        };
        Self { setup, offers: None, fault: None }.charset(charset)
    }

    /// Names the chip's ROM. On a US2066 or WS0010 this chooses it: the one with whose name the
    /// charset's begins.
    #[must_use]
    pub const fn charset(mut self, charset: &'static Charset) -> Self {
        self.setup.charset = charset;
        if let Some(extras) = self.setup.controller.extras
            && let Some(rom) = extras.rom(charset.name())
        {
            self.setup.choices.rom = rom;
        }
        self.setup.fitting = Fitting::of(&self.setup);
        self.offers = Offers::of(&self.setup);
        self.fault = self.find_fault();
        self
    }

    /// Replaces the fonts. The first that has a character serves it.
    #[must_use]
    pub const fn fonts(mut self, fonts: &'static [&'static Font]) -> Self {
        self.setup.fonts = fonts;
        self.offers = Offers::of(&self.setup);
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

    /// Lays out Hebrew and Arabic on the whole screen, as [`Region::direction`](crate::Region::direction)
    /// does in one region. Most firmware wants [`Direction::Auto`].
    #[must_use]
    pub const fn direction(mut self, direction: Direction) -> Self {
        self.setup.bidi = Some(Bidi::everywhere(direction));
        self
    }

    /// Turns the picture by 180°. Every character that the ROM does not hold upside down takes a slot.
    #[must_use]
    pub const fn upside_down(mut self) -> Self {
        self.setup.upside_down = true;
        self.setup.fitting = Fitting::of(&self.setup);
        self
    }

    /// Sets bit G of the PCF2116 and PCF2114, which has the chip generate its LCD voltage.
    /// Other chips ignore it.
    #[must_use]
    pub const fn voltage_generator(mut self, on: bool) -> Self {
        self.setup.choices.voltage_generator = on;
        self
    }

    /// States the supply voltage. An ST7032 or ST7036 needs it unless its module is rated for only
    /// one, since the start-up for 3.3 V can damage it at 5 V. A US2066 uses it; others ignore it.
    #[must_use]
    pub const fn vdd(mut self, vdd: Vdd) -> Self {
        self.setup.choices.vdd = Some(vdd);
        self.fault = self.find_fault();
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

    /// How many glyphs a controller holds in this module.
    pub const fn slots(&self) -> u8 {
        self.setup.controller.slots
    }

    /// Whether the chip, the ROM and the glass can work together.
    pub fn check(&self) -> Result<(), ConfigError> {
        self.fault.map_or(Ok(()), Err)
    }

    /// What the display can show, for the host library.
    #[doc(hidden)]
    pub fn repertoire(&self) -> Repertoire<'_> {
        Repertoire { setup: &self.setup }
    }

    /// Whether its voltage generator is on, for the host library.
    #[doc(hidden)]
    pub const fn makes_voltage(&self) -> bool {
        self.setup.choices.voltage_generator
    }

    /// Has the chip fitted as in a preset, for the host library.
    #[doc(hidden)]
    #[must_use]
    pub const fn like<const ROOM: usize>(self, preset: &Module<ROOM>) -> Self {
        self.fitted(preset.setup.controller)
    }

    const fn fitted(mut self, controller: &'static Controller) -> Self {
        self.setup.controller = controller;
        self.fault = self.find_fault();
        self
    }

    /// Has a PCF2116 with three rows start as Philips starts the LPH3827, for the host library.
    #[doc(hidden)]
    #[must_use]
    pub const fn as_lph3827(mut self) -> Self {
        self.setup.mode = &RESERVED_FOUR_LINES;
        self
    }

    #[cfg(feature = "emulator")]
    pub(crate) fn is_lph3827(&self) -> bool {
        let is_reserved = self.setup.mode.bits == RESERVED_FOUR_LINES.bits;
        self.chip() == Chip::Pcf2116 && is_reserved
    }

    const fn find_fault(&self) -> Option<ConfigError> {
        let Setup { controller, glass, choices, charset: rom, .. } = &self.setup;
        if controller.mode(glass).is_none() {
            Some(ConfigError::Glass)
        } else if glass.cells() > CELLS {
            Some(ConfigError::Capacity)
        } else if matches!(rom.family, Some(family) if family as u8 != controller.family as u8)
            || rom.low_baseline && glass.dot_rows() < 8
        {
            Some(ConfigError::Charset)
        } else if !rom.is_sorted() {
            Some(ConfigError::CharsetOrder)
        } else if matches!(controller.extras, Some(extras) if extras.tuning(choices.vdd).is_none())
        {
            Some(ConfigError::Vdd)
        } else {
            None
        }
    }
}
