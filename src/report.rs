//! What a flush tells its caller.

use core::fmt;

use crate::{
    screen::{Cell, Content, Flags},
    text::{
        direction::{Level, is_right_to_left_letter},
        joining::letter_of_own_form,
    },
};

/// Where the glass differs from what was drawn.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub(crate) cells: &'a [Cell],
    pub(crate) columns: u8,
    pub(crate) spilled: bool,
    pub(crate) slots_needed: u8,
    pub(crate) plan: &'a dyn Substitutions,
}

/// A chip's plan for a screen, as far as a report needs it.
pub(crate) trait Substitutions: Sync {
    /// What the cell at `index` shows and why, if that is not its content.
    fn substitute(&self, index: usize, content: Content) -> Option<(char, Cause)>;

    /// Whether `shown` only hints at the character that it replaces.
    #[cfg(feature = "romanize")]
    fn is_stand_in(&self, _character: char, _shown: char) -> bool {
        false
    }

    /// The index of the drawn cell that the glass shows at `index`. They differ from the second cell
    /// of a letter that is shown in two.
    fn source(&self, index: usize) -> usize {
        index
    }
}

/// A cell that does not show what was drawn in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Inexact {
    /// Its row, from 0.
    pub row: usize,
    /// Its column, from 0.
    pub column: usize,
    /// The character drawn, or the first of its grapheme cluster; an Arabic letter in its joined
    /// form. U+FFFC for a widget's dots.
    pub text: char,
    /// The character on the glass. U+FFFC for a bar of another length.
    pub shown: char,
    /// Why they differ.
    pub cause: Cause,
}

/// Why a cell is not exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cause {
    /// The screen needs more glyphs than the chip has slots.
    Slots,
    /// Neither the ROM nor a font has the character.
    Missing,
    /// The grapheme cluster is more than one character, and a cell holds one.
    Cluster,
    /// The code that was sent is only inferred to show the character, and no glyph could be used.
    Inferred,
    /// A right-to-left letter is neither ordered nor joined, since its text was given no
    /// [`Direction`](crate::Direction).
    Direction,
    /// The cell has a letter of a word that is spelt in Latin ones.
    Romanized,
}

/// The last cell before something that did not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Clipped {
    /// Its row, from 0.
    pub row: usize,
    /// Its column, from 0.
    pub column: usize,
}

impl<'a> Report<'a> {
    /// Whether everything fitted and every cell is exact.
    pub fn is_exact(&self) -> bool {
        self.fits() && self.inexact().next().is_none()
    }

    /// Whether nothing was cut off, nor drawn outside the screen since the last flush.
    pub fn fits(&self) -> bool {
        !self.spilled && !self.cells.iter().any(|cell| cell.has(Flags::CLIPPED))
    }

    /// Each cell that is not exact, in reading order.
    pub fn inexact(&self) -> impl Iterator<Item = Inexact> + use<'a> {
        let (plan, cells) = (self.plan, self.cells);
        self.positions().enumerate().filter_map(move |(index, (row, column, _))| {
            let cell = cells.get(plan.source(index))?;
            let text = match cell.content() {
                Content::Character(character) => character,
                Content::Tail => return None,
                Content::Block(_) | Content::Picture(_) => OBJECT,
            };
            let (shown, cause) =
                match (plan.substitute(index, cell.content()), cell.has(Flags::PARTIAL)) {
                    (substitute, true) => {
                        (substitute.map_or(text, |(shown, _)| shown), Cause::Cluster)
                    }
                    (Some(substitute), false) => substitute,
                    _ if cell.is_spelt() => (text, Cause::Romanized),
                    _ if is_right_to_left_letter(text) && cell.level() == Level::Plain => {
                        (text, Cause::Direction)
                    }
                    _ => return None,
                };
            let [text, shown] = [text, shown].map(|form| letter_of_own_form(form).unwrap_or(form));
            Some(Inexact { row, column, text, shown, cause })
        })
    }

    /// Each place where a region cut something off, in reading order.
    pub fn clipped(&self) -> impl Iterator<Item = Clipped> + use<'a> {
        self.positions()
            .filter(|(.., cell)| cell.has(Flags::CLIPPED))
            .map(|(row, column, _)| Clipped { row, column })
    }

    /// How many slots it would take to show every glyph; with two controllers, on the fuller one.
    pub fn slots_needed(&self) -> usize {
        self.slots_needed.into()
    }

    fn positions(&self) -> impl Iterator<Item = (usize, usize, Cell)> + use<'a> {
        let columns = usize::from(self.columns);
        self.cells.iter().scan((0, 0), move |next, &cell| {
            let (row, column) = *next;
            *next = if column + 1 == columns { (row + 1, 0) } else { (row, column + 1) };
            Some((row, column, cell))
        })
    }
}

/// How many times a cell's run was reversed: 1 in right-to-left text, and 2 in a number or a Latin
/// word inside that.
pub fn level(report: &Report<'_>, row: usize, column: usize) -> u8 {
    let cell = report.cells.get(row * usize::from(report.columns) + column);
    cell.map_or(0, |cell| cell.level() as u8)
}

/// Stands for dots that are no character.
pub(crate) const OBJECT: char = '\u{FFFC}';

impl fmt::Debug for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Report {{ fits: {}, inexact: ", self.fits())?;
        f.debug_list().entries(self.inexact()).finish()?;
        f.write_str(" }")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Report<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Report {{ fits: {}, inexact: {} }}", self.fits(), self.inexact().count());
    }
}
