//! Tables of CGRAM glyphs, from fonts, pictures and dot art.

mod built_in;
mod format;
mod warnings;

use std::{collections::HashSet, ops::RangeInclusive};

pub use format::TableFormat;
use lcdtext::Cause;
use lcdtext_fontgen::{FontFile, FontKind, Import, Ink, Notice, Sheet, Size, lookalikes};

use crate::{Catalogue, Display, Error, fonts, names, words};

/// Which glyphs are wanted, and from where. With no characters added, it is all that the font has.
#[derive(Default)]
pub struct GlyphRequest {
    /// Without one, our own font serves, or at sixteen rows Unifont.
    pub font: Option<FontFile>,
    /// Without one, it is the display's, or the font's, or 5x8.
    pub size: Option<Size>,
    /// Which pixels of a picture are lit, if not those unlike its background.
    pub ink: Option<Ink>,
    /// What this display shows from its ROM is left out.
    pub display: Option<Display>,
    /// Each once, in the order given.
    characters: Option<Vec<char>>,
    seen: HashSet<char>,
}

/// What a [`GlyphRequest`] made.
#[non_exhaustive]
pub struct GlyphTable {
    /// The glyphs. There are none only if the display's ROM has every character.
    pub sheet: Sheet,
    /// What is amiss with them.
    pub warnings: Vec<String>,
}

impl GlyphRequest {
    /// Adds characters, and words such as `U+E000`. They name the glyphs of a picture in turn.
    pub fn add_text(&mut self, text: &str) -> Result<(), Error> {
        self.add([])?;
        text.split_whitespace().try_for_each(|word| {
            match word.len() > 2 && word.starts_with("U+")
                || word.len() > 5 && word.starts_with("u+")
            {
                true => self.add(range(word)?),
                false => self.add(fonts::characters(word)),
            }
        })
    }

    /// Adds code points, such as `U+0410-U+044F`.
    pub fn add_range(&mut self, text: &str) -> Result<(), Error> {
        self.add(range(text)?.filter(|character| !character.is_control()))
    }

    /// Adds the characters of a catalogue's texts.
    pub fn add_catalogue(&mut self, catalogue: &Catalogue) -> Result<(), Error> {
        catalogue.refuse_broken()?;
        self.add(fonts::characters(&Vec::from_iter(catalogue.texts()).join("\n")))
    }

    /// Makes the table.
    pub fn make(self) -> Result<GlyphTable, Error> {
        let Self { font, size, ink, display, mut characters, .. } = self;
        if characters.as_ref().is_some_and(Vec::is_empty) {
            return Err(Error::new("no visible character is given; write a space as U+0020"));
        }
        let size = size.or(display.as_ref().map(Display::glyph_size));
        let size = size.or(font.as_ref().and_then(FontFile::size)).unwrap_or(Size::Dots5x8);
        // A picture's characters go by position, so leaving one out would rename the rest.
        let are_names = font.as_ref().is_some_and(|file| file.kind() == FontKind::Unnamed);
        if let (Some(characters), Some(display), false) = (&mut characters, display, are_names) {
            *characters = beyond_rom(characters, display);
        }
        let is_ours = font.is_none();
        let font =
            font.map_or_else(|| built_in::sheet(size, characters.as_deref()).map(Into::into), Ok)?;
        let import = ink.into_iter().fold(Import::new(size), Import::ink);
        let mut imported =
            characters.iter().cloned().fold(import, Import::characters).run(&font)?;
        if characters.is_none() {
            // A whole font is bound to hold letters that are meant to look alike.
            let is_meant = |one, other| is_ours || lookalikes(one).contains(&other);
            imported
                .notices
                .retain(|notice| !matches!(*notice, Notice::Same(a, b) if is_meant(a, b)));
        }
        if imported.sheet.glyphs().is_empty() && characters.is_none_or(|wanted| !wanted.is_empty())
        {
            return Err(Error::new(
                "the font has none of the characters; choose another with --font, or another --size",
            ));
        }
        let of_file = font.warnings().iter().map(ToString::to_string);
        let mut warnings =
            words::some(of_file, warnings::LINES_OF_A_KIND, "warnings about the file");
        warnings.extend(warnings::lines(&imported.notices));
        Ok(GlyphTable { warnings, sheet: imported.sheet })
    }

    fn add(&mut self, more: impl IntoIterator<Item = char>) -> Result<(), Error> {
        let (characters, most) = (self.characters.get_or_insert_default(), Sheet::MAX_GLYPHS);
        characters.extend(more.into_iter().filter(|&one| self.seen.insert(one)).take(most + 1));
        match characters.len() > most {
            true => Err(Error::new(format!("a table holds at most {most} glyphs; choose fewer"))),
            false => Ok(()),
        }
    }
}

impl Display {
    /// The characters of `text` that the ROM cannot show.
    #[doc(hidden)]
    pub fn glyphs_needed(&self, text: &str) -> Vec<char> {
        beyond_rom(&Vec::from_iter(fonts::characters(text)), self.clone())
    }
}

/// The glyphs that the real planner would want for these characters. It knows the look-alikes, the
/// kana that take two cells, and the tails that seven-row glass cuts off.
fn beyond_rom(characters: &[char], display: Display) -> Vec<char> {
    let (mut driver, mut needed) = (display.without_fonts().driver(), Vec::new());
    for character in characters {
        driver.screen().clear();
        driver.screen().print(character.encode_utf8(&mut [0; 4]));
        let missing = driver.plan().inexact().filter(|cell| cell.cause == Cause::Missing);
        // The report gives the letter for a joined form that Unicode lacks.
        let is_own_form = matches!(character, '\u{FDD0}'..='\u{FDEF}');
        needed.extend(missing.map(|cell| if is_own_form { *character } else { cell.text }));
    }
    needed
}

fn range(text: &str) -> Result<RangeInclusive<char>, Error> {
    let end = |text: &str| {
        let text = text.trim().to_lowercase();
        let digits = text.strip_prefix("u+").or(text.strip_prefix("0x")).unwrap_or(&text);
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    };
    let separated =
        ["..=", "..", "-", "–"].into_iter().find_map(|between| text.split_once(between));
    let (first, last) = separated.unwrap_or((text, text));
    let text = names::shortened(text);
    match end(first).zip(end(last)) {
        Some((first, last)) if first <= last => Ok(first..=last),
        Some(_) => Err(Error::new(format!("\"{text}\" runs backwards; put the lower end first"))),
        None => Err(Error::new(format!(
            "\"{text}\" names no characters; write code points in hexadecimal, as in U+0410-U+044F"
        ))),
    }
}
