use super::registers::system;
use crate::charset::{Charset, Family};
use crate::wide::font::{GlyphSource, TextSize};
use crate::wide::page::{ASCII_BIG1, ASCII_BIG2, ASCII_SMALL, CodePage, Rom};
use crate::wide::shape::{Drawing, Repertoire};
use crate::{Cause, ConfigError, Direction, Size, wait::WaitScale};
use crate::{
    report::Substitutions,
    screen::{Bidi, Content},
};

/// The most half-width cells in a row, which is also the most bytes in a row of dots.
pub(super) const MAX_COLUMNS: usize = 18;
/// The dot rows of each duty, in the order of their codes.
const HEIGHTS: [u8; 4] = [32, 48, 54, 64];

/// An RA8816 with its glass, its ROM and its fonts, and room for `CELLS` half-width cells: 72 hold
/// the largest glass, or 144 with [`TextSize::Small`].
///
/// Build it in a `static`, so that the font that it replaces is not linked:
///
/// ```
/// use lcdtext::{font, ra8816::{self, Module}};
///
/// static PANEL: Module<64> = Module::new(128, 64, &ra8816::GB).fonts(&[&font::CYRILLIC]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Module<const CELLS: usize> {
    pub(crate) setup: Setup,
}

/// A module without its capacity, so that the code which reads it is not generic.
#[derive(Clone, Copy)]
pub(crate) struct Setup {
    pub width: u8,
    pub height: u8,
    pub upside_down: bool,
    has_small_layer: bool,
    wait_scale: WaitScale,
    pub text: Repertoire,
}

impl<const CELLS: usize> Module<CELLS> {
    /// A module with large text and the 5x8 Latin font. The glass is 16 to 144 dots wide in steps
    /// of 16, and 32, 48, 54 or 64 high without its icon row; [`check`](Self::check) and the first
    /// flush refuse any other.
    pub const fn new(width: u8, height: u8, page: &'static CodePage) -> Self {
        let text = Repertoire::new(page, &ASCII_SMALL, [&ASCII_BIG1, &ASCII_BIG2]);
        let wait_scale = WaitScale::NONE;
        Self {
            setup: Setup {
                width,
                height,
                upside_down: false,
                has_small_layer: false,
                wait_scale,
                text,
            },
        }
    }

    /// Replaces the fonts. The first that has a character serves it, so name 5x8 fonts last.
    #[must_use]
    pub const fn fonts(mut self, fonts: &'static [&'static dyn GlyphSource]) -> Self {
        self.setup.text.fonts = fonts;
        self
    }

    /// Chooses the height of text.
    #[must_use]
    pub const fn text_size(mut self, size: TextSize) -> Self {
        self.setup.text.size = size;
        self
    }

    /// Adds a layer of 8x8 text behind large text, for [`Lcd::small_layer`](super::Lcd::small_layer).
    /// It takes three times the cells: 216 for the largest glass.
    #[must_use]
    pub const fn small_layer(mut self) -> Self {
        self.setup.has_small_layer = true;
        self
    }

    /// Chooses what is drawn from the fonts, and how.
    #[must_use]
    pub const fn drawing(mut self, drawing: Drawing) -> Self {
        self.setup.text.drawing = drawing;
        self
    }

    /// Replaces the 8x8 table and the two 8x16 tables, of which little beyond ASCII is known.
    #[must_use]
    pub const fn ascii_tables(
        mut self,
        small: &'static Charset,
        big: [&'static Charset; 2],
    ) -> Self {
        (self.setup.text.small_table, self.setup.text.big_tables) = (small, big);
        self
    }

    /// Lays out Hebrew and Arabic on the whole screen, as [`Region::direction`](crate::Region::direction)
    /// does in one region. Most firmware wants [`Direction::Auto`].
    #[must_use]
    pub const fn direction(mut self, direction: Direction) -> Self {
        self.setup.text.bidi = Some(Bidi::everywhere(direction));
        self
    }

    /// Has the chip turn the picture by 180°.
    #[must_use]
    pub const fn upside_down(mut self) -> Self {
        self.setup.upside_down = true;
        self
    }

    /// Lengthens every wait for a slow panel: 200 doubles them. Values below 100 count as 100.
    #[must_use]
    pub const fn wait_percent(mut self, percent: u16) -> Self {
        self.setup.wait_scale = WaitScale::percent(percent);
        self
    }

    /// The half-width cells of the glass.
    pub const fn size(&self) -> Size {
        Size { columns: self.setup.columns() as usize, rows: self.setup.rows() as usize }
    }

    /// Whether the chip can drive the glass, and the tables are sound.
    pub fn check(&self) -> Result<(), ConfigError> {
        self.setup.check(CELLS)
    }
}

impl Setup {
    pub const fn columns(&self) -> u8 {
        self.width / 8
    }

    pub const fn rows(&self) -> u8 {
        self.height / self.text.size.dot_rows()
    }

    pub const fn small_rows(&self) -> u8 {
        if self.has_small_layer && matches!(self.text.size, TextSize::Large) {
            2 * self.rows()
        } else {
            0
        }
    }

    /// The index of the small layer's first cell.
    pub const fn first_small(&self) -> usize {
        self.columns() as usize * self.rows() as usize
    }

    pub const fn cells(&self) -> usize {
        self.columns() as usize * (self.rows() + self.small_rows()) as usize
    }

    pub fn check(&self, capacity: usize) -> Result<(), ConfigError> {
        if self.system().is_none() {
            Err(ConfigError::Glass)
        } else if self.cells() > capacity {
            Err(ConfigError::Capacity)
        } else {
            self.text.check(Family::Ra8816)
        }
    }

    /// The system register, if the chip can drive the glass.
    pub fn system(&self) -> Option<u8> {
        let duty = HEIGHTS.iter().position(|&height| height == self.height)? as u8;
        let rom = if self.text.page.rom() == Rom::Gb { system::GB } else { 0 };
        (matches!(self.width, 16..=144) && self.width.is_multiple_of(16))
            .then(|| (self.width / 16 - 1) << system::WIDTH_SHIFT | rom | duty)
    }

    /// A wait, lengthened as the user asked.
    pub fn scaled(&self, micros: u32) -> u32 {
        self.wait_scale.of(micros)
    }
}

impl Substitutions for Setup {
    fn substitute(&self, index: usize, content: Content) -> Option<(char, Cause)> {
        let size = if index < self.first_small() { self.text.size } else { TextSize::Small };
        Repertoire { size, ..self.text }.substitute(index, content)
    }
}

impl core::fmt::Debug for Setup {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}x{} {} {:?}", self.width, self.height, self.text.page.name(), self.text.size)
    }
}
