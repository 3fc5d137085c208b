use super::{
    ASCII_BIG1, ASCII_BIG2, ASCII_SMALL, CodePage, GlyphSource, Rom, TextSize, registers::system,
};
use crate::{
    ConfigError, Size,
    charset::{Charset, Family},
    font,
    module::WaitScale,
    screen::{Metrics, Typesetter},
};

/// The most half-width cells in a row, which is also the most bytes in a row of dots.
pub(super) const MAX_COLUMNS: usize = 18;
/// The dot rows of each duty, in the order of their codes.
const HEIGHTS: [u8; 4] = [32, 48, 54, 64];

/// Which characters are drawn from the fonts, and how their dots reach the chip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drawing {
    /// Those that the ROM lacks: full-width ones through the eight slots, the rest in graphic mode.
    #[default]
    Slots,
    /// Those that the ROM lacks, all in graphic mode.
    Graphic,
    /// All that the fonts have, in graphic mode. The ROM serves what they lack.
    Everything,
}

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
    pub size: TextSize,
    pub drawing: Drawing,
    pub upside_down: bool,
    wait_scale: WaitScale,
    pub page: &'static CodePage,
    pub small_table: &'static Charset,
    pub big_tables: [&'static Charset; 2],
    pub fonts: &'static [&'static dyn GlyphSource],
}

impl<const CELLS: usize> Module<CELLS> {
    /// A module with large text and the 5x8 Latin font. The glass is 16 to 144 dots wide in steps
    /// of 16, and 32, 48, 54 or 64 high without its icon row; [`check`](Self::check) and the first
    /// flush refuse any other.
    pub const fn new(width: u8, height: u8, page: &'static CodePage) -> Self {
        const LATIN: &[&dyn GlyphSource] = &[&font::LATIN];
        let setup = Setup {
            width,
            height,
            size: TextSize::Large,
            drawing: Drawing::Slots,
            upside_down: false,
            wait_scale: WaitScale::NONE,
            page,
            small_table: &ASCII_SMALL,
            big_tables: [&ASCII_BIG1, &ASCII_BIG2],
            fonts: LATIN,
        };
        Self { setup }
    }

    /// Replaces the fonts. The first that has a character serves it, so name 5x8 fonts last.
    #[must_use]
    pub const fn fonts(mut self, fonts: &'static [&'static dyn GlyphSource]) -> Self {
        self.setup.fonts = fonts;
        self
    }

    /// Chooses the height of text.
    #[must_use]
    pub const fn text_size(mut self, size: TextSize) -> Self {
        self.setup.size = size;
        self
    }

    /// Chooses what is drawn from the fonts, and how.
    #[must_use]
    pub const fn drawing(mut self, drawing: Drawing) -> Self {
        self.setup.drawing = drawing;
        self
    }

    /// Replaces the 8x8 table and the two 8x16 tables, of which little beyond ASCII is known.
    #[must_use]
    pub const fn ascii_tables(
        mut self,
        small: &'static Charset,
        big: [&'static Charset; 2],
    ) -> Self {
        (self.setup.small_table, self.setup.big_tables) = (small, big);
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
        match self.size {
            TextSize::Large => self.height / 16,
            TextSize::Small => self.height / 8,
        }
    }

    pub const fn metrics(&self) -> Metrics {
        Metrics { dots_across: 8, dots_down: self.size.dot_rows(), typesetter: Typesetter::MIXED }
    }

    pub fn check(&self, capacity: usize) -> Result<(), ConfigError> {
        let [first, second] = self.big_tables;
        let tables = [self.small_table, first, second];
        if self.system().is_none() {
            Err(ConfigError::Glass)
        } else if usize::from(self.columns()) * usize::from(self.rows()) > capacity {
            Err(ConfigError::Capacity)
        } else if tables.iter().any(|table| table.family.is_some_and(|of| of != Family::Ra8816)) {
            Err(ConfigError::Charset)
        } else if !self.page.is_well_formed || tables.iter().any(|table| !table.is_sorted) {
            Err(ConfigError::CharsetOrder)
        } else {
            Ok(())
        }
    }

    /// The system register, if the chip can drive the glass.
    pub fn system(&self) -> Option<u8> {
        let duty = HEIGHTS.iter().position(|&height| height == self.height)? as u8;
        let rom = if self.page.rom() == Rom::Gb { system::GB } else { 0 };
        (matches!(self.width, 16..=144) && self.width.is_multiple_of(16))
            .then(|| (self.width / 16 - 1) << system::WIDTH_SHIFT | rom | duty)
    }

    /// A wait, lengthened as the user asked.
    pub fn scaled(&self, micros: u32) -> u32 {
        self.wait_scale.of(micros)
    }
}

impl core::fmt::Debug for Setup {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}x{} {} {:?}", self.width, self.height, self.page.name(), self.size)
    }
}
