//! Pages of full-width characters.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use unicode_normalization::UnicodeNormalization;

use crate::{
    Error, Source, rust,
    syntax::{self, Line, excerpt},
};

/// The two-byte codes of an RA8816's or an ST7920's ROM, as a ranges file describes them.
///
/// A whole page takes up to 30 KB of flash. Firmware that knows its texts can have less:
///
/// ```
/// let page = lcdtext_fontgen::WidePage::gb().only("温度设置");
/// assert_eq!(page.codes().len(), 4);
/// let source = page.to_rust("PAGE")?;
/// # Ok::<(), lcdtext_fontgen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WidePage {
    name: String,
    title: String,
    encoding: Encoding,
    codes: BTreeMap<char, u16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Gb,
    Big5,
}

impl Encoding {
    fn decode(self, code: u16) -> Option<char> {
        let bytes = code.to_be_bytes();
        let table = match (self, bytes) {
            (Self::Gb, [0xA1..=0xFE, 0xA1..=0xFE]) => encoding_rs::GBK,
            (Self::Big5, [0xA1..=0xFE, 0x40..=0x7E | 0xA1..=0xFE]) => encoding_rs::BIG5,
            _ => return None,
        };
        let text = table.decode_without_bom_handling_and_without_replacement(&bytes)?;
        text.parse().ok().filter(
            |&character| matches!(character, '\u{80}'..'\u{E000}' | '\u{F900}'..='\u{FFFF}'),
        )
    }
}

impl WidePage {
    /// The built-in page of the GB part.
    pub fn gb() -> Self {
        Self::built_in(include_bytes!("../ra8816-gb.ranges"))
    }

    /// The built-in page of the BIG5 part.
    pub fn big5() -> Self {
        Self::built_in(include_bytes!("../ra8816-big5.ranges"))
    }

    /// The files are copies of those in the runtime's `charsets/pages`, which this crate's package
    /// cannot reach. A test keeps them equal.
    fn built_in(file: &[u8]) -> Self {
        let page =
            Source::decode("built-in ranges", file, None).and_then(|text| Self::parse(&text));
        page.expect("the tests read the built-in ranges")
    }

    /// Reads a ranges file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::parse(&Source::read_unicode(path)?)
    }

    /// Parses the text of a ranges file.
    pub fn parse(source: &Source) -> Result<Self, Error> {
        let (mut name, mut title, mut encoding) = ("", "", None);
        let (mut held, mut aliases) = (BTreeSet::new(), Vec::new());
        let mut ranges = BTreeSet::new();
        for line in syntax::lines(source, "lcdtext-ranges", "list of ranges")? {
            let (keyword, rest) = line.keyword();
            match (keyword.as_str(), encoding) {
                ("name", _) => name = rest,
                ("title", _) => title = rest,
                ("encoding", None) => encoding = Some(parse_encoding(&line, rest)?),
                ("encoding", Some(_)) => return Err(line.error("a second encoding; keep one")),
                ("also", _) => {
                    let (code, character) =
                        rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
                    aliases.push((
                        line,
                        line.character(character.trim())?,
                        parse_code(&line, code)?,
                    ));
                }
                (_, None) => {
                    return Err(line
                        .error("expected name, title or encoding; codes come after the encoding"));
                }
                (_, Some(encoding)) => {
                    ranges.insert(parse_range(&line, encoding)?);
                }
            }
        }
        let (Some(encoding), false) = (encoding, name.is_empty()) else {
            return Err(
                source.error(1, "the file needs a name line and an encoding line; add them")
            );
        };
        for (first, last) in ranges {
            held.extend(held.last().map_or(first, |&end: &u16| first.max(end))..=last);
        }
        // BIG5 has two hanzi among its signs as well. The later code is the usual one.
        let mut codes: BTreeMap<_, _> =
            held.iter().filter_map(|&code| Some((encoding.decode(code)?, code))).collect();
        for (line, character, code) in aliases {
            if !held.contains(&code) || encoding.decode(code).is_none() || character > '\u{FFFF}' {
                return Err(
                    line.error("also takes a code of the ranges and a character up to U+FFFF")
                );
            }
            codes.insert(character, code);
        }
        Ok(Self { name: name.into(), title: title.into(), encoding, codes })
    }

    /// Keeps just the characters of `text`, whether they are composed there or not.
    #[must_use]
    pub fn only(mut self, text: &str) -> Self {
        let used: BTreeSet<char> = text.chars().chain(text.nfc()).collect();
        self.codes.retain(|character, _| used.contains(character));
        self
    }

    /// The same codes, for another chip.
    #[doc(hidden)]
    #[must_use]
    pub fn renamed(self, name: &str, title: &str) -> Self {
        Self { name: name.into(), title: title.into(), ..self }
    }

    /// The short name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A line for lists; the name if the file gives none.
    pub fn title(&self) -> &str {
        if self.title.is_empty() { &self.name } else { &self.title }
    }

    /// Whether the codes are those of the GB part, and not of the BIG5 part.
    pub fn is_gb(&self) -> bool {
        self.encoding == Encoding::Gb
    }

    /// The code of each character, its first byte high.
    pub fn codes(&self) -> &BTreeMap<char, u16> {
        &self.codes
    }

    /// Rust source for `pub static NAME: lcdtext::ra8816::CodePage`.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        rust::check_name(name)?;
        let pair = |(&character, code)| format!("({:#06X}, {code:#06X})", character as u32);
        Ok(format!(
            "#[doc = {title:?}]\n\
             pub static {name}: lcdtext::ra8816::CodePage = {{\n    \
                 use lcdtext::ra8816::{{CodePage, Rom}};\n    \
                 CodePage::new({:?}, Rom::{:?}, {})\n\
             }};\n",
            self.name,
            self.encoding,
            rust::slice(self.codes.iter().map(pair)),
            title = format!("{}.", self.title()),
        ))
    }
}

fn parse_encoding(line: &Line, word: &str) -> Result<Encoding, Error> {
    match word.to_lowercase().as_str() {
        "gb" => Ok(Encoding::Gb),
        "big5" => Ok(Encoding::Big5),
        _ => Err(line.error(format!("unknown encoding \"{}\"; use gb or big5", excerpt(word)))),
    }
}

fn parse_code(line: &Line, word: &str) -> Result<u16, Error> {
    u16::from_str_radix(word.trim(), 16).map_err(|_| {
        line.error(format!("\"{}\" is not a code; write four hexadecimal digits", excerpt(word)))
    })
}

fn parse_range(line: &Line, encoding: Encoding) -> Result<(u16, u16), Error> {
    let (first, last) = line.text.split_once('-').unwrap_or((line.text, line.text));
    let (first, last) = (parse_code(line, first)?, parse_code(line, last)?);
    match [first, last].into_iter().find(|&code| encoding.decode(code).is_none()) {
        Some(code) => Err(line.error(format!("{code:04X} is no character; end the range on one"))),
        None if first > last => {
            Err(line.error("the range runs backwards; put the lower code first"))
        }
        None => Ok((first, last)),
    }
}
