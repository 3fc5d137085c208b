//! The string resources of Android.

use lcdtext_fontgen::Error;

use super::{
    File, Format, Likeness,
    xml::{self, Element},
};
use crate::{
    catalogue::{
        Catalogue, Id, Message, Room, State,
        escapes::{self, Unescaped},
        language,
        placeholder::Syntax,
        plural::Form,
    },
    escape::excerpt,
};

pub(super) const FORMAT: Format = Format {
    name: "android",
    extensions: &[],
    likeness: |file| Likeness::sure_if(xml::has_root(file.text(), "resources")),
    read,
};

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    xml::expect_root(file, "resources")?;
    let own = file.language_or_source();
    xml::each(file, file.text(), &["string", "string-array", "plurals"], |around, entry| {
        let stated = around.first().and_then(|root| root.language("locale"));
        let stated = stated.filter(|_| &*own == language::SOURCE);
        let mut name = entry.get("name").unwrap_or_default().to_owned();
        name.extend(
            entry.get("product").filter(|&one| one != "default").map(|one| format!(".{one}")),
        );
        let message = |key: &str, element: &Element| {
            let Unescaped { text, fault } = text(element);
            let characters = entry.get("maxLength").and_then(Room::count);
            let message =
                file.message(element.line, stated.as_ref().unwrap_or(&own), Id::key(key), &text);
            Message {
                room: Room { characters, ..Room::default() }.or(element.room).or(entry.room),
                syntax: if entry.get("formatted") == Some("false") {
                    Syntax::None
                } else {
                    Syntax::Printf
                },
                is_translatable: entry.get("translatable") != Some("false"),
                ..message.broken_if(element.fault.clone().or(fault))
            }
        };
        let mut add = |key: &str, element: &Element| {
            let mut message = message(key, element);
            // What it refers to is checked where that stands.
            if element.text().trim_start().starts_with('@') && message.text.contains('/') {
                let note = format!(
                    "\"{}\" only refers to another resource, so it is taken as empty",
                    excerpt(key)
                );
                catalogue.note(&file.name, element.line, note);
                (message.text, message.state) = ("".into(), State::Translated);
            }
            catalogue.add_pattern(message)
        };
        match &*entry.name {
            "string" => add(&name, entry),
            "string-array" => (entry.all("item").enumerate())
                .try_for_each(|(index, item)| add(&format!("{name}.{index}"), item)),
            _ => {
                let forms = entry.all("item").map(|item| Form {
                    name: item.get("quantity").unwrap_or_default().into(),
                    line: item.line,
                    text: text(item).text,
                });
                catalogue.add_plural(&message(&name, entry), &Vec::from_iter(forms))
            }
        }
    })
}

/// Outside quotes, each run of blanks is one space, and those at either end are dropped.
fn text(element: &Element) -> Unescaped {
    let (written, mut escaped, mut is_quoted) = (element.text(), String::new(), false);
    let mut characters = written.trim_ascii().chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\\' => escaped.extend([Some('\\'), characters.next()].into_iter().flatten()),
            '"' => is_quoted = !is_quoted,
            _ if character.is_ascii_whitespace() && !is_quoted => {
                while characters.next_if(char::is_ascii_whitespace).is_some() {}
                escaped.push(' ');
            }
            _ => escaped.push(character),
        }
    }
    escapes::java(&escaped)
}
