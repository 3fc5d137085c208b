//! Fonts as sets of bitmaps.

pub(crate) mod names;
mod parse;
mod to_rust;

use std::{collections::BTreeMap, path::Path};

use crate::{Bitmap, Error, Size, Source};

/// A font of one size, as a glyph sheet describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    size: Size,
    glyphs: BTreeMap<char, Bitmap>,
    short_forms: BTreeMap<char, Bitmap>,
    stand_ins: BTreeMap<char, (char, Loss)>,
    names: BTreeMap<char, String>,
}

/// What a reader loses when one character replaces another, least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Loss {
    /// An accent, a stroke or a nicety of typography.
    Accent,
    /// The exact shape.
    Near,
    /// The character itself: the replacement only hints at it.
    StandIn,
}

impl Loss {
    /// The word that files use.
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Accent => "accent",
            Self::Near => "near",
            Self::StandIn => "stand-in",
        }
    }

    pub(crate) fn from_keyword(word: &str) -> Option<Self> {
        [Self::Accent, Self::Near, Self::StandIn].into_iter().find(|loss| loss.keyword() == word)
    }
}

impl Sheet {
    /// The most glyphs that a sheet holds.
    pub const MAX_GLYPHS: usize = 65_536;

    /// An empty sheet.
    pub fn new(size: Size) -> Self {
        let (glyphs, short_forms, stand_ins, names) = Default::default();
        Self { size, glyphs, short_forms, stand_ins, names }
    }

    /// Reads a glyph sheet.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::parse(&Source::read_unicode(path)?)
    }

    /// Parses the text of a glyph sheet.
    pub fn parse(source: &Source) -> Result<Self, Error> {
        parse::sheet(source)
    }

    /// The size of the glyphs. An 8x16 sheet may hold 16x16 glyphs too.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The glyphs, by character.
    pub fn glyphs(&self) -> &BTreeMap<char, Bitmap> {
        &self.glyphs
    }

    /// The seven-row forms of glyphs that use the eighth row.
    pub fn short_forms(&self) -> &BTreeMap<char, Bitmap> {
        &self.short_forms
    }

    /// What may replace a character when slots run out, and at what loss.
    pub fn stand_ins(&self) -> &BTreeMap<char, (char, Loss)> {
        &self.stand_ins
    }

    /// Adds or replaces a glyph. Fails if it has another size, or if the sheet is full.
    pub fn insert(&mut self, character: char, dots: Bitmap) -> Result<(), Error> {
        if dots.size() != self.size && (self.size, dots.size()) != (Size::Dots8x16, Size::Dots16x16)
        {
            let (found, size) = (dots.size(), self.size);
            return Err(Error::new(format!("a {found} glyph is in a {size} sheet; redraw it")));
        }
        if self.glyphs.len() == Self::MAX_GLYPHS && !self.glyphs.contains_key(&character) {
            let most = Self::MAX_GLYPHS;
            return Err(Error::new(format!("a sheet holds at most {most} glyphs; take fewer")));
        }
        self.glyphs.insert(character, dots);
        Ok(())
    }

    /// Adds or replaces the seven-row form of a glyph that the sheet holds.
    pub fn insert_short_form(&mut self, character: char, dots: Bitmap) -> Result<(), Error> {
        if (self.size, dots.size()) != (Size::Dots5x8, Size::Dots5x7) {
            return Err(Error::new(
                "short forms are 5x7, in a 5x8 sheet; remove or redraw this one",
            ));
        }
        if !self.glyphs.contains_key(&character) {
            return Err(Error::new(format!("{character} has no glyph yet; draw that first")));
        }
        self.short_forms.insert(character, dots);
        Ok(())
    }

    /// Lets `replacement` stand in for `character` when slots run out.
    pub fn insert_stand_in(
        &mut self,
        character: char,
        replacement: char,
        loss: Loss,
    ) -> Result<(), Error> {
        if character >= '\u{20000}' || replacement >= '\u{2000}' {
            return Err(Error::new(
                "a character below U+20000 can be replaced, by one below U+2000; choose others",
            ));
        }
        self.stand_ins.insert(character, (replacement, loss));
        Ok(())
    }
}
