use super::{
    Control, Module,
    engine::Engine,
    registers::{Register, contrast, power},
};
#[cfg(feature = "graphics")]
use crate::wide::canvas::Canvas;
use crate::{ConfigError, Region, Report, wide::DotByte};

/// A display with an RA8816. Draw a whole screen, then flush it. `BYTES` is the size of its canvas,
/// if it has one.
///
/// With `()` for the bus and the delay, it can still lay text out and [`plan`](Self::plan) it.
#[derive(Debug)]
pub struct Lcd<B, D, const CELLS: usize, const BYTES: usize = 0> {
    pub(super) bus: B,
    pub(super) delay: D,
    pub(super) engine: Engine<CELLS>,
    pub(super) dots: [DotByte; BYTES],
}

impl<B, D, const CELLS: usize> Lcd<B, D, CELLS> {
    /// A blank screen, with the display on and the backlight off. Nothing is sent yet.
    pub const fn new(module: Module<CELLS>, bus: B, delay: D) -> Self {
        Self { bus, delay, engine: Engine::new(module), dots: [] }
    }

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
    #[cfg(feature = "graphics")]
    pub fn with_canvas<const BYTES: usize>(self) -> Lcd<B, D, CELLS, BYTES> {
        let Self { bus, delay, engine, .. } = self;
        Lcd { bus, delay, engine, dots: [DotByte::BLANK; BYTES] }
    }
}

impl<B, D, const CELLS: usize, const BYTES: usize> Lcd<B, D, CELLS, BYTES> {
    /// The whole screen, in which text wraps. Its columns are half-width cells.
    pub fn screen(&mut self) -> Region<'_> {
        self.engine.screen()
    }

    /// The 8x8 text of a module with a [`small_layer`](Module::small_layer): the same columns as the
    /// [`screen`](Self::screen), and twice its rows. It shows wherever the screen is blank. A report
    /// counts its rows on from the screen's last.
    ///
    /// ```
    /// use lcdtext::ra8816::{self, Lcd, Module};
    ///
    /// let mut lcd = Lcd::new(Module::<192>::new(128, 64, &ra8816::GB).small_layer(), (), ());
    /// lcd.row(0).print("温度");
    /// lcd.small_layer().rows(0..2).columns(5..).print("min 18\nmax 25");
    /// ```
    pub fn small_layer(&mut self) -> Region<'_> {
        self.engine.small_layer()
    }

    /// One row, counted from 0, in which text is cut off.
    pub fn row(&mut self, row: usize) -> Region<'_> {
        self.screen().row(row)
    }

    /// Shows as much of `text` as fits in the region that `place` picks from the screen, and returns
    /// the rest.
    pub fn page<'t>(&mut self, text: &'t str, place: impl Fn(Region<'_>) -> Region<'_>) -> &'t str {
        place(self.screen()).page(text)
    }

    /// Shows or hides everything, from the next flush on. The chip keeps its content.
    pub fn set_display(&mut self, on: bool) {
        self.engine.control.switch(Register::Power, power::DISPLAY, on);
    }

    /// Sets the contrast at the next flush, from 0 to 31, as [`Control::contrast`] does.
    pub fn set_contrast(&mut self, level: u8) -> Result<(), ConfigError> {
        if level > contrast::LEVEL {
            return Err(ConfigError::Level);
        }
        self.engine.control.contrast(level);
        Ok(())
    }

    /// Switches the EL backlight at the next flush. It goes out by itself after
    /// [`Control::backlight_seconds`], and each call starts that time again.
    pub fn set_backlight(&mut self, on: bool) {
        self.engine.control.set_backlight(on);
    }

    /// The dots behind the text. Without [`with_canvas`](Lcd::with_canvas), this does not build.
    #[cfg(feature = "graphics")]
    pub fn canvas(&mut self) -> Canvas<'_> {
        Canvas::new(&mut self.dots, self.engine.setup.width.into(), self.engine.setup.height)
    }

    /// Contrast, sleep, effects, icons, keys and the port.
    pub fn control(&mut self) -> &mut Control {
        &mut self.engine.control
    }

    /// What a flush would report, without sending anything. Slots are reused within a screen, so
    /// [`Report::slots_needed`] is always 0.
    pub fn plan(&mut self) -> Result<Report<'_>, ConfigError> {
        self.engine.check(BYTES)?;
        Ok(self.engine.report())
    }

    /// Gives the bus and the delay back. The glass keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}
