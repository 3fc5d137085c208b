use super::{
    Bus, ColourBus, Commands, I2c, Interface, LedDriver, Link,
    lamp::Lamp,
    registers::{self, Access},
};
use crate::{colour::Colour, controller::Chip, error::ConfigError};

/// A chip's own [`I2c`], shared with the [`LedDriver`] of its backlight.
///
/// The colour is sent after the text, so a board with another LED driver still shows its text,
/// and the flush then fails for want of an acknowledge.
#[derive(Debug)]
pub struct ColourI2c<I> {
    chip: I2c<I>,
    driver: LedDriver,
    lamp: Lamp,
}

impl<I> I2c<I> {
    /// Adds the chip that drives the board's backlight.
    pub const fn led_driver(self, driver: LedDriver) -> ColourI2c<I> {
        ColourI2c { chip: self, driver, lamp: Lamp::WHITE }
    }
}

impl<I> ColourI2c<I> {
    /// Gives the I2C peripheral back.
    pub fn release(self) -> I {
        self.chip.release()
    }

    fn closing(&mut self, commands: &Commands<'_>) -> impl Iterator<Item = Access> + use<I> {
        let set_up = if commands.starts_chip() { self.driver.set_up() } else { &[] };
        let colour = self.lamp.take_due(commands).map(|colour| self.driver.show(colour));
        set_up.iter().copied().chain(colour.into_iter().flatten().flatten())
    }
}

impl<I> Interface for ColourI2c<I> {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        self.chip.link(chip)
    }
}

impl<I> ColourBus for ColourI2c<I> {
    fn set_colour(&mut self, colour: Colour) -> Result<(), ConfigError> {
        if !self.driver.can_show(colour) {
            return Err(ConfigError::Colour);
        }
        self.lamp.wanted = colour;
        Ok(())
    }
}

impl<I: embedded_hal::i2c::I2c> Bus for ColourI2c<I> {
    type Error = I::Error;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<(), I::Error> {
        let closing = self.closing(commands);
        self.chip.send(commands, delay)?;
        registers::send(&mut self.chip.i2c, self.driver.address(), closing, delay)
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> super::AsyncBus for ColourI2c<I> {
    type Error = I::Error;

    async fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), I::Error> {
        let closing = self.closing(commands);
        super::AsyncBus::send(&mut self.chip, commands, delay).await?;
        registers::send_async(&mut self.chip.i2c, self.driver.address(), closing, delay).await
    }
}
