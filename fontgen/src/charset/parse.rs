//! The charset file format.

use super::{Cell, Charset, Evidence, Family};
use crate::{
    Bitmap, Error, Size, Source,
    syntax::{self, Line, excerpt},
};

/// The codes below this show CGRAM slots on every 5x8 chip.
const FIRST_ROM_CODE: u8 = 0x10;
const MAX_CHARACTERS_PER_CODE: usize = 64;

pub(super) fn charset(source: &Source) -> Result<Charset, Error> {
    let mut charset = Charset {
        name: String::new(),
        title: String::new(),
        source: String::new(),
        family: None,
        size: Size::Dots5x8,
        low_baseline: false,
        cells: Vec::new(),
    };
    for line in syntax::lines(source, "lcdtext-charset", "charset")? {
        match line.keyword() {
            (key, value) if key == "name" => charset.name = value.into(),
            (key, value) if key == "title" => charset.title = value.into(),
            (key, value) if key == "source" => charset.source = value.into(),
            (key, value) if key == "family" => charset.family = Some(family(&line, value)?),
            (key, value) if key == "baseline" => charset.low_baseline = is_low(&line, value)?,
            (key, _) if key == "size" && !charset.cells.is_empty() => {
                return Err(line.error("the size comes too late; put it above the first code"));
            }
            (key, value) if key == "size" => charset.size = size(&line, value)?,
            (code, rest) => {
                let cell = cell(&line, &code, rest, charset.size)?;
                if charset.cells.iter().any(|other| other.code == cell.code) {
                    let code = cell.code;
                    return Err(line.error(format!("code {code:02X} is listed twice; remove one")));
                }
                charset.cells.push(cell);
            }
        }
    }
    for (key, value) in [("name", &charset.name), ("source", &charset.source)] {
        if value.is_empty() {
            return Err(source.error(1, format!("no {key} is given; add a line \"{key} …\"")));
        }
    }
    if charset.cells.is_empty() {
        return Err(source.error(1, "no code is listed; add lines such as \"41 observed - A\""));
    }
    charset.cells.sort_by_key(|cell| cell.code);
    Ok(charset)
}

fn family(line: &Line, value: &str) -> Result<Family, Error> {
    match value.to_lowercase().as_str() {
        "hd44780" => Ok(Family::Hd44780),
        "pcf2116" => Ok(Family::Pcf2116),
        "ra8816" => Ok(Family::Ra8816),
        "st7920" => Ok(Family::St7920),
        "st7032" => Ok(Family::St7032),
        "pcf2119" => Ok(Family::Pcf2119),
        "us2066" => Ok(Family::Us2066),
        "ws0010" => Ok(Family::Ws0010),
        _ => Err(line.error(
            "unknown family; use hd44780, pcf2116, pcf2119, st7032, us2066, ws0010, ra8816 or st7920",
        )),
    }
}

fn is_low(line: &Line, value: &str) -> Result<bool, Error> {
    match value {
        "7" => Ok(false),
        "8" => Ok(true),
        _ => Err(line.error("unknown baseline; use 7 or 8")),
    }
}

fn size(line: &Line, value: &str) -> Result<Size, Error> {
    match value.parse() {
        Ok(size @ (Size::Dots5x8 | Size::Dots8x8 | Size::Dots8x16)) => Ok(size),
        _ => Err(line.error("no ROM table has this size; use 5x8, 8x8 or 8x16")),
    }
}

fn cell(line: &Line, code: &str, rest: &str, size: Size) -> Result<Cell, Error> {
    let code = syntax::hexadecimal(code.strip_prefix("0x").unwrap_or(code))
        .and_then(|code| u8::try_from(code).ok())
        .ok_or_else(|| {
            let word = excerpt(code);
            line.error(format!("\"{word}\" is no setting and no code; write codes as 00 to FF"))
        })?;
    if size == Size::Dots5x8 && code < FIRST_ROM_CODE {
        return Err(line.error(format!("code {code:02X} is a glyph slot; list only 10 to FF")));
    }
    let mut words = rest.split_whitespace();
    let evidence = evidence(line, words.next().unwrap_or_default())?;
    let dots = dots(line, words.next().unwrap_or("-"), size)?;
    let mut cell = Cell { code, evidence, dots, characters: Vec::new(), turned: None };
    for (count, word) in words.enumerate() {
        if evidence == Evidence::Unknown {
            return Err(line.error("an unknown code serves no character; give its evidence"));
        }
        if count == MAX_CHARACTERS_PER_CODE {
            return Err(
                line.error(format!("a code serves at most {count} characters; remove some"))
            );
        }
        match word.split_once('=') {
            Some((key, word)) if key.eq_ignore_ascii_case("turned") => {
                cell.turned = Some(line.character(word)?)
            }
            _ => cell.characters.push(line.character(word)?),
        }
    }
    Ok(cell)
}

fn evidence(line: &Line, word: &str) -> Result<Evidence, Error> {
    use Evidence::*;
    let all = [Figure, Stated, Observed, Driver, Sibling, Inferred, Unknown];
    all.into_iter().find(|kind| kind.to_string().eq_ignore_ascii_case(word)).ok_or_else(|| {
        let (word, all) = (excerpt(word), all.map(|kind| kind.to_string()).join(", "));
        line.error(format!("\"{word}\" is no kind of evidence; use one of {all}"))
    })
}

fn dots(line: &Line, word: &str, size: Size) -> Result<Option<Bitmap>, Error> {
    if word == "-" {
        return Ok(None);
    }
    let (height, most) = (size.height(), (1u16 << size.width()) - 1);
    let row = |text| u16::try_from(syntax::hexadecimal(text)?).ok().filter(|&row| row <= most);
    match word.split(':').take(height + 1).map(row).collect::<Option<Vec<_>>>() {
        Some(rows) if rows.len() == height => Ok(Some(Bitmap::from_rows(size, &rows))),
        _ => Err(line.error(format!(
            "\"{}\" is not a shape; give {height} rows from 00 to {most:02X} joined by colons, or -",
            excerpt(word)
        ))),
    }
}
