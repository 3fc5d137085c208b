//! Finds the strings among the tokens of C, and the name that each goes by. It follows brackets
//! and nothing more, so code that it does not understand does no harm.

use std::mem;

use super::{
    names::{WRAPPERS, is_attribute, is_macro, is_unseen},
    parts::{Found, Part, has_literal},
    tokens::{Quoting, Token},
};
use crate::catalogue::message::{MAX_CHARACTERS, too_long};

const MAX_DEPTH: usize = 64;

#[derive(Clone, Default, PartialEq, Eq)]
enum Bracket<'a> {
    #[default]
    None,
    /// The braces of an array or a structure, and its key.
    List(String),
    /// Round brackets, and the name before them.
    Call(&'a str),
    Index,
}

/// What has been seen within one pair of brackets, since the last comma or semicolon.
#[derive(Default)]
struct Level<'a> {
    bracket: Bracket<'a>,
    parts: Vec<Part<'a>>,
    lines: [usize; 3],
    /// The last name, or the one before `[`, and how many names there were.
    name: Option<&'a str>,
    names: usize,
    is_array: bool,
    /// What an `=` has assigned to.
    key: Option<String>,
    index: usize,
    /// Whether a string here ends up under a key.
    is_keyed: bool,
    is_unseen: bool,
}

pub(super) struct Finder<'a> {
    outer: Vec<Level<'a>>,
    level: Level<'a>,
    previous: Token<'a>,
    /// How deep the braces of a function's body are.
    depth_in_function: usize,
    pub found: Vec<Found<'a>>,
}

impl<'a> Finder<'a> {
    pub fn new() -> Self {
        let (outer, level, found) = Default::default();
        Self { outer, level, previous: Token::Mark(';'), depth_in_function: 0, found }
    }

    /// A finder for the body of a `#define`.
    pub fn defining(name: &str, line: usize) -> Self {
        let level = Level { key: Some(name.into()), lines: [line; 3], ..Level::default() };
        Self { level, previous: Token::Mark('='), ..Self::new() }
    }

    pub fn take(&mut self, token: Token<'a>, line: usize) -> Result<(), String> {
        let previous = mem::replace(&mut self.previous, token);
        match token {
            Token::Literal(..) if previous == Token::Name("extern") => {}
            Token::Literal(text, quoting) => {
                self.level.is_unseen |= matches!(previous, Token::Equality | Token::Inequality);
                self.push(&[Part::Literal(text, quoting)], [line; 2]);
                // The semicolon went into the string.
                if quoting == Quoting::NotClosed {
                    self.end_statement();
                }
            }
            Token::Name(name) | Token::Number(name) => {
                if !self.level.is_array && !is_attribute(name) {
                    (self.level.name, self.level.names) = (Some(name), self.level.names + 1);
                }
                match token {
                    Token::Name(_) => self.push(&[Part::Macro(name)], [line; 2]),
                    _ => self.part_strings(),
                }
            }
            Token::Mark('(') => {
                let callee = if let Token::Name(name) = previous { name } else { "" };
                if !callee.is_empty() {
                    self.level.parts.pop();
                }
                self.open(Bracket::Call(callee))?;
                self.level.lines = [line; 3];
                self.level.is_unseen |= is_unseen(callee);
            }
            Token::Mark('[') => {
                self.part_strings();
                self.open(Bracket::Index)?;
            }
            Token::Mark('{') => self.open_brace(previous)?,
            Token::Mark(')') if matches!(self.level.bracket, Bracket::Call(_)) => self.close(),
            Token::Mark(']') if self.level.bracket == Bracket::Index => self.close(),
            Token::Mark('}') if matches!(self.level.bracket, Bracket::List(_)) => self.close(),
            Token::Mark(mark @ ('}' | ';')) => {
                self.depth_in_function =
                    self.depth_in_function.saturating_sub((mark == '}').into());
                self.end_statement();
            }
            Token::Mark('=') => self.assign(line),
            Token::Mark(',') => self.next_item(),
            _ => {
                self.part_strings();
                self.level.is_unseen |=
                    matches!(previous, Token::Name(name) if name.starts_with("Serial"));
            }
        }
        if self.level.parts.len() > MAX_CHARACTERS { Err(too_long()) } else { Ok(()) }
    }

    /// An `#else`: what follows takes the place of what went before.
    pub fn branch(&mut self) {
        let key = self.level.key.clone();
        self.part_strings();
        self.level.key = key;
    }

    pub fn end_statement(&mut self) {
        while !self.outer.is_empty() {
            self.close();
        }
        self.flush();
        self.level = Level::default();
    }

    fn push(&mut self, parts: &[Part<'a>], [first, last]: [usize; 2]) {
        if self.level.parts.is_empty() {
            self.level.lines[1] = first;
        }
        self.level.lines[2] = last;
        self.level.parts.extend(parts);
    }

    /// The key of a string that ends here.
    fn key(&self) -> Option<String> {
        match (&self.level.bracket, &self.level.key) {
            (Bracket::List(list), Some(field)) => Some(format!("{list}.{field}")),
            (Bracket::List(list), None) => Some(format!("{list}.{}", self.level.index)),
            (_, key) => key.clone(),
        }
    }

    fn flush(&mut self) {
        let parts = mem::take(&mut self.level.parts);
        // An array of other strings' names holds nothing new.
        let may_be_alias = self.outer.is_empty() && self.level.key.is_some() && !parts.is_empty();
        if has_literal(&parts) || may_be_alias && self.previous == Token::Mark(';') {
            let (key, Level { lines, is_array, is_unseen, .. }) = (self.key(), &self.level);
            self.found.push(Found {
                key,
                parts,
                lines: *lines,
                is_array: *is_array,
                is_unseen: *is_unseen,
            });
            self.level.key = None;
        }
    }

    /// Something stands between two strings. Those of a call wait for its closing bracket.
    fn part_strings(&mut self) {
        let Bracket::Call(_) = self.level.bracket else { return self.flush() };
        let parts = &mut self.level.parts;
        let start = parts.iter().rposition(|&part| part == Part::Break).map_or(0, |at| at + 1);
        match has_literal(&parts[start..]) {
            true => parts.push(Part::Break),
            false => parts.truncate(start),
        }
    }

    fn assign(&mut self, line: usize) {
        self.part_strings();
        // A variable that is given one text after another names none of them.
        let is_declaration =
            self.level.names > 1 && (self.depth_in_function == 0 || self.level.is_array);
        if is_declaration || matches!(self.level.bracket, Bracket::List(_)) {
            self.level.key = self.level.name.map(String::from);
            self.level.lines[0] = line;
        }
    }

    fn next_item(&mut self) {
        let is_first = self.level.index == 0 && !has_literal(&self.level.parts);
        self.part_strings();
        let level = &mut self.level;
        level.key = match level.bracket {
            // A table of macros, as in `MESSAGE(DOOR, "Close the door")`.
            Bracket::Call(callee)
                if is_first && is_macro(callee) && self.depth_in_function == 0 =>
            {
                level
                    .name
                    .filter(|name| !name.starts_with(|c: char| c.is_ascii_digit()))
                    .map(String::from)
            }
            Bracket::Call(_) => level.key.take(),
            _ => None,
        };
        (level.index, level.name, level.is_array) = (level.index + 1, None, false);
    }

    fn open(&mut self, bracket: Bracket<'a>) -> Result<(), String> {
        if self.outer.len() == MAX_DEPTH {
            return Err(format!("nested deeper than the limit of {MAX_DEPTH}; flatten it"));
        }
        let is_keyed = self.level.is_keyed || self.key().is_some();
        let inner =
            Level { bracket, is_keyed, is_unseen: self.level.is_unseen, ..Level::default() };
        self.outer.push(mem::replace(&mut self.level, inner));
        Ok(())
    }

    fn open_brace(&mut self, previous: Token<'a>) -> Result<(), String> {
        let is_declared = self.level.is_array && previous != Token::Mark(')');
        let key = self.key().or(self.level.name.filter(|_| is_declared).map(String::from));
        match key {
            Some(key) if key.len() > MAX_CHARACTERS => Err(too_long()),
            Some(key) => {
                self.level.parts.clear();
                self.open(Bracket::List(key))
            }
            None => {
                let is_body = self.depth_in_function > 0
                    || matches!(previous, Token::Mark(')') | Token::Name("const"));
                self.depth_in_function += usize::from(is_body);
                self.end_statement();
                Ok(())
            }
        }
    }

    fn close(&mut self) {
        let Bracket::Call(callee) = self.level.bracket else {
            self.flush();
            let inner = mem::replace(&mut self.level, self.outer.pop().unwrap_or_default());
            if inner.bracket == Bracket::Index {
                // `[DOOR] = …` names an item of a list.
                self.level.name = self.level.name.or(inner.name);
                self.level.is_array = true;
            }
            return;
        };
        if self.level.parts.contains(&Part::Break) {
            // The arguments after the last string are no part of it.
            self.part_strings();
        }
        let inner = mem::replace(&mut self.level, self.outer.pop().unwrap_or_default());
        let [_, first, last] = inner.lines;
        let is_one = !inner.parts.contains(&Part::Break);
        let is_in_call = matches!(self.level.bracket, Bracket::Call(_));
        if !has_literal(&inner.parts) {
            match WRAPPERS.contains(&callee) {
                // A cast.
                true if callee.is_empty() => {}
                true => self.push(&inner.parts, [first, last]),
                false if is_attribute(callee) => {}
                false => self.push(&[Part::Macro(callee)], [first, last]),
            }
        } else if !inner.is_unseen
            && (inner.is_keyed && (is_one || is_macro(callee)) || is_in_call && is_one)
        {
            self.push(&[Part::Wrapper(callee)], [first, last]);
            self.push(&inner.parts, [first, last]);
        } else {
            let Level { key, parts, is_unseen, .. } = inner;
            self.found.push(Found {
                key,
                parts,
                lines: [first, first, last],
                is_array: false,
                is_unseen,
            });
        }
    }
}
