use lcdtext::{Lcd, Region, Report, preview::Frame};

use super::{
    Display,
    models::{CELLS, Model},
};
use crate::{
    Error,
    stream::{Player, Recorder, Step, Tape, Wiring, ra8816},
};

/// A [`Display`]'s real driver, on a bus that only records. Draw on it, then ask what it would show.
#[derive(Debug)]
pub struct Panel {
    driver: Driver,
    tape: Tape,
    /// Follows the driver only as far as `frame` flushes it.
    player: Player,
}

#[derive(Debug)]
enum Driver {
    Character(Box<Lcd<Recorder, Tape, CELLS>>),
    Ra8816(Box<lcdtext::ra8816::Lcd<ra8816::Recorder, ra8816::Pause, { super::ra8816::CELLS }>>),
}

/// Runs the same code on any chip's driver.
macro_rules! on_driver {
    ($panel:expr, $lcd:ident => $body:expr) => {
        match &mut $panel.driver {
            Driver::Character($lcd) => $body,
            Driver::Ra8816($lcd) => $body,
        }
    };
}

const CHECKED: &str = "the display and its wiring were checked, and a recording cannot fail";

impl Panel {
    /// The whole screen.
    pub fn screen(&mut self) -> Region<'_> {
        on_driver!(self, lcd => lcd.screen())
    }

    /// Where the glass would differ from what has been drawn.
    pub fn plan(&mut self) -> Report<'_> {
        on_driver!(self, lcd => lcd.plan().expect(CHECKED))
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
        let (steps, _) = self.flush();
        self.player.play_all(&steps).expect(CHECKED);
        self.player.frame()
    }
}

/// For the command and the rest of this crate.
#[doc(hidden)]
impl Panel {
    /// Refuses a bus that cannot reach the display.
    pub fn wired(display: &Display, wiring: &Wiring) -> Result<Self, Error> {
        let tape = Tape::default();
        let driver = match display.model {
            Model::Character(model) => {
                let bus = Recorder::new(model, wiring, &tape)?;
                Driver::Character(Box::new(Lcd::new(display.module(model), bus, tape.clone())))
            }
            Model::Ra8816(model) => {
                let bus = ra8816::Recorder::new(wiring, &tape)?;
                let pause = ra8816::Pause::new(&tape, wiring.bus, display.settings.wait_percent);
                let mut lcd = lcdtext::ra8816::Lcd::new(model.module(display.settings), bus, pause);
                model.drive.apply(lcd.control());
                Driver::Ra8816(Box::new(lcd))
            }
        };
        Ok(Self { driver, tape, player: Player::new(display, wiring)? })
    }

    /// As `Lcd::page`.
    pub fn page<'t>(&mut self, text: &'t str, place: impl Fn(Region<'_>) -> Region<'_>) -> &'t str {
        on_driver!(self, lcd => lcd.page(text, place))
    }

    pub fn set_display(&mut self, on: bool) {
        on_driver!(self, lcd => lcd.set_display(on));
    }

    /// The RA8816's backlight only runs on a timer, so it is left off.
    pub fn set_backlight(&mut self, on: bool) {
        if let Driver::Character(lcd) = &mut self.driver {
            lcd.set_backlight(on);
        }
    }

    /// The steps that start the chip and blank the glass.
    pub fn start(&mut self) -> Vec<Step> {
        on_driver!(self, lcd => lcd.start().expect(CHECKED));
        self.tape.take()
    }

    /// The steps that show what has been drawn, and their report.
    pub fn flush(&mut self) -> (Vec<Step>, Report<'_>) {
        let report = on_driver!(self, lcd => lcd.flush().expect(CHECKED));
        (self.tape.take(), report)
    }
}
