//! The tokens of C and C++.

use crate::catalogue::file::LineCounter;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(&'a str),
    /// A number, or a character in quotes.
    Number(&'a str),
    /// What stands between the quotes of a string.
    Literal(&'a str, Quoting),
    Mark(char),
    /// `==`.
    Equality,
    /// `!=`.
    Inequality,
    Comment(&'a str),
    OpenComment,
    /// The end of a line that no backslash continues.
    LineEnd,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Quoting {
    Bytes,
    /// `L"…"`, `u"…"` or `U"…"`.
    Wide,
    /// `R"(…)"`, which has no escapes.
    Raw,
    NotClosed,
}

/// Gives each token with its line.
pub(super) struct Tokens<'a> {
    rest: &'a str,
    lines: LineCounter<'a>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, lines: LineCounter::new(text) }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn take_while(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !is_part(c)).unwrap_or(self.rest.len()))
    }

    /// What follows an opening quote, up to the closing one or else the end of the line.
    fn quoted(&mut self, quote: char) -> (&'a str, bool) {
        let mut is_escaped = false;
        let end = self.rest.find(|c| {
            let is_end = !is_escaped && (c == quote || c == '\n');
            is_escaped = !is_escaped && c == '\\';
            is_end
        });
        let inside = self.take(end.unwrap_or(self.rest.len()));
        (inside, self.eat(quote.encode_utf8(&mut [0; 4])))
    }

    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    /// A string, after its prefix and its opening quote.
    fn literal(&mut self, prefix: &str) -> Token<'a> {
        if prefix.ends_with('R') {
            let delimiter = self.take_while(|c| !"(\"\n ".contains(c));
            let end = self.eat("(").then(|| self.rest.find(&format!("){delimiter}\"")));
            let Some(Some(end)) = end else {
                return Token::Literal(
                    self.take(self.rest.len()).lines().next().unwrap_or(""),
                    Quoting::NotClosed,
                );
            };
            return Token::Literal(&self.take(end + delimiter.len() + 2)[..end], Quoting::Raw);
        }
        match self.quoted('"') {
            (inside, false) => Token::Literal(inside, Quoting::NotClosed),
            (inside, true) if matches!(prefix, "" | "u8") => Token::Literal(inside, Quoting::Bytes),
            (inside, true) => Token::Literal(inside, Quoting::Wide),
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (Token<'a>, usize);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.take_while(|c| c != '\n' && (c.is_whitespace() || c == '\u{FEFF}'));
            // Compilers allow blanks after the backslash.
            let after =
                self.rest.strip_prefix('\\').map(|rest| rest.trim_start_matches([' ', '\t']));
            let Some(rest) = after.and_then(|rest| rest.strip_prefix('\n')) else { break };
            self.rest = rest;
        }
        let (first, line) = (self.rest.chars().next()?, self.lines.of(self.rest));
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
        let token = if self.eat("//") {
            Token::Comment(self.take_while(|c| c != '\n'))
        } else if self.eat("/*") {
            let end = self.rest.find("*/");
            let comment = self.take(end.map_or(self.rest.len(), |end| end + 2));
            end.map_or(Token::OpenComment, |_| Token::Comment(comment))
        } else if self.eat("==") {
            Token::Equality
        } else if self.eat("!=") {
            Token::Inequality
        } else if self.eat("\"") {
            self.literal("")
        } else if self.eat("'") {
            Token::Number(self.quoted('\'').0)
        } else if first.is_ascii_digit() {
            Token::Number(self.take_while(|c| is_in_name(c) || c == '.' || c == '\''))
        } else if is_in_name(first) {
            let name = self.take_while(is_in_name);
            let is_prefix = matches!(name.trim_end_matches('R'), "" | "u8" | "L" | "u" | "U");
            if is_prefix && self.eat("\"") { self.literal(name) } else { Token::Name(name) }
        } else {
            self.take(first.len_utf8());
            if first == '\n' { Token::LineEnd } else { Token::Mark(first) }
        };
        Some((token, line))
    }
}
