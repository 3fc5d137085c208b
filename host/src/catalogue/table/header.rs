//! Finds the row that names a table's columns.

use super::{Columns, Field, Role, Row};
use crate::catalogue::language;

pub(in crate::catalogue) struct Header {
    /// The role and the heading of each column, up to the last that has a heading.
    pub(super) columns: Vec<(Role, String)>,
    /// How many of the first rows are the header or stand above it.
    pub(super) rows: usize,
    pub line: usize,
    /// How many headings were understood.
    pub known: usize,
    /// Whether it could hardly be a line of plain text.
    pub is_sure: bool,
    /// Whether the file was typed with spaces around its separators.
    pub(super) is_padded: bool,
}

impl Header {
    /// The first row that names a language, unless it is the title of the header below it.
    pub fn find(rows: &[Row<'_>], named: &Columns) -> Option<Self> {
        let mut headers = (0..rows.len()).filter_map(|index| Self::at(rows, index, named));
        let first = headers.next()?;
        let is_title = first.known == 1;
        let below = is_title.then(|| headers.next()).flatten();
        Some(below.filter(|below| below.is_sure && below.has(&Role::Key)).unwrap_or(first))
    }

    /// The header of a table whose columns the user has named in their order.
    pub(super) fn given(roles: &[Role], found: Option<Self>) -> Self {
        let columns = roles.iter().map(|role| (role.clone(), String::new())).collect();
        let (rows, line, is_padded) =
            found.map_or((0, 1, false), |found| (found.rows, found.line, found.is_padded));
        Self { columns, rows, line, known: roles.len(), is_sure: true, is_padded }
    }

    fn at(rows: &[Row<'_>], index: usize, named: &Columns) -> Option<Self> {
        let row = &rows[index];
        let mut columns = Vec::new();
        for field in row.fields.iter().filter(|field| !field.is_blank()) {
            let heading = field.text.trim();
            let role = match heading.contains(char::is_alphanumeric) {
                true => Role::of_heading(heading),
                // Such as "#".
                false => Role::Comment,
            };
            columns.resize(field.column, (Role::Unknown, String::new()));
            columns.push((role, heading.into()));
        }
        settle_lookalikes(&mut columns);
        settle_lengths(&mut columns);
        for (role, heading) in &mut columns {
            let lost = has_lost_letters(heading).then_some(Role::Unknown);
            *role = named.role(heading).or(lost).unwrap_or(role.clone());
        }

        let filled = |row: &Row<'_>| row.fields.iter().filter(|field| !field.is_blank()).count();
        let is_known = |(role, heading): &&(Role, String)| {
            *role != Role::Unknown && heading.contains(char::is_alphanumeric)
        };
        let is_padded = |field: &Field<'_>| field.may_be_padded && field.text.starts_with(' ');
        let mut header = Self {
            rows: index + 1,
            line: row.line,
            known: columns.iter().filter(is_known).count(),
            is_sure: false,
            is_padded: row.fields.iter().skip(1).any(is_padded),
            columns,
        };
        let roles = || header.columns.iter().map(|(role, _)| role);
        let is_anchored = header.has(&Role::Key)
            || header.has(&Role::Source) && header.has(&Role::Text)
            || roles().any(Role::is_english);
        let has_messages = roles().any(Role::has_messages)
            || header.has(&Role::Key) && header.lost_heading().is_some();
        // Below rows as full as itself, "no,No,Ne" is one more message.
        let is_message =
            !is_anchored && rows[..index].iter().any(|above| filled(above) >= filled(row));
        let is_header = has_messages && filled(row) > 1 && !is_message;
        header.is_sure = is_anchored && header.known > 1;
        is_header.then_some(header)
    }

    pub(super) fn has(&self, role: &Role) -> bool {
        self.columns.iter().any(|(one, _)| one == role)
    }

    /// A heading whose letters were replaced when the file was saved.
    pub(super) fn lost_heading(&self) -> Option<&str> {
        let mut unknown = self.columns.iter().filter(|(role, _)| *role == Role::Unknown);
        unknown.find(|(_, heading)| has_lost_letters(heading)).map(|(_, heading)| &**heading)
    }
}

/// "ID" and "No" are Indonesian and Norwegian only among other languages, and "Text" is a
/// translation only where the table has no better ones.
fn settle_lookalikes(columns: &mut [(Role, String)]) {
    let is = |heading: &str, word: &str| heading.eq_ignore_ascii_case(word);
    // "Nr" and "No." head a row's number, and are the codes of languages only by chance.
    let is_abbreviation =
        |heading: &str| is(heading, "nr") || heading.len() <= 4 && heading.ends_with('.');
    let has_text = columns.iter().any(|(role, _)| *role == Role::Text);
    let has_key = columns.iter().any(|(role, heading)| *role == Role::Key || is(heading, "id"));
    let mut has_begun = false;
    for (role, heading) in columns.iter_mut() {
        if is(heading, "id") && (!has_begun || has_text) {
            *role = Role::Key;
        } else if is(heading, "no") && !has_begun && (has_key || heading == "No")
            || role.language().is_some() && is_abbreviation(heading)
        {
            *role = Role::Unknown;
        }
        has_begun |= *role == Role::Key || role.has_messages();
    }
    let languages = columns.iter().filter_map(|(role, _)| role.language());
    if languages.filter(|name| !language::is_english(name)).count() > 0 {
        let texts = columns.iter_mut().filter(|(role, _)| *role == Role::Text);
        texts.for_each(|(role, _)| *role = Role::Unknown);
    }
}

/// A "Length" beside each language, or beside a "Max", counts the text and does not limit it.
fn settle_lengths(columns: &mut [(Role, String)]) {
    let sizes = Vec::from_iter(columns.iter_mut().filter(|(role, _)| *role == Role::Columns));
    let is_repeated = sizes.windows(2).any(|pair| pair[0].1 == pair[1].1);
    if is_repeated || sizes.iter().any(|(_, heading)| Role::states_limit(heading)) {
        let counts = sizes.into_iter().filter(|(_, heading)| !Role::states_limit(heading));
        counts.for_each(|(role, _)| *role = Role::Unknown);
    }
}

/// A spreadsheet writes `?` for each letter that a legacy encoding lacks: "???????", "?e?tina".
pub(super) fn has_lost_letters(text: &str) -> bool {
    let is_in_word = |after: &str| after.starts_with(|c: char| c == '?' || c.is_alphabetic());
    let ends_in_marks = text.ends_with("??") && !text.trim_end_matches('?').contains('?');
    let is_question = ends_in_marks && text.starts_with(char::is_alphabetic);
    text.contains('\u{FFFD}')
        || !is_question && text.match_indices('?').any(|(at, _)| is_in_word(&text[at + 1..]))
}
