//! INI files. A section is a language if it names one, and otherwise a context.

use std::mem;

use lcdtext_fontgen::Error;

use super::{File, Format, Likeness, first_lines};
use crate::{
    catalogue::{
        Catalogue, Id, Message, Room,
        escapes::{self, Unescaped},
        language,
    },
    escape::excerpt,
};

pub(super) const FORMAT: Format = Format { name: "ini", extensions: &["ini"], likeness, read };

const COMMENT_MARKS: [char; 2] = [';', '#'];

fn likeness(file: &File<'_>) -> Likeness {
    let lines = first_lines(file, &COMMENT_MARKS);
    let sections = lines.iter().filter(|line| section(line).is_some()).count();
    let entries = lines.iter().filter(|line| line.contains('=')).count();
    let has_quotes = lines.iter().any(|line| line.contains("=\"") || line.contains("= \""));
    let has_marks = sections > 0 || file.text().starts_with(';') || has_quotes;
    let is_like = has_marks && entries > 0 && (sections + entries) * 4 > lines.len() * 3;
    if is_like { Likeness::Some } else { Likeness::None }
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let names = || file.text().lines().filter_map(section);
    let has_languages = names().filter_map(language::known).count() * 2 > names().count();
    let own = file.language();
    let (mut language, mut context) = (Some(own.clone()).filter(|_| !has_languages), "");
    let mut room = Room::default();
    let mut lines = (1..).zip(file.text().lines()).peekable();
    while let Some((line, written)) = lines.next() {
        let entry = written.trim();
        if entry.is_empty() || entry.starts_with(COMMENT_MARKS) || entry.starts_with("//") {
            room =
                if entry.is_empty() { Room::default() } else { room.or(Room::in_comment(entry)) };
            continue;
        }
        match section(entry) {
            Some(name) if has_languages => language = language::known(name),
            Some(name) => context = name,
            None => {}
        }
        let above = mem::take(&mut room);
        let Some(language) = &language else {
            if section(entry).is_none() {
                let note = format!(
                    "\"{}\" is passed over, as it is in no language's section",
                    excerpt(entry)
                );
                catalogue.note(&file.name, line, note);
            }
            continue;
        };
        let pair = entry.split_once('=').or_else(|| entry.split_once(':'));
        let Some((key, value)) = pair.filter(|_| section(entry).is_none()) else {
            if section(entry).is_none() {
                let fault = "expected key = text here; add the =, or begin a comment with ;";
                catalogue.add(file.stray(line, language, entry, fault))?;
            }
            continue;
        };
        let (Unescaped { mut text, fault }, beside, doubt) = value_of(value.trim_start());
        if let Some(doubt) = doubt {
            catalogue.note(&file.name, line, format!("what follows ; or # is taken for {doubt}"));
        }
        // An indented line that is no entry goes on with the one above.
        let goes_on = |&(_, next): &(usize, &str)| {
            indent(next) > indent(written)
                && !next.contains('=')
                && next.trim().starts_with(|c| !"[;#".contains(c))
        };
        while let Some((_, next)) = lines.next_if(goes_on) {
            text.extend([if text.is_empty() { "" } else { "\n" }, next.trim()]);
        }
        let message = file.message(line, language, Id::within(context, key.trim_end()), &text);
        catalogue.add(Message { room: beside.or(above), ..message.broken_if(fault) })?;
    }
    Ok(())
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

fn section(line: &str) -> Option<&str> {
    let (name, rest) = line.trim().strip_prefix('[')?.split_once(']')?;
    (rest.is_empty() || rest.trim_start().starts_with(COMMENT_MARKS)).then(|| name.trim())
}

/// A value's text, the size in a comment after it, and any doubt about where it ends.
fn value_of(value: &str) -> (Unescaped, Room, Option<&'static str>) {
    let quote = value.chars().next().filter(|&c| c == '"' || c == '\'');
    let quoted = quote.and_then(|quote| escapes::until_quote(&value[1..], quote));
    let is_last =
        |(_, rest): &(&str, &str)| rest.is_empty() || rest.trim_start().starts_with(COMMENT_MARKS);
    if let Some((text, rest)) = quoted.filter(is_last) {
        return (escapes::java(text), Room::in_comment(rest), None);
    }
    let is_open = quote == Some('"') && quoted.is_none();
    let fault = is_open.then(|| "the string is not closed; end it with \"".into());
    // Programs differ on what follows " ;" and " #", and "Slot #2" is a likely message.
    let mut marks = value.match_indices(COMMENT_MARKS).map(|(at, _)| value.split_at(at));
    let found = marks.rfind(|(before, _)| before.ends_with([' ', '\t']));
    let room = found.map(|(_, after)| Room::in_comment(after)).unwrap_or_default();
    let (text, doubt) = match found {
        Some((before, _)) if room != Room::default() => (before.trim_end(), None),
        Some((before, _)) if before.ends_with("  ") || before.ends_with('\t') => {
            (before.trim_end(), Some("a comment; if it is text, put the whole text in quotes"))
        }
        Some(_) => (value, Some("text; if it is a comment, put the text before it in quotes")),
        None => (value, None),
    };
    (Unescaped { text: text.replace("\\n", "\n"), fault }, room, doubt)
}
