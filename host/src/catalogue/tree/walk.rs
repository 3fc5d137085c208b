//! Finds the messages of a tree, and the key of each.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use lcdtext_fontgen::Error;

use super::{
    Node, Value,
    record::{Field, Record, Standing},
};
use crate::{
    catalogue::{Catalogue, Room, file::File, language, plural::CATEGORIES, role::Role, too_many},
    escape::excerpt,
};

/// Each message holds the names of all the maps around it.
const MAX_KEY_BYTES: usize = 1024;
const MAX_NOTES: usize = 100;

/// What the maps around a node have said about it.
#[derive(Clone, Default)]
pub(super) struct Place<'a> {
    pub key: String,
    pub context: &'a str,
    pub source: Option<&'a str>,
    pub room: Room,
    pub language: Option<Arc<str>>,
    /// Whether a key or a field gave the language.
    pub is_in_language: bool,
    pub standing: Standing,
}

impl Place<'_> {
    fn inside(&self, name: &str, standing: Standing) -> Self {
        let dot = if self.key.is_empty() { "" } else { "." };
        Self { key: [&self.key, dot, name].concat(), standing, ..self.clone() }
    }
}

pub(super) struct Walk<'a> {
    pub file: &'a File<'a>,
    pub looks_for_languages: bool,
    pub has_plural_maps: bool,
    /// Texts, and maps of plural forms.
    pub leaves: Vec<(&'a Node, Place<'a>)>,
    pub notes: Vec<(usize, String)>,
}

impl<'a> Walk<'a> {
    pub fn node(&mut self, node: &'a Node, place: Place<'a>) -> Result<(), Error> {
        if place.key.len() > MAX_KEY_BYTES {
            let fault = format!("a key is over the limit of {MAX_KEY_BYTES} bytes; shorten it");
            return Err(self.file.error(node.line, fault));
        }
        match &node.value {
            Value::Scalar(_) => self
                .note(node, "numbers, true and false are passed over; quote any that is a message"),
            Value::List(items) => {
                let standing = Standing::Item(place.inside("", Standing::Member).key.len());
                for (index, item) in items.iter().enumerate() {
                    self.node(item, place.inside(&index.to_string(), standing))?;
                }
            }
            Value::Map(_) if !self.is_plural(node, &place) => self.map(node, place)?,
            _ if self.leaves.len() == Catalogue::MAX_MESSAGES => {
                return Err(self.file.error(node.line, too_many()));
            }
            _ => {
                let remarks = node.members().iter().map(|(_, one)| one.room());
                let room = remarks.fold(Room::default(), Room::or).or(place.room);
                self.leaves.push((node, Place { room: node.commented_room().or(room), ..place }));
            }
        }
        Ok(())
    }

    fn note(&mut self, node: &Node, note: impl Into<String>) {
        let note = note.into();
        if self.notes.len() < MAX_NOTES && !self.notes.iter().any(|(_, one)| *one == note) {
            self.notes.push((node.line, note));
        }
    }

    fn is_plural(&self, node: &Node, place: &Place<'_>) -> bool {
        let is_form = |name: &str| CATEGORIES.contains(&name);
        let members = node.members();
        let forms = members.iter().filter(|(name, one)| is_form(name) && !one.is_nested()).count();
        let remarks =
            members.iter().filter(|(name, _)| matches!(&**name, "description" | "hash")).count();
        (forms > 1 || members.iter().any(|(name, _)| name == "other"))
            && forms + remarks == members.len()
            && place.standing != Standing::Root
            && (self.has_plural_maps || remarks > 0 || place.standing == Standing::Field)
    }

    fn map(&mut self, node: &'a Node, mut place: Place<'a>) -> Result<(), Error> {
        place.room = node.commented_room().or(place.room);
        let mut rooms = HashMap::new();
        let names: HashSet<&str> = node.members().iter().map(|(name, _)| &**name).collect();
        // `door_comment` beside `door`.
        let subject = |name: &'a str| {
            let suffixes = ["_comment", ".comment", "-comment"];
            suffixes.iter().find_map(|one| name.strip_suffix(one)).filter(|key| names.contains(key))
        };
        for (name, value) in node.members() {
            match name.strip_prefix('@').or(subject(name)) {
                Some("@locale") => place.language = Some(language::named(value.text())),
                Some(name) => drop(rooms.insert(name, value.room())),
                None => {}
            }
        }
        let record = Record::of(node, place.standing, &self.file.options.columns);
        let has_languages = self.looks_for_languages
            && !place.is_in_language
            && record.has_languages(place.standing, place.language.as_deref());
        if has_languages || record.is_text_with_remarks(place.standing) {
            return self.record(&record, place, has_languages);
        }
        let is_record = |field: &&Field<'_>| {
            Record::of(field.value, Standing::Member, &self.file.options.columns)
                .is_text_with_remarks(Standing::AmongRecords)
        };
        let are_records = record.0.iter().filter(is_record).count() * 2 > record.0.len();
        let standing = if are_records { Standing::AmongRecords } else { Standing::Member };
        let locale = record.0.iter().find(|field| {
            place.standing == Standing::Root
                && field.role == Role::Locale
                && language::tag(field.value.text()).is_some()
        });
        place.language = locale.map(|field| language::named(field.value.text())).or(place.language);
        for field in record.0.iter().filter(|field| locale.is_none_or(|one| one.name != field.name))
        {
            let mut inner = place.inside(field.name, standing);
            inner.room = rooms.get(field.name).map_or(place.room, |room| room.or(place.room));
            match (&field.role, place.standing) {
                (Role::Ignored, _) => {}
                (Role::Unknown, _) if subject(field.name).is_some() => {
                    self.note(
                        field.value,
                        "a key such as door_comment beside door is passed over as a remark",
                    );
                }
                (Role::Key, Standing::Item(_)) if field.is_plain_key() => {
                    self.pass_over(field, false)
                }
                _ => self.node(field.value, inner)?,
            }
        }
        Ok(())
    }

    fn record(
        &mut self,
        record: &Record<'a>,
        mut place: Place<'a>,
        has_languages: bool,
    ) -> Result<(), Error> {
        let mut key = None;
        for field @ Field { value, role, .. } in &record.0 {
            match role {
                Role::Key if matches!(place.standing, Standing::Item(_)) => {
                    key = key.or(Some(value.text()))
                }
                Role::Context => place.context = value.text(),
                Role::Columns => place.room.columns = Room::count(value.text()),
                Role::Rows => place.room.rows = Room::count(value.text()),
                Role::Source => place.source = Some(value.text()).filter(|text| !text.is_empty()),
                Role::Locale if !has_languages => {
                    (place.language, place.is_in_language) =
                        (Some(language::named(value.text())), true);
                }
                Role::Language(_) if has_languages => {}
                Role::Text if !has_languages => {}
                Role::Ignored => {}
                _ => {
                    place.room = value.room().or(place.room);
                    self.pass_over(field, has_languages);
                }
            }
        }
        if let (Some(key), Standing::Item(index)) = (key.or(place.source), place.standing) {
            place.key.replace_range(index.., key);
        }
        let inner_standing =
            if place.standing == Standing::Root { Standing::Member } else { Standing::Field };
        for Field { value, role, .. } in &record.0 {
            let mut inner = Place { standing: inner_standing, ..place.clone() };
            match role {
                Role::Language(language) if has_languages => {
                    (inner.language, inner.is_in_language) = (Some(language.clone()), true);
                }
                Role::Text if !has_languages => {}
                _ => continue,
            }
            self.node(value, inner)?;
        }
        Ok(())
    }

    fn pass_over(&mut self, field: &Field<'_>, has_languages: bool) {
        let note = format!(
            "\"{0}\" is passed over as a remark; if it holds messages, give --columns \"{0}={1}\"",
            excerpt(field.name),
            if has_languages { "LANGUAGE" } else { "text" }
        );
        self.note(field.value, note);
    }
}
