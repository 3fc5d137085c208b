//! XLIFF 1.2 and 2.

use std::sync::Arc;

use lcdtext_fontgen::Error;

use super::{
    File, Format, Likeness,
    xml::{self, Element},
};
use crate::catalogue::{
    Catalogue, Id, Message, Room, State, language,
    message::composed,
    placeholder::{Syntax, Template},
    plural::MAX_FORMS,
};

pub(super) const FORMAT: Format = Format {
    name: "xliff",
    extensions: &["xlf", "xliff"],
    likeness: |file| Likeness::sure_if(xml::has_root(file.text(), "xliff")),
    read,
};

/// The states of a translation that is not ready.
const DRAFTS: [&str; 11] = [
    "rejected",
    "needs-work",
    "needs-review",
    "new",
    "initial",
    "needs-translation",
    "needs-adaptation",
    "needs-l10n",
    "needs-review-translation",
    "needs-review-adaptation",
    "needs-review-l10n",
];

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    xml::expect_root(file, "xliff")?;
    let in_path = language::in_path(&file.name);
    let has_targets = file.text().contains("target>") || file.text().contains("<target");
    let (mut first_part, mut plural_group) = (None, None);
    let mut plurals = Vec::new();
    xml::each(file, file.text(), &["trans-unit", "unit"], |around, unit| {
        let stated = |names: [&str; 2]| {
            around.iter().find_map(|one| names.iter().find_map(|name| one.language(name)))
        };
        let source_language = stated(["source-language", "srcLang"]).unwrap_or_else(|| "en".into());
        let language = stated(["target-language", "trgLang"]).or(in_path.clone());
        let language = match language {
            Some(language) => language,
            None if has_targets => file.language(),
            None => source_language.clone(),
        };
        let is_source = language == source_language;
        catalogue.source_language.get_or_insert(source_language);
        // What a converter makes of the header of a gettext file.
        if unit.get("restype") == Some("x-gettext-domain-header") {
            return Ok(());
        }
        // Keys need to differ only within one <file>, so later ones lend theirs a context.
        let part = around.iter().find(|one| one.name == "file");
        let later = part.filter(|part| *first_part.get_or_insert(part.offset) != part.offset);
        let context = later.and_then(|part| part.get("original").or(part.get("id")));
        let key = ["resname", "name", "id"].iter().find_map(|name| unit.get(name));
        let id = Id::within(context.unwrap_or_default(), key.unwrap_or_default());
        let is_fixed =
            around.iter().chain([unit]).filter_map(|one| one.get("translate")).next_back()
                == Some("no");
        let mut message = message(file, unit, &language, id, is_source || is_fixed);
        message.room = around.iter().rev().map(room).fold(message.room, Room::or);
        if unit.get("maxwidth").is_some() && !is_in_characters(unit) {
            let note = "a maxwidth is passed over, as its size-unit is not \"char\"";
            catalogue.note(&file.name, unit.line, note);
        }

        let group = around.last().filter(|group| group.get("restype") == Some("x-gettext-plurals"));
        if plural_group != group.map(|group| group.offset) {
            add_plural(&mut plurals, catalogue)?;
            plural_group = group.map(|group| group.offset);
        }
        match group {
            Some(_) => {
                plurals.push(message);
                if plurals.len() > MAX_FORMS { add_plural(&mut plurals, catalogue) } else { Ok(()) }
            }
            None => catalogue.add_pattern(message),
        }
    })?;
    add_plural(&mut plurals, catalogue)
}

/// `may_be_source` says that the source serves where there is no translation.
fn message(
    file: &File<'_>,
    unit: &Element,
    language: &Arc<str>,
    id: Id,
    may_be_source: bool,
) -> Message {
    // In version 2 a unit is cut into segments, with what lies between them as "ignorable".
    let segments = unit.elements().filter(|one| matches!(&*one.name, "segment" | "ignorable"));
    let parts = if unit.name == "unit" { segments.collect() } else { vec![unit] };
    let (mut source, mut target, mut draft) = (String::new(), String::new(), None);
    let mut is_whole = true;
    for part in &parts {
        let [own_source, own_target] = ["source", "target"].map(|name| part.first(name));
        let own_target = own_target.or(own_source.filter(|_| part.name == "ignorable"));
        source.extend(own_source.map(|one| text(unit, one)));
        target.extend(own_target.map(|one| text(unit, one)));
        is_whole &= own_target.is_some();
        let state = own_target.and_then(|one| one.get("state")).or(part.get("state"));
        draft = draft.or(DRAFTS.into_iter().find(|&one| Some(one) == state));
    }
    if may_be_source && (target.is_empty() || draft.is_some())
        || source.is_empty() && target.is_empty()
    {
        (target, draft, is_whole) = (source.clone(), None, true);
    }
    let line_of = |name| parts.iter().find_map(|part| part.first(name)).map(|one| one.line);
    let line = line_of("target").or(line_of("source")).unwrap_or(unit.line);
    let notes = unit.all("note").chain(unit.all("notes"));
    let message = file.message(line, language, id, if is_whole { &target } else { "" });
    Message {
        source_line: line_of("source"),
        syntax: Syntax::DoubleBraces,
        source: Some(composed(&source)),
        room: notes.map(|note| Room::in_comment(&note.text())).fold(room(unit), Room::or),
        state: if source.is_empty() { State::Translated } else { message.state.clone() },
        ..message
    }
    .draft_if(draft)
    .broken_if(unit.fault.as_ref())
}

/// The units of a group, as the forms of one message.
fn add_plural(units: &mut Vec<Message>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let Some(first) = units.first().cloned() else { return Ok(()) };
    catalogue.rule(&first.language);
    let id = Id::within(first.context().unwrap_or_default(), first.key().trim_end_matches("[0]"));
    let source_plural = units.get(1).unwrap_or(&first).source.clone();
    units.drain(..).enumerate().try_for_each(|(form, unit)| {
        let (id, source, source_plural) = (id.clone(), first.source.clone(), source_plural.clone());
        catalogue.add(Message { id, form: Some(form), source, source_plural, ..unit })
    })
}

/// Tools that count in characters often leave the unit out.
fn is_in_characters(element: &Element) -> bool {
    element.get("size-unit").is_none_or(|unit| matches!(unit, "char" | "col" | "row" | "glyph"))
}

fn room(element: &Element) -> Room {
    // Version 2 writes "16", or "4,16" with a least size.
    let restriction = element.get("sizeRestriction").and_then(|range| range.rsplit(',').next());
    let width = element.get("maxwidth").filter(|_| is_in_characters(element)).and_then(Room::count);
    let rows = element.get("maxheight").filter(|_| is_in_characters(element)).and_then(Room::count);
    let stated = match rows {
        Some(_) => Room { columns: width, rows, characters: None },
        None => Room { characters: width.or(restriction.and_then(Room::count)), ..Room::default() },
    };
    stated.or(Room::in_comment(element.get("weblate-flags").unwrap_or_default())).or(element.room)
}

/// The text of a source or a target. Markup is dropped, and a code that stands for a value becomes
/// a placeholder.
fn text(unit: &Element, element: &Element) -> String {
    let text = element.text_with(&|inner| match &*inner.name {
        "x" | "ph" => {
            let shown = ["equiv-text", "equiv", "disp"].iter().find_map(|name| inner.get(name));
            let code =
                Some(inner.text()).filter(|code| !code.is_empty()).or(shown.map(String::from));
            let has_value = |code: &String| {
                Template::parse(code, Syntax::DoubleBraces).placeholders().count() > 0
            };
            let name =
                inner.get("id").unwrap_or_default().replace(|c: char| !c.is_alphanumeric(), "_");
            match inner.get("ctype") == Some("lb") {
                true => Some("\n".into()),
                false => Some(code.filter(has_value).unwrap_or_else(|| format!("{{{name}}}"))),
            }
        }
        "cp" => char::from_u32(u32::from_str_radix(inner.get("hex")?, 16).ok()?).map(String::from),
        "bpt" | "ept" | "it" => Some(String::new()),
        _ => None,
    });
    // An editor that indents the file puts the text on lines of its own.
    let is_kept = element.get("space").or(unit.get("space")) == Some("preserve");
    match text.starts_with('\n') && !is_kept {
        true => Vec::from_iter(text.split_ascii_whitespace()).join(" "),
        false => text,
    }
}
