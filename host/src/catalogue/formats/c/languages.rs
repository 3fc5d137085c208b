//! Languages in the names of C.

use std::{collections::HashSet, sync::Arc};

use super::parts::Found;
use crate::catalogue::language;

/// The rest of a name, and the language that it ends in: `DOOR_CS`, `DOOR_PT_BR`, `czech`.
pub(super) fn language_in(name: &str) -> Option<(&str, Arc<str>)> {
    let starts = name.rmatch_indices('_').take(2).map(|(at, _)| at + 1).chain([0]).take(2);
    let found = starts.filter(|start| name.len() - start < 32).filter_map(|start| {
        Some((name[..start].trim_end_matches('_'), language::known(&name[start..])?))
    });
    // `NO_DE` is more likely the German for "no" than a kind of Norwegian.
    let is_likely = |(_, tag): &(&str, Arc<str>)| {
        !tag.contains('-') || ["pt", "zh", "en", "es", "fr", "de"].contains(&&*language::base(tag))
    };
    found.filter(is_likely).last()
}

/// One file may hold `DOOR_EN` and `DOOR_CS`. Names are taken so if most of them end in a language,
/// and some message is there in two.
pub(super) fn take_languages_from_names(strings: &mut [(Found<'_>, Option<Arc<str>>)]) {
    let split = |found: &Found<'_>| {
        let key = found.key.as_deref()?;
        let (name, inner) = key.split_at(key.find('.').unwrap_or(key.len()));
        let (stem, language) = language_in(name)?;
        Some((format!("{stem}{inner}").trim_start_matches('.').to_owned(), language))
    };
    let splits = Vec::from_iter(strings.iter().map(|(found, _)| split(found)));
    let named = strings.iter().filter(|(found, _)| found.key.is_some()).count();
    let pairs: HashSet<_> = splits.iter().flatten().collect();
    let stems: HashSet<_> = pairs.iter().map(|(stem, _)| stem).collect();
    if splits.iter().flatten().count() * 2 > named && stems.len() < pairs.len() {
        for ((found, language), split) in strings.iter_mut().zip(splits) {
            if let Some((stem, own)) = split {
                (found.key, *language) = (Some(stem), Some(own));
            }
        }
    }
}
