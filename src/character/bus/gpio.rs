use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Bus, Command, Commands, Controllers, Interface, Link};
use crate::{
    Chip, ConfigError,
    pins::{DataPins, NoPin},
};

/// Longer than any set-up time, pulse width or half cycle of these chips.
const EDGE_US: u32 = 1;
/// A strobe sets the lines, raises E and lowers it.
const PHASES_PER_STROBE: u8 = 3;

/// The chip's parallel interface on output pins, with RW grounded. The pins may be of different
/// types, with one type of error.
#[derive(Debug)]
pub struct Gpio<Rs, En, Data, En2, Light> {
    rs: Rs,
    enable: En,
    data: Data,
    second_enable: Option<En2>,
    backlight: Option<Light>,
    selected: Controllers,
}

impl<Rs: OutputPin, En, Data> Gpio<Rs, En, Data, NoPin<Rs::Error>, NoPin<Rs::Error>> {
    /// Takes RS, E, and four or eight [`DataPins`].
    pub const fn new(rs: Rs, enable: En, data: Data) -> Self {
        Self { rs, enable, data, second_enable: None, backlight: None, selected: Controllers::Top }
    }
}

impl<Rs, En, Data, En2, Light> Gpio<Rs, En, Data, En2, Light> {
    /// Adds the enable pin of the bottom controller of a 40x4.
    pub fn second_enable<P>(self, pin: P) -> Gpio<Rs, En, Data, P, Light> {
        let Self { rs, enable, data, backlight, selected, .. } = self;
        Gpio { rs, enable, data, second_enable: Some(pin), backlight, selected }
    }

    /// Adds a pin that lights the backlight when it is high.
    pub fn backlight<P>(self, pin: P) -> Gpio<Rs, En, Data, En2, P> {
        let Self { rs, enable, data, second_enable, selected, .. } = self;
        Gpio { rs, enable, data, second_enable, backlight: Some(pin), selected }
    }

    /// Gives the pins back: RS, E, data, the second enable and the backlight.
    pub fn release(self) -> (Rs, En, Data, Option<En2>, Option<Light>) {
        (self.rs, self.enable, self.data, self.second_enable, self.backlight)
    }
}

impl<Rs, En, Data, En2, Light> Gpio<Rs, En, Data, En2, Light>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
    En2: OutputPin<Error = Rs::Error>,
    Light: OutputPin<Error = Rs::Error>,
{
    /// Sets the pins for one phase of a command, and returns the microseconds to wait. Returns
    /// `None` once the command is through.
    fn phase(
        &mut self,
        command: Command,
        phase: u8,
        pace_us: u32,
    ) -> Result<Option<u32>, Rs::Error> {
        let strobes = if Data::IS_FOUR_BIT { 2 } else { 1 };
        let (byte, is_data, strobes) = match command {
            Command::Wake(byte) => (byte, false, 1),
            Command::Instruction(byte) => (byte, false, strobes),
            Command::Code(byte) | Command::GlyphRow(byte) => (byte, true, strobes),
            Command::Wait(micros) => return Ok((phase == 0).then_some(micros)),
            Command::Select(controllers) => {
                self.selected = controllers;
                return Ok(None);
            }
            Command::Backlight(is_on) => {
                self.set_enables(false, Controllers::Both)?;
                self.backlight.as_mut().map_or(Ok(()), |pin| pin.set_state(is_on.into()))?;
                return Ok(None);
            }
        };
        let phases = strobes * PHASES_PER_STROBE;
        match phase {
            _ if phase >= phases => return Ok(None),
            0 => self.rs.set_state(is_data.into()).and_then(|()| self.data.set(byte))?,
            PHASES_PER_STROBE => self.data.set(byte << 4)?,
            _ => self.set_enables(matches!(phase, 1 | 4), self.selected)?,
        }
        Ok(Some(if phase + 1 == phases { pace_us } else { EDGE_US }))
    }

    fn set_enables(&mut self, is_high: bool, controllers: Controllers) -> Result<(), Rs::Error> {
        if controllers != Controllers::Bottom {
            self.enable.set_state(is_high.into())?;
        }
        match &mut self.second_enable {
            Some(pin) if controllers != Controllers::Top => pin.set_state(is_high.into()),
            _ => Ok(()),
        }
    }
}

impl<Rs: OutputPin, En, Data: DataPins<Rs::Error>, En2, Light> Interface
    for Gpio<Rs, En, Data, En2, Light>
{
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        chip.require_pins()?;
        let link = if Data::IS_FOUR_BIT { Link::FOUR_BIT } else { Link::EIGHT_BIT };
        Ok(if self.second_enable.is_some() { link.two_enables() } else { link })
    }
}

impl<Rs, En, Data, En2, Light> Bus for Gpio<Rs, En, Data, En2, Light>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
    En2: OutputPin<Error = Rs::Error>,
    Light: OutputPin<Error = Rs::Error>,
{
    type Error = Rs::Error;

    fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Rs::Error> {
        self.selected = Controllers::Top;
        while let Some(command) = commands.next() {
            for phase in 0..u8::MAX {
                let Some(wait) = self.phase(command, phase, commands.pace_us())? else { break };
                delay.delay_us(wait);
            }
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<Rs, En, Data, En2, Light> super::AsyncBus for Gpio<Rs, En, Data, En2, Light>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
    En2: OutputPin<Error = Rs::Error>,
    Light: OutputPin<Error = Rs::Error>,
{
    type Error = Rs::Error;

    async fn send(
        &mut self,
        commands: &mut Commands<'_>,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Rs::Error> {
        self.selected = Controllers::Top;
        while let Some(command) = commands.next() {
            for phase in 0..u8::MAX {
                let Some(wait) = self.phase(command, phase, commands.pace_us())? else { break };
                delay.delay_us(wait).await;
            }
        }
        Ok(())
    }
}
