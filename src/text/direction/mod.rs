//! Unicode's bidirectional algorithm (UAX #9) for text without explicit embeddings. It needs no
//! buffer: where a rule depends on later text, it reads ahead. Comments name the rules.

mod class;
mod levels;
mod numbers;
mod pairs;

pub(crate) use class::{Class, is_direction_mark, is_right_to_left_letter, mirrored};
pub(crate) use levels::{Level, Levels};

use super::{Role, role};

/// How many characters a rule reads ahead, which bounds the time that one cell takes.
const LOOKAHEAD: usize = 1024;

/// Which way a paragraph runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Direction {
    /// The way of its first letter or direction mark, and left to right if it has none.
    #[default]
    Auto,
    /// Left to right. Hebrew and Arabic words inside it still run right to left.
    LeftToRight,
    /// Right to left. Numbers and Latin words inside it still run left to right.
    RightToLeft,
}

impl Direction {
    /// The direction of the first letter or direction mark in a text, or `Auto` if there is none.
    ///
    /// ```
    /// use lcdtext::Direction;
    ///
    /// assert_eq!(Direction::of("3 הודעות SMS"), Direction::RightToLeft);
    /// assert_eq!(Direction::of("12:30"), Direction::Auto);
    /// ```
    pub fn of(text: &str) -> Self {
        Self::of_classes(text.chars().map(Class::of))
    }

    /// P2 and P3.
    pub(crate) fn of_classes(classes: impl Iterator<Item = Class>) -> Self {
        let strong = classes.take(LOOKAHEAD).find_map(|class| match class {
            Class::Left => Some(Self::LeftToRight),
            Class::Right | Class::Arabic => Some(Self::RightToLeft),
            _ => None,
        });
        strong.unwrap_or(Self::Auto)
    }

    /// This direction, unless it is `Auto`.
    pub(crate) fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self == Self::Auto { other() } else { self }
    }
}

/// The classes of some characters, up to the end of their paragraph.
pub(crate) fn classes(
    characters: impl Iterator<Item = char> + Clone,
) -> impl Iterator<Item = Class> + Clone {
    characters.take_while(|&character| role(character) != Role::LineEnd).map(Class::of)
}

/// A direction that is settled.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Left,
    Right,
}

/// What a character counts as, once the rules for numbers have been applied.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Letter(Way),
    /// A number among right-to-left letters. Others count as left-to-right letters.
    Number,
    Neutral,
}

impl Kind {
    /// The way in which it draws the neutrals beside it.
    fn pull(self) -> Option<Way> {
        match self {
            Self::Letter(way) => Some(way),
            Self::Number => Some(Way::Right),
            Self::Neutral => None,
        }
    }
}
