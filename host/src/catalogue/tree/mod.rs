//! Nested maps and lists, from JSON and YAML. Their keys are names of messages, or languages, or
//! the fields of a record such as `{"key": …, "comment": …, "en": …, "cs": …}`.

mod node;
mod record;
mod walk;

use lcdtext_fontgen::Error;
pub(super) use node::{Budget, Node, Value};
use walk::{Place, Walk};

use super::{
    Catalogue, Id, Message,
    file::File,
    language,
    message::composed,
    placeholder::Syntax,
    plural::{CATEGORIES, Form},
    role::Role,
};
use crate::escape::excerpt;

/// Adds the messages of a tree. `has_plural_maps` says whether `one` and `other` are always the
/// forms of a plural, as in Rails.
pub(super) fn read(
    file: &File<'_>,
    root: &Node,
    has_plural_maps: bool,
    catalogue: &mut Catalogue,
) -> Result<(), Error> {
    let own = language::in_path(&file.name);
    let walk = |looks_for_languages| {
        let (leaves, notes) = Default::default();
        let mut walk = Walk { file, looks_for_languages, has_plural_maps, leaves, notes };
        walk.node(root, Place { language: own.clone(), ..Place::default() }).map(|()| walk)
    };
    // Keys that are languages, in a file that is mostly other messages, are a menu of languages.
    let mut found = walk(true)?;
    let loose = found.leaves.iter().filter(|(_, place)| !place.is_in_language).count();
    let translated = found.leaves.iter().filter(|leaf| is_translation(leaf)).count();
    let has_languages = translated >= loose.max(1) || loose == 0 && own.is_none();
    if !has_languages && loose < found.leaves.len() {
        drop(found);
        found = walk(false)?;
    }
    found.notes.into_iter().for_each(|(line, note)| catalogue.note(&file.name, line, note));
    let fallback = file.language();
    for (node, place) in found.leaves {
        if has_languages && !place.is_in_language {
            let note =
                format!("\"{}\" is passed over, as it is in no language", excerpt(&place.key));
            catalogue.note(&file.name, node.line, note);
            continue;
        }
        let id = Id::within(place.context, &place.key);
        let language = place.language.as_ref().unwrap_or(&fallback);
        let model = Message {
            room: place.room,
            source: place.source.map(composed),
            syntax: Syntax::DoubleBraces,
            ..file.message(node.line, language, id, node.text())
        };
        let form = |(name, one): &(String, Node)| {
            let is_form = CATEGORIES.contains(&&**name);
            is_form.then(|| Form { name: name.clone(), line: one.line, text: one.text().into() })
        };
        match node.members() {
            [] => catalogue.add_pattern(model)?,
            forms => {
                catalogue.add_plural(&model, &Vec::from_iter(forms.iter().filter_map(form)))?
            }
        }
    }
    Ok(())
}

/// Whether a text stands under a language, and is not just the name of one.
fn is_translation((node, place): &(&Node, Place<'_>)) -> bool {
    let named = Role::of_name(node.text());
    let is_name = named.language().is_some_and(|named| {
        node.text().len() > 3
            || place.language.as_deref().map(language::base) == Some(language::base(named))
    });
    place.is_in_language && !is_name
}
