//! The syntax of a gettext file.

use std::{iter::Peekable, str::Lines, sync::Arc};

use lcdtext_fontgen::Error;

use crate::catalogue::{
    Room,
    escapes::{Literals, until_quote},
    file::File,
    message::label_in,
    placeholder::Syntax,
    plural::MAX_FORMS,
};

const NOT_CLOSED: &str = "the string is not closed; end it with \"";
/// A file with more unclosed strings than this is broken, not merely careless.
const MAX_SLIPS: usize = 10;

#[derive(Default)]
pub(super) struct Entry {
    /// The line of `msgid`.
    pub line: usize,
    pub context: Option<String>,
    pub id: String,
    pub plural: Option<String>,
    /// Each `msgstr`, with its line.
    pub texts: Vec<(usize, String)>,
    pub label: Option<Arc<str>>,
    pub room: Room,
    pub is_fuzzy: bool,
    pub syntax: Syntax,
    /// The first thing that is wrong with it, and the line of that.
    pub fault: Option<(usize, String)>,
    /// Whether all was well up to the `msgstr`.
    pub has_sound_source: bool,
}

pub(super) struct Entries<'a> {
    file: &'a File<'a>,
    lines: Peekable<Lines<'a>>,
    /// The number of the line that `peek` gives.
    line: usize,
    fault: Option<(usize, String)>,
    pub warnings: Vec<Error>,
}

impl<'a> Entries<'a> {
    pub fn new(file: &'a File<'a>) -> Self {
        let lines = file.text().lines().peekable();
        Self { file, lines, line: 1, fault: None, warnings: Vec::new() }
    }

    pub fn next_entry(&mut self) -> Option<Entry> {
        let mut entry = Entry::default();
        while let Some(comment) = self.peek().and_then(|line| line.strip_prefix('#')) {
            entry.take_comment(comment);
            self.advance();
        }
        let first_line = self.peek()?;
        entry.context = self.field("msgctxt").map(|(_, text)| text);
        let Some(id) = self.field("msgid") else {
            (entry.line, entry.id) = (self.line, first_line.chars().take(60).collect());
            self.skip_entry("msgid");
            return Some(Entry { fault: self.fault.take(), ..entry });
        };
        (entry.line, entry.id) = id;
        entry.plural = self.field("msgid_plural").map(|(_, text)| text);
        entry.has_sound_source = self.fault.is_none();
        let keyword = |form| match entry.plural {
            Some(_) => format!("msgstr[{form}]"),
            None => "msgstr".into(),
        };
        for form in 0..if entry.plural.is_some() { MAX_FORMS } else { 1 } {
            let Some(text) = self.field(&keyword(form)) else { break };
            entry.texts.push(text);
        }
        if entry.texts.is_empty() {
            self.skip_entry(&keyword(0));
        }
        Some(Entry { fault: self.fault.take(), ..entry })
    }

    /// The next line that is not blank.
    fn peek(&mut self) -> Option<&'a str> {
        // Files that were joined have a byte-order mark at each seam.
        let trim = |line: &'a str| line.trim_start_matches('\u{FEFF}').trim();
        while self.lines.next_if(|&line| matches!(trim(line), "" | "\u{1A}")).is_some() {
            self.line += 1;
        }
        self.lines.peek().copied().map(trim)
    }

    fn advance(&mut self) {
        self.lines.next();
        self.line += 1;
    }

    /// Finds fault with the lack of `keyword`, and goes on to where the next entry begins.
    fn skip_entry(&mut self, keyword: &str) {
        let line = if self.peek().is_some() { self.line } else { self.line - 1 };
        let remedy = format!("expected {keyword} \"…\" here; add it, or mend the lines above");
        self.fault.get_or_insert((line, remedy));
        let begins_entry = |line: &str| {
            line.starts_with('#') || after(line, "msgctxt").or(after(line, "msgid")).is_some()
        };
        while self.peek().is_some_and(|line| !begins_entry(line)) {
            self.advance();
        }
    }

    /// The line and the joined strings of `keyword`, if that comes next.
    fn field(&mut self, keyword: &str) -> Option<(usize, String)> {
        let mut rest = after(self.peek()?, keyword)?;
        let (line, mut text) = (self.line, Literals::new(self.file.encoding.as_deref()));
        loop {
            let (current, read) = (self.line, strings(rest, &mut text));
            self.advance();
            let ends_entry = self.lines.peek().is_some_and(|next| next.trim().is_empty());
            match read {
                Ok(()) => {}
                // Other tools let this slip pass, so catalogues in use have it.
                Err(NOT_CLOSED)
                    if current > line && ends_entry && self.warnings.len() < MAX_SLIPS =>
                {
                    self.warnings.push(self.file.error(current, NOT_CLOSED))
                }
                Err(fault) => drop(self.fault.get_or_insert((current, fault.into()))),
            }
            let next = self.peek().filter(|next| next.starts_with('"'));
            let fault = if next.is_some() { text.fault() } else { text.flush().fault() };
            if let Some(fault) = fault {
                self.fault.get_or_insert_with(|| (current, fault.into()));
            }
            match next {
                Some(next) => rest = next,
                None => return Some((line, text.finish().text)),
            }
        }
    }
}

/// What follows a keyword at the start of a line.
fn after<'a>(line: &'a str, keyword: &str) -> Option<&'a str> {
    line.strip_prefix(keyword).filter(|rest| !rest.starts_with(['_', '[']))
}

/// Appends the strings of one line.
fn strings(line: &str, text: &mut Literals<'_>) -> Result<(), &'static str> {
    let mut rest = line.trim_start();
    while !rest.is_empty() && !rest.starts_with('#') {
        let inside = rest
            .strip_prefix('"')
            .ok_or("text outside quotes; write a quote inside a string as \\\"")?;
        let closed = until_quote(inside, '"');
        text.push(closed.map_or(inside, |(string, _)| string), false);
        rest = closed.ok_or(NOT_CLOSED)?.1.trim_start();
    }
    Ok(())
}

impl Entry {
    fn take_comment(&mut self, comment: &str) {
        match comment.chars().next() {
            // The comments so far belong to an obsolete entry.
            Some('~') => *self = Self::default(),
            Some(',') => {
                for flag in comment.split(',').map(str::trim) {
                    match flag.strip_prefix("possible-").unwrap_or(flag) {
                        "fuzzy" => self.is_fuzzy = true,
                        "c-format" => self.syntax = Syntax::CFormat,
                        "no-c-format" if self.syntax == Syntax::Both => {
                            self.syntax = Syntax::Braces
                        }
                        "qt-format" | "qt-plural-format" => self.syntax = Syntax::Qt,
                        _ => self.room = self.room.or(Room::in_comment(flag)),
                    }
                }
            }
            Some(':' | '|') => {}
            _ => {
                self.room = self.room.or(Room::in_comment(comment));
                self.label = self.label.take().or(comment.strip_prefix('.').and_then(label_in));
            }
        }
    }
}
