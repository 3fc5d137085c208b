//! The serial interfaces. Their frames are 9 to 18 clocks, which few SPI peripherals can make, so
//! they use plain pins: of any types, with one type of error.

use embedded_hal::digital::{InputPin, OutputPin};

use super::{
    Access,
    pins::{Frame, pin_bus},
};
use crate::wide::phases::{Phases, Progress};

/// A serial interface on plain pins. CS and SCK should start high.
///
/// To read on SDA, make it an open-drain pin with a pull-up.
#[derive(Debug)]
pub struct Serial<Cs, Sck, Lines> {
    cs: Cs,
    sck: Sck,
    lines: Lines,
    progress: Progress<Frame>,
}

/// The other line of the 3-wire interface: SDA.
#[derive(Debug)]
pub struct ThreeWire<Sda>(pub Sda);

/// The other lines of the 4-wire A interface: SDA and RS.
#[derive(Debug)]
pub struct FourWireA<Sda, Rs>(pub Sda, pub Rs);

/// The other lines of the 4-wire B interface: the chip's SDI and SDO. SDO may be `()` if nothing
/// is read.
#[derive(Debug)]
pub struct FourWireB<Sdi, Sdo>(pub Sdi, pub Sdo);

impl<Cs, Sck, Lines> Serial<Cs, Sck, Lines> {
    /// Takes chip select, the clock, and a [`ThreeWire`], a [`FourWireA`] or a [`FourWireB`].
    pub const fn new(cs: Cs, sck: Sck, lines: Lines) -> Self {
        Self { cs, sck, lines, progress: None }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Cs, Sck, Lines) {
        (self.cs, self.sck, self.lines)
    }

    fn sample<E>(&mut self, value: &mut u8) -> Result<(), E>
    where
        Lines: sealed::Input<E>,
    {
        *value = *value << 1 | u8::from(self.lines.get()?);
        Ok(())
    }
}

mod sealed {
    pub trait Output<E> {
        /// Whether RS has a pin, and so no bit in the frame.
        const HAS_RS: bool = false;

        fn set(&mut self, is_high: bool) -> Result<(), E>;

        fn set_rs(&mut self, _is_high: bool) -> Result<(), E> {
            Ok(())
        }
    }

    pub trait Input<E> {
        fn get(&mut self) -> Result<bool, E>;
    }
}

impl<Sda: OutputPin> sealed::Output<Sda::Error> for ThreeWire<Sda> {
    fn set(&mut self, is_high: bool) -> Result<(), Sda::Error> {
        self.0.set_state(is_high.into())
    }
}

impl<Sda: OutputPin, Rs: OutputPin<Error = Sda::Error>> sealed::Output<Sda::Error>
    for FourWireA<Sda, Rs>
{
    const HAS_RS: bool = true;

    fn set(&mut self, is_high: bool) -> Result<(), Sda::Error> {
        self.0.set_state(is_high.into())
    }

    fn set_rs(&mut self, is_high: bool) -> Result<(), Sda::Error> {
        self.1.set_state(is_high.into())
    }
}

/// Assumed (4-wire-b): its frames are those of the 3-wire interface.
impl<Sdi: OutputPin, Sdo> sealed::Output<Sdi::Error> for FourWireB<Sdi, Sdo> {
    fn set(&mut self, is_high: bool) -> Result<(), Sdi::Error> {
        self.0.set_state(is_high.into())
    }
}

impl<Sda: InputPin> sealed::Input<Sda::Error> for ThreeWire<Sda> {
    fn get(&mut self) -> Result<bool, Sda::Error> {
        self.0.is_high()
    }
}

impl<Sda: InputPin, Rs> sealed::Input<Sda::Error> for FourWireA<Sda, Rs> {
    fn get(&mut self) -> Result<bool, Sda::Error> {
        self.0.is_high()
    }
}

impl<Sdi, Sdo: InputPin> sealed::Input<Sdo::Error> for FourWireB<Sdi, Sdo> {
    fn get(&mut self) -> Result<bool, Sdo::Error> {
        self.1.is_high()
    }
}

/// Phases before the first clock: the idle levels, and the fall of chip select.
const LEAD_IN: u8 = 2;

impl<Cs, Sck, Lines> Phases for Serial<Cs, Sck, Lines>
where
    Cs: OutputPin,
    Sck: OutputPin<Error = Cs::Error>,
    Lines: sealed::Output<Cs::Error>,
{
    type Frame = Frame;
    type Error = Cs::Error;

    fn progress(&mut self) -> &mut Progress<Frame> {
        &mut self.progress
    }

    /// Just before the clock rises, in each of the last eight clocks of a read.
    fn samples(&self, frame: Frame, phase: u8) -> bool {
        let clocks_before = match frame {
            Frame::Read { .. } => 10,
            Frame::ReadMemory => 2,
            Frame::Write { .. } | Frame::Memory(_) => return false,
        };
        phase % 2 == 1 && phase > LEAD_IN + 2 * (clocks_before - u8::from(Lines::HAS_RS))
    }

    fn set(&mut self, frame: Frame, phase: u8) -> Result<bool, Cs::Error> {
        let (is_read, is_memory, payload, payload_bits) = match frame {
            Frame::Write { register, value } => {
                (false, false, u16::from_be_bytes([register, value]), 16)
            }
            // The chip answers in the clocks of the value, while the line is let go.
            Frame::Read { register } => (true, false, u16::from_be_bytes([register, u8::MAX]), 16),
            Frame::Memory(byte) => (false, true, byte.into(), 8),
            Frame::ReadMemory => (true, true, u8::MAX.into(), 8),
        };
        let (header, clocks) = match Lines::HAS_RS {
            true => (u32::from(is_read), payload_bits + 1),
            false => (u32::from(is_read) << 1 | u32::from(is_memory), payload_bits + 2),
        };
        let bits = header << payload_bits | u32::from(payload);
        match phase.checked_sub(LEAD_IN) {
            None if phase == 0 => {
                self.cs.set_high()?;
                self.sck.set_high()?;
                self.lines.set_rs(is_memory)?;
            }
            None => self.cs.set_low()?,
            Some(edge) if edge >= 2 * clocks => return self.cs.set_high().map(|()| false),
            Some(edge) if edge % 2 == 0 => {
                self.lines.set(bits >> (clocks - 1 - edge / 2) & 1 != 0)?;
                self.sck.set_low()?;
            }
            Some(_) => self.sck.set_high()?,
        }
        Ok(true)
    }
}

pin_bus!(<Cs, Sck, Lines> Serial<Cs, Sck, Lines>, Cs::Error,
    where [Cs: OutputPin, Sck: OutputPin<Error = Cs::Error>, Lines: sealed::Output<Cs::Error>]
    reads if [Lines: sealed::Input<Cs::Error>]
);
