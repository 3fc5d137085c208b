//! YAML, with the plurals of Rails.

use std::{cell::Cell, collections::HashMap};

use lcdtext_fontgen::Error;
use saphyr_parser::{BufferedInput, Event, Parser, ScalarStyle};

use super::{File, Format, Likeness, first_lines, is_like_key};
use crate::catalogue::{
    Catalogue, Room,
    tree::{self, Budget, Node, Value},
};

pub(super) const FORMAT: Format =
    Format { name: "yaml", extensions: &["yaml", "yml"], likeness, read };

/// The parser holds all of a `[…]` or `{…}` that might be a key, at some 200 bytes a character.
const MAX_LOOKAHEAD: usize = 500_000;

fn likeness(file: &File<'_>) -> Likeness {
    let lines = first_lines(file, &['#']);
    let key = |line: &&str| {
        let line = line.trim().trim_start_matches("- ");
        line.split_once(": ").map(|(key, _)| key).or(line.strip_suffix(':')).map(is_like_key)
    };
    let keys = lines.iter().filter(|line| key(line) == Some(true)).count();
    let is_inner = |line: &&&str| line.starts_with([' ', '-']) && key(line) != Some(true);
    let is_like = keys > 0 && keys + lines.iter().filter(is_inner).count() == lines.len();
    if is_like { Likeness::Some } else { Likeness::None }
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let ahead = Cell::new(0);
    let mut characters =
        file.text().chars().take_while(|_| ahead.replace(ahead.get() + 1) < MAX_LOOKAHEAD);
    let parser = Parser::new_from_iter(&mut characters as &mut dyn Iterator<Item = char>);
    let (budget, rooms) = (Budget::default(), rooms(file.text()));
    let mut events = Events { file, parser, ahead: &ahead, budget, rooms };
    loop {
        match events.next()? {
            (Event::StreamEnd, _) => return Ok(()),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            (event, line) => match events.node(event, line, 0)? {
                root if root.is_nested() => tree::read(file, &root, true, catalogue)?,
                root if root.text().is_empty() => {}
                _ => {
                    return Err(
                        file.error(line, "expected key: text here; put a space after the colon")
                    );
                }
            },
        }
    }
}

/// The sizes in comments, by the line that each is about. The parser leaves comments out.
fn rooms(text: &str) -> HashMap<usize, Room> {
    let rooms = (1..).zip(text.lines()).filter_map(|(line, text)| {
        let above = text.trim_start().strip_prefix('#').map(|comment| (line + 1, comment));
        let (line, comment) = above.or_else(|| Some((line, text.rsplit_once(" #")?.1)))?;
        Some((line, Room::in_comment(comment))).filter(|&(_, room)| room != Room::default())
    });
    rooms.take(Catalogue::MAX_MESSAGES).collect()
}

struct Events<'a> {
    file: &'a File<'a>,
    parser: Parser<'a, BufferedInput<&'a mut dyn Iterator<Item = char>>>,
    /// The characters that the parser has taken since its last event.
    ahead: &'a Cell<usize>,
    budget: Budget,
    rooms: HashMap<usize, Room>,
}

impl<'a> Events<'a> {
    fn next(&mut self) -> Result<(Event<'a>, usize), Error> {
        match self.parser.next_event() {
            _ if self.ahead.take() > MAX_LOOKAHEAD => Err(self.file.refusal(format!(
                "a text or a part in brackets is over the limit of {MAX_LOOKAHEAD} characters; \
                 split it, or if the file is JSON give --input-format json"
            ))),
            Some(Ok((event, span))) => Ok((event, span.start.line())),
            Some(Err(cause)) => {
                let remedy = "mend the YAML here, perhaps by quoting the text";
                let last = self.file.text().lines().count().max(1);
                Err(self.file.syntax_error(
                    cause.marker().line().clamp(1, last),
                    cause.info(),
                    remedy,
                ))
            }
            None => Ok((Event::StreamEnd, 1)),
        }
    }

    fn node(&mut self, event: Event<'a>, line: usize, depth: usize) -> Result<Node, Error> {
        self.budget.count_node(self.file, line)?;
        let value = match event {
            Event::Scalar(text, ScalarStyle::Plain, ..) => plain(&text),
            Event::Scalar(text, ScalarStyle::Literal | ScalarStyle::Folded, ..) => {
                Value::Text(text.trim_end_matches('\n').into())
            }
            Event::Scalar(text, ..) => Value::Text(text.into()),
            Event::SequenceStart(..) => {
                Budget::allow_nesting(self.file, line, depth)?;
                let mut items = Vec::new();
                while let Some((event, line)) = self.next_inside()? {
                    items.push(self.node(event, line, depth + 1)?);
                }
                Value::List(items)
            }
            Event::MappingStart(..) => {
                Budget::allow_nesting(self.file, line, depth)?;
                Value::Map(self.members(depth)?)
            }
            // A few aliases can stand for billions of texts.
            _ => {
                return Err(self
                    .file
                    .error(line, "aliases such as *name are not read; write the text in place"));
            }
        };
        Ok(Node { line, value, comment: None })
    }

    fn members(&mut self, depth: usize) -> Result<Vec<(String, Node)>, Error> {
        let mut members = Vec::new();
        while let Some((key, line)) = self.next_inside()? {
            let Event::Scalar(key, ..) = key else {
                return Err(self.file.error(
                    line,
                    "a key is not plain text; quote any text that begins with { or [",
                ));
            };
            let (event, own_line) = self.next()?;
            let is_scalar = matches!(event, Event::Scalar(..));
            let value = self.node(event, own_line, depth + 1)?;
            let comment = self.rooms.get(&line).copied().map(Box::new);
            members.push((
                key.into(),
                Node { line: if is_scalar { line } else { value.line }, comment, ..value },
            ));
        }
        Ok(members)
    }

    /// The next event, unless it ends the map or the list.
    fn next_inside(&mut self) -> Result<Option<(Event<'a>, usize)>, Error> {
        let is_end = |event: &Event<'_>| {
            matches!(event, Event::MappingEnd | Event::SequenceEnd | Event::StreamEnd)
        };
        Ok(Some(self.next()?).filter(|(event, _)| !is_end(event)))
    }
}

/// "No" and "Off" are texts, as they are in YAML 1.2.
fn plain(text: &str) -> Value {
    let is_number = text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
    match text {
        "~" | "null" => Value::Text(String::new()),
        _ if is_number || matches!(text, "true" | "false") => Value::Scalar(text.into()),
        _ => Value::Text(text.into()),
    }
}
