//! What only some boards have: a backlight in colours, and buttons.

use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{
    Lcd,
    bus::{Buttons, ColourBus, Interface, Mcp23017},
};
use crate::{
    colour::Colour,
    error::{ConfigError, Error},
    health::Health,
};

impl<B, D, const CELLS: usize> Lcd<B, D, CELLS> {
    /// Gives the backlight a colour from the next flush on, whenever it is
    /// [on](Self::set_backlight). One that the board cannot show is refused, and changes nothing.
    pub fn set_backlight_colour(&mut self, colour: Colour) -> Result<(), ConfigError>
    where
        B: ColourBus,
    {
        self.bus.set_colour(colour)
    }
}

impl<I, D, const CELLS: usize> Lcd<Mcp23017<I>, D, CELLS> {
    /// Reads the shield's buttons. It needs no flush before it.
    pub fn buttons(&mut self) -> Result<Buttons, Error<I::Error>>
    where
        I: I2c,
        D: DelayNs,
    {
        let is_set_up = self.is_expander_set_up()?;
        self.bus.buttons(is_set_up, &mut self.delay).map_err(Error::Bus)
    }

    /// As [`buttons`](Self::buttons).
    #[cfg(feature = "async")]
    pub async fn buttons_async(&mut self) -> Result<Buttons, Error<I::Error>>
    where
        I: embedded_hal_async::i2c::I2c,
        D: embedded_hal_async::delay::DelayNs,
    {
        let is_set_up = self.is_expander_set_up()?;
        self.bus.buttons_async(is_set_up, &mut self.delay).await.map_err(Error::Bus)
    }

    fn is_expander_set_up(&self) -> Result<bool, ConfigError> {
        self.bus.link(self.engine.module.chip())?;
        Ok(self.engine.state.health == Health::Known)
    }
}
