//! The RA8816 as the command line describes it.

use std::{fmt, path::Path};

use lcdtext::{
    charset::Charset,
    emulator::ra8816::Unifont,
    ra8816::{self, Bias, CodePage, Drawing, GlyphSource, Lcd, Module, Ratio, Rom, TextSize},
};
use lcdtext_fontgen::{self as fontgen, Size, Source, WidePage};

use super::{Settings, models::Model, rom};
use crate::{Error, names};

/// Room for the largest glass in small text.
pub(crate) const CELLS: usize = 144;
pub(super) const SIZES: &str =
    "2 to 18 half-width cells in steps of 2, in 2, 3 or 4 rows, or 6 or 8 rows of 8x8";
/// The built-in pages, the usual one first.
pub static PAGES: [&CodePage; 2] = [&ra8816::GB, &ra8816::BIG5];

/// An RA8816, its glass, its ROM and its fonts.
#[derive(Clone, Copy)]
pub struct Ra8816Model {
    /// Dots across.
    pub width: u8,
    /// Dots down.
    pub height: u8,
    /// The height of its text.
    pub size: TextSize,
    /// What is drawn from the fonts, and how.
    pub drawing: Drawing,
    /// The user's fonts, then Unifont.
    pub fonts: &'static [&'static dyn GlyphSource],
    /// The full-width codes.
    pub page: &'static CodePage,
    /// The 8x8 table and the two 8x16 tables.
    pub tables: [&'static Charset; 3],
    /// How the glass is driven, where that is not the default.
    pub drive: Drive,
    /// The page as it was read, if it is the user's.
    ranges: Option<&'static WidePage>,
}

/// The settings that depend on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each feeds the method of `Control` with its name")]
pub struct Drive {
    pub contrast: Option<u8>,
    pub bias: Option<Bias>,
    pub ratio: Option<Ratio>,
}

impl Drive {
    /// Has a driver use these settings.
    pub fn apply(self, control: &mut ra8816::Control) {
        if let Some(level) = self.contrast {
            control.contrast(level);
        }
        if let Some(bias) = self.bias {
            control.bias(bias);
        }
        if self.ratio.is_some() {
            control.ratio(self.ratio);
        }
    }
}

/// Reads `18x4` in cells, `18x4@32` with the dot rows too, or `144x64` in dots.
pub(super) fn parse(text: &str) -> Result<(String, Model), Error> {
    let quoted = names::shortened(text);
    let (size, dots) = text.split_once('@').map_or((text, None), |(size, dots)| (size, Some(dots)));
    let count = |text: &str| text.trim().parse::<u64>().ok().map(|count| count.min(255) as u8);
    let numbers = size.split_once(['x', '×']).and_then(|(across, down)| {
        Some((count(across)?, count(down)?, dots.map_or(Some(None), |dots| count(dots).map(Some))?))
    });
    let Some((across, down, dots)) = numbers else {
        return Err(Error::new(format!(
            "\"{quoted}\" is not a size; write COLUMNSxROWS, as in ra8816:18x4"
        )));
    };
    let usual_height = |rows: u8| rows.saturating_mul(if rows > 4 { 8 } else { 16 });
    let (width, rows, height) = match dots {
        None if down >= 32 => (across, down / 16, down),
        _ => (across.saturating_mul(8), down, dots.unwrap_or(usual_height(down))),
    };
    let model = Ra8816Model {
        width,
        height,
        size: if rows == height / 16 { TextSize::Large } else { TextSize::Small },
        drawing: Drawing::default(),
        fonts: &[&Unifont],
        page: PAGES[0],
        tables: [&ra8816::ASCII_SMALL, &ra8816::ASCII_BIG1, &ra8816::ASCII_BIG2],
        drive: Drive::default(),
        ranges: None,
    };
    if model.module(Settings::default()).check().is_err() || model.cells().rows != usize::from(rows)
    {
        return Err(Error::new(format!(
            "the ra8816 cannot drive {quoted} glass; it drives {SIZES}, on 32, 48, 54 or 64 dot rows \
             (name them as in ra8816:18x3@54)"
        )));
    }
    let dots = if height == usual_height(rows) { String::new() } else { format!("@{height}") };
    Ok((format!("ra8816:{}x{rows}{dots}", width / 8), Model::Ra8816(model)))
}

impl Ra8816Model {
    /// The runtime's description of the display.
    pub fn module(&self, settings: Settings) -> Module<CELLS> {
        let [small, first, second] = self.tables;
        let module = Module::new(self.width, self.height, self.page)
            .text_size(self.size)
            .drawing(self.drawing)
            .fonts(self.fonts)
            .ascii_tables(small, [first, second])
            .wait_percent(settings.wait_percent.unwrap_or(100));
        if settings.upside_down { module.upside_down() } else { module }
    }

    /// Its half-width cells.
    pub fn cells(&self) -> lcdtext::Size {
        self.module(Settings::default()).size()
    }

    /// The size of a half-width glyph.
    pub fn glyph_size(&self) -> Size {
        if self.size == TextSize::Small { Size::Dots8x8 } else { Size::Dots8x16 }
    }

    /// Whether a character can be left to the ROM.
    pub fn is_in_rom(&self, character: char) -> bool {
        let mut lcd = Lcd::new(Self { fonts: &[], ..*self }.module(Settings::default()), (), ());
        lcd.row(0).print(character.encode_utf8(&mut [0; 4]));
        self.drawing != Drawing::Everything && lcd.plan().is_ok_and(|report| report.is_exact())
    }

    /// Its page, for writing tables.
    pub(crate) fn ranges(&self) -> WidePage {
        self.ranges.cloned().unwrap_or_else(|| built_in_ranges(self.page))
    }

    /// Takes a built-in page, a ranges file, or a charset file for the 8x8 or the first 8x16 table.
    pub(super) fn set_charset(&mut self, name_or_file: &str) -> Result<(), Error> {
        if let Some(page) = PAGES.iter().find(|page| names::same(page.name(), name_or_file)) {
            (self.page, self.ranges) = (page, None);
            return Ok(());
        }
        if !rom::is_file(name_or_file) {
            let remedy = "the ra8816 takes ra8816-gb, ra8816-big5 or a file";
            let is_known = lcdtext::emulator::Rom::named(name_or_file).is_some();
            return Err(match is_known {
                true => Error::new(format!(
                    "the charset {name_or_file} does not suit this display; {remedy}"
                )),
                false => {
                    names::unknown("charset", name_or_file, &PAGES.map(CodePage::name), remedy)
                }
            });
        }
        if let Some(ranges) = read_ranges(name_or_file)? {
            let ranges: &'static _ = Box::leak(Box::new(ranges));
            let codes = ranges.codes().iter().map(|(&character, &code)| (character as u16, code));
            let part = if ranges.is_gb() { Rom::Gb } else { Rom::Big5 };
            self.page = Box::leak(Box::new(CodePage::new(
                ranges.name(),
                part,
                Vec::from_iter(codes).leak(),
            )));
            self.ranges = Some(ranges);
        } else {
            let table: &'static _ = Box::leak(Box::new(fontgen::Charset::read(name_or_file)?));
            if table.size().width() != 8 {
                let message =
                    "its characters are not 8x8 or 8x16; choose a charset for this display";
                return Err(Error::new(message).in_file(name_or_file));
            }
            self.tables[usize::from(table.size() != Size::Dots8x8)] =
                Box::leak(Box::new(rom::code_page(table)));
        }
        let checked = self.module(Settings::default()).check();
        checked.map_err(|cause| Error::new(cause.to_string()).in_file(name_or_file))
    }
}

/// The ranges of a built-in page.
pub fn built_in_ranges(page: &CodePage) -> WidePage {
    if page.rom() == Rom::Gb { WidePage::gb() } else { WidePage::big5() }
}

/// Reads a file if it is a ranges file.
pub fn read_ranges(path: impl AsRef<Path>) -> Result<Option<WidePage>, Error> {
    let source = Source::read_unicode(path)?;
    let mut lines = source.text().lines().map(str::trim);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with("//")).unwrap_or_default();
    first.to_lowercase().starts_with("lcdtext-ranges").then(|| WidePage::parse(&source)).transpose()
}

impl fmt::Debug for Ra8816Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.module(Settings::default()).fmt(f)
    }
}
