use lcdtext::{Region, Report, preview::Frame};

use super::{CHECKED, Display, Driver, Player};

/// A [`Display`]'s real driver, wired to its emulator. Draw on it, then ask what it would show.
#[derive(Debug)]
pub struct Panel {
    driver: Driver,
    player: Player,
}

impl Display {
    /// A blank screen of this display to draw on.
    pub fn panel(&self) -> Panel {
        Panel { driver: self.driver(), player: self.player() }
    }
}

impl Panel {
    /// The whole screen.
    pub fn screen(&mut self) -> Region<'_> {
        self.driver.screen()
    }

    /// Where the glass would differ from what has been drawn.
    pub fn plan(&mut self) -> Report<'_> {
        self.driver.plan()
    }

    /// The dots on the glass: what has been drawn is sent, and its bytes are played in the emulator.
    ///
    /// ```
    /// let mut panel = lcdtext_host::Display::new("hd44780:2x1")?.panel();
    /// panel.screen().print("TL");
    /// assert!(panel.frame().to_string().starts_with("##### #....\n..#.. #....\n"));
    /// # Ok::<(), lcdtext_host::Error>(())
    /// ```
    pub fn frame(&mut self) -> Frame {
        self.player.play(&self.driver.flush().0).expect(CHECKED);
        self.player.chip.frame()
    }
}
