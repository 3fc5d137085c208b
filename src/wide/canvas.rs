use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::DotByte;

/// The dots behind the text, as an embedded-graphics target. They show in every cell that is
/// blank, and below the last row of text. A flush sends the bytes that differ from the glass.
#[derive(Debug)]
pub struct Canvas<'a> {
    dots: &'a mut [DotByte],
    size: Size,
}

impl<'a> Canvas<'a> {
    pub(super) fn new<const BYTES: usize>(
        dots: &'a mut [DotByte; BYTES],
        width: u32,
        height: u8,
    ) -> Self {
        const { assert!(BYTES > 0, "this display has no canvas; add one with with_canvas") };
        Self { dots, size: Size::new(width, height.into()) }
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
