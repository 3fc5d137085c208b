use crate::screen::{Bidi, Content, Widths};
use crate::wide::font::{GlyphSource, beside_st7920_rom};
use crate::wide::page::{self, CodePage, ST7920_HALF};
use crate::wide::shape::{Drawing, Repertoire, Shape};
use crate::{
    Cause, ConfigError, Direction, Size, charset::Family, report::Substitutions, wait::WaitScale,
};

/// The chip drives 256 by 32 dots.
pub(super) const CELLS: usize = 64;
pub(super) const MAX_COLUMNS: usize = 32;

/// The full-width characters of the ST7920-0B: GB 2312, as on the RA8816.
pub static GB: CodePage = page::GB.named("st7920-gb");
/// Those of the ST7920-0A that the RA8816 has too: the signs and the first level of BIG5.
pub static BIG5: CodePage = page::BIG5.named("st7920-big5");

/// The common module of 128 by 64 dots, as on 3D printers.
///
/// Assumed (part): it has the GB ROM.
pub const LCD12864: Module = Module::new(128, 64, &GB);

/// An ST7920 with its glass, its ROM and its fonts.
///
/// Build it in a `static`, so that the font that it replaces is not linked:
///
/// ```
/// use lcdtext::{font, st7920::{self, Module}};
///
/// static PANEL: Module = Module::new(144, 32, &st7920::BIG5).fonts(&[&font::CYRILLIC]);
/// ```
#[derive(Clone, Copy)]
pub struct Module {
    pub(crate) width: u16,
    pub(crate) height: u8,
    pub(super) wait_scale: WaitScale,
    pub(crate) text: Repertoire,
}

impl Module {
    /// A module with the 5x8 Latin font. The glass is 128 by 64 dots, or 16 to 256 in steps of 16
    /// by 32; [`check`](Self::check) and the first flush refuse any other.
    pub const fn new(width: u16, height: u8, page: &'static CodePage) -> Self {
        let text = Repertoire::new(page, &ST7920_HALF, [&ST7920_HALF; 2]);
        Self { width, height, wait_scale: WaitScale::NONE, text }.drawing(Drawing::Slots)
    }

    /// Replaces the fonts. The first that has a character serves it, so name 5x8 fonts last.
    #[must_use]
    pub const fn fonts(mut self, fonts: &'static [&'static dyn GlyphSource]) -> Self {
        self.text.fonts = fonts;
        self
    }

    /// Chooses what is drawn from the fonts, and how. Unless that is everything, letters from
    /// fonts are reshaped to match the ROM's, and there is no bold.
    #[must_use]
    pub const fn drawing(mut self, drawing: Drawing) -> Self {
        self.text.drawing = drawing;
        self.text.fit = match drawing {
            Drawing::Slots | Drawing::Graphic => Some(beside_st7920_rom),
            Drawing::Everything => None,
        };
        self
    }

    /// Lays out Hebrew and Arabic on the whole screen, as [`Region::direction`](crate::Region::direction)
    /// does in one region. Most firmware wants [`Direction::Auto`].
    #[must_use]
    pub const fn direction(mut self, direction: Direction) -> Self {
        self.text.bidi = Some(Bidi::everywhere(direction));
        self
    }

    /// Lengthens every wait for a slow panel: 200 doubles them. Values below 100 count as 100.
    #[must_use]
    pub const fn wait_percent(mut self, percent: u16) -> Self {
        self.wait_scale = WaitScale::percent(percent);
        self
    }

    /// The half-width cells of the glass.
    pub const fn size(&self) -> Size {
        Size { columns: self.width as usize / 8, rows: self.height as usize / 16 }
    }

    /// Whether the chip can drive the glass, and the page is sound.
    pub fn check(&self) -> Result<(), ConfigError> {
        if self.cells().0 == 0 { Err(ConfigError::Glass) } else { self.text.check(Family::St7920) }
    }

    /// The columns and rows; none on a glass that the chip cannot drive.
    pub(super) const fn cells(&self) -> (u8, u8) {
        match (self.width, self.height) {
            (128, 64) | (16..=256, 32) if self.width.is_multiple_of(16) => {
                ((self.width / 8) as u8, self.height / 16)
            }
            _ => (0, 0),
        }
    }

    /// What the graphics are drawn from.
    pub(super) fn fonts_first(&self) -> Repertoire {
        Repertoire { drawing: Drawing::Everything, ..self.text }
    }

    /// Whether a character is full-width, and the ROM's alone.
    pub(super) fn needs_rom(&self, character: char) -> bool {
        matches!(self.text.nearest(character).shape, Shape::Wide(_))
            && !self.fonts_first().nearest(character).shape.is_drawn_wide()
    }
}

impl Widths for Module {
    fn is_wide(&self, character: char) -> bool {
        self.text.is_wide(character)
    }

    fn has_full_form(&self, character: char) -> bool {
        self.text.has_full_form(character)
    }

    fn needs_even_column(&self, character: char) -> bool {
        !self.text.nearest(character).shape.is_drawn_wide()
    }
}

impl Substitutions for Module {
    fn substitute(&self, index: usize, content: Content) -> Option<(char, Cause)> {
        match content {
            Content::Character(character) if index % 2 == 1 && self.needs_rom(character) => {
                Some(('?', Cause::Missing))
            }
            _ => self.text.substitute(index, content),
        }
    }
}

impl core::fmt::Debug for Module {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}x{} {}", self.width, self.height, self.text.page.name())
    }
}
