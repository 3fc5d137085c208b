//! The supply voltage, contrast, brightness and icons: what a wrong value could damage, or not reach.

use lcdtext::{ConfigError, Lcd, Vdd};

use super::{Display, models::CELLS};
use crate::{Error, Options};

/// The RA8816's highest.
const WIDE_CONTRAST: u8 = 31;

impl Display {
    /// Refuses a display whose start-up depends on its supply voltage, if that was not stated. Call it
    /// before bytes go to hardware or to a file; a preview or a check needs no voltage.
    pub fn require_vdd(&self) -> Result<(), Error> {
        match self.character_model().map(|model| self.stated_module(model).check()) {
            Some(Err(_)) => Err(Error::new(format!(
                "{} starts differently at 3.3 V and at 5 V, and the wrong start-up can damage it; \
                 state its supply with --vdd 3.3 or --vdd 5",
                self.name
            ))),
            _ => Ok(()),
        }
    }

    /// Refuses a supply that the module is not rated for, and a level outside the chip's range.
    pub(super) fn refuse_harm(&self) -> Result<(), Error> {
        let (name, options) = (&self.name, &self.options);
        if let (Some(vdd), Err(_)) = (options.vdd, self.require_vdd()) {
            let (given, rated) = if vdd == Vdd::V5 { ("5", "3.3") } else { ("3.3", "5") };
            let remedy = format!("supply it with {rated} V, and leave --vdd out");
            return Err(Error::new(format!("{name} is not rated for {given} V; {remedy}")));
        }
        let is_safe = |level: &u8| match self.character_model() {
            Some(model) => Lcd::new(self.module(model), (), ()).set_contrast(*level).is_ok(),
            None => *level <= WIDE_CONTRAST,
        };
        let Some(level) = options.contrast.filter(|level| !is_safe(level)) else { return Ok(()) };
        let (least, most) = ((0..=u8::MAX).find(is_safe), (0..=u8::MAX).rfind(is_safe));
        let range = format!("from {} to {}", least.unwrap_or(0), most.unwrap_or(0));
        Err(Error::new(format!("{name} cannot have --contrast {level}; give a number {range}")))
    }
}

/// Gives a driver the level and the icons that the options ask for.
pub(super) fn adjust<B, D>(
    lcd: &mut Lcd<B, D, CELLS>,
    options: &Options,
) -> Result<(), ConfigError> {
    options.contrast.map_or(Ok(()), |level| lcd.set_contrast(level))?;
    options.brightness.map_or(Ok(()), |level| lcd.set_brightness(level))?;
    options.icons.map_or(Ok(()), |icons| lcd.set_icons(icons))
}
