//! JSON, flat or nested. `serde_json` lends out the text of each value, which gives its line.

use std::{collections::HashMap, fmt, sync::Arc};

use lcdtext_fontgen::Error;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{Catalogue, Id, Message, Room, language, placeholder::Syntax, reader::File, too_many};

const MAX_DEPTH: usize = 16;
/// Each message holds the names of all the objects around it.
const MAX_KEY_BYTES: usize = 1024;

pub(super) fn is_likely(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

pub(super) fn read(file: &File, catalogue: &mut Catalogue) -> Result<(), Error> {
    let start = catalogue.messages.len();
    // Names of languages beside other messages are a menu of languages, not translations.
    if Walk::run(file, catalogue, true)? && catalogue.messages[start..].iter().any(is_own(file)) {
        catalogue.messages.truncate(start);
        Walk::run(file, catalogue, false)?;
    }
    Ok(())
}

/// Whether a message is in the language that its file's name stands in for.
fn is_own(file: &File) -> impl Fn(&Message) -> bool {
    let own =
        Some(language::of_file(&file.name)).filter(|_| language::in_path(&file.name).is_none());
    move |message| own.as_ref() == Some(&message.language)
}

#[derive(Clone, Default)]
struct Place {
    key: String,
    depth: usize,
    language: Option<Arc<str>>,
    room: Room,
}

struct Walk<'a> {
    file: &'a File,
    catalogue: &'a mut Catalogue,
    /// How many bytes have had their line ends counted, and the line that they end in.
    counted: usize,
    line: usize,
    looks_for_languages: bool,
    has_languages: bool,
}

impl<'a> Walk<'a> {
    /// Reads the file, and says whether any keys were taken for languages.
    fn run(
        file: &'a File,
        catalogue: &'a mut Catalogue,
        looks_for_languages: bool,
    ) -> Result<bool, Error> {
        let mut walk = Self {
            file,
            catalogue,
            counted: 0,
            line: 1,
            looks_for_languages,
            has_languages: false,
        };
        let root: &RawValue = walk.parse(file.source.text())?;
        if !root.get().starts_with(['{', '[']) {
            return Err(file
                .source
                .error(1, "expected an object of messages; enclose them in { }"));
        }
        walk.value(
            root.get(),
            Place { language: language::in_path(&file.name), ..Place::default() },
        )?;
        Ok(walk.has_languages)
    }

    /// The line where a part of the file begins. Values come in order, so this is one pass in all.
    fn line_of(&mut self, part: &str) -> usize {
        let text = self.file.source.text();
        let offset = part.as_ptr() as usize - text.as_ptr() as usize;
        if offset > self.counted {
            self.line += text[self.counted..offset].matches('\n').count();
            self.counted = offset;
        }
        self.line
    }

    fn parse<T: Deserialize<'a>>(&mut self, part: &'a str) -> Result<T, Error> {
        serde_json::from_str(part).map_err(|cause| {
            let text = cause.to_string();
            let fault = text.rsplit_once(" at line ").map_or(&*text, |(fault, _)| fault);
            let line = self.line_of(part) + cause.line().saturating_sub(1);
            let remedy = if cause.is_data() { "" } else { "; mend the JSON here" };
            self.file.source.error(line, format!("{fault}{remedy}"))
        })
    }

    fn value(&mut self, part: &'a str, place: Place) -> Result<(), Error> {
        let line = self.line_of(part);
        let text: String = match part.bytes().next() {
            Some(b'{' | b'[') if place.depth == MAX_DEPTH => {
                let fault = format!("nested deeper than the limit of {MAX_DEPTH}; flatten it");
                return Err(self.file.source.error(line, fault));
            }
            _ if place.key.len() > MAX_KEY_BYTES => {
                let fault = format!("a key is over the limit of {MAX_KEY_BYTES} bytes; shorten it");
                return Err(self.file.source.error(line, fault));
            }
            Some(b'{' | b'[') => return self.members(part, place),
            Some(b'"') => self.parse(part)?,
            _ => String::new(),
        };
        let language = place.language.unwrap_or_else(|| language::of_file(&self.file.name));
        let message = Message::new(&self.file.name, line, &language, Id::key(&place.key), &text);
        self.catalogue.add(Message { room: place.room, syntax: Syntax::DoubleBraces, ..message })
    }

    fn members(&mut self, part: &'a str, mut place: Place) -> Result<(), Error> {
        let Members(mut members) = self.parse(part)?;
        members.retain(|(_, value)| value.get().starts_with(['{', '[', '"', 'n']));
        let (notes, members): (Vec<_>, Vec<_>) =
            members.into_iter().partition(|(name, _)| name.starts_with('@') || name == "$schema");
        let mut rooms = HashMap::new();
        for (name, note) in &notes {
            match serde_json::from_str::<String>(note.get()) {
                Ok(locale) if name == "@@locale" => place.language = Some(language::named(&locale)),
                Ok(comment) => drop(rooms.insert(&name[1..], Room::in_comment(&comment))),
                Err(_) => drop(rooms.insert(&name[1..], Room::in_comment(note.get()))),
            }
        }
        // "no" and "id" are languages too, so it takes English or a wider choice to be sure.
        let tags: Option<Vec<_>> = members.iter().map(|(name, _)| language::tag(name)).collect();
        let tags = tags.filter(|tags| {
            let are_objects = members.iter().all(|(_, value)| value.get().starts_with('{'));
            let has_english = tags.iter().any(|tag| language::is_english(tag));
            match place.language {
                None => self.looks_for_languages && (has_english || tags.len() > 2 || are_objects),
                Some(_) => place.depth == 0 && has_english && are_objects,
            }
        });
        self.has_languages |= tags.is_some();
        for (index, (name, value)) in members.iter().enumerate() {
            let mut inner = Place { depth: place.depth + 1, ..place.clone() };
            inner.room = rooms.get(name.as_str()).map_or(place.room, |room| room.or(place.room));
            match &tags {
                Some(tags) => inner.language = Some(tags[index].as_str().into()),
                None if inner.key.is_empty() => inner.key.clone_from(name),
                None => inner.key.extend([".", name]),
            }
            self.value(value.get(), inner)?;
        }
        Ok(())
    }
}

/// An object's members in their order, or an array's items named by their index.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Members<'a> {
    fn push<E: de::Error>(&mut self, name: String, value: &'a RawValue) -> Result<(), E> {
        self.0.push((name, value));
        if self.0.len() > Catalogue::MAX_MESSAGES { Err(E::custom(too_many())) } else { Ok(()) }
    }
}

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((name, value)) = map.next_entry()? {
            self.push(name, value)?;
        }
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(value) = items.next_element()? {
            self.push(self.0.len().to_string(), value)?;
        }
        Ok(self)
    }
}
