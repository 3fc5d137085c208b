//! What is not exact, summed up so that thousands of screens make a few lines.

use std::{cmp::Reverse, collections::HashMap, fmt};

use lcdtext::{Cause, internal::Likeness};

use super::{Clipped, Inexact, Screen};
use crate::{
    names::shortened,
    words::{count, some},
};

const MOST_SUBSTITUTIONS: usize = 10;
const MOST_CUTS: usize = 5;
const TOO_MANY_GLYPHS: &str = "the screen needs more glyphs than the chip has slots";

/// A line for each of the commonest substitutions and the first cuts. There is none if all is exact.
pub fn warnings(screens: &[Screen]) -> Vec<String> {
    let place = |screen: usize, row, column| match screens.len() {
        1 => format!("row {row}, column {column}"),
        _ => format!("screen {}, row {row}, column {column}", screen + 1),
    };
    // The screen and the cell where each different one first occurs, and how many others have it.
    let (mut substitutions, mut seen) = (Vec::<(usize, &Inexact, usize)>::new(), HashMap::new());
    for (index, screen) in screens.iter().enumerate() {
        for cell in letters(&screen.inexact) {
            // The turn to capitals or to Latin letters is one decision, however many it changes.
            let is_spelt = cell.cause == Cause::Romanized;
            let key =
                (is_spelt, (!cell.is_capital() && !is_spelt).then_some((&cell.text, cell.shown)));
            let known = *seen.entry(key).or_insert(substitutions.len());
            match substitutions.get_mut(known) {
                Some((.., others)) => *others += 1,
                None => substitutions.push((index, cell, 0)),
            }
        }
    }
    substitutions.sort_by_key(|&(.., others)| Reverse(others));
    let substitutions = substitutions.into_iter().map(|(screen, first, others)| {
        let place = place(screen, first.row, first.column);
        let what = match first.is_capital() {
            true => format!("small letters are shown as capitals: {TOO_MANY_GLYPHS}"),
            false if first.cause == Cause::Romanized => format!(
                "words that lack glyphs or slots are spelt in Latin letters, such as \"{}\"",
                shortened(&first.text)
            ),
            false => first.to_string(),
        };
        match others {
            0 => format!("{place}: {what}"),
            _ => format!("{place} and {}: {what}", count(others, "other cell")),
        }
    });
    let cuts = screens.iter().enumerate().flat_map(|(index, screen)| {
        screen
            .clipped
            .iter()
            .map(move |cut| format!("{}: {cut}", place(index, cut.row, cut.column)))
    });
    let mut lines = some(substitutions, MOST_SUBSTITUTIONS, "characters that are replaced");
    lines.extend(some(cuts, MOST_CUTS, "places where text is cut off"));
    lines
}

/// The cells, without the second of each letter that is shown in two.
pub(crate) fn letters(cells: &[Inexact]) -> impl Iterator<Item = &Inexact> {
    let follows_half =
        [false].into_iter().chain(cells.iter().map(|cell| cell.other_half().is_some()));
    cells.iter().zip(follows_half).filter(|(_, is_second)| !is_second).map(|(cell, _)| cell)
}

/// What the next cell shows, if `shown` is the left half of a letter.
pub(crate) fn other_half(letter: char, shown: char) -> Option<char> {
    Likeness::of(letter).filter(|pair| pair.first == shown)?.second
}

impl Inexact {
    /// What the next cell shows, if this one has the left half of a letter.
    #[doc(hidden)]
    pub fn other_half(&self) -> Option<char> {
        other_half(self.text.parse().ok()?, self.shown)
    }

    fn is_capital(&self) -> bool {
        self.cause == Cause::Slots && self.text.to_uppercase().chars().eq([self.shown])
    }
}

/// The substitution and its cause, in words.
impl fmt::Display for Inexact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let why = match self.cause {
            Cause::Romanized => {
                return write!(f, "\"{}\" is spelt in Latin letters", shortened(&self.text));
            }
            Cause::Slots => TOO_MANY_GLYPHS.into(),
            Cause::Cluster => "a cell holds only one character".into(),
            Cause::Inferred => "its ROM code is only inferred, and no glyph could be used".into(),
            _ if self.text.starts_with(char::is_control) => "it is a control character".into(),
            _ => {
                let code = self.text.chars().next().map_or(0, u32::from);
                let is_letter = self.text.starts_with(char::is_alphabetic);
                let spell = if is_letter { ", or use --romanize" } else { "" };
                format!("no ROM code or font has U+{code:04X}; add it with --font{spell}")
            }
        };
        let shown = String::from_iter([self.shown].into_iter().chain(self.other_half()));
        write!(f, "\"{}\" is shown as \"{shown}\": {why}", shortened(&self.text))
    }
}

/// The loss, in words.
impl fmt::Display for Clipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.text {
            "" => f.write_str("what follows does not fit and is cut off"),
            text => write!(f, "\"{}\" does not fit and is cut off", shortened(text)),
        }
    }
}
