//! The `.ts` files of Qt Linguist.

use std::sync::Arc;

use lcdtext_fontgen::Error;

use super::{
    File, Format, Likeness,
    xml::{self, Element},
};
use crate::catalogue::{
    Catalogue, Id, Message, Room, language,
    message::composed,
    placeholder::Syntax,
    plural::{MAX_FORMS, Rule},
};

pub(super) const FORMAT: Format = Format {
    name: "qt",
    extensions: &["ts"],
    likeness: |file| Likeness::sure_if(xml::has_root(file.text(), "TS")),
    read,
};

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    xml::expect_root(file, "TS")?;
    let (mut class, in_path) = (String::new(), language::in_path(&file.name));
    xml::each(file, file.text(), &["name", "message"], |around, entry| {
        let translation = entry.first("translation");
        let state = translation.and_then(|one| one.get("type"));
        if entry.name == "name" {
            class = entry.text();
            return Ok(());
        } else if matches!(state, Some("obsolete" | "vanished")) {
            return Ok(());
        }
        let stated = |name| around.first().and_then(|root| root.language(name));
        let source_language = stated("sourcelanguage").unwrap_or_else(|| "en".into());
        let language = stated("language").or(in_path.clone());
        let language = language.unwrap_or_else(|| file.language());
        let is_source = language::base(&language) == language::base(&source_language);
        catalogue.source_language.get_or_insert(source_language);

        let child = |name| entry.first(name).map(text).unwrap_or_default();
        let source = composed(&child("source"));
        let id = match entry.get("id") {
            Some(id) => Id::key(id),
            None => Id::within(format!("{class} {}", child("comment")).trim(), &source),
        };
        let remarks = ["extracomment", "comment", "translatorcomment", "extra-po-flags"];
        let is_plural = entry.get("numerus") == Some("yes");
        let model = Message {
            source_line: entry.first("source").map(|one| one.line),
            source_plural: is_plural.then(|| source.clone()),
            source: Some(source.clone()).filter(|source| !source.is_empty()),
            room: remarks
                .iter()
                .fold(entry.room, |room, name| room.or(Room::in_comment(&child(name)))),
            syntax: Syntax::Qt,
            ..file.message(entry.line, &language, id, "")
        };
        let mut forms = Vec::from_iter(translation.iter().flat_map(|one| one.all("numerusform")));
        forms.truncate(MAX_FORMS);
        match forms.len() {
            0 => forms.push(translation.unwrap_or(entry)),
            count => choose_rule(&language, count, catalogue),
        }
        for (index, form) in forms.into_iter().enumerate() {
            let own = if translation.is_some() { text(form) } else { String::new() };
            let message = match own.is_empty() && is_source {
                true => model.with_text(form.line, &source),
                false => model.with_text(form.line, &own).draft_if(state.map(|_| "unfinished")),
            };
            catalogue.add(Message {
                form: is_plural.then_some(index),
                ..message.broken_if(entry.fault.as_ref())
            })?;
        }
        Ok(())
    })
}

/// Qt's rules are the usual ones, but that it gives some languages one form, and Latvian its own.
fn choose_rule(language: &Arc<str>, forms: usize, catalogue: &mut Catalogue) {
    catalogue.plural_rules.entry(language.clone()).or_insert_with(|| {
        let header = match (forms, &*language::base(language)) {
            (1, _) => "nplurals=1; plural=0",
            (_, "lv") => "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2",
            _ => "",
        };
        Rule::parse(header).unwrap_or_else(|| Rule::of(language))
    });
}

fn text(element: &Element) -> String {
    // Qt shows the longest variant that fits, so the last and shortest must.
    let element = element.all("lengthvariant").last().unwrap_or(element);
    element.text_with(&|inner| {
        let value = inner.get("value").filter(|_| inner.name == "byte")?;
        let (digits, radix) = value.strip_prefix('x').map_or((value, 10), |digits| (digits, 16));
        char::from_u32(u32::from_str_radix(digits, radix).ok()?).map(String::from)
    })
}
