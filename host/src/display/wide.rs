//! A chip with 16-dot characters, with its glass, its ROM and its fonts.

use std::fmt;

use lcdtext::{
    ConfigError, Region, Report,
    charset::Charset,
    emulator::ra8816::Unifont,
    ra8816::{self, CodePage, Drawing, GlyphSource, Rom, TextSize},
    st7920,
};
use lcdtext_fontgen::{Size, WidePage};

use crate::Options;

/// Room for the RA8816's largest glass in small text.
pub(crate) const CELLS: usize = 144;
/// The built-in pages: each chip's usual one, and then its other.
pub(crate) static PAGES: [&CodePage; 4] = [&ra8816::GB, &ra8816::BIG5, &st7920::GB, &st7920::BIG5];
/// The ST7920's table of single-byte codes, which both of its parts have.
pub(crate) const ST7920_HALF: &str = "st7920-half";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WideChip {
    Ra8816,
    St7920,
}

impl WideChip {
    pub fn pages(self) -> &'static [&'static CodePage] {
        match self {
            Self::Ra8816 => &PAGES[..2],
            Self::St7920 => &PAGES[2..],
        }
    }

    pub fn slots(self) -> usize {
        match self {
            Self::Ra8816 => 8,
            Self::St7920 => 4,
        }
    }

    /// How its glass may be named, beside in cells.
    pub fn advice(self) -> &'static str {
        match self {
            Self::Ra8816 => "on 32, 48, 54 or 64 dot rows (name them as in ra8816:18x3@54)",
            Self::St7920 => "which are 128x64 dots, or up to 256x32",
        }
    }
}

#[derive(Clone, Copy)]
pub struct WideModel {
    pub(crate) chip: WideChip,
    /// In dots.
    pub(crate) width: u16,
    pub(crate) height: u8,
    pub(crate) size: TextSize,
    pub(crate) drawing: Drawing,
    /// The user's fonts, then Unifont.
    pub(crate) fonts: &'static [&'static dyn GlyphSource],
    pub(crate) page: &'static CodePage,
    /// The page as it was read, if it is the user's.
    pub(super) ranges: Option<&'static WidePage>,
    /// The RA8816's 8x8 table and its two 8x16 tables.
    pub(super) tables: [&'static Charset; 3],
}

impl WideModel {
    /// For `18x4` in cells, `18x4@32` with the dot rows too, or `144x64` in dots. The size comes
    /// back in its usual spelling.
    pub(super) fn new(
        chip: WideChip,
        across: u16,
        down: u8,
        dots: Option<u8>,
    ) -> Option<(String, Self)> {
        let usual_height = |rows: u8| rows.saturating_mul(if rows > 4 { 8 } else { 16 });
        let (width, rows, height) = match dots {
            None if down >= 32 => (across, down / 16, down),
            _ => (across.saturating_mul(8), down, dots.unwrap_or(usual_height(down))),
        };
        let model = Self {
            chip,
            width,
            height,
            size: if rows == height / 16 { TextSize::Large } else { TextSize::Small },
            drawing: Drawing::default(),
            fonts: &[&Unifont],
            page: chip.pages()[0],
            tables: [&ra8816::ASCII_SMALL, &ra8816::ASCII_BIG1, &ra8816::ASCII_BIG2],
            ranges: None,
        };
        let dots = if height == usual_height(rows) { String::new() } else { format!("@{height}") };
        let can_exist = model.check().is_ok() && model.cells().rows == usize::from(rows);
        can_exist.then(|| (format!("{}x{rows}{dots}", width / 8), model))
    }

    /// The module as an RA8816, mounted and timed as the options say.
    pub(crate) fn ra8816(&self, options: &Options) -> ra8816::Module<CELLS> {
        let ([small, first, second], width) = (self.tables, self.width.try_into().unwrap_or(0));
        let module = ra8816::Module::new(width, self.height, self.page)
            .text_size(self.size)
            .drawing(self.drawing)
            .fonts(self.fonts)
            .ascii_tables(small, [first, second])
            .direction(options.direction)
            .wait_percent(options.wait_percent.unwrap_or(100));
        if options.upside_down { module.upside_down() } else { module }
    }

    /// The module as an ST7920, timed as the options say.
    pub(crate) fn st7920(&self, options: &Options) -> st7920::Module {
        st7920::Module::new(self.width, self.height, self.page)
            .drawing(self.drawing)
            .fonts(self.fonts)
            .direction(options.direction)
            .wait_percent(options.wait_percent.unwrap_or(100))
    }

    pub(super) fn check(&self) -> Result<(), ConfigError> {
        match self.chip {
            WideChip::Ra8816 => self.ra8816(&Options::default()).check(),
            WideChip::St7920 => self.st7920(&Options::default()).check(),
        }
    }

    /// Its half-width cells.
    pub(crate) fn cells(&self) -> lcdtext::Size {
        match self.chip {
            WideChip::Ra8816 => self.ra8816(&Options::default()).size(),
            WideChip::St7920 => self.st7920(&Options::default()).size(),
        }
    }

    /// The size of a half-width glyph.
    pub(crate) fn glyph_size(&self) -> Size {
        if self.size == TextSize::Small { Size::Dots8x8 } else { Size::Dots8x16 }
    }

    /// Whether a character can be left to the ROM, which has it as wide as it is with the fonts.
    pub(crate) fn is_in_rom(&self, character: char) -> bool {
        let text = character.to_string();
        let alone = || Self { fonts: &[], ..*self }.exact_columns(&text);
        self.drawing != Drawing::Everything
            && alone().is_some_and(|columns| self.exact_columns(&text) == Some(columns))
    }

    /// The cells that a short text takes, if it is shown exactly.
    fn exact_columns(&self, text: &str) -> Option<usize> {
        let print = |mut row: Region<'_>| {
            row.print(text);
            row.measure(text).columns
        };
        let is_exact = |plan: Result<Report<'_>, _>| plan.is_ok_and(|report| report.is_exact());
        match self.chip {
            WideChip::Ra8816 => {
                let mut lcd = ra8816::Lcd::new(self.ra8816(&Options::default()), (), ());
                Some(print(lcd.row(0))).filter(|_| is_exact(lcd.plan()))
            }
            WideChip::St7920 => {
                let mut lcd = st7920::Lcd::new(self.st7920(&Options::default()), (), ());
                Some(print(lcd.row(0))).filter(|_| is_exact(lcd.plan()))
            }
        }
    }

    /// Its page, for writing tables.
    pub(crate) fn ranges(&self) -> WidePage {
        self.ranges.cloned().unwrap_or_else(|| built_in_ranges(self.page))
    }
}

pub(crate) fn built_in_ranges(page: &CodePage) -> WidePage {
    let ranges = if page.rom() == Rom::Gb { WidePage::gb() } else { WidePage::big5() };
    if ranges.name() == page.name() {
        return ranges;
    }
    let title = ranges.title().replace("RA8816", "ST7920");
    ranges.renamed(page.name(), &title)
}

impl fmt::Debug for WideModel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { chip, width, height, size, .. } = self;
        write!(f, "{chip:?} {width}x{height} {} {size:?}", self.page.name())
    }
}
