//! What is not exact, summed up so that thousands of screens make a few lines.

use std::{cmp::Reverse, collections::HashMap};

use crate::names::shortened;
use lcdtext::Cause;

use super::{Clipped, Inexact, Screen};
use crate::names::{count, some};

const MOST_SUBSTITUTIONS: usize = 10;
const MOST_CUTS: usize = 5;
const TOO_MANY_GLYPHS: &str = "the screen needs more glyphs than the chip has slots";

/// The substitutions and cuts of a run of screens.
pub struct Findings<'s> {
    /// Each different one, the commonest first.
    substitutions: Vec<Substitution<'s>>,
    /// Each with the index of its screen.
    cuts: Vec<(usize, &'s Clipped)>,
    has_several_screens: bool,
}

struct Substitution<'s> {
    first: &'s Inexact,
    first_screen: usize,
    cells: usize,
}

impl<'s> Findings<'s> {
    pub fn of(screens: &'s [Screen]) -> Self {
        let (mut substitutions, mut cuts) = (Vec::new(), Vec::new());
        let mut places = HashMap::new();
        for (index, screen) in screens.iter().enumerate() {
            cuts.extend(screen.clipped.iter().map(|cut| (index, cut)));
            for cell in &screen.inexact {
                // The turn to capitals is one decision, however many letters it changes.
                let key = (!cell.is_capital()).then_some((&cell.text, cell.shown));
                let place = *places.entry(key).or_insert(substitutions.len());
                if place == substitutions.len() {
                    substitutions.push(Substitution { first: cell, first_screen: index, cells: 0 });
                }
                substitutions[place].cells += 1;
            }
        }
        substitutions.sort_by_key(|substitution| Reverse(substitution.cells));
        Self { substitutions, cuts, has_several_screens: screens.len() > 1 }
    }

    /// A line for each of the commonest. There are none if all is exact.
    pub fn lines(&self) -> Vec<String> {
        let substitutions = self.substitutions.iter().map(|substitution| {
            let Substitution { first, first_screen, cells } = *substitution;
            let place = self.place(first_screen, first.row, first.column);
            let what = match first.is_capital() {
                true => format!("small letters are shown as capitals: {TOO_MANY_GLYPHS}"),
                false => first.describe(),
            };
            match cells {
                1 => format!("{place}: {what}"),
                _ => format!("{place} and {}: {what}", count(cells - 1, "other cell")),
            }
        });
        let cuts = self.cuts.iter().map(|&(screen, cut)| {
            format!("{}: {}", self.place(screen, cut.row, cut.column), cut.describe())
        });
        let mut lines = some(substitutions, MOST_SUBSTITUTIONS, "characters that are replaced");
        lines.extend(some(cuts, MOST_CUTS, "places where text is cut off"));
        lines
    }

    fn place(&self, screen: usize, row: usize, column: usize) -> String {
        match self.has_several_screens {
            true => format!("screen {}, row {row}, column {column}", screen + 1),
            false => format!("row {row}, column {column}"),
        }
    }
}

impl Inexact {
    fn is_capital(&self) -> bool {
        self.cause == Cause::Slots && self.text.to_uppercase().chars().eq([self.shown])
    }

    /// The substitution and its cause, in words.
    pub fn describe(&self) -> String {
        let why = match self.cause {
            Cause::Slots => TOO_MANY_GLYPHS.into(),
            Cause::Cluster => "a cell holds only one character".into(),
            _ if self.text.starts_with(char::is_control) => "it is a control character".into(),
            _ => {
                let code = self.text.chars().next().map_or(0, u32::from);
                format!("no ROM code or font has U+{code:04X}; add it with --font")
            }
        };
        format!("\"{}\" is shown as \"{}\": {why}", shortened(&self.text), self.shown)
    }
}

impl Clipped {
    /// The loss, in words.
    pub fn describe(&self) -> String {
        format!("\"{}\" does not fit and is cut off", shortened(&self.text))
    }
}
