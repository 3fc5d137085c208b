//! The JSON that [`Sheet::to_json`] writes.

use serde::Deserialize;

use crate::{Bitmap, Error, Loss, Sheet, Size, Source, syntax};

#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u32>,
}

#[derive(Deserialize)]
struct File {
    size: String,
    glyphs: Vec<Glyph>,
    #[serde(default)]
    stand_ins: Vec<StandIn>,
}

#[derive(Deserialize)]
struct Glyph {
    character: String,
    name: Option<String>,
    width: Option<usize>,
    rows: Vec<u16>,
    short: Option<Vec<u16>>,
}

#[derive(Deserialize)]
struct StandIn {
    character: String,
    replacement: String,
    loss: String,
}

pub(super) fn parse(source: &Source) -> Result<Sheet, Error> {
    let at_line = |cause: serde_json::Error| {
        let message = cause.to_string();
        let message: String =
            message.split(" at line ").take(1).flat_map(str::chars).take(120).collect();
        source.error(
            cause.line(),
            format!("{message}; write it as lcdtext glyphs --format json does"),
        )
    };
    let header: Header = serde_json::from_str(source.text()).map_err(at_line)?;
    if header.format.as_deref() != Some("lcdtext-glyphs") {
        return Err(
            source.error(1, "this JSON is no font; make one with lcdtext glyphs --format json")
        );
    }
    if !matches!(header.version, Some(1..=syntax::VERSION)) {
        let version = syntax::VERSION;
        return Err(
            source.error(1, format!("this release reads version {version}; update lcdtext"))
        );
    }
    sheet(serde_json::from_str(source.text()).map_err(at_line)?)
        .map_err(|e| e.in_file(source.name()))
}

fn sheet(file: File) -> Result<Sheet, Error> {
    let mut sheet = Sheet::new(file.size.parse()?);
    for glyph in file.glyphs {
        let character = character(&glyph.character)?;
        let name = syntax::describe(character);
        if sheet.glyphs().contains_key(&character) {
            return Err(Error::new(format!("{name} is drawn twice; remove one")));
        }
        let bitmap = |size: Size, rows: &[u16]| {
            let (dots, height, width) =
                (Bitmap::from_rows(size, rows), size.height(), size.width());
            (dots.rows() == rows).then_some(dots).ok_or_else(|| {
                Error::new(format!("{name} is not {size}; give {height} rows of {width} bits"))
            })
        };
        let size = super::drawing::cell(sheet.size(), glyph.width == Some(16));
        sheet.insert(character, bitmap(size, &glyph.rows)?)?;
        if let Some(name) = glyph.name {
            sheet.insert_name(character, &name)?;
        }
        if let Some(short) = glyph.short {
            sheet.insert_short_form(character, bitmap(Size::Dots5x7, &short)?)?;
        }
    }
    for stand_in in file.stand_ins {
        let loss = Loss::from_keyword(&stand_in.loss).ok_or_else(|| {
            let loss = syntax::excerpt(&stand_in.loss);
            Error::new(format!("unknown loss \"{loss}\"; use accent, near or stand-in"))
        })?;
        sheet.insert_stand_in(
            character(&stand_in.character)?,
            character(&stand_in.replacement)?,
            loss,
        )?;
    }
    Ok(sheet)
}

fn character(text: &str) -> Result<char, Error> {
    syntax::character(text).map_err(Error::new)
}
