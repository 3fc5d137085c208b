//! Placeholders: the parts of a message that firmware fills in.

mod parse;
mod printf;
mod scan;

use std::{collections::BTreeSet, iter};

use lcdtext::Align;
pub(crate) use printf::Arguments;

/// What stands around a macro of C whose text is not known.
pub(super) const MACRO_MARKS: [char; 2] = ['‹', '›'];

/// Filling stops here, far past what any display holds, so that widths cannot exhaust memory.
const MAX_FILLED_BYTES: usize = 32 * 1024;

/// Which placeholders a message may hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Syntax {
    /// `%d` and `{name}`.
    #[default]
    Both,
    /// `{name}` alone.
    Braces,
    /// As `Both`, and `%{name}` and `{{name}}` too, which elsewhere is an escaped pair of braces.
    DoubleBraces,
    /// As `Both`, in a text that is known to go to printf, so that every `%` counts.
    CFormat,
    /// `%d` and Apple's `%@`.
    Printf,
    /// `%d`, and the name of a macro between [`MACRO_MARKS`].
    CSource,
    /// `%1` and `%n`.
    Qt,
    None,
}

/// Which value a placeholder prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Argument<'a> {
    Position(usize),
    Name(&'a str),
}

/// What a placeholder takes its value to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Value {
    Integer,
    Float,
    Character,
    Text,
    /// Braces need not say.
    Any,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Placeholder<'a> {
    pub written: &'a str,
    pub argument: Argument<'a>,
    pub value: Value,
    /// The length modifier of printf, such as `l`.
    length: &'a str,
    pub width: Option<usize>,
    pub precision: Option<usize>,
    pub align: Option<Align>,
    pub has_sign: bool,
    pub has_zeros: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    Placeholder(Placeholder<'a>),
}

/// A message as text and placeholders.
pub(crate) struct Template<'a>(pub Vec<Piece<'a>>);

impl Placeholder<'_> {
    /// The cells to allow: the stated width, or more if the precision needs it. `unstated` serves
    /// where there is no width.
    pub fn cells(&self, unstated: usize) -> usize {
        let sign = usize::from(self.has_sign);
        let least = match (self.value, self.precision) {
            (Value::Character, _) => return self.width.unwrap_or(1),
            (Value::Text, Some(most)) => return most.max(self.width.unwrap_or(0)),
            (Value::Integer, Some(digits)) => sign + digits,
            (Value::Float | Value::Any, Some(decimals @ 1..)) => sign + 2 + decimals,
            _ => sign + 1,
        };
        self.width.unwrap_or(unstated).max(least)
    }

    fn is_macro(&self) -> bool {
        self.written.starts_with(MACRO_MARKS[0])
    }

    /// Whether it may be a number, and states no size that would allow it a second digit.
    fn has_one_digit(&self) -> bool {
        let may_be_number = match self.value {
            Value::Integer => self.precision.is_none(),
            Value::Float | Value::Any => !self.is_macro(),
            Value::Character | Value::Text => false,
        };
        may_be_number && self.width.is_none()
    }

    pub fn is_number(&self) -> bool {
        matches!(self.value, Value::Integer | Value::Float)
    }
}

impl<'a> Template<'a> {
    pub fn placeholders(&self) -> impl Iterator<Item = &Placeholder<'a>> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Placeholder(placeholder) => Some(placeholder),
            Piece::Text(_) => None,
        })
    }

    /// The placeholders that firmware fills when it runs, which the compiler's macros are not.
    pub fn values(&self) -> impl Iterator<Item = &Placeholder<'a>> {
        self.placeholders().filter(|one| !one.is_macro())
    }

    /// The values that the message takes. Widths and order of appearance are no part of it.
    pub fn signature(&self) -> BTreeSet<(Argument<'a>, Value, &'a str)> {
        let entry = |one: &Placeholder<'a>| match one.written.starts_with('%') {
            true => (one.argument, one.value, one.length),
            false => (one.argument, Value::Any, ""),
        };
        self.values().map(entry).collect()
    }

    /// The text with one more digit in each number that is allowed only one, if there is any.
    pub fn with_longer_numbers(&self) -> Option<String> {
        let mut longer = Self(self.0.clone());
        let mut is_changed = false;
        for piece in &mut longer.0 {
            if let Piece::Placeholder(one) = piece
                && one.has_one_digit()
            {
                (one.width, is_changed) = (Some(one.cells(1) + 1), true);
            }
        }
        is_changed.then(|| longer.sample(1))
    }

    /// The text with each placeholder's cells filled by the character that `filler` gives for its
    /// index.
    pub fn fill(
        &self,
        unstated: usize,
        filler: impl Fn(usize, &Placeholder<'a>) -> char,
    ) -> String {
        let (mut text, mut index) = (String::new(), 0);
        for piece in &self.0 {
            match piece {
                Piece::Text(literal) => text.push_str(literal),
                Piece::Placeholder(one) => {
                    let cells =
                        one.cells(unstated).min(MAX_FILLED_BYTES.saturating_sub(text.len()));
                    text.extend(iter::repeat_n(filler(index, one), cells));
                    index += 1;
                }
            }
        }
        text
    }

    /// The text as it might be shown.
    pub fn sample(&self, unstated: usize) -> String {
        self.fill(unstated, |_, one| if one.is_number() { '8' } else { 'X' })
    }
}
