//! A font file as the runtime takes it.

use std::collections::{BTreeMap, BTreeSet};

use lcdtext::{
    Direction,
    font::{self, Font, Glyph, StandIn},
    internal::cell_characters,
    ra8816::{self, GlyphSource},
};
use lcdtext_fontgen::{Bitmap, Error, FontFile, FontKind, Import, Loss, Notice, Sheet, Size};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::kept::Kept;

/// A user's glyphs in each form that is needed of them.
pub struct UserFont {
    /// For the 5x8 chips. Empty unless the glyphs are five dots wide.
    pub font: &'static Font,
    /// For the RA8816.
    pub source: &'static dyn GlyphSource,
    /// What the user should know of the characters that the text holds.
    pub notices: Vec<Notice>,
}

/// The glyphs to show `text` in cells of `size`.
///
/// A user's font replaces the ROM's shapes where slots are spare. A typeface therefore gives only
/// what the text needs and `is_in_rom` denies, and glyphs made for the display are all taken.
pub(crate) fn import(
    file: &FontFile,
    size: Size,
    text: &str,
    is_in_rom: impl Fn(char) -> bool,
    kept: &mut Kept,
) -> Result<UserFont, Error> {
    let used: BTreeSet<char> = characters(text).collect();
    // The RA8816 scales five-dot glyphs by itself.
    let size = file.size().filter(|drawn| drawn.width() == 5 && size.width() > 5).unwrap_or(size);
    let mut import = Import::new(size);
    if file.kind() == FontKind::Typeface {
        let wanted = used.iter().flat_map(|&character| with_replacements(character));
        import = import.characters(wanted.filter(|&c| !is_in_rom(c)));
    }
    let imported = import.run(file)?;
    let (sheet, mut notices) = (imported.sheet, imported.notices);
    notices.retain(|notice| match *notice {
        Notice::Same(one, other) => used.contains(&one) && used.contains(&other),
        _ => used.contains(&notice.character()),
    });
    let font = five_dot_font(&sheet, kept);
    let source: &dyn GlyphSource = if size.width() == 5 { font } else { ra8816_font(&sheet, kept) };
    Ok(UserFont { font, source, notices })
}

/// The characters of a text that have dots, with accents composed, and its joined forms.
pub(crate) fn characters(text: &str) -> impl Iterator<Item = char> {
    // A lone character stays as it is: normalising would turn the ohm sign into an omega.
    let composed = |cluster: &str| match cluster.parse() {
        Ok(alone) => vec![alone],
        Err(_) => cluster.nfc().collect(),
    };
    let is_hidden =
        |c| matches!(c, '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}');
    let is_drawn = move |&c: &char| !c.is_control() && !c.is_whitespace() && !is_hidden(c);
    text.graphemes(true).flat_map(composed).chain(joined_and_mirrored(text)).filter(is_drawn)
}

/// What right-to-left layout puts in cells, and the text itself lacks.
pub(crate) fn joined_and_mirrored(text: &str) -> BTreeSet<char> {
    let mut made = BTreeSet::new();
    if has_right_to_left(text) {
        made.extend(cell_characters(text));
        text.chars().for_each(|typed| _ = made.remove(&typed));
    }
    made
}

pub(crate) fn has_right_to_left(text: &str) -> bool {
    text.matches(|character: char| character > '\u{590}')
        .any(|character| Direction::of(character) == Direction::RightToLeft)
}

/// A character, and what the planner may put in its place when slots run out.
fn with_replacements(character: char) -> impl Iterator<Item = char> {
    let plain = [character].into_iter().nfd().next().unwrap_or(character);
    [character, plain]
        .into_iter()
        .flat_map(|letter| [letter].into_iter().chain(letter.to_uppercase()))
}

/// Copies a character's glyph and short form from a runtime font, if it has them.
pub(crate) fn copy_glyph(sheet: &mut Sheet, font: &Font, character: char) -> Result<(), Error> {
    if let Some(glyph) = font.glyph(character) {
        sheet.insert(character, bitmap(glyph, Size::Dots5x8))?;
    }
    let short = font.short_form(character);
    short.map_or(Ok(()), |glyph| sheet.insert_short_form(character, bitmap(glyph, Size::Dots5x7)))
}

/// Copies a replacement as a runtime font gives it.
pub(crate) fn copy_stand_in(
    sheet: &mut Sheet,
    character: char,
    (replacement, loss): (char, font::Loss),
) -> Result<(), Error> {
    let loss = match loss {
        font::Loss::Accent => Loss::Accent,
        font::Loss::Near => Loss::Near,
        _ => Loss::StandIn,
    };
    sheet.insert_stand_in(character, replacement, loss)
}

pub(crate) fn bitmap(glyph: Glyph, size: Size) -> Bitmap {
    Bitmap::from_rows(size, &glyph.rows().map(u16::from))
}

fn five_dot_font(sheet: &Sheet, kept: &mut Kept) -> &'static Font {
    let mut table = |glyphs: &BTreeMap<char, Bitmap>| -> &'static [(char, Glyph)] {
        let narrow = glyphs.iter().filter(|(_, dots)| dots.size().width() == 5);
        kept.list(narrow.map(|(&key, dots)| (key, Glyph::from_rows(dots.to_5x8()))))
    };
    let stand_ins = sheet.stand_ins().iter().map(|(&character, &(replacement, loss))| {
        let loss = match loss {
            Loss::Accent => font::Loss::Accent,
            Loss::Near => font::Loss::Near,
            _ => font::Loss::StandIn,
        };
        StandIn::new(character, replacement, loss)
    });
    let font = Font::new(table(sheet.glyphs())).short_forms(table(sheet.short_forms()));
    let font = font.stand_ins(kept.list(stand_ins));
    kept.keep(font)
}

fn ra8816_font(sheet: &Sheet, kept: &mut Kept) -> &'static ra8816::Font {
    fn table<Row, const ROWS: usize>(
        sheet: &Sheet,
        size: Size,
        row: fn(u16) -> Row,
    ) -> Vec<(char, [Row; ROWS])> {
        let glyphs = sheet.glyphs().iter().filter(|(_, dots)| dots.size() == size);
        let rows = |dots: &Bitmap| std::array::from_fn(|y| row(dots.rows()[y]));
        glyphs.map(|(&character, dots)| (character, rows(dots))).collect()
    }
    let font = ra8816::Font::new()
        .small(kept.list(table(sheet, Size::Dots8x8, |row| row as u8)))
        .half(kept.list(table(sheet, Size::Dots8x16, |row| row as u8)))
        .full(kept.list(table(sheet, Size::Dots16x16, |row| row)));
    kept.keep(font)
}
