use embedded_hal::delay::DelayNs;

use super::{Module, bus::Bus, engine::Engine};
#[cfg(feature = "graphics")]
use crate::wide::canvas::Canvas;
use crate::{ConfigError, Error, Region, Report, health::Task, wide::DotByte};

/// A display with an ST7920. Draw a whole screen, then flush it. `BYTES` is the size of its canvas,
/// if it has one.
///
/// With `()` for the bus and the delay, it can still lay text out and [`plan`](Self::plan) it.
#[derive(Debug)]
pub struct Lcd<B, D, const BYTES: usize = 0> {
    bus: B,
    delay: D,
    engine: Engine,
    dots: [DotByte; BYTES],
}

impl<B, D> Lcd<B, D> {
    /// A blank screen, with the display on. Nothing is sent yet.
    pub const fn new(module: Module, bus: B, delay: D) -> Self {
        Self { bus, delay, engine: Engine::new(module), dots: [] }
    }

    /// Adds a [`Canvas`]. `BYTES` is at least the glass's dots over 8, so 1024 at the most, and the
    /// canvas takes twice as much RAM.
    #[cfg(feature = "graphics")]
    pub fn with_canvas<const BYTES: usize>(self) -> Lcd<B, D, BYTES> {
        let Self { bus, delay, engine, .. } = self;
        Lcd { bus, delay, engine, dots: [DotByte::BLANK; BYTES] }
    }
}

impl<B, D, const BYTES: usize> Lcd<B, D, BYTES> {
    /// The whole screen, in which text wraps. Its columns are half-width cells. A full-width
    /// character of the ROM can only start in an even one, so it may get a blank before it.
    pub fn screen(&mut self) -> Region<'_> {
        self.engine.board.screen.mixed_region(&self.engine.module)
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
        self.engine.is_on = on;
    }

    /// The dots behind the text. Without [`with_canvas`](Lcd::with_canvas), this does not build.
    #[cfg(feature = "graphics")]
    pub fn canvas(&mut self) -> Canvas<'_> {
        Canvas::new(&mut self.dots, self.engine.module.width.into(), self.engine.module.height)
    }

    /// What a flush would report, without sending anything. The graphics take what the slots
    /// cannot, so [`Report::slots_needed`] is always 0.
    pub fn plan(&mut self) -> Result<Report<'_>, ConfigError> {
        self.engine.check(BYTES)?;
        Ok(self.engine.board.report(&self.engine.module))
    }

    /// Gives the bus and the delay back. The glass keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    fn conclude(&mut self) -> Report<'_> {
        self.engine.board.conclude(&self.engine.module)
    }
}

impl<B: Bus, D: DelayNs, const BYTES: usize> Lcd<B, D, BYTES> {
    /// Starts the chip if need be, and sends what has changed.
    /// After an error, the next flush repairs the glass by itself.
    pub fn flush(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Flush).map(|()| self.conclude())
    }

    /// Recovers from noise or a power cut, without a visible clear: restores the modes and repaints.
    pub fn refresh(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Refresh).map(|()| self.conclude())
    }

    /// Starts the chip and blanks the glass now, which the first flush would otherwise do.
    /// What has been drawn stays for the next flush.
    pub fn start(&mut self) -> Result<(), Error<B::Error>> {
        self.run(Task::Start)
    }

    fn run(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        self.engine.check(BYTES)?;
        let mut commands = self.engine.commands(task, &mut self.dots, self.bus.is_four_bit());
        for (access, wait_us) in &mut commands {
            self.bus.send(access, &mut self.delay).map_err(Error::Bus)?;
            self.delay.delay_us(wait_us);
        }
        commands.finish();
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<B: super::bus::AsyncBus, D: embedded_hal_async::delay::DelayNs, const BYTES: usize>
    Lcd<B, D, BYTES>
{
    /// As [`flush`](Self::flush). If the future is dropped, the next flush repairs the glass.
    pub async fn flush_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Flush).await.map(|()| self.conclude())
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Refresh).await.map(|()| self.conclude())
    }

    /// As [`start`](Self::start).
    pub async fn start_async(&mut self) -> Result<(), Error<B::Error>> {
        self.run_async(Task::Start).await
    }

    async fn run_async(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        self.engine.check(BYTES)?;
        let mut commands = self.engine.commands(task, &mut self.dots, self.bus.is_four_bit());
        for (access, wait_us) in &mut commands {
            self.bus.send(access, &mut self.delay).await.map_err(Error::Bus)?;
            self.delay.delay_us(wait_us).await;
        }
        commands.finish();
        Ok(())
    }
}
