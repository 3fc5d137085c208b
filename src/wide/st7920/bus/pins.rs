//! The buses of plain pins: of any types, with one type of error.

use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{Access, Bus, Interface};
use crate::pins::DataPins;
use crate::wide::phases::{self, Phases, Progress};

/// The serial interface on output pins. Modules label them RS (chip select), E (the clock) and R/W
/// (the data). Give [`NoPin`](crate::bus::NoPin) for a chip select that is tied high.
#[derive(Debug)]
pub struct Serial<Cs, Sclk, Sid> {
    cs: Cs,
    sclk: Sclk,
    sid: Sid,
    progress: Progress<Access>,
}

impl<Cs, Sclk, Sid> Serial<Cs, Sclk, Sid> {
    /// Takes chip select, the clock and the data.
    pub const fn new(cs: Cs, sclk: Sclk, sid: Sid) -> Self {
        Self { cs, sclk, sid, progress: None }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Cs, Sclk, Sid) {
        (self.cs, self.sclk, self.sid)
    }
}

impl<Cs, Sclk, Sid> Interface for Serial<Cs, Sclk, Sid> {}

impl<Cs, Sclk, Sid> Phases for Serial<Cs, Sclk, Sid>
where
    Cs: OutputPin,
    Sclk: OutputPin<Error = Cs::Error>,
    Sid: OutputPin<Error = Cs::Error>,
{
    type Frame = Access;
    type Error = Cs::Error;

    fn progress(&mut self) -> &mut Progress<Access> {
        &mut self.progress
    }

    /// Each bit has two phases, and a last one lowers the clock before chip select.
    fn set(&mut self, access: Access, phase: u8) -> Result<bool, Cs::Error> {
        let byte =
            access.serial_frame().and_then(|frame| frame.get(usize::from(phase / 16)).copied());
        match byte {
            Some(_) if phase % 2 == 1 => self.sclk.set_high()?,
            Some(byte) => {
                self.sclk.set_low()?;
                self.sid.set_state((byte << (phase / 2 % 8) >= 0x80).into())?;
                if phase == 0 {
                    self.cs.set_high()?;
                }
            }
            None => self.sclk.set_low().and_then(|()| self.cs.set_low())?,
        }
        Ok(byte.is_some())
    }
}

/// The parallel interface on output pins, with R/W grounded.
#[derive(Debug)]
pub struct Parallel<Rs, En, Data> {
    rs: Rs,
    enable: En,
    data: Data,
    progress: Progress<Access>,
}

impl<Rs, En, Data> Parallel<Rs, En, Data> {
    /// Takes RS, E, and four or eight [`DataPins`].
    pub const fn new(rs: Rs, enable: En, data: Data) -> Self {
        Self { rs, enable, data, progress: None }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Rs, En, Data) {
        (self.rs, self.enable, self.data)
    }
}

impl<Rs: OutputPin, En, Data: DataPins<Rs::Error>> Interface for Parallel<Rs, En, Data> {
    fn is_four_bit(&self) -> bool {
        Data::IS_FOUR_BIT
    }
}

impl<Rs, En, Data> Phases for Parallel<Rs, En, Data>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
{
    type Frame = Access;
    type Error = Rs::Error;

    fn progress(&mut self) -> &mut Progress<Access> {
        &mut self.progress
    }

    /// A strobe sets the lines, raises E and lowers it.
    fn set(&mut self, access: Access, phase: u8) -> Result<bool, Rs::Error> {
        let (byte, has_two_strobes) = match access {
            Access::Instruction(byte) | Access::Data(byte) => (byte, Data::IS_FOUR_BIT),
            Access::Nibble(byte) => (byte, false),
            Access::Resume => return self.enable.set_low().map(|()| false),
        };
        match phase {
            0 => {
                self.rs.set_state(matches!(access, Access::Data(_)).into())?;
                self.data.set(byte)?;
            }
            3 => self.data.set(byte << 4)?,
            _ => self.enable.set_state((phase % 3 == 1).into())?,
        }
        Ok(phase < if has_two_strobes { 5 } else { 2 })
    }
}

/// Starts an access. One that was cut short goes on in place of a `Resume`.
fn begin(progress: &mut Progress<Access>, access: Access) {
    if access != Access::Resume || progress.is_none() {
        *progress = Some((access, 0));
    }
}

macro_rules! pin_bus {
    ($bus:ident<$first:ident, $second:ident, $third:ident: $bound:path>) => {
        impl<$first: OutputPin, $second: OutputPin<Error = $first::Error>, $third: $bound> Bus
            for $bus<$first, $second, $third>
        {
            type Error = $first::Error;

            fn send(
                &mut self,
                access: Access,
                delay: &mut impl DelayNs,
            ) -> Result<(), $first::Error> {
                begin(&mut self.progress, access);
                phases::run(self, delay, |_| Ok(()))
            }
        }

        #[cfg(feature = "async")]
        impl<$first: OutputPin, $second: OutputPin<Error = $first::Error>, $third: $bound>
            super::AsyncBus for $bus<$first, $second, $third>
        {
            type Error = $first::Error;

            async fn send(
                &mut self,
                access: Access,
                delay: &mut impl embedded_hal_async::delay::DelayNs,
            ) -> Result<(), $first::Error> {
                begin(&mut self.progress, access);
                phases::run_async(self, delay, |_| Ok(())).await
            }
        }
    };
}
pin_bus!(Serial<Cs, Sclk, Sid: OutputPin<Error = Cs::Error>>);
pin_bus!(Parallel<Rs, En, Data: DataPins<Rs::Error>>);
