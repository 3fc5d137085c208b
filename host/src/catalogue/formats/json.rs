//! JSON. `serde_json` lends out the text of each value, which gives its line.

use std::fmt;

use lcdtext_fontgen::Error;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{File, Format, Likeness, file::LineCounter};
use crate::catalogue::{
    Catalogue, too_many,
    tree::{self, Budget, Node, Value},
};

pub(super) const FORMAT: Format =
    Format { name: "json", extensions: &["json", "arb"], likeness, read };

fn likeness(file: &File<'_>) -> Likeness {
    let lines =
        file.text().lines().skip_while(|line| line.starts_with("//") || line.starts_with("```"));
    let mut marks = lines.flat_map(str::chars).filter(|c| !c.is_whitespace());
    let start = [marks.next(), marks.next(), marks.next()].map(Option::unwrap_or_default);
    Likeness::sure_if(matches!(start, ['{' | '[', '"', _] | ['[', '{', '"']))
}

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let mut parser =
        Parser { file, lines: LineCounter::new(file.text()), budget: Budget::default() };
    let root: &RawValue = parser.parse(file.text())?;
    if !root.get().starts_with(['{', '[']) {
        return Err(file.error(1, "expected an object of messages; enclose them in { }"));
    }
    tree::read(file, &parser.node(root.get(), 0)?, false, catalogue)
}

struct Parser<'a> {
    file: &'a File<'a>,
    lines: LineCounter<'a>,
    budget: Budget,
}

impl<'a> Parser<'a> {
    fn parse<T: Deserialize<'a>>(&mut self, part: &'a str) -> Result<T, Error> {
        serde_json::from_str(part).map_err(|cause| {
            let text = cause.to_string();
            let fault = text.rsplit_once(" at line ").map_or(&*text, |(fault, _)| fault);
            let line = self.lines.of(part) + cause.line().saturating_sub(1);
            match cause.is_data() {
                true => self.file.error(line, fault),
                false => self.file.syntax_error(line, fault, "mend the JSON here"),
            }
        })
    }

    fn node(&mut self, part: &'a str, depth: usize) -> Result<Node, Error> {
        let line = self.lines.of(part);
        self.budget.count_node(self.file, line)?;
        let value = match part.bytes().next() {
            Some(opening @ (b'{' | b'[')) => {
                Budget::allow_nesting(self.file, line, depth)?;
                let Members(members) = self.parse(part)?;
                let members = members.into_iter();
                let members =
                    members.map(|(name, one)| Ok((name, self.node(one.get(), depth + 1)?)));
                match opening {
                    b'{' => Value::Map(members.collect::<Result<_, Error>>()?),
                    _ => Value::List(members.map(|one| Ok(one?.1)).collect::<Result<_, Error>>()?),
                }
            }
            Some(b'"') => Value::Text(self.parse(part)?),
            Some(b'n') => Value::Text(String::new()),
            _ => Value::Scalar(part.into()),
        };
        Ok(Node { line, value, comment: None })
    }
}

/// An object's members in their order, or an array's items with no names.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Members<'a> {
    fn push<E: de::Error>(&mut self, name: String, value: &'a RawValue) -> Result<(), E> {
        self.0.push((name, value));
        if self.0.len() > Catalogue::MAX_MESSAGES { Err(E::custom(too_many())) } else { Ok(()) }
    }
}

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((name, value)) = map.next_entry()? {
            self.push(name, value)?;
        }
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(value) = items.next_element()? {
            self.push(String::new(), value)?;
        }
        Ok(self)
    }
}
