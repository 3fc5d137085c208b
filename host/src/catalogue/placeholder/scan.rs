//! Reads a placeholder from left to right.

use super::Placeholder;

/// Larger widths count as this, which no display has.
const MAX_NUMBER: usize = 999;

/// A placeholder, and the position of the next value if it has taken one in turn.
pub(super) type Found<'a> = Option<(Placeholder<'a>, Option<usize>)>;

/// What is still to be read.
#[derive(Clone, Copy)]
pub(super) struct Scan<'a>(pub &'a str);

impl<'a> Scan<'a> {
    pub fn eat(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    pub fn one(&mut self) -> Option<char> {
        let first = self.0.chars().next()?;
        self.0 = &self.0[first.len_utf8()..];
        Some(first)
    }

    pub fn take(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|c| !is_part(c)).unwrap_or(self.0.len()));
        taken
    }

    pub fn name(&mut self) -> &'a str {
        self.take(|c| c.is_alphanumeric() || c == '_')
    }

    pub fn number(&mut self) -> Option<usize> {
        let digits = self.take(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(MAX_NUMBER).min(MAX_NUMBER))
    }
}
