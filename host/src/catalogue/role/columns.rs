//! The option that names the columns of a table.

use std::collections::HashMap;

use super::Role;
use crate::catalogue::language::{self, folded};

/// What the user has said that the columns hold.
#[derive(Clone, Debug, Default)]
pub(in crate::catalogue) struct Columns {
    /// From the left, for a table with no header.
    pub in_order: Vec<Role>,
    by_heading: HashMap<String, Role>,
}

impl Columns {
    /// Reads `key,-,en,cs` or `Nr=key,Text 2=cs`. Whatever is no role is taken for a language.
    pub fn parse(list: &str) -> Self {
        let mut columns = Self::default();
        for item in list.split(',') {
            let (heading, word) = item.rsplit_once('=').unzip();
            let word = word.unwrap_or(item).trim();
            let role = match Role::of_name(word) {
                _ if matches!(word, "" | "-") => Role::Ignored,
                _ if item.trim().eq_ignore_ascii_case("id") && columns.is_empty() => Role::Key,
                Role::Unknown => Role::Language(language::named(word)),
                role => role,
            };
            match heading {
                Some(heading) => drop(columns.by_heading.insert(folded(heading), role)),
                None => columns.in_order.push(role),
            }
        }
        columns
    }

    pub fn is_empty(&self) -> bool {
        self.in_order.is_empty() && self.by_heading.is_empty()
    }

    pub fn role(&self, heading: &str) -> Option<Role> {
        if self.by_heading.is_empty() {
            None
        } else {
            self.by_heading.get(&folded(heading)).cloned()
        }
    }
}
