//! A string of C, before its parts are joined.

use super::tokens::Quoting;

/// A piece of a string, which the compiler joins to those beside it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part<'a> {
    Literal(&'a str, Quoting),
    Macro(&'a str),
    /// A macro or a function that the next parts were given to.
    Wrapper(&'a str),
    /// Stands between the strings that one macro is given, as in `TWO_LINES("a", "b")`.
    Break,
}

pub(super) fn has_literal(parts: &[Part<'_>]) -> bool {
    parts.iter().any(|part| matches!(part, Part::Literal(..)))
}

/// A string, or names that may turn out to be macros for one.
pub(super) struct Found<'a> {
    /// `NAME`, or `NAME.2` in an array. A string in the middle of code has none.
    pub key: Option<String>,
    pub parts: Vec<Part<'a>>,
    /// The lines of its name and of its first and last part.
    pub lines: [usize; 3],
    /// Whether it fills an array of characters, and so is surely a string.
    pub is_array: bool,
    /// Whether it goes somewhere other than a display.
    pub is_unseen: bool,
}
