use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{Lcd, stream::DotByte};

/// The dots behind the text, as an embedded-graphics target. They show in every cell that is
/// blank, and below the last row of text. A flush sends the bytes that differ from the glass.
#[derive(Debug)]
pub struct Canvas<'a> {
    dots: &'a mut [DotByte],
    size: Size,
}

impl<B, D, const CELLS: usize> Lcd<B, D, CELLS> {
    /// Adds a [`Canvas`]. `BYTES` is at least the glass's dots over 8, so 1152 at the most, and the
    /// canvas takes twice as much RAM.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::{Circle, PrimitiveStyle}};
    /// use lcdtext::ra8816::{self, Lcd, Module};
    ///
    /// let mut lcd = Lcd::new(Module::<64>::new(128, 64, &ra8816::GB), (), ()).with_canvas::<1024>();
    /// lcd.row(0).print("温度");
    /// let style = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    /// let Ok(()) = Circle::new(Point::new(40, 18), 44).into_styled(style).draw(&mut lcd.canvas());
    /// ```
    pub fn with_canvas<const BYTES: usize>(self) -> Lcd<B, D, CELLS, BYTES> {
        let Self { bus, delay, engine, .. } = self;
        Lcd { bus, delay, engine, dots: [DotByte { wanted: 0, held: 0 }; BYTES] }
    }
}

impl<B, D, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// The dots behind the text. Without [`with_canvas`](Lcd::with_canvas), this does not build.
    pub fn canvas(&mut self) -> Canvas<'_> {
        const { assert!(BYTES > 0, "this display has no canvas; add one with with_canvas") };
        let size = Size::new(self.engine.setup.width.into(), self.engine.setup.height.into());
        Canvas { dots: &mut self.dots, size }
    }
}

impl OriginDimensions for Canvas<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let Size { width, height } = self.size;
        for Pixel(point, colour) in pixels {
            if let Ok((x, y)) = <(u32, u32)>::try_from(point)
                && x < width
                && y < height
                && let Some(DotByte { wanted, .. }) =
                    self.dots.get_mut(((y * width + x) / 8) as usize)
            {
                let bit = 0x80 >> (x % 8);
                *wanted = if colour.is_on() { *wanted | bit } else { *wanted & !bit };
            }
        }
        Ok(())
    }

    fn clear(&mut self, colour: BinaryColor) -> Result<(), Infallible> {
        self.dots
            .iter_mut()
            .for_each(|byte| byte.wanted = if colour.is_on() { u8::MAX } else { 0 });
        Ok(())
    }
}
