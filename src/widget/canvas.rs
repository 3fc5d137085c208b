use core::convert::Infallible;

use embedded_graphics::{
    Pixel,
    pixelcolor::BinaryColor,
    prelude::{DrawTarget, OriginDimensions, Size},
};

use super::{Widget, begin, scale::first};
use crate::{Region, font::Glyph, glass::Glass, screen::Block};

const DOTS_ACROSS: usize = 5;
const DOTS_DOWN: usize = 8;

/// `COLUMNS` by `ROWS` cells of dots to draw on with embedded-graphics, 5 by 8 in each. The gaps
/// between cells hold no dots, and the RA8816 stretches the dots to its cells.
///
/// Each different cell takes a slot, unless it is blank or the ROM has its shape. A screen holds
/// eight different pictures, on any chip; a cell beyond those shows `?` and is reported.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use lcdtext::{Lcd, module, widget::Canvas};
///
/// let mut canvas = Canvas::<3, 2>::new();
/// let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
/// let Ok(()) = Circle::new(Point::zero(), 15).into_styled(stroke).draw(&mut canvas);
///
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.screen().columns(..3).draw(&canvas);
/// ```
#[derive(Clone, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize> {
    /// Dot rows from the top, without regard to cells; of each a byte a cell, bit 4 leftmost.
    dots: [[[u8; COLUMNS]; DOTS_DOWN]; ROWS],
    dots_down: u8,
}

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A blank canvas with eight dot rows to a cell.
    pub const fn new() -> Self {
        Self { dots: [[[0; COLUMNS]; DOTS_DOWN]; ROWS], dots_down: DOTS_DOWN as u8 }
    }

    /// A blank canvas with the dot rows of this glass. Seven-row glass needs it: there, a canvas
    /// from [`new`](Self::new) is taller than `ROWS` cells.
    pub const fn for_glass(glass: Glass) -> Self {
        Self { dots_down: glass.dot_rows(), ..Self::new() }
    }

    fn height(&self) -> usize {
        ROWS * usize::from(self.dots_down)
    }

    /// The dots of one cell's width, for `count` rows from `top` down.
    fn picture(&self, column: usize, top: usize, count: usize) -> Glyph {
        let mut rows = [0; DOTS_DOWN];
        for (row, dots) in
            rows.iter_mut().zip(self.dots.as_flattened().iter().skip(top).take(count))
        {
            *row = dots.get(column).copied().unwrap_or(0);
        }
        Glyph::from_rows(rows)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Canvas<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
    fn size(&self) -> Size {
        Size::new((COLUMNS * DOTS_ACROSS) as u32, self.height() as u32)
    }
}

impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Canvas<COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let height = self.height();
        for Pixel(point, colour) in pixels {
            if let (Ok(x), Ok(y)) = (usize::try_from(point.x), usize::try_from(point.y))
                && let Some(row) = self.dots.as_flattened_mut().get_mut(y).filter(|_| y < height)
                && let Some(dots) = row.get_mut(x / DOTS_ACROSS)
            {
                let dot = 0x10 >> (x % DOTS_ACROSS);
                *dots = if colour.is_on() { *dots | dot } else { *dots & !dot };
            }
        }
        Ok(())
    }
}

/// From the region's top left. Lit dots that lie outside the region are reported.
impl<const COLUMNS: usize, const ROWS: usize> Widget for Canvas<COLUMNS, ROWS> {
    fn paint(&self, mut region: Region<'_>) {
        if !begin(&mut region) {
            return;
        }
        let (size, cell) = (region.size(), region.metrics());
        let dots_down = usize::from(cell.dots_down).clamp(1, DOTS_DOWN);
        let solid =
            Glyph::from_rows(core::array::from_fn(|y| if y < dots_down { 0x1F } else { 0 }));
        let full = Block {
            columns: first(usize::MAX, cell.dots_across) as u8,
            rows: first(usize::MAX, cell.dots_down),
        };
        for (row, top) in (0..self.height()).step_by(dots_down).enumerate() {
            // From the left, so that a cut is flagged after the cell that carries the flag is set.
            for column in 0..COLUMNS {
                match self.picture(column, top, dots_down) {
                    dots if dots == Glyph::BLANK => {}
                    _ if column >= size.columns || row >= size.rows => {
                        region.flag_clipped(row.min(size.rows.saturating_sub(1)))
                    }
                    // As a block, it is not one of the screen's eight pictures.
                    dots if dots == solid => region.put_block(column, row, full),
                    dots => region.put_picture(column, row, dots),
                }
            }
        }
    }
}
