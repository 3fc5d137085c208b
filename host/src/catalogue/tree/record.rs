//! Tells a map that describes one message from a map of messages.

use super::{Node, Value};
use crate::catalogue::{
    language,
    role::{Columns, Role},
};

/// How a node stands in its parent.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Standing {
    #[default]
    Root,
    Member,
    /// A member, most of whose siblings are a text with remarks.
    AmongRecords,
    /// An item of a list, whose index begins at this offset of the key.
    Item(usize),
    /// The text of a record.
    Field,
}

pub(super) struct Field<'a> {
    pub name: &'a str,
    pub role: Role,
    pub value: &'a Node,
}

impl Field<'_> {
    /// "name" and "label" may be keys, but may as well be messages.
    pub fn is_plain_key(&self) -> bool {
        self.role == Role::Key && !["name", "label"].contains(&&*self.name.to_lowercase())
    }
}

/// The members of a map, each with the role that it would have in a record.
pub(super) struct Record<'a>(pub Vec<Field<'a>>);

impl<'a> Record<'a> {
    pub fn of(node: &'a Node, standing: Standing, named: &Columns) -> Self {
        let members = node.members().iter().filter(|(name, _)| !is_annotation(name));
        let mut fields = Vec::from_iter(members.map(|(name, value)| Field {
            name,
            role: named.role(name).unwrap_or_else(|| Role::of_name(name)),
            value,
        }));
        // "id" is Indonesian only where the message has its key from elsewhere.
        let needs_key =
            matches!(standing, Standing::Item(_)) && !fields.iter().any(Field::is_plain_key);
        for field in fields.iter_mut().filter(|field| field.name.eq_ignore_ascii_case("id")) {
            if named.role(field.name).is_none()
                && (needs_key || matches!(field.value.value, Value::Scalar(_)))
            {
                field.role = Role::Key;
            }
        }
        Self(fields)
    }

    fn count(&self, is_counted: impl Fn(&Role) -> bool) -> usize {
        self.0.iter().filter(|field| is_counted(&field.role)).count()
    }

    /// Many short words are also languages ("no", "it", "hr"), so it takes more than a tag to be
    /// sure. `own` is the language that the file is known to be in.
    pub fn has_languages(&self, standing: Standing, own: Option<&str>) -> bool {
        let languages = Vec::from_iter(self.0.iter().filter(|one| one.role.language().is_some()));
        let strangers = self.count(|role| matches!(role, Role::Unknown | Role::Text));
        let remarks = self.0.len() - languages.len() - strangers;
        let are_nested = languages.iter().all(|field| field.value.is_nested());
        let is_own = |role: &Role| {
            role.language()
                .zip(own)
                .is_some_and(|(one, own)| language::base(one) == language::base(own))
        };
        if languages.is_empty() {
            false
        } else if standing == Standing::Root && !are_nested {
            languages.len() == self.0.len() && languages.len() > 1
        } else if self.count(Role::is_english) > 0 {
            strangers <= languages.len() + remarks
        } else {
            let is_likely = languages.len() > 1 || are_nested || remarks > 0;
            strangers == 0 && is_likely && (own.is_none() || self.count(is_own) > 0)
        }
    }

    /// Whether it is one text with remarks, as in `{"message": …, "description": …}`.
    pub fn is_text_with_remarks(&self, standing: Standing) -> bool {
        let mut texts = self.0.iter().filter(|field| field.role == Role::Text);
        let (Some(text), None) = (texts.next(), texts.next()) else { return false };
        let strangers = self.count(|role| matches!(role, Role::Unknown | Role::Language(_)));
        let has_label = self.0.iter().any(|field| field.name == "label");
        let is_described = self.0.len() > 1 || text.name.to_lowercase().ends_with("message");
        match standing {
            Standing::Item(_) if self.0.iter().any(Field::is_plain_key) => true,
            Standing::Item(_) => strangers == 0 && !has_label && is_described,
            Standing::AmongRecords => {
                strangers + self.count(|role| *role == Role::Key) == 0 && is_described
            }
            Standing::Root | Standing::Member | Standing::Field => false,
        }
    }
}

/// Names that by custom hold something about the file, or about the key beside them.
fn is_annotation(name: &str) -> bool {
    name.starts_with(['@'])
        || name.starts_with("//")
        || name == "$schema"
        || name.starts_with('_')
            && name
                .to_lowercase()
                .trim_end_matches(|c: char| !c.is_alphabetic())
                .ends_with("comment")
}
