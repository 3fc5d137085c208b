//! Telling the kinds of font file apart, by their content.

use std::{fmt, path::Path};

use super::{Drawing, Glyphs, art, bdf, hex};
use crate::{Error, Sheet, Size, Source, syntax};

/// A source of glyphs: TTF or OTF (with the feature `fontdue`), PNG (`image`), our JSON (`json`),
/// source code with `createChar` arrays (`arrays`), BDF, Unifont hex, a glyph sheet, or bare dot
/// art. [`Import`](crate::Import) takes glyphs from it.
pub struct FontFile {
    pub(super) name: Option<String>,
    pub(super) content: Content,
    warnings: Vec<Error>,
}

pub(super) enum Content {
    Sheet(Sheet),
    Hex(Glyphs),
    Bdf(bdf::Bdf),
    Art(Vec<Drawing>),
    #[cfg(feature = "arrays")]
    Arrays(Vec<super::arrays::Array>),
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
    /// Glyphs with no characters: a picture, bare dot art or `createChar` arrays.
    Unnamed,
}

impl FontFile {
    /// The most glyphs that a BDF or hex file may hold.
    pub const MAX_GLYPHS: usize = super::MAX_FILE_GLYPHS;

    /// Reads a file, as [`FontFile::decode`] does.
    pub fn read(path: impl AsRef<Path>, encoding: Option<&str>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::decode(&path.display().to_string(), &Source::read_bytes(path)?, encoding)
    }

    /// Parses the bytes of the file `name`. Text is decoded as by [`Source::decode`].
    pub fn decode(name: &str, bytes: &[u8], encoding: Option<&str>) -> Result<Self, Error> {
        let mut warnings = Vec::new();
        let content = match binary(bytes) {
            Some(content) => content.map_err(|error| error.in_file(name))?,
            None => match Source::decode(name, bytes, encoding) {
                Ok(source) => text(&source, &mut warnings)?,
                Err(error) if error.line().is_none() => return Err(error),
                Err(error) => despite_encoding(name, bytes, &mut warnings).ok_or(error)??,
            },
        };
        Ok(Self { name: Some(name.into()), content, warnings })
    }

    /// What is doubtful about the file as a whole, such as an array that was passed over.
    /// [`Imported::notices`](crate::Imported::notices) is about single glyphs.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }

    /// How the file relates its glyphs to characters.
    pub fn kind(&self) -> FontKind {
        match self.content {
            Content::Sheet(_) => FontKind::Sheet,
            Content::Hex(_) | Content::Bdf(_) => FontKind::Typeface,
            Content::Art(_) => FontKind::Unnamed,
            #[cfg(feature = "arrays")]
            Content::Arrays(_) => FontKind::Unnamed,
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
            #[cfg(feature = "arrays")]
            Content::Arrays(_) => Some(Size::Dots5x8),
            _ => None,
        }
    }
}

impl From<Sheet> for FontFile {
    fn from(sheet: Sheet) -> Self {
        Self { name: None, content: Content::Sheet(sheet), warnings: Vec::new() }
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

/// Old fonts and sketches have comments in legacy encodings, which do not bear on their glyphs.
fn despite_encoding(
    name: &str,
    bytes: &[u8],
    warnings: &mut Vec<Error>,
) -> Option<Result<Content, Error>> {
    let ascii = bytes.iter().map(|&byte| if byte.is_ascii() { byte } else { b'?' });
    let source = Source::decode(name, &ascii.collect::<Vec<_>>(), None).ok()?;
    if bdf::is_font(&source) {
        return Some(bdf::parse(&source, warnings).map(Content::Bdf));
    }
    // Glyphs with characters for keys do need the encoding.
    let has_keys = ["'?'", "'??'", "\"?\"", "\"??\""].iter().any(|key| source.text().contains(key));
    let content = arrays(&source, warnings).ok()??;
    (!has_keys).then_some(Ok(content))
}

fn text(source: &Source, warnings: &mut Vec<Error>) -> Result<Content, Error> {
    let lines = || syntax::all_lines(source).map(|line| line.text);
    let first = lines().next().unwrap_or_default();
    let starts = |word: &str| first.get(..word.len()).is_some_and(|s| s.eq_ignore_ascii_case(word));
    if starts("lcdtext-") {
        return Sheet::parse(source).map(Content::Sheet);
    } else if bdf::is_font(source) {
        return bdf::parse(source, warnings).map(Content::Bdf);
    } else if starts("{") && source.text().contains("\"glyphs\"") {
        return json(source);
    }
    // Source code can begin as any of these does.
    let likely = if starts("glyph") || starts("size") {
        Some(Sheet::parse(source).map(Content::Sheet))
    } else if starts("{") {
        Some(json(source))
    } else if lines().find(|line| !line.starts_with('#')).is_some_and(hex::is_entry) {
        Some(hex::parse(source).map(Content::Hex))
    } else {
        art::is_row(first).then(|| art::parse(source).map(Content::Art))
    };
    match likely {
        Some(Ok(content)) => Ok(content),
        Some(Err(error)) => arrays(source, warnings).ok().flatten().ok_or(error),
        None => arrays(source, warnings)?.ok_or_else(|| Error::new(NO_FONT).in_file(source.name())),
    }
}

#[cfg(feature = "arrays")]
const NO_FONT: &str = "is no font; give TTF, OTF, BDF, Unifont hex, PNG, JSON from lcdtext glyphs, \
                       a glyph sheet, rows of # and ., or source code with arrays of eight rows";
#[cfg(not(feature = "arrays"))]
const NO_FONT: &str = "is no font; give TTF, OTF, BDF, Unifont hex, PNG, JSON from lcdtext glyphs, \
                       a glyph sheet, or rows of # and . (source code needs the feature arrays)";

#[cfg(feature = "arrays")]
fn arrays(source: &Source, warnings: &mut Vec<Error>) -> Result<Option<Content>, Error> {
    use super::arrays::{as_sheet, parse};
    let arrays = parse(source, warnings)?;
    Ok(arrays.map(|arrays| as_sheet(&arrays).map_or(Content::Arrays(arrays), Content::Sheet)))
}

#[cfg(not(feature = "arrays"))]
fn arrays(_: &Source, _: &mut Vec<Error>) -> Result<Option<Content>, Error> {
    Ok(None)
}

fn json(source: &Source) -> Result<Content, Error> {
    #[cfg(feature = "json")]
    return super::json::parse(source).map(Content::Sheet);
    #[cfg(not(feature = "json"))]
    Err(source.error(1, "is JSON; turn on the feature json of lcdtext-fontgen"))
}
