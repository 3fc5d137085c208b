//! An RA8816 with its glass, its ROM and its fonts.

use std::fmt;

use lcdtext::{
    charset::Charset,
    emulator::ra8816::Unifont,
    ra8816::{self, CodePage, Control, Drawing, GlyphSource, Lcd, Module, Rom, TextSize},
};
use lcdtext_fontgen::{Size, WidePage};

use crate::Options;

/// Room for the largest glass in small text.
pub(crate) const CELLS: usize = 144;
/// The built-in pages, the usual one first.
pub(crate) static PAGES: [&CodePage; 2] = [&ra8816::GB, &ra8816::BIG5];

#[derive(Clone, Copy)]
pub struct Ra8816Model {
    /// In dots.
    pub(crate) width: u8,
    pub(crate) height: u8,
    pub(crate) size: TextSize,
    pub(crate) drawing: Drawing,
    /// The user's fonts, then Unifont.
    pub(crate) fonts: &'static [&'static dyn GlyphSource],
    pub(crate) page: &'static CodePage,
    /// The page as it was read, if it is the user's.
    pub(super) ranges: Option<&'static WidePage>,
    /// The 8x8 table and the two 8x16 tables.
    pub(super) tables: [&'static Charset; 3],
}

impl Ra8816Model {
    /// For `18x4` in cells, `18x4@32` with the dot rows too, or `144x64` in dots. The size comes
    /// back in its usual spelling.
    pub(super) fn new(across: u8, down: u8, dots: Option<u8>) -> Option<(String, Self)> {
        let usual_height = |rows: u8| rows.saturating_mul(if rows > 4 { 8 } else { 16 });
        let (width, rows, height) = match dots {
            None if down >= 32 => (across, down / 16, down),
            _ => (across.saturating_mul(8), down, dots.unwrap_or(usual_height(down))),
        };
        let model = Self {
            width,
            height,
            size: if rows == height / 16 { TextSize::Large } else { TextSize::Small },
            drawing: Drawing::default(),
            fonts: &[&Unifont],
            page: PAGES[0],
            tables: [&ra8816::ASCII_SMALL, &ra8816::ASCII_BIG1, &ra8816::ASCII_BIG2],
            ranges: None,
        };
        let dots = if height == usual_height(rows) { String::new() } else { format!("@{height}") };
        let can_exist = model.module().check().is_ok() && model.cells().rows == usize::from(rows);
        can_exist.then(|| (format!("{}x{rows}{dots}", width / 8), model))
    }

    pub(crate) fn module(&self) -> Module<CELLS> {
        let [small, first, second] = self.tables;
        Module::new(self.width, self.height, self.page)
            .text_size(self.size)
            .drawing(self.drawing)
            .fonts(self.fonts)
            .ascii_tables(small, [first, second])
    }

    /// The module, mounted and timed as the options say.
    pub(crate) fn set_up(&self, options: &Options) -> Module<CELLS> {
        let module = self.module().direction(options.direction);
        let module = module.wait_percent(options.wait_percent.unwrap_or(100));
        if options.upside_down { module.upside_down() } else { module }
    }

    /// Its half-width cells.
    pub(crate) fn cells(&self) -> lcdtext::Size {
        self.module().size()
    }

    /// The size of a half-width glyph.
    pub(crate) fn glyph_size(&self) -> Size {
        if self.size == TextSize::Small { Size::Dots8x8 } else { Size::Dots8x16 }
    }

    /// Whether a character can be left to the ROM, which has it as wide as it is with the fonts.
    pub(crate) fn is_in_rom(&self, character: char) -> bool {
        let [alone, with_fonts] = [&[], self.fonts].map(|fonts| {
            let (mut lcd, text) =
                (Lcd::new(Self { fonts, ..*self }.module(), (), ()), character.to_string());
            lcd.row(0).print(&text);
            let is_exact = lcd.plan().is_ok_and(|report| report.is_exact());
            is_exact.then(|| lcd.screen().measure(&text))
        });
        self.drawing != Drawing::Everything && alone.is_some() && alone == with_fonts
    }

    /// Its page, for writing tables.
    pub(crate) fn ranges(&self) -> WidePage {
        self.ranges.cloned().unwrap_or_else(|| built_in_ranges(self.page))
    }
}

/// Has the chip drive its glass as the options say.
pub(crate) fn set_drive(control: &mut Control, options: &Options) {
    if let Some(level) = options.contrast {
        control.contrast(level);
    }
    if let Some(bias) = options.bias {
        control.bias(bias);
    }
    if let Some(ratio) = options.ratio {
        control.ratio(ratio);
    }
    if let Some(stages) = options.supply {
        control.supply(stages);
    }
    if let Some(clock) = options.booster_clock {
        control.booster_clock(clock);
    }
    control.drive_current(options.drive_current).waveform_rows(options.waveform_rows);
    control.mirror(options.mirror);
}

pub(crate) fn built_in_ranges(page: &CodePage) -> WidePage {
    if page.rom() == Rom::Gb { WidePage::gb() } else { WidePage::big5() }
}

impl fmt::Debug for Ra8816Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.module().fmt(f)
    }
}
