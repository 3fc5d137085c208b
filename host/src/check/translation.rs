//! Faults of a translation that no display causes.

use super::{Kind, fit::list};
use crate::{
    Catalogue,
    catalogue::{Message, State, placeholder::Template, plural::Rule},
};

pub(super) fn untranslated(catalogue: &Catalogue, message: &Message) -> Option<(Kind, String)> {
    // A gettext file for the source language holds only what differs from the msgid.
    let is_source = catalogue.source_language.as_ref() == Some(&message.language);
    let detail = match (message.state, message.form) {
        (State::Translated, _) => return None,
        (State::Empty, _) if is_source && message.source.is_some() => return None,
        (State::Empty, Some(form)) => format!("plural form {form} is empty"),
        (State::Empty, None) => "the translation is empty".into(),
        (State::Fuzzy, _) => "the translation is marked fuzzy".into(),
        (State::Absent, _) => "the source has this key and the file does not".into(),
    };
    Some((Kind::Untranslated, detail))
}

pub(super) fn placeholders(catalogue: &Catalogue, message: &Message) -> Option<(Kind, String)> {
    let parse = |text| Template::parse(text, message.syntax);
    let singular = parse(message.source.as_deref()?);
    let plural = message.source_plural.as_deref().map(parse);
    let (source, own) = (plural.as_ref().unwrap_or(&singular), message.template());
    let (wanted, held) = (source.signature(), own.signature());
    // "One file" may do without the number, unless its form also serves 21.
    let may_omit = |form| {
        let rule = catalogue.plural_rules.get(&message.language);
        (held.is_subset(&wanted) || held == singular.signature())
            && rule.unwrap_or(&Rule::english()).implies_count(form)
    };
    if held == wanted || message.form.is_some_and(may_omit) {
        return None;
    }
    let written = |template: &Template<'_>| {
        let all = Vec::from_iter(template.placeholders().map(|one| one.written.to_owned()));
        if all.is_empty() { "none".into() } else { list(all.into_iter()) }
    };
    Some((
        Kind::Placeholder,
        format!("has {} where the source has {}", written(&own), written(source)),
    ))
}
