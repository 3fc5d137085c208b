//! Displays by name, with their drivers and their emulators.

pub(crate) mod chips;
mod driver;
pub(crate) mod models;
mod panel;
mod player;
pub(crate) mod ra8816;
pub(crate) mod rom;
pub(crate) mod scrolled;
mod supply;
pub(crate) mod wide;
mod wiring;

use chips::{CHIPS, ChipRow};
pub use driver::Driver;
use lcdtext::{
    Module, Vdd,
    emulator::Rom,
    font::{self, Font},
};
use lcdtext_fontgen::{self as fontgen, FontFile, Notice};
use models::{CELLS, CharacterModel, Model};
pub use panel::Panel;
pub use player::Player;

use crate::{
    Error, Options, fonts,
    kept::Kept,
    stream::{Wiring, buses::Bus},
};

const MATCHED: &str = "a chip's row lists only the buses of its family";
const CHECKED: &str = "the display and its wiring were checked, and a recording cannot fail";

/// A chip with its glass, ROM, fonts, bus and [`Options`], all known to work together.
///
/// ```
/// use lcdtext_host::Display;
///
/// let display = Display::new("hd44780:16x2")?.charset("hd44780-a02")?;
/// let mut panel = display.panel();
/// panel.screen().print("Größe");
/// assert!(panel.plan().is_exact());
/// # Ok::<(), lcdtext_host::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Display {
    name: String,
    pub(crate) chip: &'static ChipRow,
    pub(crate) model: Model,
    /// The user's fonts, then the built-in ones.
    pub(crate) fonts: &'static [&'static Font],
    pinned: &'static str,
    /// A 5x8 ROM that is not built in.
    rom: Option<Rom>,
    /// The name of the file that the ROM came from.
    pub(crate) charset_file: Option<String>,
    pub(crate) options: Options,
    pub(crate) bus: &'static Bus,
    pub(crate) wiring: Wiring,
    kept: Kept,
}

impl Display {
    /// A module such as `mc22005a6w`, or `CHIP:COLUMNSxROWS` such as `hd44780:20x4`, in any letter
    /// case. It has its usual ROM and bus, and every built-in font.
    pub fn new(name: &str) -> Result<Self, Error> {
        let (name, chip, model) = models::parse(name)?;
        let (pinned, rom, charset_file, options, wiring, kept) = Default::default();
        let (fonts, bus) = (font::ALL, &chip.buses[0]);
        Self { name, chip, model, fonts, pinned, rom, charset_file, options, bus, wiring, kept }
            .with(&Options::default())
    }

    /// Every module's name, and for each chip a name with a size that it drives.
    pub fn names() -> Vec<String> {
        let modules = CHIPS.iter().flat_map(|chip| chip.modules).map(|module| module.name.into());
        modules.chain(CHIPS.iter().map(ChipRow::example)).collect()
    }

    /// Replaces the options. One that the chip, the glass or the bus cannot follow is refused.
    pub fn with(mut self, options: &Options) -> Result<Self, Error> {
        self.refuse_misfits(options)?;
        (self.bus, self.wiring) = self.wire(options)?;
        options.backlight_colour.map_or(Ok(()), |colour| self.check_colour(colour))?;
        self.pinned = self.kept.keep::<String>(options.pinned.clone());
        self.options = options.clone();
        self.refuse_harm()?;
        if let Model::Wide(model) = &mut self.model {
            model.drawing = options.drawing;
        }
        Ok(self)
    }

    /// Puts a font in front of those that the display has, and says what is amiss with its glyphs
    /// for `text`. A typeface gives only the glyphs that `text` needs; dot art is taken whole.
    pub fn add_font(&mut self, file: &FontFile, text: &str) -> Result<Vec<Notice>, Error> {
        let (model, size, kept) = (self.model, self.glyph_size(), &mut self.kept);
        let is_in_rom = |character| match model {
            Model::Character(model) => model.charset.code(character).is_some(),
            Model::Wide(model) => model.is_in_rom(character),
        };
        let font = fonts::import(file, size, text, is_in_rom, kept)?;
        self.fonts = kept.list([&[font.font], self.fonts].concat());
        if let Model::Wide(model) = &mut self.model {
            model.fonts = kept.list([&[font.source], model.fonts].concat());
        }
        Ok(font.notices)
    }

    /// The name, in its usual spelling.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name of the ROM.
    pub fn charset_name(&self) -> &str {
        match self.model {
            Model::Character(model) => model.charset.name(),
            Model::Wide(model) => model.page.name(),
        }
    }

    /// What a user should be told once about the ROM, if anything.
    pub fn caveat(&self) -> Option<String> {
        let rom = self.character_model()?.charset;
        let is_inferred = |ascii| rom.code(ascii).is_some_and(|code| rom.is_inferred(code));
        (' '..='~').any(is_inferred).then(|| {
            let advice = "compare them with your display by `lcdtext probe --codes`";
            format!("ASCII codes of {} are inferred and used all the same; {advice}", rom.name())
        })
    }

    /// Cells across.
    pub fn columns(&self) -> usize {
        match self.model {
            Model::Character(model) => model.glass.columns().into(),
            Model::Wide(model) => model.cells().columns,
        }
    }

    /// Cells down.
    pub fn rows(&self) -> usize {
        match self.model {
            Model::Character(model) => model.glass.rows().into(),
            Model::Wide(model) => model.cells().rows,
        }
    }

    /// How many glyphs a controller holds at a time.
    pub fn slots(&self) -> usize {
        match self.model {
            Model::Character(model) => model.module().slots().into(),
            Model::Wide(model) => model.chip.slots(),
        }
    }

    /// The options that it was given.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The dots of a cell.
    #[doc(hidden)]
    pub fn glyph_size(&self) -> fontgen::Size {
        match self.model {
            Model::Character(model) if model.glass.dot_rows() < 8 => fontgen::Size::Dots5x7,
            Model::Character(_) => fontgen::Size::Dots5x8,
            Model::Wide(model) => model.glyph_size(),
        }
    }

    fn controllers(&self) -> u8 {
        self.character_model().map_or(1, |model| model.glass.controllers().max(1))
    }

    /// The display with its ROM alone.
    pub(crate) fn without_fonts(mut self) -> Self {
        self.fonts = &[];
        if let Model::Wide(model) = &mut self.model {
            model.fonts = &[];
        }
        self
    }

    /// The same display with other parts, which the caller knows to work together.
    pub(crate) fn with_model(&self, model: Model) -> Self {
        Self { model, ..self.clone() }
    }

    /// The same display with no bus, which the emulator plays fastest.
    pub(crate) fn bare(&self) -> Self {
        let bare =
            self.reaching().find(|bus| bus.carries == crate::stream::buses::Carries::Commands);
        Self { bus: bare.unwrap_or(self.bus), ..self.clone() }
    }

    /// The model, if it is of a 5x8 chip.
    pub(crate) fn character_model(&self) -> Option<CharacterModel> {
        if let Model::Character(model) = self.model { Some(model) } else { None }
    }

    /// The chip and the glass of a 5x8 display, and whether the chip makes its LCD voltage.
    #[doc(hidden)]
    pub fn parts(&self) -> Option<(lcdtext::Chip, lcdtext::glass::Glass, bool)> {
        let module = self.module(self.character_model()?);
        Some((module.chip(), module.glass(), module.makes_voltage()))
    }

    /// As it is driven. Where the supply matters and is not stated, it starts as for 5 V, which is
    /// safe at either.
    pub(crate) fn module(&self, model: CharacterModel) -> Module<CELLS> {
        let module = self.stated_module(model);
        if module.check().is_ok() { module } else { module.vdd(Vdd::V5) }
    }

    fn stated_module(&self, model: CharacterModel) -> Module<CELLS> {
        let options = &self.options;
        let module = options.vdd.into_iter().fold(model.module(), Module::vdd);
        let module = options
            .voltage_generator
            .map_or(module, |on| module.voltage_generator(on))
            .fonts(self.fonts)
            .pinned(self.pinned)
            .policy(options.policy)
            .direction(options.direction)
            .wait_percent(options.wait_percent.unwrap_or(100));
        if options.upside_down { module.upside_down() } else { module }
    }
}
