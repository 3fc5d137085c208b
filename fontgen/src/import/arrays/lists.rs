//! Finding the lists of numbers in a program, and what it calls them.

use std::{collections::HashSet, slice};

use super::{
    tokens::{Group, Kind, Token},
    values::{self, Row, Spelling},
};

/// Parts of the names of functions that load a glyph, in small letters and without underscores.
const LOADERS: [&str; 5] = ["createchar", "customchar", "definechar", "createcustom", "cgram"];
/// Words in a declaration that are not its name.
const ATTRIBUTES: [&str; 3] = ["PROGMEM", "__attribute__", "__flash"];
/// How many tokens before `=` are searched for the name.
const LONGEST_DECLARATION: usize = 16;

pub(super) struct List<'a> {
    pub line: usize,
    pub label: Option<Label<'a>>,
    /// `None` for an element that only a compiler could work out.
    pub rows: Vec<Option<Row>>,
    pub is_closed: bool,
    /// Whether the program hands it to a function such as `createChar`.
    pub is_loaded: bool,
}

/// A variable's name or a dictionary's key. The lists of a table share one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Label<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
    /// Tells apart two variables of one name.
    line: usize,
}

pub(super) fn find<'a>(tokens: &[Token<'a>]) -> Vec<List<'a>> {
    let mut finder = Finder::default();
    finder.note_loaded(tokens, false);
    // Some editors give the rows alone, with or without commas.
    let bare = tokens.iter().filter(|token| !token.is(',') && !token.is(';'));
    match bare.map(|token| values::row(slice::from_ref(token)).map(Some)).collect() {
        Some(rows) => finder.push(1, rows, true, Scope::default()),
        None => finder.search(tokens, Scope::default()),
    }
    finder.lists
}

#[derive(Default)]
struct Finder<'a> {
    loaded: HashSet<&'a str>,
    lists: Vec<List<'a>>,
}

#[derive(Clone, Copy, Default)]
struct Scope<'a> {
    label: Option<Label<'a>>,
    is_loaded: bool,
}

impl<'a> Finder<'a> {
    fn note_loaded(&mut self, tokens: &[Token<'a>], is_argument: bool) {
        for (at, token) in tokens.iter().enumerate() {
            match &token.kind {
                Kind::Word(word) if is_argument => drop(self.loaded.insert(word)),
                Kind::Group(group) => {
                    let is_argument = is_argument || is_loader(callee(&tokens[..at], group));
                    self.note_loaded(&group.tokens, is_argument);
                }
                _ => {}
            }
        }
    }

    fn search(&mut self, tokens: &[Token<'a>], outer: Scope<'a>) {
        for (at, token) in tokens.iter().enumerate() {
            let before = &tokens[at.saturating_sub(2 * LONGEST_DECLARATION)..at];
            let scope = || {
                let label = label(before).or(outer.label);
                let is_named = label.is_some_and(|label| self.loaded.contains(label.text));
                Scope { label, is_loaded: outer.is_loaded || is_named }
            };
            match &token.kind {
                Kind::Group(group) => {
                    let (mut scope, callee) = (scope(), callee(before, group));
                    scope.is_loaded |= is_loader(callee);
                    match rows(group).filter(|_| callee.is_none()) {
                        Some(rows) => self.push(token.line, rows, group.is_closed, scope),
                        None => self.search(&group.tokens, scope),
                    }
                }
                Kind::Bytes(text) => {
                    let row = |c: char| Some(Row { value: c.into(), spelling: Spelling::Bits });
                    let rows = values::unescape(text).unwrap_or_default().into_iter().map(row);
                    self.push(token.line, rows.collect(), true, scope());
                }
                _ => {}
            }
        }
    }

    fn push(&mut self, line: usize, rows: Vec<Option<Row>>, is_closed: bool, scope: Scope<'a>) {
        let Scope { label, is_loaded } = scope;
        // One number in brackets is an index or a length.
        if rows.len() > 1 {
            self.lists.push(List { line, label, rows, is_closed, is_loaded });
        }
    }
}

/// The elements of a group that holds at least one row and no list.
fn rows(group: &Group) -> Option<Vec<Option<Row>>> {
    let is_nested = |token: &Token| {
        token.is(';')
            || token.is_group('{')
            || matches!(&token.kind, Kind::Bytes(_))
            || matches!(&token.kind, Kind::Group(inner) if inner.tokens.iter().any(|token| {
                token.is(',') || matches!(token.kind, Kind::Group(_) | Kind::Bytes(_))
            }))
    };
    let elements = group.tokens.split(|token| token.is(',')).filter(|element| !element.is_empty());
    let rows = elements.map(|element| match values::row(element) {
        None if element.iter().any(is_nested) => None,
        row => Some(row),
    });
    rows.collect::<Option<Vec<_>>>().filter(|rows| rows.iter().any(Option::is_some))
}

/// The function whose arguments a group is.
fn callee<'a>(before: &[Token<'a>], group: &Group) -> Option<&'a str> {
    before.last().and_then(word).filter(|_| group.opener == '(')
}

fn is_loader(function: Option<&str>) -> bool {
    let function = function.unwrap_or_default().to_lowercase().replace('_', "");
    LOADERS.iter().any(|part| function.contains(part))
}

/// The label of the value that follows these tokens.
fn label<'a>(before: &[Token<'a>]) -> Option<Label<'a>> {
    let named = |token: &Token<'a>| match token.kind {
        Kind::Word(text) => Some(Label { text, is_quoted: false, line: token.line }),
        Kind::Text(text) => Some(Label { text, is_quoted: true, line: token.line }),
        _ => None,
    };
    if let [.., define, name] = before
        && word(define) == Some("define")
    {
        return named(name);
    }
    // Passes over wrappers such as `bytearray`, `&` and `new byte[]`.
    let line = before.last()?.line;
    let is_wrapper = |token: &&Token| {
        token.line == line && (word(token).is_some() || token.is('&') || token.is_group('['))
    };
    let (head, wrappers) =
        before.split_at(before.len() - before.iter().rev().take_while(is_wrapper).count());
    match head {
        [declaration @ .., mark] if mark.is('=') && mark.line + 1 >= line => {
            declared(declaration).and_then(named)
        }
        [.., key, mark] if mark.is(':') && wrappers.len() < 2 => named(key),
        [.., key @ Token { kind: Kind::Text(_), .. }, mark] if mark.is(',') => named(key),
        // `byte bell[8] {…}` has no `=`.
        _ if wrappers.last().is_some_and(|last| last.is_group('[')) => {
            declared(wrappers).and_then(named)
        }
        _ => None,
    }
}

/// The name in `const byte bell[8] PROGMEM`, `bell: bytes` or `BELL: [u8; 8]`.
fn declared<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let line = tokens.last()?.line;
    let is_part = |token: &&Token| token.line == line && !token.is(';') && !token.is(',');
    let length = tokens.iter().rev().take(LONGEST_DECLARATION).take_while(is_part).count();
    let tokens = &tokens[tokens.len() - length..];
    let is_annotation = |at: &usize| {
        let is_colon = |at: usize| tokens.get(at).is_some_and(|token| token.is(':'));
        is_colon(*at) && !is_colon(at + 1) && !is_colon(at - 1)
    };
    let end = (1..tokens.len()).find(is_annotation).unwrap_or(tokens.len());
    tokens[..end].iter().rfind(|token| word(token).is_some_and(|word| !ATTRIBUTES.contains(&word)))
}

fn word<'a>(token: &Token<'a>) -> Option<&'a str> {
    if let Kind::Word(word) = token.kind { Some(word) } else { None }
}
