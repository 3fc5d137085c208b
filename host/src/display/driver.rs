use lcdtext::{Colour, Region, Report, ra8816, st7920};

use super::{
    CHECKED, Display, MATCHED,
    models::{CELLS, Model},
    wide,
};
use crate::stream::{
    self, Step, Tape,
    buses::{Carries, Ends},
};
use crate::{Error, Options};

/// The options that can change while a chip runs.
const ADJUSTABLE: [&str; 4] = ["contrast", "brightness", "icons", "backlight-colour"];

/// A [`Display`]'s real driver, on a bus that only records. Draw on it, flush it, and take the
/// [`Step`]s to a device, a file or a [`Player`](crate::Player).
#[derive(Debug)]
pub struct Driver {
    lcd: Lcd,
    tape: Tape,
    pub(crate) display: Display,
    pub(crate) scrolled: super::scrolled::Scrolled,
}

#[derive(Debug)]
enum Lcd {
    Character(Box<lcdtext::Lcd<stream::character::Recorder, Tape, CELLS>>),
    Ra8816(Box<ra8816::Lcd<stream::ra8816::Recorder, Tape, { wide::CELLS }>>),
    St7920(Box<st7920::Lcd<stream::st7920::Recorder, Tape>>),
}

/// Runs the same code on any chip's driver.
macro_rules! on_lcd {
    ($driver:expr, $lcd:ident => $body:expr) => {
        match &mut $driver.lcd {
            Lcd::Character($lcd) => $body,
            Lcd::Ra8816($lcd) => $body,
            Lcd::St7920($lcd) => $body,
        }
    };
}

impl Display {
    /// A driver with a blank screen, which has sent nothing yet.
    pub fn driver(&self) -> Driver {
        let tape = self.tape(self.options.wait_percent.unwrap_or(100));
        let lcd = match (self.model, self.bus.ends) {
            (Model::Character(model), Ends::Character(record, _)) => {
                let bus = record(&self.wiring, &tape);
                let mut lcd = lcdtext::Lcd::new(self.module(model), bus, tape.clone());
                super::supply::adjust(&mut lcd, &self.options).expect(CHECKED);
                Lcd::Character(Box::new(lcd))
            }
            (Model::Wide(model), Ends::Ra8816(record, _)) => {
                let bus = record(&self.wiring, &tape);
                let mut lcd = ra8816::Lcd::new(model.ra8816(&self.options), bus, tape.clone());
                super::ra8816::set_drive(lcd.control(), &self.options);
                Lcd::Ra8816(Box::new(lcd))
            }
            (Model::Wide(model), Ends::St7920(record, _)) => {
                let module = model.st7920(&self.options);
                Lcd::St7920(Box::new(st7920::Lcd::new(module, record(&tape), tape.clone())))
            }
            _ => unreachable!("{MATCHED}"),
        };
        let mut driver = Driver { lcd, tape, display: self.clone(), scrolled: Default::default() };
        driver.set_backlight(!self.options.no_backlight);
        if let Some(colour) = self.options.backlight_colour {
            driver.set_backlight_colour(colour).expect(CHECKED);
        }
        driver
    }

    /// Bare commands leave out the wait after each byte, which the 5x8 chips' driver does by itself.
    pub(crate) fn tape(&self, wait_percent: u16) -> Tape {
        let tape = Tape::default();
        if self.bus.carries == Carries::Commands && self.character_model().is_none() {
            let two_milliseconds = 20 * u32::from(wait_percent);
            tape.skip_waits_below(two_milliseconds);
        }
        tape
    }
}

impl Driver {
    /// The steps that start the chip and leave the glass on and blank. The next flush then sets the
    /// cursor and the display switch as the options say.
    pub fn start(&mut self) -> Vec<Step> {
        on_lcd!(self, lcd => lcd.start().expect(CHECKED));
        self.set_display(!self.display.options.display_off);
        let (row, column) = self.display.options.cursor_at.unwrap_or_default();
        if let Some(look) = self.display.options.cursor() {
            self.screen().show_cursor(column, row, look);
        }
        self.tape.take()
    }

    /// The whole screen, which lays text out as the options say.
    pub fn screen(&mut self) -> Region<'_> {
        self.display.options.style(on_lcd!(self, lcd => lcd.screen()))
    }

    /// The whole screen, which lays text out as other options say.
    pub fn screen_with(&mut self, options: &Options) -> Region<'_> {
        options.style(on_lcd!(self, lcd => lcd.screen()))
    }

    /// Shows or hides everything, from the next flush on.
    pub fn set_display(&mut self, on: bool) {
        on_lcd!(self, lcd => lcd.set_display(on));
    }

    /// Switches the backlight at the next flush, if the bus has a pin for it. The RA8816's only
    /// runs on a timer, so it is left off.
    pub fn set_backlight(&mut self, on: bool) {
        if let Lcd::Character(lcd) = &mut self.lcd {
            lcd.set_backlight(on);
        }
    }

    /// Gives the backlight a colour at the next flush, unless the board cannot show it.
    pub fn set_backlight_colour(&mut self, colour: Colour) -> Result<(), Error> {
        self.display.check_colour(colour)?;
        if let Lcd::Character(lcd) = &mut self.lcd {
            lcd.set_backlight_colour(colour).expect(CHECKED);
        }
        Ok(())
    }

    /// Takes the contrast, brightness, icons and backlight colour of `options` at the next flush,
    /// unless the display cannot follow them.
    pub fn adjust(&mut self, options: &Options) -> Result<(), Error> {
        let mut adjusted = self.display.options.clone();
        for (name, value) in &options.given {
            let names = ADJUSTABLE.map(|name| (name, name));
            adjusted.set(crate::names::find("adjustment", name, names)?, value)?;
        }
        self.display.clone().with(&adjusted)?;
        match &mut self.lcd {
            Lcd::Character(lcd) => super::supply::adjust(lcd, options).expect(CHECKED),
            Lcd::Ra8816(lcd) => super::ra8816::set_drive(lcd.control(), &adjusted),
            Lcd::St7920(_) => {}
        }
        self.display.options = adjusted;
        options.backlight_colour.map_or(Ok(()), |colour| self.set_backlight_colour(colour))
    }

    /// What a flush would report.
    pub fn plan(&mut self) -> Report<'_> {
        on_lcd!(self, lcd => lcd.plan().expect(CHECKED))
    }

    /// The steps that show what has been drawn, given that all earlier ones arrived.
    pub fn flush(&mut self) -> (Vec<Step>, Report<'_>) {
        let report = on_lcd!(self, lcd => lcd.flush().expect(CHECKED));
        (self.tape.take(), report)
    }

    /// The steps that show what has been drawn whatever state the chip is in, as after a bus error
    /// or a power cut.
    pub fn refresh(&mut self) -> (Vec<Step>, Report<'_>) {
        let report = on_lcd!(self, lcd => lcd.refresh().expect(CHECKED));
        (self.tape.take(), report)
    }

    /// Draws as much of `text` as one screen shows well, and returns the rest.
    pub(crate) fn page<'t>(&mut self, text: &'t str) -> &'t str {
        on_lcd!(self, lcd => lcd.page(text, |screen| self.display.options.style(screen)))
    }
}
