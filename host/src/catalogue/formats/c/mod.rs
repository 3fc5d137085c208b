//! The strings of C and C++ sources, as far as they can be known without the preprocessor.

mod languages;
mod names;
mod parts;
mod source;
mod strings;
mod tokens;

use std::collections::HashSet;

use lcdtext_fontgen::Error;
use names::is_macro;
use parts::{Found, Part};
use source::Source;
use tokens::Quoting;

use super::{File, Format, Likeness};
use crate::{
    catalogue::{
        Catalogue, Id, Message, State,
        escapes::Literals,
        language,
        message::{MAX_CHARACTERS, composed, too_long},
        placeholder::{MACRO_MARKS, Syntax},
        plural::Form,
    },
    escape::excerpt,
};

pub(super) const FORMAT: Format = Format {
    name: "c",
    extensions: &["h", "c", "cpp", "hpp", "cc", "hh", "cxx", "hxx", "ino", "pde", "inc"],
    likeness,
    read,
};

/// How deep macros may stand for other macros.
const MAX_DEPTH: usize = 16;

fn likeness(file: &File<'_>) -> Likeness {
    let is_code = |line: &str| {
        let line = line.trim();
        let is_declaration =
            ["char", "PROGMEM", "constexpr"].iter().any(|word| line.contains(word))
                && line.contains('=')
                && (line.ends_with('{') || line.contains('"') && line.contains(';'));
        is_declaration
            || ["#define ", "#include ", "#pragma ", "#ifndef "]
                .iter()
                .any(|start| line.starts_with(start))
    };
    Likeness::sure_if(file.text().lines().any(is_code))
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let mut source = Source::read(file, catalogue)?;
    languages::take_languages_from_names(&mut source.strings);
    // Among translations, a string in no language is one that they all share.
    let stated = || source.strings.iter().filter_map(|(_, language)| language.clone());
    let has_languages = stated().next().is_some();
    let english = stated().find(|language| language::is_english(language));
    let own = english.unwrap_or_else(|| file.language_or_source());
    let mut seen = HashSet::new();
    for (found, language) in &source.strings {
        let line = found.lines[1];
        if found.is_unseen {
            let note = "strings that are compared, or go to a serial port, a log or the compiler, are passed over";
            catalogue.note(&file.name, line, note);
            continue;
        }
        let Some((texts, fault)) = texts(file, &source, found, catalogue)? else { continue };
        let [name_line, first, last] = found.lines;
        let said = [last, first, name_line].iter().find_map(|line| source.comments.get(line));
        let (room, label) = said.cloned().unwrap_or_default();
        for (index, text) in texts.iter().enumerate() {
            let id = Id::key(found.key.as_ref().unwrap_or(text));
            let model = Message {
                room,
                syntax: Syntax::CSource,
                // An empty string was meant to be empty.
                state: State::Translated,
                is_translatable: found.key.is_some() && (language.is_some() || !has_languages),
                ..file.message(line, language.as_ref().unwrap_or(&own), id, text)
            };
            let model = model.broken_if(fault.as_ref());
            let is_new = index > 0 && found.key.is_some()
                || seen.insert((model.language.clone(), model.id.clone()));
            match &found.key {
                None if text.trim().is_empty() || !is_new && said.is_none() => {}
                None => catalogue.add(Message {
                    label: label.clone(),
                    source: Some(composed(text)).filter(|_| fault.is_none()),
                    ..model
                })?,
                Some(_) if index > 0 => {
                    let name = (index + 1).to_string();
                    catalogue.add_case(&model, &Form { name, line, text: text.clone() })?;
                }
                Some(_) => {
                    if !is_new {
                        let note = "some names are defined more than once, as under #if; each of their texts is checked";
                        catalogue.note(&file.name, line, note);
                    }
                    catalogue.add(model)?;
                }
            }
        }
    }
    Ok(())
}

/// The texts of a string, which zero bytes may part, and any fault.
type Texts = (Vec<String>, Option<String>);

/// A name that proves not to be a string has no texts.
fn texts(
    file: &File<'_>,
    source: &Source<'_>,
    found: &Found<'_>,
    catalogue: &mut Catalogue,
) -> Result<Option<Texts>, Error> {
    let line = found.lines[1];
    let text = Literals::new(file.encoding.as_deref());
    let mut joiner = Joiner { source, text, unknown: Vec::new(), has_literal: false, steps: 0 };
    // In code, what stands before a string may be a keyword or a type.
    let is_code = |part: &&Part<'_>| matches!(part, Part::Macro(name) if found.key.is_none() && !is_macro(name) && !source.macros.contains_key(name));
    let parts = Vec::from_iter(found.parts.iter().filter(|part| !is_code(part)).copied());
    let is_within_limits = joiner.join(&parts, 0);
    catalogue.spend(joiner.steps).map_err(|fault| file.error(line, fault))?;
    if !is_within_limits {
        return Err(file.error(line, too_long()));
    }
    for name in joiner.unknown.iter().filter(|_| joiner.has_literal || found.is_array) {
        let note = format!(
            "the text of {} is not known without the preprocessor, so it counts as a placeholder",
            excerpt(name)
        );
        catalogue.note(&file.name, line, note);
    }
    let joined = joiner.text.finish();
    let mut texts =
        Vec::from_iter(joined.text.split('\0').filter(|text| !text.is_empty()).map(String::from));
    texts.resize(texts.len().max(1), String::new());
    Ok((joiner.has_literal || found.is_array).then_some((texts, joined.fault)))
}

/// Joins the parts of a string, and spells out the macros of the same file.
struct Joiner<'a> {
    source: &'a Source<'a>,
    text: Literals<'a>,
    unknown: Vec<&'a str>,
    has_literal: bool,
    steps: usize,
}

impl<'a> Joiner<'a> {
    /// Stops, and says so, once the text is longer than any message may be.
    fn join(&mut self, parts: &[Part<'a>], depth: usize) -> bool {
        parts.iter().all(|&part| {
            self.steps += size_of::<Part<'_>>();
            self.has_literal |= matches!(part, Part::Literal(..));
            match part {
                Part::Literal(text, Quoting::Raw) => self.text.push_raw(text),
                Part::Literal(text, quoting) => {
                    if quoting == Quoting::NotClosed {
                        self.text.fail("the string is not closed; end it with \"");
                    }
                    self.steps += text.len();
                    self.text.push(text, quoting == Quoting::Wide);
                }
                Part::Break => self.text.push_raw("\0"),
                Part::Wrapper(name) if !self.source.builders.contains(name) => {}
                Part::Wrapper(name) | Part::Macro(name) => match self.source.macros.get(name) {
                    Some(Some(parts)) if depth < MAX_DEPTH => return self.join(parts, depth + 1),
                    // As gettext writes the macros of <inttypes.h>.
                    _ if name.starts_with("PRI") && !is_macro(name) => {
                        self.text.push_raw(&format!("<{name}>"))
                    }
                    _ => {
                        self.unknown.push(name);
                        self.text.push_raw(&format!("{}{name}{}", MACRO_MARKS[0], MACRO_MARKS[1]));
                    }
                },
            }
            self.text.len() <= 4 * MAX_CHARACTERS && self.steps <= 256 * MAX_CHARACTERS
        })
    }
}
