//! The glass of a chip with 16-dot characters, as a [`View`].

use lcdtext::{
    Size,
    emulator::ra8816::Origin,
    preview::Frame,
    ra8816::{GlyphSource, TextSize},
};
use unicode_normalization::UnicodeNormalization;

use super::view::{MOST_EXPECTED, OWN_FONT, View};

/// The cells of a display, and what draws in them.
#[derive(Clone, Copy)]
pub(crate) struct Lettering {
    pub cells: Size,
    pub size: TextSize,
    pub fonts: &'static [&'static dyn GlyphSource],
}

/// What a snapshot of either chip tells.
pub(super) struct Glass<'a> {
    pub frame: Frame,
    pub rows: Vec<String>,
    pub is_on: bool,
    /// Where the dots of a column and a row come from. `None` if they are blank, or certain.
    pub origin: &'a dyn Fn(usize, usize) -> Option<Origin>,
}

impl Lettering {
    /// A shape that serves several characters is read as the one in `expected`.
    pub(super) fn view(
        &self,
        Glass { frame, rows, is_on, origin }: Glass<'_>,
        expected: &str,
    ) -> View {
        let Size { columns, rows: row_count, .. } = self.cells;
        let dots = |character| self.fonts.iter().find_map(|font| font.glyph(character, self.size));
        let expected =
            Vec::from_iter(expected.nfc().take(MOST_EXPECTED).map(|one| (one, dots(one))));
        let read = |found: char| {
            let shape =
                dots(found).filter(|_| found != ' ' && expected.iter().all(|one| one.0 != found));
            expected.iter().find(|one| shape.is_some() && one.1 == shape).map_or(found, |one| one.0)
        };
        let has = |kind| {
            is_on
                && (0..row_count)
                    .any(|row| (0..columns).any(|column| origin(column, row) == Some(kind)))
        };
        let text = |row: &String| {
            if is_on { row.chars().map(read).collect() } else { " ".repeat(columns) }
        };
        let font = if self.size == TextSize::Small { OWN_FONT } else { "GNU Unifont" };
        View {
            frame,
            rows: rows.iter().map(text).collect(),
            is_on,
            slots: None,
            backlight_colour: None,
            guessing_font: has(Origin::Rom).then_some(font),
            has_unknown_codes: has(Origin::Unknown),
        }
    }
}
