//! Java's `.properties`.

use std::mem;

use lcdtext_fontgen::Error;

use super::{File, Format, Likeness, first_lines, is_like_key};
use crate::catalogue::{
    Catalogue, Id, Message, Room, escapes, icu,
    placeholder::{Argument, Template},
};

pub(super) const FORMAT: Format =
    Format { name: "properties", extensions: &["properties"], likeness, read };

const COMMENT_MARKS: [char; 2] = ['#', '!'];
const BLANKS: [char; 3] = [' ', '\t', '\u{C}'];

fn likeness(file: &File<'_>) -> Likeness {
    let lines = first_lines(file, &COMMENT_MARKS);
    let is_entry = |line: &&&str| {
        let is_word =
            |key: &str| key.len() > 2 && key.bytes().all(|one| one.is_ascii_alphanumeric());
        line.split_once(['=', ':']).is_some_and(|(key, _)| is_like_key(key))
            || line.split_once('=').is_some_and(|(key, _)| is_word(key.trim()))
    };
    let accounted =
        lines.iter().filter(is_entry).count() + lines.iter().filter(|line| goes_on(line)).count();
    if accounted * 4 > lines.len() * 3 { Likeness::Some } else { Likeness::None }
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let (language, mut room) = (file.language_or_source(), Room::default());
    let mut lines = (1..).zip(file.text().lines().map(|line| line.trim_start_matches(BLANKS)));
    while let Some((line, mut part)) = lines.next() {
        if part.is_empty() || part.starts_with(COMMENT_MARKS) {
            room = if part.is_empty() { Room::default() } else { room.or(Room::in_comment(part)) };
            continue;
        }
        let mut entry = String::new();
        while goes_on(part) {
            entry += &part[..part.len() - 1];
            part = lines.next().map_or("", |(_, next)| next);
        }
        entry += part;
        let (key, text) = split(&entry);
        let (key, mut text) = (escapes::java(key), escapes::java(text));
        if text.text.len() > 1 && text.text.starts_with('"') && text.text.ends_with('"') {
            let note =
                "quotes are part of the text in this format; take them out unless they are meant";
            catalogue.note(&file.name, line, note);
        }
        // A text that goes through MessageFormat has its apostrophes doubled.
        let template = Template::parse(&text.text, Default::default());
        if template.placeholders().any(|one| {
            one.written.starts_with('{') && matches!(one.argument, Argument::Position(_))
        }) && !icu::is_pattern(&text.text)
        {
            text.text = text.text.replace("''", "'");
        }
        let message = file.message(line, &language, Id::key(&key.text), &text.text);
        let message = message.broken_if(key.fault.or(text.fault));
        catalogue.add_pattern(Message { room: mem::take(&mut room), ..message })?;
    }
    Ok(())
}

/// Whether a line ends in a backslash that is not itself escaped.
fn goes_on(line: &str) -> bool {
    (line.len() - line.trim_end_matches('\\').len()) % 2 == 1
}

/// The key ends at the first `=`, `:` or blank that is not escaped.
fn split(entry: &str) -> (&str, &str) {
    let mut is_escaped = false;
    let end = entry.find(|c| {
        let is_end = !is_escaped && (BLANKS.contains(&c) || "=:".contains(c));
        is_escaped = !is_escaped && c == '\\';
        is_end
    });
    let (key, rest) = entry.split_at(end.unwrap_or(entry.len()));
    let rest = rest.trim_start_matches(BLANKS);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(BLANKS))
}
