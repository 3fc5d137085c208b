//! Joins translations to their source, where a file does not hold both.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use lcdtext_fontgen::Error;

use super::{Catalogue, Id, Message, State, language};

/// A source that the user has `named` applies to every message. English, the default, applies only
/// to keyed messages that have no source of their own.
pub(super) fn link(catalogue: &mut Catalogue, named: Option<Arc<str>>) -> Result<(), Error> {
    let languages = catalogue.languages();
    if let Some(name) = named.as_ref().filter(|name| !languages.contains(name)) {
        return Err(Error::new(format!(
            "the source \"{name}\" is neither a file nor a language of the catalogue; use one of {}",
            languages.join(", ")
        )));
    }
    let is_named = named.is_some();
    let english = languages.iter().find(|name| language::is_english(name)).cloned();
    let Some(source_language) = named.or(english) else { return Ok(()) };
    if is_named || catalogue.source_language.is_none() {
        catalogue.source_language = Some(source_language.clone());
    }
    let is_open = |message: &Message| {
        is_named || message.source.is_none() && matches!(message.id, Id::Key { .. })
    };

    let sources: Vec<Message> = (catalogue.messages.iter())
        .filter(|message| message.language == source_language && !message.shown().is_empty())
        .cloned()
        .collect();
    let by_id: HashMap<_, _> = sources.iter().map(|one| ((&one.id, one.form), one)).collect();
    let mut first_files = Vec::new();
    let mut linked = HashSet::new();
    for message in catalogue.messages.iter_mut().filter(|message| is_open(message)) {
        if linked.insert(message.language.clone()) {
            first_files.push((message.language.clone(), message.file.clone()));
        }
        if let Some(source) = by_id.get(&(&message.id, message.form.map(|_| 0))) {
            message.source = Some(source.shown().into());
            message.room = message.room.or(source.room);
        }
        if let Some(plural) = message.form.and_then(|_| by_id.get(&(&message.id, Some(1)))) {
            message.source_plural = Some(plural.shown().into());
        }
    }

    let held: HashSet<_> =
        catalogue.messages.iter().map(|one| (one.language.clone(), one.id.clone())).collect();
    for (language, file) in first_files {
        for source in sources.iter().filter(|source| source.form.is_none_or(|form| form == 0)) {
            if !held.contains(&(language.clone(), source.id.clone())) {
                catalogue.add(Message {
                    state: State::Absent,
                    source: Some(source.shown().into()),
                    text: "".into(),
                    file: file.clone(),
                    line: 1,
                    language: language.clone(),
                    ..source.clone()
                })?;
            }
        }
    }
    Ok(())
}
