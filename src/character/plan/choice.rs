//! The best that one cell can show.

use super::{
    Repertoire, Shape, Spot,
    tally::{Price, Tally},
};
use crate::{
    report::OBJECT,
    screen::{Cell, Surface},
    text::{Capitals, Policy},
};

/// A way to show a cell.
pub(super) struct Choice {
    pub shape: Shape,
    /// The character that has this shape, if it is not the cell's own.
    pub replacement: Option<char>,
    pub price: Price,
}

/// What the ROM offers beside the fallback chain. Only a module that can need this code points to
/// it, so Latin firmware does not link it.
#[derive(Debug)]
pub(crate) struct Offers {
    /// Replaces a choice if there is a better.
    pub(super) improve: fn(&Chooser<'_>, Cell, &mut Choice),
    pub(super) widen: fn(&Chooser<'_>, &mut [Spot]),
    pub(super) source: fn(&[Cell], u8, &[Spot], usize) -> usize,
}

/// What holds for all cells of a screen.
pub(super) struct Chooser<'a> {
    pub repertoire: Repertoire<'a>,
    pub offers: Option<&'static Offers>,
    pub surface: &'a Surface,
    pub cells: &'a [Cell],
    pub has_spare_slots: bool,
    pub capitals: Capitals,
}

impl Chooser<'_> {
    /// The best shape for a cell. With `only`, a glyph must be one that is still wanted there.
    pub fn choose(&self, drawn: Cell, only: Option<&Tally>) -> Choice {
        let mut choice = self.first_in_chain(drawn, only);
        if let Some(offers) = self.offers {
            (offers.improve)(self, drawn, &mut choice);
        }
        choice
    }

    /// Tries a cell's content and then its replacements, up to the first that has a shape.
    fn first_in_chain(&self, drawn: Cell, only: Option<&Tally>) -> Choice {
        let drawn = drawn.without_flags();
        let is_pinned = drawn.character().is_some_and(|it| self.repertoire.is_pinned(it));
        let capitals = if is_pinned { Capitals::NONE } else { self.capitals };
        let mut price = if is_pinned { Price::Pinned } else { Price::Accent };
        let mut cell = drawn.character().map_or(drawn, |it| Cell::plain(capitals.apply(it)));
        let mut chain = None;
        loop {
            if let Some(shape) = self.shape(cell)
                && only.is_none_or(|tally| tally.allows(&shape))
            {
                let replacement = (cell != drawn).then(|| cell.character().unwrap_or(OBJECT));
                return Choice { shape, replacement, price };
            }
            // A widget's dots get coarser until they are a character, which goes down its chain.
            let next = match cell.character() {
                Some(first) => chain
                    .get_or_insert_with(|| self.repertoire.fallbacks(first, capitals))
                    .next()
                    .map(|(next, loss)| (Cell::plain(next), Some(loss))),
                None => self.surface.art.and_then(|art| (art.next_best)(self.surface, cell)),
            };
            match next.filter(|_| self.repertoire.setup.policy != Policy::Exact) {
                Some((next, loss)) => {
                    (cell, price) = (next, price.max(loss.map_or(Price::Mark, Price::from)))
                }
                None => break,
            }
        }
        let (mark, code) = self.repertoire.mark();
        Choice { shape: Shape::Rom(code), replacement: Some(mark), price: price.max(Price::Mark) }
    }

    fn shape(&self, cell: Cell) -> Option<Shape> {
        match cell.character() {
            Some(character) => self.repertoire.shape(character, self.has_spare_slots),
            None => (self.surface.art?.draw)(self.surface, cell)
                .map(|dots| self.repertoire.shape_of_dots(dots)),
        }
    }
}
