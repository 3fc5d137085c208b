//! One pass over a file of C: its directives, its comments and its strings.

use std::{
    collections::{HashMap, HashSet},
    iter,
    sync::Arc,
};

use lcdtext_fontgen::Error;

use super::{
    languages::language_in,
    parts::{Found, Part},
    strings::Finder,
    tokens::{Token, Tokens},
};
use crate::{
    catalogue::{Catalogue, Room, file::File, message::label_in, too_many},
    escape::excerpt,
};

/// More than any condition has that names a language.
const MAX_CONDITION_TOKENS: usize = 64;

#[derive(Default)]
pub(super) struct Source<'a> {
    /// Each string, with the language that an `#if` around it names.
    pub strings: Vec<(Found<'a>, Option<Arc<str>>)>,
    /// What each macro stands for, unless that depends on an `#if`.
    pub macros: HashMap<&'a str, Option<Vec<Part<'a>>>>,
    /// Macros that take arguments and add text of their own.
    pub builders: HashSet<&'a str>,
    /// What comments say, by the line that they are about.
    pub comments: HashMap<usize, (Room, Option<Arc<str>>)>,
}

/// What holds within an `#if`.
#[derive(Clone, Default)]
struct Branch {
    is_dead: bool,
    language: Option<Arc<str>>,
}

impl<'a> Source<'a> {
    pub fn read(file: &'a File<'a>, catalogue: &mut Catalogue) -> Result<Self, Error> {
        let (mut source, mut code) = (Self::default(), Finder::new());
        let mut tokens = source.without_comments(file)?.peekable();
        let (mut branches, mut begins_line) = (vec![Branch::default()], true);
        while let Some((token, line)) = tokens.next() {
            let branch = branches.last().cloned().unwrap_or_default();
            let refuse = |fault| file.error(line, fault);
            if token == Token::Mark('#') && begins_line {
                let mut rest =
                    iter::from_fn(|| tokens.next_if(|&(token, _)| token != Token::LineEnd));
                let directive =
                    if let Some((Token::Name(name), _)) = rest.next() { name } else { "" };
                match directive {
                    "define" if !branch.is_dead => {
                        let found = source.define(file, &mut rest, catalogue).map_err(refuse)?;
                        source.keep(found, &branch, catalogue).map_err(refuse)?;
                    }
                    "elif" | "else" | "endif" if branches.len() > 1 => {
                        if directive != "endif" {
                            code.branch();
                            source
                                .keep(code.found.split_off(0), &branch, catalogue)
                                .map_err(refuse)?;
                        }
                        branches.pop();
                    }
                    _ => {}
                }
                if matches!(directive, "if" | "ifdef" | "ifndef" | "elif" | "else") {
                    let condition =
                        rest.by_ref().take(MAX_CONDITION_TOKENS).map(|(token, _)| token);
                    let outer = branches.last().cloned().unwrap_or_default();
                    branches.push(outer.inside(directive, &Vec::from_iter(condition)));
                }
                rest.for_each(drop);
                continue;
            }
            begins_line = token == Token::LineEnd;
            if !begins_line && !branch.is_dead {
                code.take(token, line).map_err(refuse)?;
                source.keep(code.found.split_off(0), &branch, catalogue).map_err(refuse)?;
            }
        }
        code.end_statement();
        source.keep(code.found, &branches[0], catalogue).map_err(|fault| file.refusal(fault))?;
        Ok(source)
    }

    /// Gathers the comments, and gives the other tokens.
    fn without_comments(
        &mut self,
        file: &'a File<'a>,
    ) -> Result<impl Iterator<Item = (Token<'a>, usize)> + use<'a>, Error> {
        let (mut last_code_line, mut above) = (0, None);
        for (token, line) in Tokens::new(file.text()) {
            match token {
                Token::OpenComment => {
                    return Err(file.error(line, "the comment is not closed; end it with */"));
                }
                Token::Comment(text) => {
                    let said = (Room::in_comment(text), label_in(text.trim_start_matches('/')));
                    // Prose may begin with a macro's name too, so a label needs a size beside it.
                    if said.0 == Room::default() || self.comments.len() > Catalogue::MAX_MESSAGES {
                        continue;
                    }
                    match line == last_code_line {
                        true => drop(self.comments.insert(line, said)),
                        false => above = Some((line + text.matches('\n').count(), said)),
                    }
                }
                Token::LineEnd => {}
                _ => {
                    let said = above.take().filter(|&(end, _)| line <= end + 1);
                    self.comments.extend(said.map(|(_, said)| (line, said)));
                    last_code_line = line;
                }
            }
        }
        Ok(Tokens::new(file.text()).filter(|(token, _)| !matches!(token, Token::Comment(_))))
    }

    fn define(
        &mut self,
        file: &'a File<'a>,
        tokens: &mut impl Iterator<Item = (Token<'a>, usize)>,
        catalogue: &mut Catalogue,
    ) -> Result<Vec<Found<'a>>, String> {
        let Some((Token::Name(name), line)) = tokens.next() else { return Ok(Vec::new()) };
        let end = name.as_ptr() as usize - file.text().as_ptr() as usize + name.len();
        if file.text()[end..].starts_with('(') {
            if tokens.any(|(token, _)| matches!(token, Token::Literal(..))) {
                self.builders.insert(name);
                let note = format!(
                    "the text in {}(…) is passed over, as it needs the preprocessor",
                    excerpt(name)
                );
                catalogue.note(&file.name, line, note);
            }
            return Ok(Vec::new());
        }
        let mut body = Finder::defining(name, line);
        for (token, line) in tokens.chain([(Token::Mark(';'), line)]) {
            body.take(token, line)?;
            if body.found.len() > Catalogue::MAX_MESSAGES {
                return Err(too_many());
            }
        }
        let whole = body.found.iter().find(|found| found.key.as_deref() == Some(name));
        let parts = whole.map(|found| found.parts.clone());
        if parts.is_some() || self.macros.contains_key(name) {
            let known = self.macros.entry(name).or_insert(parts.clone());
            *known = known.take().filter(|known| Some(known) == parts.as_ref());
        }
        Ok(body.found)
    }

    fn keep(
        &mut self,
        strings: Vec<Found<'a>>,
        branch: &Branch,
        catalogue: &mut Catalogue,
    ) -> Result<(), String> {
        for found in strings {
            catalogue
                .spend(size_of_val(&found.parts[..]) + found.key.as_ref().map_or(0, String::len))?;
            if self.strings.len() > Catalogue::MAX_MESSAGES {
                return Err(too_many());
            }
            self.strings.push((found, branch.language.clone()));
        }
        Ok(())
    }
}

impl Branch {
    /// `#ifdef LANG_CS` and `#if LANGUAGE == GERMAN` name a language.
    fn inside(self, directive: &str, condition: &[Token<'_>]) -> Self {
        let names = condition.iter().filter_map(|token| match token {
            Token::Name(name) => Some(name),
            _ => None,
        });
        let is_about_language = directive != "ifndef"
            && !condition.iter().any(|token| matches!(token, Token::Mark('!') | Token::Inequality))
            && names.clone().any(|name| name.to_uppercase().contains("LANG"));
        let mut languages = names.filter_map(|name| language_in(name)).map(|(_, one)| one);
        let language = languages.next().filter(|_| is_about_language && languages.next().is_none());
        Self {
            is_dead: self.is_dead || condition == [Token::Number("0")],
            language: language.or(self.language),
        }
    }
}
