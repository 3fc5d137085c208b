//! Right-to-left text. The typesetter breaks it into rows in logical order, each cell gets the level
//! of its character, and then each row is reordered in place. When more text comes for the same
//! paragraph, its rows are put back in logical order first, so `write!` needs no buffer here either.

mod order;
mod paragraph;
mod recall;
mod scroll;
mod write;

use super::{Align, Region, pen::Overflow, trace::Trace};
use crate::Direction;

/// The way into this module, which firmware links only if it names a direction.
#[derive(Debug)]
pub(crate) struct Bidi {
    /// For regions that name none.
    direction: Option<Direction>,
    pub(super) write: fn(&mut Region<'_>, &str),
    direction_of: fn(&str) -> Direction,
}

impl Bidi {
    /// For a module that gives all its text a direction.
    pub const fn everywhere(direction: Direction) -> &'static Self {
        match direction {
            Direction::Auto => const { &Self::new(Some(Direction::Auto)) },
            Direction::LeftToRight => const { &Self::new(Some(Direction::LeftToRight)) },
            Direction::RightToLeft => const { &Self::new(Some(Direction::RightToLeft)) },
        }
    }

    const fn new(direction: Option<Direction>) -> Self {
        Self { direction, write, direction_of: Direction::of }
    }
}

fn write(region: &mut Region<'_>, text: &str) {
    match (region.given_direction(), region.pen.overflow) {
        (None, _) => region.metrics().typesetter.write(region, text),
        (Some(_), Overflow::Scrolled) => region.write_scrolled(text),
        (Some(_), _) => region.write_paragraphs(text),
    }
}

impl Region<'_> {
    /// Lays out Hebrew and Arabic: orders each row as Unicode's bidirectional algorithm does, and
    /// joins the letters. A right-to-left paragraph aligns right unless told otherwise.
    ///
    /// Firmware links this code only if it names a direction, here or for a whole
    /// [module](crate::Module::direction). Without one,
    /// the [`Report`](crate::Report) names every right-to-left letter.
    ///
    /// ```
    /// use lcdtext::{Direction, Lcd, font, module};
    ///
    /// let mut lcd = Lcd::new(const { module::LCD1602.fonts(&[&font::HEBREW]) }, (), ());
    /// write!(lcd.row(0).direction(Direction::Auto), "חום {}%", 40)?;
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    #[inline(always)]
    pub fn direction(mut self, direction: Direction) -> Self {
        self.window.surface.metrics.bidi.get_or_insert(const { &Bidi::new(None) });
        self.style.direction = Some(direction);
        self
    }

    /// The direction that this region or its module names.
    fn given_direction(&self) -> Option<Direction> {
        self.style.direction.or(self.metrics().bidi?.direction)
    }
}

/// What lets widgets follow their text. None of it links the layout.
impl Region<'_> {
    /// Gives all that is written here the direction that `text` would have.
    pub(crate) fn facing(mut self, text: &str) -> Self {
        if let Some(bidi) = self.metrics().bidi {
            let found = || (bidi.direction_of)(text).or_else(|| Direction::LeftToRight);
            self.style.direction = self.given_direction().map(|given| given.or_else(found));
        }
        self
    }

    /// Lets each paragraph find its own direction.
    pub(crate) fn facing_either_way(mut self) -> Self {
        self.style.direction = self.given_direction().and(Some(Direction::Auto));
        self
    }

    /// Whether all paragraphs here run right to left.
    pub(crate) fn is_right_to_left(&self) -> bool {
        self.given_direction() == Some(Direction::RightToLeft)
    }

    /// Narrows the region to `count` columns that lie `skipped` from where its paragraphs start.
    pub(crate) fn columns_from_start(self, skipped: usize, count: usize) -> Self {
        let (end, all) = (skipped.saturating_add(count), self.size().columns);
        match self.is_right_to_left() {
            true => self.columns(all.saturating_sub(end)..all.saturating_sub(skipped)),
            false => self.columns(skipped..end),
        }
    }

    /// Aligns text to where its paragraph starts.
    pub(crate) fn align_start(mut self) -> Self {
        self.style.align = None;
        self
    }

    /// Aligns text to where this region's paragraphs end.
    pub(crate) fn align_end(self) -> Self {
        let end = if self.is_right_to_left() { Align::Left } else { Align::Right };
        self.align(end)
    }

    /// Paints one row after `indent` blank cells, which are on the right if what is painted turns
    /// out to run right to left. The region then has that direction.
    pub(crate) fn indented(mut self, indent: usize, paint: impl FnOnce(Region<'_>)) -> Self {
        (self.window.surface.wrote_right_to_left, self.window.surface.value_columns) = (false, 0);
        paint(self.reborrow().columns(indent..));
        if self.is_right_to_left() || self.window.surface.wrote_right_to_left {
            self.window.shift((indent, 0), (0, 0), self.window.columns.saturating_sub(indent));
            self.style.direction = Some(Direction::RightToLeft);
        }
        self
    }

    /// The column `place` cells from the end of the first row. On the left, a row ends with the
    /// last cell of its value, if it has one: a number's last digit is on the right in any script.
    pub(crate) fn column_from_end(&self, place: usize) -> Option<usize> {
        let cells = self.window.row(0);
        if !self.is_right_to_left() {
            return cells.len().checked_sub(place.saturating_add(1));
        }
        let value = usize::from(self.window.surface.value_columns);
        Some(value.checked_sub(place.saturating_add(1)).unwrap_or(place))
    }

    /// Notes that the first `columns` of a right-to-left row hold a value.
    pub(crate) fn note_value(&mut self, columns: usize) {
        self.window.surface.value_columns = columns as u8;
    }
}
