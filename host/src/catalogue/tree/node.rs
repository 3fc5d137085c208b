//! A parsed document, with the line of each value.

use lcdtext_fontgen::Error;

use crate::catalogue::{Catalogue, Room, file::File, too_many};

const MAX_DEPTH: usize = 16;
/// Room for several remarks on each message.
const MAX_NODES: usize = 6 * Catalogue::MAX_MESSAGES;

pub(in crate::catalogue) struct Node {
    pub line: usize,
    pub value: Value,
    /// The size that a comment beside it gives.
    pub comment: Option<Box<Room>>,
}

pub(in crate::catalogue) enum Value {
    /// Null is an empty text.
    Text(String),
    /// A number, true or false.
    Scalar(String),
    List(Vec<Node>),
    Map(Vec<(String, Node)>),
}

impl Node {
    pub fn text(&self) -> &str {
        match &self.value {
            Value::Text(text) | Value::Scalar(text) => text,
            Value::List(_) | Value::Map(_) => "",
        }
    }

    pub fn members(&self) -> &[(String, Self)] {
        if let Value::Map(members) = &self.value { members } else { &[] }
    }

    pub fn is_nested(&self) -> bool {
        matches!(self.value, Value::List(_) | Value::Map(_))
    }

    pub(super) fn commented_room(&self) -> Room {
        self.comment.as_deref().copied().unwrap_or_default()
    }

    /// The size that a remark gives, anywhere within it.
    pub(super) fn room(&self) -> Room {
        let items = if let Value::List(items) = &self.value { &items[..] } else { &[] };
        let inner = items.iter().chain(self.members().iter().map(|(_, value)| value));
        inner.fold(Room::in_cell(self.text()), |room, one| room.or(one.room()))
    }
}

/// Holds a parser to the limits of depth and size.
#[derive(Default)]
pub(in crate::catalogue) struct Budget(usize);

impl Budget {
    pub fn count_node(&mut self, file: &File<'_>, line: usize) -> Result<(), Error> {
        self.0 += 1;
        if self.0 > MAX_NODES { Err(file.error(line, too_many())) } else { Ok(()) }
    }

    /// Whether a map or a list may stand inside `depth` others.
    pub fn allow_nesting(file: &File<'_>, line: usize, depth: usize) -> Result<(), Error> {
        let fault = || format!("nested deeper than the limit of {MAX_DEPTH}; flatten it");
        if depth < MAX_DEPTH { Ok(()) } else { Err(file.error(line, fault())) }
    }
}
