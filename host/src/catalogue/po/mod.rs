//! Gettext catalogues and templates.

mod entries;

use std::sync::Arc;

use entries::{Entries, Entry};
use lcdtext_fontgen::Error;

use super::{
    Catalogue, Id, Message, State, language, message::composed, placeholder::Syntax, plural::Rule,
    reader::File,
};

/// How far into a file its header is looked for.
const HEADER_BYTES: usize = 64 * 1024;
/// No language has more than six.
const MAX_FORMS: usize = 10;

pub(super) fn is_likely(text: &str) -> bool {
    ["msgid \"", "msgstr"].iter().all(|word| text.lines().any(|line| line.starts_with(word)))
}

/// The legacy encoding that a header declares, unless the file has since been saved as UTF-8.
pub(super) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEADER_BYTES)]).to_lowercase();
    let line = head.split_once("\"content-type:")?.1.lines().next()?;
    let label = line.split_once("charset=")?.1.split(['\\', '"', ';']).next()?.trim();
    let is_utf8 = !bytes.is_ascii() && str::from_utf8(bytes).is_ok();
    let says_nothing = matches!(label, "" | "charset" | "ascii" | "us-ascii");
    let label = match label {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        label => label,
    };
    (!is_utf8 && !says_nothing && !label.starts_with("utf")).then(|| label.into())
}

pub(super) fn read(file: &File, catalogue: &mut Catalogue) -> Result<(), Error> {
    let is_template = file.name.to_lowercase().ends_with(".pot");
    let mut language = if is_template { "en".into() } else { language::of_file(&file.name) };
    let mut source_language: Arc<str> = "en".into();
    let mut forms = 0;
    let mut entries = Entries::new(file);
    while let Some(entry) = entries.next_entry()? {
        if !entry.id.is_empty() || entry.context.is_some() {
            let mut messages = messages(file, &entry, &language, forms, is_template);
            messages.try_for_each(|message| catalogue.add(message))?;
            continue;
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
    file: &'a File,
    entry: &'a Entry,
    language: &'a Arc<str>,
    forms: usize,
    is_template: bool,
) -> impl Iterator<Item = Message> + 'a {
    let (key, plural) = (composed(&entry.id), entry.plural.as_deref().map(composed));
    let id = Id::Key { context: entry.context.as_deref().map(composed), key: key.clone() };
    let count = match plural {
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
        let message = Message::new(&file.name, line, language, id.clone(), text);
        let is_fuzzy = entry.is_fuzzy && !is_template && !text.is_empty();
        Message {
            source_line: Some(entry.line).filter(|_| !is_template),
            label: entry.label.clone(),
            form: plural.as_ref().map(|_| form),
            state: if is_fuzzy { State::Fuzzy } else { message.state },
            source: Some(key.clone()),
            source_plural: plural.clone(),
            room: entry.room,
            syntax: if entry.has_no_printf { Syntax::Braces } else { Syntax::Both },
            ..message
        }
    })
}
