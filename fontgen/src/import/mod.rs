//! From fonts and pictures of any kind to sheets.

#[cfg(feature = "arrays")]
mod arrays;
mod art;
mod bdf;
mod drawing;
mod file;
#[cfg(any(feature = "fontdue", feature = "image"))]
mod fit;
mod hex;
#[cfg(feature = "json")]
mod json;
mod notice;
#[cfg(feature = "fontdue")]
mod outline;
#[cfg(feature = "image")]
mod picture;

use std::collections::{BTreeMap, BTreeSet, HashSet};

use drawing::{Drawing, Placed};
use file::Content;
pub use file::{FontFile, FontKind};
pub use notice::Notice;

use crate::{Bitmap, Error, Sheet, Size};

const MAX_FILE_GLYPHS: usize = 262_144;
/// Glyphs that a file does not name are numbered through the private use area.
const PRIVATE_USE: std::ops::RangeInclusive<char> = '\u{E000}'..='\u{F8FF}';

/// What to take from a [`FontFile`].
///
/// ```
/// use lcdtext_fontgen::{FontFile, Import, Size};
///
/// let heart = FontFile::decode("heart.txt", b".#.#.\n#####\n#####\n.###.\n..#..\n", None)?;
/// let imported = Import::new(Size::Dots5x8).characters(['♥']).run(&heart)?;
/// assert_eq!(imported.sheet.glyphs()[&'♥'].rows(), [0, 0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0]);
/// assert!(imported.notices.is_empty());
/// # Ok::<(), lcdtext_fontgen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Import {
    size: Size,
    characters: Option<Vec<char>>,
    ink: Option<Ink>,
}

/// Which pixels of a picture are lit dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// The dark ones.
    Dark,
    /// The light ones.
    Light,
}

/// The glyphs that were taken, and what their user should know.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The glyphs.
    pub sheet: Sheet,
    /// In the order in which the characters were given.
    pub notices: Vec<Notice>,
}

impl Import {
    /// Takes every glyph, at this size. At 8x16, full-width characters are 16x16.
    pub fn new(size: Size) -> Self {
        Self { size, characters: None, ink: None }
    }

    /// Takes only these characters. Where the file is [`FontKind::Unnamed`], they name its glyphs
    /// in reading order, in place of U+E000 and those after it.
    #[must_use]
    pub fn characters(mut self, characters: impl IntoIterator<Item = char>) -> Self {
        let mut seen = HashSet::new();
        let distinct = characters.into_iter().filter(|&character| seen.insert(character));
        self.characters = Some(distinct.take(Sheet::MAX_GLYPHS + 1).collect());
        self
    }

    /// Says which pixels of a picture are lit, where its background does not tell.
    #[must_use]
    pub fn ink(mut self, ink: Ink) -> Self {
        self.ink = Some(ink);
        self
    }

    /// Makes the glyphs.
    pub fn run(&self, font: &FontFile) -> Result<Imported, Error> {
        let size = self.size;
        let imported = match &font.content {
            Content::Sheet(sheet) => self.take_from_sheet(sheet),
            Content::Hex(glyphs) => self.take(glyphs.keys().copied(), |character| {
                glyphs.get(&character).map(|dots| Placed::resize(dots, size))
            }),
            Content::Bdf(bdf) => {
                let baseline = bdf.baseline(size);
                self.take(bdf.characters(), |character| bdf.glyph(character, size, baseline))
            }
            Content::Art(blocks) => {
                self.name(blocks.iter().map(|block| block.place_alone(size)).collect())
            }
            #[cfg(feature = "arrays")]
            Content::Arrays(arrays) => self.take_from_arrays(arrays),
            #[cfg(feature = "image")]
            Content::Picture(picture) => {
                let names = self.characters.as_ref().map(Vec::len);
                picture.glyphs(size, names, self.ink).and_then(|glyphs| self.name(glyphs))
            }
            #[cfg(feature = "fontdue")]
            Content::Outline(outline) => {
                let scaled = outline.at(size);
                self.take(outline.characters(), |character| scaled.glyph(character))
            }
        };
        imported.map_err(|error| match &font.name {
            Some(name) => error.in_file(name),
            None => error,
        })
    }

    fn take_from_sheet(&self, from: &Sheet) -> Result<Imported, Error> {
        let mut imported = self.take(from.glyphs().keys().copied(), |character| {
            let short = from.short_forms().get(&character).filter(|_| self.size == Size::Dots5x7);
            let mut placed = Placed::resize(short.or(from.glyphs().get(&character))?, self.size);
            if self.size == Size::Dots5x8 {
                placed.short_form = from.short_forms().get(&character).copied();
            }
            Some(placed)
        })?;
        let wanted = self.characters.as_ref().map(|all| all.iter().collect::<BTreeSet<_>>());
        for (character, &(replacement, loss)) in from.stand_ins() {
            if wanted.as_ref().is_none_or(|wanted| wanted.contains(character)) {
                imported.sheet.insert_stand_in(*character, replacement, loss)?;
            }
        }
        for (&character, name) in from.names() {
            if imported.sheet.glyphs().contains_key(&character) {
                imported.sheet.insert_name(character, name)?;
            }
        }
        Ok(imported)
    }

    #[cfg(feature = "arrays")]
    fn take_from_arrays(&self, arrays: &[arrays::Array]) -> Result<Imported, Error> {
        let glyphs = arrays.iter().map(|array| Placed::resize(&array.dots, self.size));
        let mut imported = self.name_first(arrays.len(), glyphs.collect())?;
        for (character, array) in self.names().into_iter().zip(arrays) {
            array.name.iter().try_for_each(|name| imported.sheet.insert_name(character, name))?;
        }
        Ok(imported)
    }

    /// The characters for glyphs that have none, in order.
    fn names(&self) -> Vec<char> {
        self.characters.clone().unwrap_or_else(|| PRIVATE_USE.collect())
    }

    /// Gives the characters to glyphs that have none. Blank cells at the end are no glyphs.
    fn name(&self, glyphs: Vec<Placed>) -> Result<Imported, Error> {
        let drawn = glyphs.iter().rposition(|glyph| !glyph.dots.is_blank()).map_or(0, |at| at + 1);
        self.name_first(drawn, glyphs)
    }

    fn name_first(&self, drawn: usize, glyphs: Vec<Placed>) -> Result<Imported, Error> {
        let names = self.names();
        if names.len() < drawn {
            let (size, named) = (self.size, names.len());
            return Err(Error::new(format!(
                "holds {drawn} glyphs at {size}, with characters for only {named}; \
                 give one for each, or check the size"
            )));
        }
        let named: BTreeMap<_, _> = names.iter().copied().zip(glyphs).collect();
        self.take(names.into_iter().take(drawn.max(1)), |character| named.get(&character).copied())
    }

    /// Collects the characters that were asked for, or else `all`.
    fn take(
        &self,
        all: impl Iterator<Item = char>,
        glyph: impl Fn(char) -> Option<Placed>,
    ) -> Result<Imported, Error> {
        let characters = self.characters.clone().unwrap_or_else(|| all.collect());
        if characters.len() > Sheet::MAX_GLYPHS {
            let most = Sheet::MAX_GLYPHS;
            return Err(Error::new(format!("a sheet holds at most {most} glyphs; take fewer")));
        }
        let mut sheet = Sheet::new(self.size);
        let mut notices = notice::Notices::default();
        for character in characters {
            let placed = glyph(character);
            notices.note(character, placed.as_ref());
            let Some(placed) = placed else { continue };
            sheet.insert(character, placed.dots)?;
            if let Some(short) = placed.short_form {
                sheet.insert_short_form(character, short)?;
            }
        }
        Ok(Imported { sheet, notices: notices.into_list() })
    }
}

/// Glyphs by character, as a parser finds them.
type Glyphs<Glyph = Bitmap> = BTreeMap<char, Glyph>;
