//! Gettext catalogues and templates.

mod entries;

use std::sync::Arc;

use entries::{Entries, Entry};
use lcdtext_fontgen::Error;

use super::{File, Format, Likeness};
use crate::catalogue::{
    Catalogue, Id, Message, language,
    message::composed,
    plural::{MAX_FORMS, Rule},
};

pub(super) const FORMAT: Format =
    Format { name: "gettext", extensions: &["po", "pot"], likeness, read };

fn likeness(file: &File<'_>) -> Likeness {
    let begins_line = |word: &&str| file.text().lines().any(|line| line.starts_with(word));
    Likeness::sure_if(["msgid \"", "msgstr"].iter().all(begins_line))
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let is_template = file.extension() == "pot";
    let mut language = if is_template { "en".into() } else { file.language() };
    let mut source_language: Arc<str> = "en".into();
    let mut forms = 0;
    let mut entries = Entries::new(file);
    while let Some(entry) = entries.next_entry() {
        if !entry.id.is_empty() || entry.context.is_some() {
            let mut messages = messages(file, &entry, &language, forms, is_template);
            messages.try_for_each(|message| catalogue.add(message))?;
            continue;
        }
        if let Some((line, fault)) = entry.fault {
            return Err(file.error(line, fault));
        }
        let header = |name: &str| {
            let mut fields = entry.texts.first()?.1.lines().filter_map(|line| line.split_once(':'));
            let (_, value) = fields.find(|(field, _)| field.trim().eq_ignore_ascii_case(name))?;
            Some(value.trim()).filter(|value| !value.is_empty())
        };
        source_language = header("X-Source-Language").map_or(source_language, language::named);
        language = match is_template {
            true => source_language.clone(),
            false => header("Language").map_or(language, language::named),
        };
        if let Some(rule) = header("Plural-Forms").and_then(Rule::parse).filter(|_| !is_template) {
            forms = rule.forms().min(MAX_FORMS);
            catalogue.plural_rules.insert(language.clone(), rule);
        }
    }
    catalogue.warnings.append(&mut entries.warnings);
    catalogue.source_language.get_or_insert(source_language);
    Ok(())
}

/// A message for each of an entry's forms, and for each that the header promises.
fn messages<'a>(
    file: &'a File<'a>,
    entry: &'a Entry,
    language: &'a Arc<str>,
    forms: usize,
    is_template: bool,
) -> impl Iterator<Item = Message> + 'a {
    let (key, plural) = (composed(&entry.id), entry.plural.as_deref().map(composed));
    let id = Id::Key { context: entry.context.as_deref().map(composed), key: key.clone() };
    let count = match plural {
        _ if entry.fault.is_some() => 1,
        None => 1,
        Some(_) if is_template => 2,
        Some(_) => forms.max(entry.texts.len()),
    };
    (0..count).map(move |form| {
        let (line, text) = match (entry.texts.get(form), &plural) {
            (_, Some(plural)) if is_template && form > 0 => (entry.line, &**plural),
            _ if is_template => (entry.line, &*key),
            (Some((line, text)), _) => (*line, text.as_str()),
            (None, _) => (entry.line, ""),
        };
        let line = entry.fault.as_ref().map_or(line, |&(line, _)| line);
        let message = file.message(line, language, id.clone(), text);
        let message = message.draft_if((entry.is_fuzzy && !is_template).then_some("fuzzy"));
        Message {
            source_line: Some(entry.line).filter(|_| !is_template && entry.has_sound_source),
            label: entry.label.clone(),
            form: plural.as_ref().map(|_| form),
            source: Some(key.clone()).filter(|_| entry.has_sound_source),
            source_plural: plural.clone().filter(|_| entry.has_sound_source),
            room: entry.room,
            syntax: entry.syntax,
            ..message.broken_if(entry.fault.as_ref().map(|(_, fault)| fault))
        }
    })
}
