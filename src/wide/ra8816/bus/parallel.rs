use embedded_hal::digital::{InputPin, OutputPin};

use super::{
    Access,
    pins::{Frame, pin_bus},
};
use crate::pins::DataPins;
use crate::wide::phases::{Phases, Progress};

/// A cycle sets the lines, starts the strobe, ends it and raises chip select.
const PHASES_PER_CYCLE: u8 = 4;

/// The 8080 or 6800 interface on plain pins, of any types with one type of error.
///
/// The data pins are DB0 to DB7, or DB0 to DB3, which take the place of a [`DataPins`]' D4 to D7.
/// Give [`NoPin`](crate::bus::NoPin) for a line that is tied: CS low, RD high or R/W low.
#[derive(Debug)]
pub struct Parallel<Cs, Rs, Wr, Rd, Data> {
    cs: Cs,
    rs: Rs,
    /// The chip's pins WR and RD are R/W and EN on a 6800 bus.
    wr: Wr,
    rd: Rd,
    data: Data,
    is_6800: bool,
    progress: Progress<Frame>,
}

/// Data lines that the chip can drive once they are all set high: open-drain pins with pull-ups, or
/// a port of your own that turns to inputs then.
pub trait ReadPins<E>: DataPins<E> {
    /// The levels of the lines, placed as [`DataPins::set`] takes them.
    fn get(&mut self) -> Result<u8, E>;
}

macro_rules! read_pins {
    ($count:literal: $($pin:ident $kind:ident $bit:literal),+) => {
        impl<P: OutputPin + InputPin> ReadPins<P::Error> for [P; $count] {
            fn get(&mut self) -> Result<u8, P::Error> {
                let [$($pin),+] = self;
                ($($pin,)+).get()
            }
        }

        impl<E, $($kind: OutputPin<Error = E> + InputPin),+> ReadPins<E> for ($($kind,)+) {
            fn get(&mut self) -> Result<u8, E> {
                let ($($pin,)+) = self;
                Ok($((u8::from($pin.is_high()?) << $bit))|+)
            }
        }
    };
}
read_pins!(4: d0 D0 4, d1 D1 5, d2 D2 6, d3 D3 7);
read_pins!(8: d0 D0 0, d1 D1 1, d2 D2 2, d3 D3 3, d4 D4 4, d5 D5 5, d6 D6 6, d7 D7 7);

impl<Cs, Rs, Wr, Rd, Data> Parallel<Cs, Rs, Wr, Rd, Data> {
    /// The 8080 interface. CS, WR and RD should start high.
    pub const fn i8080(cs: Cs, rs: Rs, wr: Wr, rd: Rd, data: Data) -> Self {
        Self { cs, rs, wr, rd, data, is_6800: false, progress: None }
    }

    /// The 6800 interface. CS should start high, and EN low.
    pub const fn m6800(cs: Cs, rs: Rs, rw: Wr, en: Rd, data: Data) -> Self {
        Self { cs, rs, wr: rw, rd: en, data, is_6800: true, progress: None }
    }

    /// Gives the pins back, in the order that they were given.
    pub fn release(self) -> (Cs, Rs, Wr, Rd, Data) {
        (self.cs, self.rs, self.wr, self.rd, self.data)
    }

    fn sample<E>(&mut self, value: &mut u8) -> Result<(), E>
    where
        Data: ReadPins<E>,
    {
        let lines = self.data.get()?;
        *value = if Data::IS_FOUR_BIT { *value << 4 | lines >> 4 } else { lines };
        Ok(())
    }
}

impl<Cs, Rs, Wr, Rd, Data> Phases for Parallel<Cs, Rs, Wr, Rd, Data>
where
    Cs: OutputPin,
    Rs: OutputPin<Error = Cs::Error>,
    Wr: OutputPin<Error = Cs::Error>,
    Rd: OutputPin<Error = Cs::Error>,
    Data: DataPins<Cs::Error>,
{
    type Frame = Frame;
    type Error = Cs::Error;

    fn progress(&mut self) -> &mut Progress<Frame> {
        &mut self.progress
    }

    fn samples(&self, frame: Frame, phase: u8) -> bool {
        let is_after_index = phase / PHASES_PER_CYCLE > u8::from(Data::IS_FOUR_BIT);
        let is_answer = match frame {
            Frame::Read { .. } => is_after_index,
            Frame::ReadMemory => true,
            Frame::Write { .. } | Frame::Memory(_) => false,
        };
        is_answer && phase % PHASES_PER_CYCLE == 2
    }

    fn set(&mut self, frame: Frame, phase: u8) -> Result<bool, Cs::Error> {
        let cycle = phase / PHASES_PER_CYCLE;
        let (is_second_byte, ends_byte) =
            if Data::IS_FOUR_BIT { (cycle >= 2, cycle % 2 == 1) } else { (cycle >= 1, true) };
        let (byte, is_last_byte) = match frame {
            Frame::Write { register, .. } | Frame::Read { register } if !is_second_byte => {
                (Some(register), false)
            }
            Frame::Write { value, .. } | Frame::Memory(value) => (Some(value), true),
            Frame::Read { .. } | Frame::ReadMemory => (None, true),
        };
        match phase % PHASES_PER_CYCLE {
            0 => {
                self.rd.set_state((!self.is_6800).into())?;
                self.wr.set_state((!self.is_6800 || byte.is_none()).into())?;
                self.rs.set_state(matches!(frame, Frame::Memory(_) | Frame::ReadMemory).into())?;
                // Assumed (4-bit): the high nibble goes first, as on the RA8803.
                let shift = if Data::IS_FOUR_BIT && ends_byte { 4 } else { 0 };
                self.data.set(byte.map_or(u8::MAX, |byte| byte << shift))?;
                self.cs.set_low()?;
            }
            edge @ (1 | 2) => match (self.is_6800, byte) {
                (true, _) => self.rd.set_state((edge == 1).into())?,
                (false, None) => self.rd.set_state((edge == 2).into())?,
                (false, Some(_)) => self.wr.set_state((edge == 2).into())?,
            },
            _ => return self.cs.set_high().map(|()| !(is_last_byte && ends_byte)),
        }
        Ok(true)
    }
}

pin_bus!(<Cs, Rs, Wr, Rd, Data> Parallel<Cs, Rs, Wr, Rd, Data>, Cs::Error,
    where [
        Cs: OutputPin,
        Rs: OutputPin<Error = Cs::Error>,
        Wr: OutputPin<Error = Cs::Error>,
        Rd: OutputPin<Error = Cs::Error>,
        Data: DataPins<Cs::Error>
    ]
    reads if [Data: ReadPins<Cs::Error>]
);
