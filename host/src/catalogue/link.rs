//! Joins translations to their source, where a file does not hold both.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use lcdtext_fontgen::Error;

use super::{Catalogue, Id, Message, State, language};

/// A source that the user has `named` applies to every message. The default, which is English or a
/// file of no stated language, applies only to keyed messages that have no source of their own.
pub(super) fn link(catalogue: &mut Catalogue, named: Option<Arc<str>>) -> Result<(), Error> {
    let languages = catalogue.languages();
    if let Some(reason) = catalogue.notes.first().filter(|_| languages.is_empty()) {
        return Err(reason.clone());
    }
    if let Some(name) = named.as_ref().filter(|name| !languages.contains(name)) {
        return Err(Error::new(format!(
            "the source \"{name}\" is neither a file nor a language of the catalogue; use one of {}",
            languages.join(", ")
        )));
    }
    let is_named = named.is_some();
    let Some(source_language) = named.or_else(|| default_source(catalogue, &languages)) else {
        return Ok(());
    };
    if is_named || catalogue.source_language.is_none() {
        catalogue.source_language = Some(source_language.clone());
    }
    let own = catalogue.messages.iter().filter(|message| message.language == source_language);
    let (blanks, sources): (Vec<_>, Vec<_>) = own.cloned().partition(|one| one.shown().is_empty());
    let mut originals = Originals::new(&sources, &blanks);

    let is_open = |message: &&mut Message| {
        is_named || message.source.is_none() && !matches!(message.id, Id::Position(_))
    };
    let (mut first_files, mut linked) = (Vec::new(), HashSet::new());
    for message in catalogue.messages.iter_mut().filter(is_open) {
        let is_translation = &*message.language != language::SOURCE && message.case().is_none();
        if is_translation && linked.insert(message.language.clone()) {
            first_files.push((message.language.clone(), message.file.clone()));
        }
        originals.give_source(message);
    }
    add_absent(catalogue, &sources, first_files)
}

fn default_source(catalogue: &Catalogue, languages: &[Arc<str>]) -> Option<Arc<str>> {
    let is_unstated = |one: &&Message| &*one.language == language::SOURCE && one.source.is_none();
    let unstated = || catalogue.messages.iter().find(is_unstated).map(|one| &one.language);
    let english = || languages.iter().find(|name| language::is_english(name));
    languages.iter().find(|name| &***name == "en").or_else(unstated).or_else(english).cloned()
}

/// The messages of the source language.
struct Originals<'a> {
    /// The forms of each definition of a key. C may have several, as under `#if` and `#else`.
    definitions: HashMap<&'a Id, Vec<&'a [Message]>>,
    blanks: HashSet<&'a Id>,
    /// How often each language has defined such a key so far.
    seen: HashMap<(Arc<str>, Id), usize>,
}

impl<'a> Originals<'a> {
    fn new(sources: &'a [Message], blanks: &'a [Message]) -> Self {
        let mut definitions = HashMap::<_, Vec<_>>::new();
        for forms in sources.chunk_by(|one, next| one.id == next.id && next.is_later_form()) {
            definitions.entry(&forms[0].id).or_default().push(forms);
        }
        let blanks = blanks.iter().filter(|one| one.state == State::Empty).map(|one| &one.id);
        Self { definitions, blanks: blanks.collect(), seen: HashMap::new() }
    }

    fn give_source(&mut self, message: &mut Message) {
        let Some(forms) = self.definition(message) else {
            if let Some(definitions) = self.definitions.get(message.id.main()) {
                message.room = message.room.or(definitions[0][0].room);
            }
            // Nothing is to be translated. In a table, though, it is a cell that was left out.
            let is_meant = message.cell.is_none() && self.blanks.contains(&message.id);
            if message.state == State::Empty && is_meant {
                message.state = State::Translated;
            }
            return;
        };
        message.room = message.room.or(forms[0].room);
        // The first form is the singular, and the last the plural.
        let [first, last] = [0, forms.len() - 1].map(|form| Arc::from(forms[form].shown()));
        match message.form {
            Some(_) => (message.source, message.source_plural) = (Some(first), Some(last)),
            None => message.source = Some(last),
        }
    }

    /// A language's second definition of a key goes with the source's second.
    fn definition(&mut self, message: &Message) -> Option<&'a [Message]> {
        let definitions = self.definitions.get(&message.id)?;
        let mut number = 1;
        if definitions.len() > 1 {
            let seen = self.seen.entry((message.language.clone(), message.id.clone())).or_default();
            *seen += usize::from(!message.is_later_form());
            number = (*seen).clamp(1, definitions.len());
        }
        Some(definitions[number - 1])
    }
}

/// Adds, to the first file of each language, the keys that the language lacks.
fn add_absent(
    catalogue: &mut Catalogue,
    sources: &[Message],
    first_files: Vec<(Arc<str>, Arc<str>)>,
) -> Result<(), Error> {
    let mut held: HashSet<_> =
        catalogue.messages.iter().map(|one| (one.language.clone(), one.id.clone())).collect();
    let mut keys = HashSet::new();
    let is_wanted = |one: &&Message| one.is_translatable && !one.is_sequel();
    let wanted =
        Vec::from_iter(sources.iter().filter(is_wanted).filter(|one| keys.insert(&one.id)));
    for (language, file) in first_files {
        catalogue.text_bytes = 0;
        for &source in &wanted {
            if !held.remove(&(language.clone(), source.id.clone())) {
                catalogue.add(Message {
                    state: State::Absent,
                    source: Some(source.shown().into()),
                    text: "".into(),
                    file: file.clone(),
                    line: 1,
                    cell: None,
                    language: language.clone(),
                    ..source.clone()
                })?;
            }
        }
    }
    Ok(())
}
