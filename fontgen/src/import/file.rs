//! Telling the kinds of font file apart, by their content.

use std::{fmt, path::Path};

use super::{Drawing, Glyphs, art, bdf, hex};
use crate::{Error, Sheet, Size, Source, syntax};

/// A source of glyphs: TTF or OTF (with the feature `fontdue`), PNG (`image`), our JSON (`json`),
/// BDF, Unifont hex, a glyph sheet, or bare dot art. [`Import`](crate::Import) takes glyphs from it.
pub struct FontFile {
    pub(super) name: Option<String>,
    pub(super) content: Content,
}

pub(super) enum Content {
    Sheet(Sheet),
    Hex(Glyphs),
    Bdf(bdf::Bdf),
    Art(Vec<Drawing>),
    #[cfg(feature = "image")]
    Picture(super::picture::Picture),
    #[cfg(feature = "fontdue")]
    Outline(Box<super::outline::Outline>),
}

/// How a file relates its glyphs to characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FontKind {
    /// A font for general use, of which a display needs a few characters: TTF, OTF, BDF or hex.
    Typeface,
    /// Glyphs chosen for a display: a glyph sheet or its JSON.
    Sheet,
    /// Glyphs with no characters: a picture or bare dot art.
    Unnamed,
}

impl FontFile {
    /// The most glyphs that a BDF or hex file may hold.
    pub const MAX_GLYPHS: usize = 262_144;

    /// Reads a file, as [`FontFile::decode`] does.
    pub fn read(path: impl AsRef<Path>, encoding: Option<&str>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::decode(&path.display().to_string(), &Source::read_bytes(path)?, encoding)
    }

    /// Parses the bytes of the file `name`. Text is decoded as by [`Source::decode`].
    pub fn decode(name: &str, bytes: &[u8], encoding: Option<&str>) -> Result<Self, Error> {
        let content = match binary(bytes) {
            Some(content) => content.map_err(|error| error.in_file(name))?,
            None => text(&Source::decode(name, bytes, encoding).or_else(|error| {
                // Old fonts have Latin-1 in their copyright lines, and no text of theirs is used.
                let is_bdf = bytes.starts_with(b"STARTFONT");
                if is_bdf { Source::decode(name, bytes, Some("latin1")) } else { Err(error) }
            })?)?,
        };
        Ok(Self { name: Some(name.into()), content })
    }

    /// How the file relates its glyphs to characters.
    pub fn kind(&self) -> FontKind {
        match self.content {
            Content::Sheet(_) => FontKind::Sheet,
            Content::Hex(_) | Content::Bdf(_) => FontKind::Typeface,
            Content::Art(_) => FontKind::Unnamed,
            #[cfg(feature = "image")]
            Content::Picture(_) => FontKind::Unnamed,
            #[cfg(feature = "fontdue")]
            Content::Outline(_) => FontKind::Typeface,
        }
    }

    /// The size that the glyphs were drawn for, if the format states one.
    pub fn size(&self) -> Option<Size> {
        match &self.content {
            Content::Sheet(sheet) => Some(sheet.size()),
            Content::Hex(_) => Some(Size::Dots8x16),
            _ => None,
        }
    }
}

impl From<Sheet> for FontFile {
    fn from(sheet: Sheet) -> Self {
        Self { name: None, content: Content::Sheet(sheet) }
    }
}

impl fmt::Debug for FontFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FontFile").field("name", &self.name).field("kind", &self.kind()).finish()
    }
}

/// Reads or refuses the formats that are not text.
fn binary(bytes: &[u8]) -> Option<Result<Content, Error>> {
    let refuse = |what, remedy| Some(Err(Error::new(format!("is {what}; {remedy}"))));
    match bytes.first_chunk::<4>()? {
        // `Source` states the limit.
        _ if bytes.len() > Source::MAX_BYTES => None,
        #[cfg(feature = "image")]
        b"\x89PNG" => Some(super::picture::Picture::decode(bytes).map(Content::Picture)),
        #[cfg(not(feature = "image"))]
        b"\x89PNG" => refuse("a picture", "turn on the feature image of lcdtext-fontgen"),
        b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf" => {
            #[cfg(feature = "fontdue")]
            return Some(
                super::outline::Outline::decode(bytes).map(Box::new).map(Content::Outline),
            );
            #[cfg(not(feature = "fontdue"))]
            refuse("an outline font", "turn on the feature fontdue of lcdtext-fontgen")
        }
        b"wOFF" | b"wOF2" => refuse("a web font", "convert it to TTF or OTF"),
        b"\x01fcp" | b"\x72\xB5\x4A\x86" | [0x36, 0x04, ..] => {
            refuse("a PCF or PSF font", "convert it to BDF")
        }
        [0x1F, 0x8B, ..] | b"PK\x03\x04" => refuse("compressed", "unpack it first"),
        [0xFF, 0xD8, ..] | [b'B', b'M', ..] | b"GIF8" | b"RIFF" | b"<svg" | b"<?xm" => {
            refuse("in a format that is not read", "save it as PNG")
        }
        _ => None,
    }
}

fn text(source: &Source) -> Result<Content, Error> {
    let lines = || syntax::all_lines(source).map(|line| line.text);
    let first = lines().next().unwrap_or_default();
    let starts = |word: &str| first.get(..word.len()).is_some_and(|s| s.eq_ignore_ascii_case(word));
    if ["lcdtext-", "glyph", "size"].into_iter().any(starts) {
        Sheet::parse(source).map(Content::Sheet)
    } else if starts("STARTFONT") {
        bdf::parse(source).map(Content::Bdf)
    } else if starts("{") {
        #[cfg(feature = "json")]
        return super::json::parse(source).map(Content::Sheet);
        #[cfg(not(feature = "json"))]
        Err(source.error(1, "is JSON; turn on the feature json of lcdtext-fontgen"))
    } else if lines().find(|line| !line.starts_with('#')).is_some_and(hex::is_entry) {
        hex::parse(source).map(Content::Hex)
    } else if art::is_row(first) {
        art::parse(source).map(Content::Art)
    } else {
        let message = "is no font; give TTF, OTF, BDF, Unifont hex, PNG, JSON from lcdtext glyphs, \
                       a glyph sheet, or rows of # and .";
        Err(Error::new(message).in_file(source.name()))
    }
}
