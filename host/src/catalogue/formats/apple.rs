//! Apple's `.strings`: `"key" = "text";`, with the comments of C.

use lcdtext_fontgen::Error;

use super::{File, Format, Likeness, file::LineCounter};
use crate::catalogue::{
    Catalogue, Id, Message, Room,
    escapes::{self, until_quote},
    placeholder::Syntax,
};

pub(super) const FORMAT: Format =
    Format { name: "apple", extensions: &["strings"], likeness, read };

const EXPECTED: &str =
    "expected \"key\" = \"text\"; here; end it with a semicolon, and write a quote inside as \\\"";

fn likeness(file: &File<'_>) -> Likeness {
    let mut scan = Scan(file.text());
    scan.comments();
    Likeness::sure_if(
        scan.0.starts_with('"') && scan.entry().is_some_and(|(_, text)| text.is_some()),
    )
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let (mut scan, mut lines) = (Scan(file.text()), LineCounter::new(file.text()));
    let language = file.language_or_source();
    loop {
        let (above, start) = (scan.comments(), scan.0);
        let line = lines.of(start);
        if start.is_empty() {
            return Ok(());
        } else if start.starts_with("/*") {
            return Err(file.error(line, "the comment is not closed; end it with */"));
        }
        let Some((key, text)) = scan.entry() else {
            let (broken, rest) = start.split_at(start.find('\n').unwrap_or(start.len()));
            catalogue.add(file.stray(line, &language, broken, EXPECTED))?;
            scan.0 = rest;
            continue;
        };
        let (key, text) = (escapes::java(key), escapes::java(text.unwrap_or(key)));
        let message = file.message(line, &language, Id::key(&key.text), &text.text);
        let room = scan.comment_beside().or(above);
        catalogue.add(Message { room, syntax: Syntax::Printf, ..message.broken_if(text.fault) })?;
    }
}

struct Scan<'a>(&'a str);

impl<'a> Scan<'a> {
    fn comment(&mut self) -> Option<Room> {
        let comment;
        (comment, self.0) = match self.0.strip_prefix("/*") {
            Some(inside) => inside.split_once("*/")?,
            None => {
                let inside = self.0.strip_prefix("//")?;
                inside.split_at(inside.find('\n').unwrap_or(inside.len()))
            }
        };
        Some(Room::in_comment(comment))
    }

    /// Passes blanks and comments, and gives the size in the last of them.
    fn comments(&mut self) -> Room {
        let mut last = Room::default();
        loop {
            self.0 = self.0.trim_start();
            let Some(room) = self.comment() else { return last };
            last = room;
        }
    }

    fn comment_beside(&mut self) -> Room {
        self.0 = self.0.trim_start_matches([' ', '\t']);
        self.comment().unwrap_or_default()
    }

    fn eat(&mut self, mark: char) -> bool {
        self.0.trim_start().strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    /// A string in quotes, or a bare word.
    fn string(&mut self) -> Option<&'a str> {
        let (string, is_quoted) = (self.0.trim_start(), self.eat('"'));
        let is_end = |c: char| !c.is_alphanumeric() && !"_.-".contains(c);
        let bare =
            || Some(string.split_at(string.find(is_end)?)).filter(|(word, _)| !word.is_empty());
        let (string, rest) = if is_quoted { until_quote(self.0, '"') } else { bare() }?;
        self.0 = rest;
        Some(string)
    }

    /// A key alone is its own text.
    fn entry(&mut self) -> Option<(&'a str, Option<&'a str>)> {
        let key = self.string()?;
        let text = if self.eat('=') { Some(self.string()?) } else { None };
        self.eat(';').then_some((key, text))
    }
}
