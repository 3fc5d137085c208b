use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::Frame;

impl Frame {
    /// Where a dot is drawn along an axis: a pixel is left between cells.
    fn pixel(&self, axis: usize, dot: u16) -> i32 {
        i32::from(dot) + self.cell.map_or(0, |cell| i32::from(dot / cell[axis]))
    }
}

impl OriginDimensions for Frame {
    fn size(&self) -> Size {
        let length = |axis, dots: u16| {
            dots.checked_sub(1).map_or(0, |last| self.pixel(axis, last).unsigned_abs() + 1)
        };
        Size::new(length(0, self.width()), length(1, self.height()))
    }
}

/// Draws a pixel for each dot, from the origin. The pixel between two cells is left as it is.
impl Drawable for Frame {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let dots = (0..self.height()).flat_map(|y| (0..self.width()).map(move |x| (x, y)));
        target.draw_iter(dots.map(|(x, y)| {
            Pixel(Point::new(self.pixel(0, x), self.pixel(1, y)), self.is_lit(x, y).into())
        }))
    }
}
