//! Source code as a tree of brackets. One loose grammar serves C, C++, Python and their relatives.

use std::mem;

use crate::{Error, Source};

const MAX_DEPTH: usize = 64;

pub(super) struct Token<'a> {
    pub line: usize,
    pub kind: Kind<'a>,
}

pub(super) enum Kind<'a> {
    /// A name, a keyword or a number.
    Word(&'a str),
    /// What stands between quotes, with its escapes as written.
    Text(&'a str),
    /// The same after `b`.
    Bytes(&'a str),
    Mark(char),
    Group(Group<'a>),
}

pub(super) struct Group<'a> {
    pub opener: char,
    pub is_closed: bool,
    pub tokens: Vec<Token<'a>>,
}

impl Token<'_> {
    pub fn is(&self, mark: char) -> bool {
        matches!(self.kind, Kind::Mark(own) if own == mark)
    }

    pub fn is_group(&self, opener: char) -> bool {
        matches!(&self.kind, Kind::Group(group) if group.opener == opener)
    }
}

/// Brackets need not pair up, since both arms of an `#if` are read.
pub(super) fn parse(source: &Source) -> Result<Vec<Token<'_>>, Error> {
    let (mut rest, mut line) = (source.text(), 1);
    let (mut tokens, mut outer) = (Vec::new(), Vec::new());
    while !rest.is_empty() {
        let (kind, length) = next(rest);
        match kind {
            Some(Kind::Mark('(' | '[' | '{')) if outer.len() == MAX_DEPTH => {
                let message =
                    format!("brackets nest more than {MAX_DEPTH} deep; give the arrays alone");
                return Err(source.error(line, message));
            }
            Some(Kind::Mark(opener @ ('(' | '[' | '{'))) => {
                outer.push((opener, line, mem::take(&mut tokens)));
            }
            Some(Kind::Mark(')' | ']' | '}')) => close(&mut tokens, &mut outer, true),
            kind => tokens.extend(kind.map(|kind| Token { line, kind })),
        }
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    while !outer.is_empty() {
        close(&mut tokens, &mut outer, false);
    }
    Ok(tokens)
}

/// An opening bracket, its line, and the tokens before it.
type Open<'a> = (char, usize, Vec<Token<'a>>);

fn close<'a>(tokens: &mut Vec<Token<'a>>, outer: &mut Vec<Open<'a>>, is_closed: bool) {
    if let Some((opener, line, before)) = outer.pop() {
        let group = Group { opener, is_closed, tokens: mem::replace(tokens, before) };
        tokens.push(Token { line, kind: Kind::Group(group) });
    }
}

/// What `text` starts with, unless it is a space or a comment, and its length.
fn next(text: &str) -> (Option<Kind<'_>>, usize) {
    for (start, end) in [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")] {
        if let Some(inside) = text.strip_prefix(start) {
            return (None, inside.find(end).map_or(text.len(), |at| start.len() + at + end.len()));
        }
    }
    if text.starts_with("//") || text.starts_with('#') && !text.starts_with("#define") {
        return (None, text.find('\n').unwrap_or(text.len()));
    }
    // Python's prompts, in code that was pasted from a session.
    if text.starts_with("... ") || text.starts_with(">>> ") {
        return (None, 4);
    }
    if let Some(inside) = quoted(text) {
        return (Some(Kind::Text(inside)), inside.len() + 2);
    }
    if let Some(inside) = text.strip_prefix('b').and_then(quoted) {
        return (Some(Kind::Bytes(inside)), inside.len() + 3);
    }
    let is_letter = |c: char| {
        c.is_alphanumeric() || c == '_' || unicode_normalization::char::is_combining_mark(c)
    };
    match (text.find(|c| !is_letter(c)).unwrap_or(text.len()), text.chars().next()) {
        (0, Some(mark)) if mark.is_whitespace() || mark == '\\' => (None, mark.len_utf8()),
        (0, Some(mark)) => (Some(Kind::Mark(mark)), mark.len_utf8()),
        (length, _) => (Some(Kind::Word(&text[..length])), length),
    }
}

/// What lies between the quote that `text` starts with and its partner on the same line.
fn quoted(text: &str) -> Option<&str> {
    /// Bounds the search on a long line of stray quotes.
    const LONGEST: usize = 512;
    let quote = text.bytes().next().filter(|quote| b"\"'".contains(quote))?;
    let mut is_escaped = false;
    let line = text.bytes().skip(1).take(LONGEST).take_while(|&byte| byte != b'\n');
    let mut closers = line.map(|byte| {
        let closes = byte == quote && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    closers.position(|closes| closes).map(|length| &text[1..=length])
}
