//! XML, for the formats that are written in it. It is read as a stream, and only one entry at a
//! time is held. No entity but XML's own five is expanded, and no other file is ever opened.

use std::sync::Arc;

use lcdtext_fontgen::Error;
use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

use super::{File, file::LineCounter};
use crate::{
    catalogue::{Room, language},
    escape::excerpt,
};

const MAX_DEPTH: usize = 64;
const MAX_ATTRIBUTES: usize = 256;
const MAX_ATTRIBUTE_BYTES: usize = 16 << 10;
/// Within one entry. A full row of a spreadsheet has about half as many.
const MAX_ELEMENTS: usize = 100_000;

#[derive(Default)]
pub(super) struct Element {
    /// Without its prefix.
    pub name: String,
    pub line: usize,
    /// Where it begins, which tells it from every other element.
    pub offset: usize,
    attributes: Vec<(String, String)>,
    pub children: Vec<Child>,
    /// The size that a comment above or beside it gives.
    pub room: Room,
    /// The first thing that is wrong within it.
    pub fault: Option<String>,
}

pub(super) enum Child {
    Text(String),
    Element(Element),
}

impl Element {
    /// The value of an attribute, whatever its prefix.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(one, _)| one == name).map(|(_, value)| &**value)
    }

    pub fn language(&self, attribute: &str) -> Option<Arc<str>> {
        self.get(attribute).filter(|name| (1..64).contains(&name.len())).map(language::named)
    }

    pub fn elements(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter_map(|child| match child {
            Child::Element(element) => Some(element),
            Child::Text(_) => None,
        })
    }

    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.elements().filter(move |element| element.name == name)
    }

    pub fn first(&self, name: &str) -> Option<&Self> {
        self.elements().find(|element| element.name == name)
    }

    /// All the text within it.
    pub fn text(&self) -> String {
        self.text_with(&|_| None)
    }

    /// The same, where `stand_in` may give the text of an inner element.
    pub fn text_with(&self, stand_in: &dyn Fn(&Self) -> Option<String>) -> String {
        let text = |child: &Child| match child {
            Child::Text(text) => text.clone(),
            Child::Element(inner) => stand_in(inner).unwrap_or_else(|| inner.text_with(stand_in)),
        };
        self.children.iter().map(text).collect()
    }

    fn push_text(&mut self, text: &str) {
        match self.children.last_mut() {
            Some(Child::Text(before)) => *before += text,
            _ => self.children.push(Child::Text(text.into())),
        }
    }
}

/// Whether a text is XML whose outermost element has this name.
pub(super) fn has_root(text: &str, name: &str) -> bool {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => return tag.local_name().as_ref() == name,
            Ok(Event::Text(text)) if !text.trim().is_empty() => return false,
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}

/// Refuses a file that is not XML with this outermost element.
pub(super) fn expect_root(file: &File<'_>, name: &str) -> Result<(), Error> {
    let fault = format!(
        "does not begin with <{name}>; check that it is the right file, or name its format with \
         --input-format"
    );
    if has_root(file.text(), name) { Ok(()) } else { Err(file.refusal(fault)) }
}

/// Hands each element of a `wanted` name to `visit`, whole, after the elements around it. Those
/// have their attributes but no children.
pub(super) fn each(
    file: &File<'_>,
    text: &str,
    wanted: &[&str],
    mut visit: impl FnMut(&[Element], &Element) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut reader, mut lines) = (Reader::from_str(text), LineCounter::new(text));
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let mut open = Vec::<Element>::new();
    // The depth of the entry being gathered, and how many elements it has.
    let (mut entry, mut elements) = (None, 0);
    let (mut above, mut comments_from) = (Room::default(), 0);
    loop {
        let offset = reader.buffer_position() as usize;
        let line = lines.at(offset);
        let refuse = |fault: String| Err(file.error(line, fault));
        let event = match reader.read_event() {
            Ok(event) => event,
            Err(cause) => {
                return refuse(format!(
                    "{}; mend the XML here",
                    cause.to_string().chars().take(200).collect::<String>()
                ));
            }
        };
        match (event, entry.and(open.last_mut())) {
            (Event::Start(tag), _) => {
                elements += usize::from(entry.is_some());
                if open.len() == MAX_DEPTH {
                    return refuse(format!(
                        "nested deeper than the limit of {MAX_DEPTH}; flatten it"
                    ));
                } else if elements > MAX_ELEMENTS {
                    return refuse(format!(
                        "an entry is over the limit of {MAX_ELEMENTS} elements; split it"
                    ));
                }
                let element = element(&tag).map_err(|fault| file.error(line, fault))?;
                if entry.is_none() && wanted.contains(&&*element.name) {
                    (entry, elements) = (Some(open.len()), 0);
                }
                open.push(Element { line, offset, room: std::mem::take(&mut above), ..element });
            }
            (Event::End(_), _) => {
                let Some(mut element) = open.pop() else { continue };
                if entry == Some(open.len()) {
                    let end = reader.buffer_position() as usize;
                    if let Some((comment, length)) = comment_beside(&text[end..]) {
                        element.room = Room::in_comment(comment).or(element.room);
                        comments_from = end + length;
                    }
                    (entry, above) = (None, Room::default());
                    visit(&open, &element)?;
                } else if let Some(parent) = entry.and(open.last_mut()) {
                    parent.fault = parent.fault.take().or(element.fault.clone());
                    parent.children.push(Child::Element(element));
                }
            }
            (Event::Text(text), Some(parent)) => {
                if text.starts_with('&') {
                    parent.fault.get_or_insert_with(|| "a bare &; write it as &amp;".into());
                }
                parent.push_text(&text);
            }
            (Event::CData(text), Some(parent)) => parent.push_text(&text),
            (Event::GeneralRef(name), Some(parent)) => match resolve(&name) {
                Some(text) => parent.push_text(&text),
                None => drop(parent.fault.get_or_insert_with(|| {
                    format!(
                        "XML has no &{};; write the character itself, or & as &amp;",
                        excerpt(&name)
                    )
                })),
            },
            (Event::Comment(text), _) if offset >= comments_from => above = Room::in_comment(&text),
            (Event::DocType(text), _) if text.contains("<!ENTITY") => {
                return refuse(
                    "declares entities, which are not read; write their text in place".into(),
                );
            }
            (Event::Eof, _) => {
                let Some(last) = open.last() else { return Ok(()) };
                let fault =
                    format!("<{}> is never closed; the file may be cut short", excerpt(&last.name));
                return Err(file.error(last.line, fault));
            }
            _ => {}
        }
    }
}

fn element(tag: &BytesStart<'_>) -> Result<Element, String> {
    let mut element = Element { name: tag.local_name().as_ref().into(), ..Element::default() };
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|cause| format!("{cause}; mend the XML here"))?;
        if element.attributes.len() == MAX_ATTRIBUTES {
            return Err(format!("more than the limit of {MAX_ATTRIBUTES} attributes; remove some"));
        }
        if attribute.value.len() > MAX_ATTRIBUTE_BYTES {
            element.fault =
                Some("an attribute is longer than any message may be; shorten it".into());
            continue;
        }
        let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap_or_else(|_| {
            element.fault = Some("an attribute has a bare &; write it as &amp;".into());
            attribute.value.clone()
        });
        element.attributes.push((attribute.key.local_name().as_ref().into(), value.into()));
    }
    Ok(element)
}

fn resolve(name: &BytesRef<'_>) -> Option<String> {
    let character = name.resolve_char_ref().ok()?;
    character.map(String::from).or_else(|| resolve_xml_entity(name).map(String::from))
}

/// The comment that ends the line, and how far it reaches.
fn comment_beside(after: &str) -> Option<(&str, usize)> {
    let (comment, rest) =
        after.trim_start_matches([' ', '\t']).strip_prefix("<!--")?.split_once("-->")?;
    rest.trim_start_matches([' ', '\t'])
        .starts_with('\n')
        .then_some((comment, after.len() - rest.len()))
}
