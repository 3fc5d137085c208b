//! Which characters go into the table.

use std::{
    collections::HashSet,
    ops::RangeInclusive,
    path::{Path, PathBuf},
};

use lcdtext::Cause;
use lcdtext_fontgen::{Sheet, Size};
use lcdtext_host::{Display, Error, Reader, fonts, models::Model, names};

/// Between them they can have every ROM.
const DISPLAYS_FOR_A_ROM: [&str; 3] = ["hd44780:20x4", "pcf2116:24x2", "ra8816:18x4"];

#[derive(clap::Args)]
#[command(next_help_heading = "Characters")]
pub struct Choice {
    /// The characters, or words such as U+E000. They name the glyphs of a picture or of bare dot
    /// art in reading order [default: all that the font has]
    #[arg(value_name = "CHARS", help_heading = None::<&str>)]
    text: Vec<String>,

    /// Code points, such as U+0410-U+044F or 104-107,118,119
    #[arg(long, value_name = "FIRST-LAST", value_delimiter = ',', value_parser = range)]
    range: Vec<RangeInclusive<char>>,

    /// The characters of catalogues, as `lcdtext check` reads them. Needs --display or --charset
    #[arg(long, alias = "catalog", value_name = "FILE", num_args = 1..)]
    catalogue: Vec<PathBuf>,

    /// Leave out what this display shows from its ROM; `lcdtext displays` lists them
    #[arg(short, long, value_name = "NAME")]
    display: Option<String>,

    /// Leave out what this ROM has: a charset file, or a name that `lcdtext charsets` lists
    #[arg(long, value_name = "NAME|FILE")]
    charset: Option<String>,
}

impl Choice {
    /// The files that it may read.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.catalogue.iter().map(PathBuf::as_path).chain(self.charset.as_ref().map(Path::new))
    }

    pub fn display(&self) -> Result<Option<Display>, Error> {
        let with_rom = |name: &str| match &self.charset {
            Some(charset) => Display::new(name)?.charset(charset),
            None => Display::new(name),
        };
        match (&self.display, &self.charset) {
            (Some(name), _) => with_rom(name).map(Some),
            (None, Some(_)) => {
                let [usual, others @ ..] = DISPLAYS_FOR_A_ROM;
                let other =
                    |error| others.into_iter().find_map(|name| with_rom(name).ok()).ok_or(error);
                with_rom(usual).or_else(other).map(Some)
            }
            (None, None) if self.catalogue.is_empty() => Ok(None),
            (None, None) => Err(Error::new(
                "what a catalogue needs depends on the ROM; add --display or --charset",
            )),
        }
    }

    /// Each character once, in the order given. `None` if no option chooses any.
    pub fn characters(&self, encoding: Option<&str>) -> Result<Option<Vec<char>>, Error> {
        if self.text.is_empty() && self.range.is_empty() && self.catalogue.is_empty() {
            return Ok(None);
        }
        let (mut seen, mut characters) = (HashSet::new(), Vec::new());
        let mut add = |character: char| {
            characters.extend(seen.insert(character).then_some(character));
            match characters.len() > Sheet::MAX_GLYPHS {
                true => Err(too_many()),
                false => Ok(()),
            }
        };
        for word in self.text.iter().flat_map(|text| text.split_whitespace()) {
            match word.len() > 2 && word.starts_with("U+")
                || word.len() > 5 && word.starts_with("u+")
            {
                true => range(word)?.try_for_each(&mut add)?,
                false => fonts::characters(word).try_for_each(&mut add)?,
            }
        }
        self.range.iter().cloned().flatten().filter(|c| !c.is_control()).try_for_each(&mut add)?;
        if !self.catalogue.is_empty() {
            let reader = encoding.into_iter().fold(Reader::new(), Reader::encoding);
            for text in reader.read(&self.catalogue)?.texts() {
                fonts::characters(&text).try_for_each(&mut add)?;
            }
        }
        match characters.is_empty() {
            true => Err(Error::new("no visible character is given; write a space as U+0020")),
            false => Ok(Some(characters)),
        }
    }
}

pub fn cell_size(display: &Display) -> Size {
    match display.model() {
        Model::Character(model) if model.glass.dot_rows() < 8 => Size::Dots5x7,
        Model::Character(_) => Size::Dots5x8,
        Model::Ra8816(model) => model.glyph_size(),
    }
}

/// The glyphs that the real planner would want for these characters. It knows the look-alikes, the
/// kana that take two cells, and the tails that seven-row glass cuts off.
pub fn beyond_rom(characters: &[char], display: &Display) -> Vec<char> {
    let mut panel = display.clone().without_fonts().panel();
    let mut needed = Vec::new();
    for character in characters {
        panel.screen().clear();
        panel.screen().print(character.encode_utf8(&mut [0; 4]));
        let missing = panel.plan().inexact().filter(|cell| cell.cause == Cause::Missing);
        needed.extend(missing.map(|cell| cell.text));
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

fn too_many() -> Error {
    Error::new(format!("a table holds at most {} glyphs; choose fewer", Sheet::MAX_GLYPHS))
}
