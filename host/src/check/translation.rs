//! Faults of a translation that no display causes.

use super::{Fault, Kind, fit::list};
use crate::{
    Catalogue,
    catalogue::{
        Message, State,
        placeholder::{Arguments, Syntax, Template},
        plural::Rule,
    },
};

/// Why firmware would not show the text at all.
pub(super) fn unusable(catalogue: &Catalogue, message: &Message) -> Option<Fault> {
    // A gettext file for the source language holds only what differs from the msgid.
    let is_source = catalogue.source_language.as_ref() == Some(&message.language);
    let (detail, remedy) = match (&message.state, message.form) {
        (State::Translated, _) => return None,
        (State::Empty, _) if is_source && message.source.is_some() => return None,
        (State::Unreadable(fault), _) => {
            return Some(Fault::from_sentence(Kind::Unreadable, fault));
        }
        (State::Empty, Some(_)) => ("this plural form is empty".into(), "translate it"),
        (State::Empty, None) => ("the translation is empty".into(), "translate it"),
        (State::Draft(word), _) => {
            (format!("the translation is marked {word}"), "review it, and clear the mark")
        }
        (State::Absent, _) => ("the source has this key and the file does not".into(), "add it"),
    };
    Some(Fault::new(Kind::Untranslated, detail, remedy))
}

pub(super) fn placeholders(catalogue: &Catalogue, message: &Message) -> Option<Fault> {
    let singular = message.source.as_deref()?;
    let source = message.source_plural.as_deref().unwrap_or(singular);
    // "One file" may do without the number, unless its form also serves 21.
    let may_omit = || {
        let rule = catalogue.plural_rules.get(&message.language);
        message.form.is_some_and(|form| match rule {
            Some(rule) => rule.implies_count(form),
            None => Rule::english().implies_count(form),
        })
    };
    if message.syntax == Syntax::CFormat {
        return printf_fault(source, message.shown(), may_omit);
    }
    let parse = |text| Template::parse(text, message.syntax);
    let (source, own) = (parse(source), message.template());
    let (wanted, held) = (source.signature(), own.signature());
    if held == wanted
        || (held.is_subset(&wanted) || held == parse(singular).signature()) && may_omit()
    {
        return None;
    }
    let [own, source] =
        [own, source].map(|template| template.values().map(|one| one.written).collect());
    Some(difference(own, source))
}

/// Compares as `msgfmt -c` does. Values come to printf in order, so only the last can be left out.
fn printf_fault(source: &str, own: &str, may_omit: impl Fn() -> bool) -> Option<Fault> {
    let source = Arguments::of(source, false).ok()?;
    let own = match Arguments::of(own, true) {
        Ok(own) => own,
        Err(fault) => return Some(Fault::from_sentence(Kind::Placeholder, fault)),
    };
    let is_right = own.types == source.types || source.types.starts_with(&own.types) && may_omit();
    (!is_right).then(|| difference(own.written, source.written))
}

fn difference(own: Vec<&str>, source: Vec<&str>) -> Fault {
    let sorted = |all: &[&str]| {
        let mut all = Vec::from_iter(all.iter().map(|one| one.to_string()));
        all.sort();
        all
    };
    let remedy = match source.is_empty() {
        true => "take it out",
        false if sorted(&own) == sorted(&source) => {
            "keep the source's order, or number them as in %2$s and %1$d"
        }
        false => "use the same placeholders as the source",
    };
    let [own, source] = [own, source].map(|all| match all.is_empty() {
        true => "none".into(),
        false => list(all.into_iter().map(String::from)),
    });
    Fault::new(Kind::Placeholder, format!("has {own} where the source has {source}"), remedy)
}
