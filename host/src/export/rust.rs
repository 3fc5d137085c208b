//! Messages, a font and a code page as Rust.

use std::collections::BTreeSet;

use lcdtext::{Align, font};
use lcdtext_fontgen::{CodePage, Sheet, Size};

use super::{
    banner, fill,
    plural::Dialect,
    repertoire,
    table::{Entry, Language, Table, Text},
};
use crate::{
    Error, Layout,
    catalogue::placeholder::{Piece, Placeholder, Value},
    display::models::{CharacterModel, Model},
    escape::{escape, excerpt},
    fonts::{bitmap, copy_glyph, copy_stand_in},
};

const TEMPLATE: &str = include_str!("messages.rs.in");

pub(super) fn source(layout: &Layout, table: &Table<'_>) -> Result<String, Error> {
    let languages = |line: &dyn Fn(&Language<'_>, String) -> String| {
        let lines =
            table.languages.iter().map(|language| line(language, language.name.camel_case()));
        String::from_iter(lines)
    };
    let entries = |line: &dyn Fn(&Entry<'_>, String) -> String| {
        String::from_iter(table.entries.iter().map(|entry| line(entry, entry.name.camel_case())))
    };
    let messages = fill(TEMPLATE, |field| match field {
        "BANNER" => escape(&banner(&layout.display)),
        "LANGUAGES" => languages(&|language, name| variant(&language.tag, &name)),
        "ALL_LANGUAGES" => languages(&|_, name| format!("\n        Self::{name},")),
        "ALIASES" => languages(&|language, name| {
            let alias = language.alias.as_ref().map(|alias| alias.camel_case());
            String::from_iter(alias.map(|alias| format!(
                "\n\n    /// The name of its column.\n    #[allow(non_upper_case_globals)]\n    \
                 pub const {alias}: Self = Self::{name};"
            )))
        }),
        "TAGS" => languages(&|one, name| format!("\n            Self::{name} => {:?},", one.tag)),
        "RULES" => languages(&|language, name| {
            format!(
                "\n            Self::{name} => {},",
                Dialect::Rust.number(&language.rule.expression)
            )
        }),
        "TEXTS" => languages(&|language, name| {
            let texts =
                language.texts.iter().map(|text| format!("\n                {:?},", plain(text)));
            format!("\n            Self::{name} => &[{}\n            ],", String::from_iter(texts))
        }),
        "MESSAGES" => entries(&|entry, name| variant(entry.source(), &name)),
        "ALL_MESSAGES" => entries(&|_, name| format!("\n        Self::{name},")),
        "PLACES" => entries(&|Entry { first, forms, .. }, name| {
            format!("\n            Self::{name} => ({first}, {}),", forms - 1)
        }),
        "SIZES" => entries(&|entry, name| {
            let area = layout.area(entry.model);
            format!("\n            Self::{name} => ({}, {}),", area.columns, area.rows.min(255))
        }),
        _ => languages(&|language, name| formats(table, language, &name)),
    });
    match layout.display.model {
        Model::Character(model) => {
            let characters = repertoire::characters(&layout.display, model, table);
            Ok(messages + &font(&characters, model, layout)? + &charset(&characters, model, layout))
        }
        Model::Wide(model) => Ok(messages + &super::wide::tables(model, table)?),
    }
}

/// The text is documented as code, in which rustdoc finds no markup.
fn variant(text: &str, name: &str) -> String {
    let doc = format!("`\"{}\"`", excerpt(text).replace('`', "'"));
    format!("\n    #[doc = {doc:?}]\n    {name},")
}

/// A text without its escapes, and with its placeholders as they were written.
fn plain(text: &Text<'_>) -> String {
    let pieces = text.template().0.into_iter().map(|piece| match piece {
        Piece::Text(text) => text,
        Piece::Placeholder(placeholder) => placeholder.written,
    });
    pieces.collect()
}

/// A match arm for each text that has placeholders.
fn formats(table: &Table<'_>, language: &Language<'_>, name: &str) -> String {
    let mut arms = String::new();
    for (index, text) in language.texts.iter().enumerate() {
        let (template, mut format, mut values) = (text.template(), String::new(), String::new());
        for piece in &template.0 {
            match piece {
                Piece::Text(text) => format += &text.replace('{', "{{").replace('}', "}}"),
                Piece::Placeholder(one) => match table.entries[text.entry].index_of(one.argument) {
                    Some(value) => {
                        format += &specification(one);
                        values += &format!(", value({value})");
                    }
                    None => format.push('?'),
                },
            }
        }
        if template.placeholders().next().is_some() {
            arms += &format!(
                "\n            (Language::{name}, {index}) => write!(f, {format:?}{values}),"
            );
        }
    }
    arms
}

fn specification(placeholder: &Placeholder<'_>) -> String {
    let align = match placeholder.align {
        Some(Align::Left) => "<",
        Some(Align::Center) => "^",
        Some(_) => ">",
        None => "",
    };
    let sign = if placeholder.has_sign { "+" } else { "" };
    let zeros = if placeholder.has_zeros { "0" } else { "" };
    let rest = match (placeholder.value, placeholder.width, placeholder.precision) {
        (Value::Integer, None, Some(digits @ 1..)) => format!("0{}", digits + sign.len()),
        (Value::Integer, Some(width @ 1..), _) | (_, Some(width @ 1..), None) => {
            format!("{zeros}{width}")
        }
        (_, Some(width @ 1..), Some(precision)) => format!("{zeros}{width}.{precision}"),
        (_, _, Some(precision)) => format!(".{precision}"),
        (_, _, None) => String::new(),
    };
    format!("{{:{align}{sign}{rest}}}")
}

fn font(
    characters: &BTreeSet<char>,
    model: CharacterModel,
    layout: &Layout,
) -> Result<String, Error> {
    let (module, fonts) = (layout.display.module(model), layout.display.fonts);
    let (repertoire, mut sheet) = (module.repertoire(), Sheet::new(Size::Dots5x8));
    for &character in characters {
        // Only the user's own fonts replace the ROM's shapes.
        let is_in_rom = repertoire.rom_code(character).is_some();
        let usable = fonts.len().saturating_sub(if is_in_rom { font::ALL.len() } else { 0 });
        let draws = |font: &&&font::Font| repertoire.letter(font, character).is_some();
        if let Some(font) = fonts[..usable].iter().find(draws) {
            copy_glyph(&mut sheet, font, character)?;
        }
        let stand_in = fonts.iter().find_map(|font| font.stand_in(character));
        if let Some(stand_in) = stand_in.filter(|_| !is_in_rom) {
            copy_stand_in(&mut sheet, character, stand_in)?;
        }
    }
    Ok(format!("\n#[allow(dead_code)]\n{}", sheet.to_rust("FONT")?))
}

fn charset(characters: &BTreeSet<char>, model: CharacterModel, layout: &Layout) -> String {
    let rom = model.charset;
    let characters = || characters.iter().copied();
    let mut page = CodePage::default();
    page.codes = characters().filter_map(|one| Some((one, rom.code(one)?))).collect();
    if layout.display.options.upside_down {
        page.turned =
            characters().filter_map(|one| rom.code(one).zip(rom.turned_code(one))).collect();
    }
    page.shapes = rom
        .shape_codes()
        .iter()
        .map(|&(glyph, code)| (bitmap(glyph, Size::Dots5x8), code))
        .collect();
    let is_used =
        |tail: &&u8| page.codes.values().chain(page.turned.values()).any(|code| code == *tail);
    page.tails = rom.tail_codes().iter().filter(is_used).copied().collect();
    let module = layout.display.module(model);
    page.inferred = characters().filter_map(|one| module.repertoire().guess(one)).collect();
    let family = rom.chip_family().map(|family| format!("{family:?}"));
    format!(
        "\n/// The codes of the ROM that the messages can use.\n#[allow(dead_code)]\n{}",
        page.to_rust("CHARSET", rom.name(), family.as_deref(), rom.has_low_baseline())
    )
}
