//! Displays as the command line describes them.

pub mod models;
mod panel;
mod ra8816;
pub mod rom;

use lcdtext::{
    Module, Policy, charset,
    emulator::Rom,
    font::{self, Font},
};
use models::{CELLS, CharacterModel, Model};
pub use panel::Panel;

use crate::Error;

/// A chip, its glass, its ROM and its fonts: what `--display`, `--charset` and `--font` describe.
///
/// Tables that it reads from files stay in memory until the program ends.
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
    model: Model,
    /// The table of a ROM that is not built in.
    table: Option<&'static lcdtext_fontgen::Charset>,
    fonts: &'static [&'static Font],
    settings: Settings,
}

/// The choices that cannot make a display impossible.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub pinned: &'static str,
    pub policy: Policy,
    pub upside_down: bool,
    /// `None` keeps the module's own.
    pub voltage_generator: Option<bool>,
    pub wait_percent: Option<u16>,
}

impl Display {
    /// A module such as `mc22005a6w`, or `CHIP:COLUMNSxROWS` such as `hd44780:20x4`, in any letter
    /// case. It has its usual ROM and every built-in font.
    pub fn new(name: &str) -> Result<Self, Error> {
        let (name, model) = models::parse(name)?;
        Ok(Self { name, model, table: None, fonts: font::ALL, settings: Settings::default() })
    }

    /// Changes the ROM to a built-in one such as `hd44780-a02`, or to that of a charset file.
    /// One that the chip or the glass cannot have is refused.
    pub fn charset(mut self, name_or_file: &str) -> Result<Self, Error> {
        match &mut self.model {
            Model::Character(model) => {
                (model.charset, self.table) = rom::find(name_or_file)?;
                if Module::<CELLS>::new(model.chip, model.glass, model.charset).check().is_ok() {
                    return Ok(self);
                }
            }
            Model::Ra8816(model) => return model.set_charset(name_or_file).map(|()| self),
        }
        let (charset, name, suited) = (self.charset_name(), &self.name, self.charsets().join(", "));
        Err(Error::new(format!("the charset {charset} does not suit {name}; use one of {suited}")))
    }

    /// Puts a font in front of those that the display has.
    #[doc(hidden)]
    #[must_use]
    pub fn font(mut self, font: &'static Font) -> Self {
        self.fonts = [&[font], self.fonts].concat().leak();
        self
    }

    /// Puts a user's font in front of those that the display has, in the form that its chip takes.
    #[doc(hidden)]
    #[must_use]
    pub fn user_font(mut self, font: &crate::fonts::UserFont) -> Self {
        if let Model::Ra8816(model) = &mut self.model {
            model.fonts = [&[font.source], model.fonts].concat().leak();
        }
        self.font(font.font)
    }

    /// The name, in its usual spelling.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name of the ROM.
    pub fn charset_name(&self) -> &str {
        match self.model {
            Model::Character(model) => model.charset.name(),
            Model::Ra8816(model) => model.page.name(),
        }
    }

    /// Cells across.
    pub fn columns(&self) -> usize {
        match self.model {
            Model::Character(model) => model.glass.columns().into(),
            Model::Ra8816(model) => model.cells().columns,
        }
    }

    /// Cells down.
    pub fn rows(&self) -> usize {
        match self.model {
            Model::Character(model) => model.glass.rows().into(),
            Model::Ra8816(model) => model.cells().rows,
        }
    }

    /// A blank screen of this display to draw on.
    pub fn panel(&self) -> Panel {
        let wiring = crate::stream::Wiring::usual(self);
        Panel::wired(self, &wiring).expect("every display works on its usual bus")
    }
}

/// For the command and the rest of this crate.
#[doc(hidden)]
impl Display {
    pub fn model(&self) -> Model {
        self.model
    }

    /// The display with its ROM alone.
    #[must_use]
    pub fn without_fonts(mut self) -> Self {
        self.fonts = &[];
        if let Model::Ra8816(model) = &mut self.model {
            model.fonts = &[];
        }
        self
    }

    pub fn settings(&mut self) -> &mut Settings {
        &mut self.settings
    }

    /// The table of the ROM, if it came from a file.
    pub fn table(&self) -> Option<&'static lcdtext_fontgen::Charset> {
        self.table
    }

    /// The ROM from the chip's side, if it is one table of single-byte codes.
    pub fn rom(&self) -> Option<Rom> {
        self.table.map(rom::from_table).or_else(|| Rom::named(self.charset_name()).cloned())
    }

    /// How many glyphs a controller holds at a time.
    pub fn slots(&self) -> usize {
        match self.model {
            Model::Character(model) => model.chip.slots().into(),
            Model::Ra8816(_) => 8,
        }
    }

    /// The names of the built-in ROMs that the display can have.
    pub fn charsets(&self) -> Vec<&'static str> {
        match self.model {
            Model::Character(CharacterModel { chip, glass, .. }) => charset::ALL
                .iter()
                .filter(|charset| Module::<CELLS>::new(chip, glass, charset).check().is_ok())
                .map(|charset| charset.name())
                .collect(),
            Model::Ra8816(_) => ra8816::PAGES.iter().map(|page| page.name()).collect(),
        }
    }

    /// The same display with other parts, which the caller knows to work together.
    #[must_use]
    pub fn with_model(self, model: Model) -> Self {
        Self { model, ..self }
    }

    /// The user's fonts, then the built-in ones.
    pub(crate) fn fonts(&self) -> &'static [&'static Font] {
        self.fonts
    }

    /// The model, if it is of a 5x8 chip.
    pub(crate) fn character_model(&self) -> Option<CharacterModel> {
        match self.model {
            Model::Character(model) => Some(model),
            Model::Ra8816(_) => None,
        }
    }

    pub(crate) fn module(&self, model: CharacterModel) -> Module<CELLS> {
        let settings = self.settings;
        let module = Module::new(model.chip, model.glass, model.charset)
            .fonts(self.fonts)
            .pinned(settings.pinned)
            .policy(settings.policy)
            .voltage_generator(settings.voltage_generator.unwrap_or(model.voltage_generator))
            .wait_percent(settings.wait_percent.unwrap_or(100));
        if settings.upside_down { module.upside_down() } else { module }
    }
}
