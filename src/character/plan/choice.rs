//! The best that one cell can show.

use super::{
    Repertoire, Shape,
    spot::Verdict,
    tally::{Price, Tally},
};
use crate::{
    screen::{Cell, Surface},
    text::{Capitals, Policy},
};

/// A way to show a cell.
pub(super) struct Choice {
    pub shape: Shape,
    /// The content that has this shape, if it is not the cell's own.
    pub replacement: Option<Cell>,
    pub price: Price,
}

/// What holds for all cells of a screen.
pub(super) struct Chooser<'a> {
    pub repertoire: Repertoire<'a>,
    pub surface: &'a Surface,
    pub has_spare_slots: bool,
    pub capitals: Capitals,
}

impl Chooser<'_> {
    /// Goes down from a cell's content to the first that has a shape. With `only`, a glyph must be
    /// one that is still wanted there.
    pub fn choose(&self, drawn: Cell, only: Option<&Tally>) -> Choice {
        let is_pinned = drawn.character().is_some_and(|it| self.repertoire.is_pinned(it));
        let capitals = if is_pinned { Capitals::NONE } else { self.capitals };
        let attempt = |cell: Cell, price: Price| {
            let shape = self.shape(cell).filter(|shape| match (shape, only) {
                (Shape::Glyph(glyph), Some(tally)) => tally.find(*glyph).is_some(),
                _ => true,
            })?;
            Some(Choice { shape, replacement: (cell != drawn).then_some(cell), price })
        };
        let mut choice = self.walk(drawn, capitals, attempt).unwrap_or_else(|| {
            let (mark, code) = self.repertoire.mark();
            let replacement = Some(Cell::plain(mark));
            Choice { shape: Shape::Rom(code), replacement, price: Price::Mark }
        });
        if is_pinned {
            choice.price = Price::Pinned;
        }
        choice
    }

    /// What the report is to say of a choice.
    pub fn verdict(&self, drawn: Cell, choice: &Choice) -> Verdict {
        choice.replacement.map_or(Verdict::EXACT, |shown| {
            let has_shape = drawn.character().is_none() || self.shape(drawn).is_some();
            Verdict::replaced(shown.character(), has_shape)
        })
    }

    /// Tries a cell and then its replacements: a widget's dots get coarser until they are a
    /// character, and a character goes down the fallback chain.
    fn walk(
        &self,
        mut cell: Cell,
        capitals: Capitals,
        attempt: impl Fn(Cell, Price) -> Option<Choice>,
    ) -> Option<Choice> {
        let mut paid = Price::Accent;
        let character = loop {
            if let Some(character) = cell.character() {
                break capitals.apply(character);
            }
            if let Some(choice) = attempt(cell, paid) {
                return Some(choice);
            }
            let art = self.surface.art.filter(|_| self.repertoire.setup.policy != Policy::Exact)?;
            let (coarser, loss) = (art.next_best)(self.surface, cell)?;
            (cell, paid) = (coarser, paid.max(loss.map_or(Price::Mark, Price::from)));
        };
        attempt(Cell::plain(character), paid).or_else(|| {
            let mut fallbacks = self.repertoire.fallbacks(character, capitals);
            fallbacks.find_map(|(next, loss)| attempt(Cell::plain(next), paid.max(loss.into())))
        })
    }

    fn shape(&self, cell: Cell) -> Option<Shape> {
        match cell.character() {
            Some(character) => self.repertoire.shape(character, self.has_spare_slots),
            None => {
                Some(self.repertoire.shape_of_dots((self.surface.art?.draw)(self.surface, cell)?))
            }
        }
    }
}
