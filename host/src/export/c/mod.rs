//! Messages and glyphs as a header for C and C++.

mod encode;

use std::collections::HashMap;

use encode::Encoder;

use super::{banner, fill, plural::Dialect, table::Table};
use crate::{
    Error, Layout,
    escape::{escape, excerpt},
};

const TEMPLATE: &str = include_str!("messages.h.in");
/// An enumeration constant is an `int`, which may have 16 bits.
const MAX_TEXTS: usize = 32_767;

pub(super) fn header(layout: &Layout, table: &Table<'_>) -> Result<String, Error> {
    let model = layout.display.character_model().ok_or_else(|| {
        Error::new("C is exported only for the 5x8 chips; export Rust, or use `lcdtext encode`")
    })?;
    if model.glass.controllers() > 1 {
        return Err(Error::new(
            "two callbacks reach one controller, and this display has two; \
             export for hd44780:40x2 and give each half its own lcdtext_display",
        ));
    }
    let texts_each = table.languages[0].texts.len();
    if texts_each > MAX_TEXTS {
        return Err(Error::new(format!("C takes at most {MAX_TEXTS} messages; export fewer")));
    }
    let mut encoder = Encoder::new(layout, model, table);
    let (arrays, pointers) = texts(&mut encoder, table);
    let ascii = encoder.ascii();
    let rows = |rows: &mut dyn Iterator<Item = &[u8]>| {
        String::from_iter(rows.map(|row| format!("\n    {{{}}},", numbers(row, "     "))))
    };
    Ok(fill(TEMPLATE, |field| match field {
        "BANNER" => comment(&escape(&banner(&layout.display))),
        "COLUMNS" => model.glass.columns().to_string(),
        "ROWS" => model.glass.rows().to_string(),
        "SLOTS" => layout.display.slots().to_string(),
        "KEEPS_BIT" => u8::from(model.chip.keeps_address_bit()).to_string(),
        "ALIASES" => String::from_iter(table.languages.iter().filter_map(|language| {
            let (alias, name) = (language.alias.as_ref()?.upper_case(), language.name.upper_case());
            Some(format!("\n#define LCDTEXT_LANG_{alias} LCDTEXT_LANG_{name}"))
        })),
        "LANGUAGES" => String::from_iter(table.languages.iter().map(|language| {
            format!(
                "\n    LCDTEXT_LANG_{}, {}",
                language.name.upper_case(),
                comment(&escape(&language.tag))
            )
        })),
        "MESSAGES" => String::from_iter(table.entries.iter().map(|entry| {
            let (name, source) = (entry.name.upper_case(), comment(&excerpt(entry.source())));
            format!("\n    LCDTEXT_MSG_{name} = {}, {source}", entry.first)
        })),
        "TEXTS_EACH" => texts_each.to_string(),
        "RULES" => String::from_iter(table.languages.iter().map(|language| {
            let (name, rule) =
                (language.name.upper_case(), Dialect::C.number(&language.rule.expression));
            format!("\n    case LCDTEXT_LANG_{name}: form = {rule}; break;")
        })),
        "PLURALS" => {
            String::from_iter(table.entries.iter().filter(|entry| entry.forms > 1).map(|entry| {
                format!(
                    "\n    case LCDTEXT_MSG_{}: last = {}; break;",
                    entry.name.upper_case(),
                    entry.forms - 1
                )
            }))
        }
        "ADDRESSES" => rows(&mut encoder.addresses.iter().map(Vec::as_slice)),
        // C has no empty arrays.
        "GLYPHS" if encoder.glyphs.is_empty() => "\n    {0},".into(),
        "GLYPHS" => rows(&mut encoder.glyphs.iter().map(|glyph| &glyph[..])),
        "ASCII" => numbers(&ascii, "    "),
        "ARRAYS" => arrays.clone(),
        _ => pointers.clone(),
    }))
}

/// An array for each distinct text, and the rows of the table that points to them.
fn texts(encoder: &mut Encoder<'_>, table: &Table<'_>) -> (String, String) {
    let (mut arrays, mut pointers, mut known) = (String::new(), String::new(), HashMap::new());
    for language in &table.languages {
        pointers += "\n    {";
        for (index, text) in language.texts.iter().enumerate() {
            let next = known.len();
            let bytes = encoder.encode(text, &table.entries[text.entry]);
            let number = *known.entry(bytes).or_insert_with_key(|bytes| {
                let (text, bytes) = (comment(&excerpt(text.text)), numbers(bytes, "    "));
                arrays += &format!(
                    "static const uint8_t lcdtext_text_{next}_[] LCDTEXT_FLASH_ = {{ {text}\n    {bytes}}};\n"
                );
                next
            });
            let gap = if index % 4 == 0 { "\n        " } else { " " };
            pointers += &format!("{gap}lcdtext_text_{number}_,");
        }
        pointers += "\n    },";
    }
    (arrays, pointers)
}

/// Numbers, never a string: in one, code 0 would end it and a hex escape would eat the next letter.
pub(super) fn numbers<T: std::fmt::UpperHex>(numbers: &[T], indent: &str) -> String {
    let line =
        |line: &[T]| Vec::from_iter(line.iter().map(|number| format!("{number:#04X}"))).join(", ");
    Vec::from_iter(numbers.chunks(15).map(line)).join(&format!(",\n{indent}"))
}

/// A comment of one line of escaped text, with its comment marks and trigraphs broken up.
pub(super) fn comment(text: &str) -> String {
    let (mut comment, mut previous) = (String::from("/* "), ' ');
    for character in text.chars() {
        if matches!((previous, character), ('*', '/') | ('/', '*') | ('?', '?')) {
            comment.push(' ');
        }
        comment.push(character);
        previous = character;
    }
    comment + " */"
}
