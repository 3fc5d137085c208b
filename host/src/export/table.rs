//! A catalogue as a full grid: a text for every message in every language.

use std::{collections::HashMap, sync::Arc};

use super::names::{Name, Names};
use crate::{
    Catalogue, Error,
    catalogue::{
        Id, Message, State,
        placeholder::{Argument, Piece, Syntax, Template},
        plural::Rule,
    },
    escape::excerpt,
};

/// The messages by language, identity and plural form.
type Held<'a> = HashMap<(&'a str, &'a Id, usize), &'a Message>;

pub(super) struct Table<'a> {
    /// The source language comes first.
    pub languages: Vec<Language<'a>>,
    pub entries: Vec<Entry<'a>>,
}

pub(super) struct Language<'a> {
    pub tag: Arc<str>,
    pub name: Name,
    /// A second name, from the heading of its column.
    pub alias: Option<Name>,
    pub rule: Rule,
    /// A text for each form of each entry.
    pub texts: Vec<Text<'a>>,
}

/// A message in all its languages.
pub(super) struct Entry<'a> {
    pub name: Name,
    /// Its form in the source language if there is one, and otherwise the first that was read.
    pub model: &'a Message,
    /// Where its texts start, and how many it has in each language.
    pub first: usize,
    pub forms: usize,
    /// The names of its values, which follow the `positions` that have no name.
    names: Vec<&'a str>,
    positions: usize,
}

pub(super) struct Text<'a> {
    pub text: &'a str,
    /// What gives it its size and syntax.
    pub message: &'a Message,
    pub entry: usize,
}

impl<'a> Text<'a> {
    pub fn template(&self) -> Template<'a> {
        Template::parse(self.text, self.message.syntax)
    }
}

impl<'a> Entry<'a> {
    /// `main` is the message that `model` is a case of, whose values it takes too.
    fn new([main, model]: [&'a Message; 2], names: &mut Names, first: usize, forms: usize) -> Self {
        let sources = [main.source_plural.as_deref(), Some(source(main)), Some(source(model))];
        let templates =
            sources.into_iter().flatten().map(|text| Template::parse(text, model.syntax));
        let name = names.of(&spoken_key(model));
        let mut entry = Self { name, model, first, forms, names: Vec::new(), positions: 0 };
        for template in templates {
            for placeholder in template.placeholders() {
                match placeholder.argument {
                    Argument::Position(index) => entry.positions = entry.positions.max(index + 1),
                    Argument::Name(name) if entry.names.contains(&name) => {}
                    Argument::Name(name) => entry.names.push(name),
                }
            }
        }
        entry
    }

    /// The source text.
    pub fn source(&self) -> &'a str {
        source(self.model)
    }

    /// The index of a value among those that the source takes, which are all that a caller gives.
    pub fn index_of(&self, argument: Argument<'_>) -> Option<usize> {
        match argument {
            Argument::Position(index) => (index < self.positions).then_some(index),
            Argument::Name(name) => {
                Some(self.positions + self.names.iter().position(|&other| other == name)?)
            }
        }
    }
}

impl<'a> Table<'a> {
    pub fn new(catalogue: &'a Catalogue) -> Result<Self, Error> {
        catalogue.refuse_broken()?;
        let mut tags = catalogue.languages();
        if let Some(source) = &catalogue.source_language {
            tags.retain(|tag| tag != source);
            tags.insert(0, source.clone());
        }
        let held = index(catalogue)?;
        let entries = entries(catalogue);
        let forms: usize = entries.iter().map(|entry| entry.forms).sum();
        if forms == 0 || forms * tags.len() > 2 * Catalogue::MAX_MESSAGES {
            let (languages, most) = (tags.len(), 2 * Catalogue::MAX_MESSAGES);
            return Err(Error::new(format!(
                "{forms} messages in {languages} languages cannot be exported; give 1 to {most} texts"
            )));
        }

        let (mut names, mut languages) = (Names::new(), Vec::new());
        for tag in tags {
            let rule = catalogue.plural_rules.get(&tag).cloned().unwrap_or_else(Rule::english);
            let mut texts = Vec::new();
            for (index, entry) in entries.iter().enumerate() {
                for form in (0..entry.forms).map(|form| form.min(rule.forms() - 1)) {
                    let own = held.get(&(&*tag, &entry.model.id, form)).copied();
                    let text = match (own, &entry.model.source_plural) {
                        (Some(own), _) if own.state == State::Translated => &own.text,
                        (None, _) if entry.model.case().is_some() => {
                            in_place_of_case(&held, &tag, &rule, entry.model)
                        }
                        (_, Some(plural)) if !rule.is_singular(form) => plural,
                        _ => entry.source(),
                    };
                    texts.push(Text { text, message: own.unwrap_or(entry.model), entry: index });
                }
            }
            languages.push(Language { name: names.of(&tag), alias: None, tag, rule, texts });
        }
        for language in &mut languages {
            language.alias = catalogue.headings.get(&language.tag).map(|word| names.of(word));
        }
        Ok(Self { languages, entries })
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text<'a>> {
        self.languages.iter().flat_map(|language| &language.texts)
    }
}

/// A language that does not tell a case apart shows its usual text for it.
fn in_place_of_case<'a>(
    held: &Held<'a>,
    language: &str,
    rule: &Rule,
    case: &'a Message,
) -> &'a str {
    let count = case.case().and_then(|name| name.strip_prefix('=')?.parse().ok());
    let form = count.map_or(rule.forms() - 1, |count| rule.form_of(count));
    let usual = [form, 0].into_iter().find_map(|form| held.get(&(language, case.id.main(), form)));
    match usual.filter(|usual| usual.state == State::Translated) {
        // In C a case is a further line, which this language does without.
        Some(_) if case.syntax == Syntax::CSource => "",
        Some(usual) => &usual.text,
        None => &case.text,
    }
}

fn source(message: &Message) -> &str {
    message.source.as_deref().unwrap_or(&message.text)
}

/// Refuses a key with two translations, as there is no telling which is meant.
fn index(catalogue: &Catalogue) -> Result<Held<'_>, Error> {
    let mut held = HashMap::new();
    for message in &catalogue.messages {
        let place = (&*message.language, &message.id, message.form.unwrap_or(0));
        let first: &mut &Message = held.entry(place).or_insert(message);
        if first.state != State::Translated {
            *first = message;
        } else if message.state == State::Translated && message.text != first.text {
            let (key, Message { file, line, language, .. }) = (excerpt(message.key()), first);
            return Err(message.error(format!(
                "\"{key}\" already has another {language} text at {file}:{line}; remove or rename one"
            )));
        }
    }
    Ok(held)
}

/// The messages in the order in which they first appear.
fn entries(catalogue: &Catalogue) -> Vec<Entry<'_>> {
    let (mut places, mut models) = (HashMap::new(), Vec::<(&Message, usize)>::new());
    for message in &catalogue.messages {
        let place = *places.entry(&message.id).or_insert_with(|| {
            models.push((message, 1));
            models.len() - 1
        });
        let (model, forms) = &mut models[place];
        let is_source = catalogue.source_language.as_ref() == Some(&message.language);
        let is_better = is_source || source(model).is_empty();
        if is_better && !source(message).is_empty() && message.form.is_none_or(|form| form == 0) {
            *model = message;
        }
        *forms = message.form.map_or(1, |form| (form + 1).max(2)).max(*forms);
    }
    let (mut names, mut next) = (Names::new(), 0);
    let entries = models.iter().map(|&(model, forms)| {
        next += forms;
        let main = places.get(model.id.main()).map_or(model, |&place| models[place].0);
        Entry::new([main, model], &mut names, next - forms, forms)
    });
    entries.collect()
}

/// The words that name a message: its label, or its context and its key less any placeholders.
fn spoken_key(message: &Message) -> String {
    let unprefixed = |key: &str| key.strip_prefix("MSG_").unwrap_or(key).to_owned();
    if let Some(label) = &message.label {
        return unprefixed(label);
    }
    let pieces = Template::parse(message.key(), message.syntax).0;
    let words = pieces.iter().map(|piece| if let Piece::Text(text) = piece { text } else { " " });
    let [context, case] = [message.context(), message.case()].map(Option::unwrap_or_default);
    format!("{context} {} {case}", unprefixed(&String::from_iter(words)))
}
