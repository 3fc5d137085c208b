//! The driver of the 5x8 chips: a thin consumer of the command stream.

use embedded_hal::delay::DelayNs;

#[cfg(feature = "async")]
use super::bus::AsyncBus;
use super::{bus::Bus, engine::Engine, module::Module, stream::Link};
use crate::{
    error::{ConfigError, Error},
    health::Task,
    report::{Cause, Report},
    screen::Region,
};

/// A display with 5x8 characters. Draw a whole screen, then flush it.
///
/// With `()` for the bus and the delay, it can still lay text out and [`plan`](Self::plan) it.
#[derive(Debug)]
#[repr(C)] // As released.
pub struct Lcd<B, D, const CELLS: usize> {
    pub(super) bus: B,
    pub(super) delay: D,
    pub(super) engine: Engine<CELLS>,
}

impl<B, D, const CELLS: usize> Lcd<B, D, CELLS> {
    /// A blank screen, with the display and the backlight on. Nothing is sent yet.
    pub const fn new(module: Module<CELLS>, bus: B, delay: D) -> Self {
        Self { bus, delay, engine: Engine::new(module) }
    }

    /// The whole screen, in which text wraps.
    pub fn screen(&mut self) -> Region<'_> {
        self.engine.screen.region()
    }

    /// One row, counted from 0, in which text is cut off.
    pub fn row(&mut self, row: usize) -> Region<'_> {
        self.screen().row(row)
    }

    /// Shows as much of `text` as fits in the region that `place` picks from the screen, and returns
    /// the rest. Unlike [`Region::page`], it leaves rows empty if that spares a substitution.
    ///
    /// ```
    /// # let mut lcd = lcdtext::Lcd::new(lcdtext::module::LCD2004, (), ());
    /// let mut text = "Příliš žluťoučký kůň úpěl ďábelské ódy";
    /// while !text.is_empty() {
    ///     text = lcd.page(text, |screen| screen.rows(1..));
    ///     // Flush, and wait for a key.
    /// }
    /// ```
    pub fn page<'t>(&mut self, text: &'t str, place: impl Fn(Region<'_>) -> Region<'_>) -> &'t str {
        for rows in (1..=place(self.screen()).size().rows).rev() {
            place(self.screen()).clear();
            let rest = place(self.screen()).rows(..rows).page(text);
            if self
                .plan()
                .is_ok_and(|report| report.inexact().all(|cell| cell.cause != Cause::Slots))
            {
                return rest;
            }
        }
        place(self.screen()).page(text)
    }

    /// Shows or hides everything, from the next flush on. The chip keeps its content.
    pub fn set_display(&mut self, on: bool) {
        self.engine.state.is_hidden = !on;
    }

    /// Switches the backlight at the next flush, if the bus has a pin for it.
    pub fn set_backlight(&mut self, on: bool) {
        self.engine.state.set_backlight(on);
    }

    /// What a flush would report, without sending anything.
    pub fn plan(&mut self) -> Result<Report<'_>, ConfigError> {
        self.engine.rehearse()
    }

    /// Gives the bus and the delay back. The glass keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}

impl<const CELLS: usize> Lcd<(), (), CELLS> {
    /// The character in each cell and how it would be shown, in reading order, for the host library.
    #[doc(hidden)]
    pub fn shapes(&mut self) -> impl Iterator<Item = (char, super::Shape)> {
        self.engine.shapes()
    }
}

impl<B: Bus, D: DelayNs, const CELLS: usize> Lcd<B, D, CELLS> {
    /// Starts the chip if need be, loads glyphs and sends what has changed.
    /// After an error, the next flush repairs the glass by itself.
    pub fn flush(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Flush)?;
        Ok(self.engine.conclude())
    }

    /// Recovers from noise, a lost nibble or a power cut, without a visible clear: resynchronizes
    /// the chip, restores its modes, reloads its glyphs and repaints. It waits for about 65 ms.
    pub fn refresh(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run(Task::Refresh)?;
        Ok(self.engine.conclude())
    }

    /// Starts the chip and blanks the glass now, which the first flush would otherwise do.
    /// What has been drawn stays for the next flush.
    pub fn start(&mut self) -> Result<(), Error<B::Error>> {
        self.run(Task::Start)
    }

    fn run(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        let link = self.bus.link(self.engine.module.chip())?;
        self.engine.prepare(task, link)?;
        self.send(task, link).map_err(Error::Bus)
    }

    // Not inlined, so that planning and sending do not need their stack at the same time.
    #[inline(never)]
    fn send(&mut self, task: Task, link: Link) -> Result<(), B::Error> {
        let mut commands = self.engine.commands(task, link);
        self.bus.send(&mut commands, &mut self.delay)?;
        commands.finish();
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<B: AsyncBus, D: embedded_hal_async::delay::DelayNs, const CELLS: usize> Lcd<B, D, CELLS> {
    /// As [`flush`](Self::flush). If the future is dropped, the next flush repairs the glass.
    pub async fn flush_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Flush).await?;
        Ok(self.engine.conclude())
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<Report<'_>, Error<B::Error>> {
        self.run_async(Task::Refresh).await?;
        Ok(self.engine.conclude())
    }

    /// As [`start`](Self::start).
    pub async fn start_async(&mut self) -> Result<(), Error<B::Error>> {
        self.run_async(Task::Start).await
    }

    async fn run_async(&mut self, task: Task) -> Result<(), Error<B::Error>> {
        let link = self.bus.link(self.engine.module.chip())?;
        self.engine.prepare(task, link)?;
        let mut commands = self.engine.commands(task, link);
        self.bus.send(&mut commands, &mut self.delay).await.map_err(Error::Bus)?;
        commands.finish();
        Ok(())
    }
}
