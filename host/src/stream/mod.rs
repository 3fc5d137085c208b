//! What crosses the wires, as data: recorded from the real drivers, to be saved, sent or played.

mod choice;
mod pins;
mod play;
pub(crate) mod ra8816;
mod reading;
mod record;
mod wiring;

pub use choice::{BusChoice, parse_address, parse_clock, refuse_unless};
pub use pins::Pins;
pub use play::{Player, View};
pub use ra8816::raw_steps;
pub(crate) use record::{Recorder, Tape};
pub use wiring::{Bus, Wiring};

/// One thing that the host does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// A pause, in microseconds.
    Wait(u32),
    /// One I2C write, from its start to its stop.
    I2c {
        /// The 7-bit address.
        address: u8,
        /// What follows the address.
        bytes: Vec<u8>,
    },
    /// A bare instruction.
    Instruction {
        /// 1 for the bottom half of a 40x4, otherwise 0.
        controller: u8,
        /// The instruction.
        byte: u8,
    },
    /// Bare data: character codes or dot rows.
    Data {
        /// 1 for the bottom half of a 40x4, otherwise 0.
        controller: u8,
        /// The data.
        bytes: Vec<u8>,
    },
    /// One pulse of an enable line.
    Strobe {
        /// 1 for the bottom half of a 40x4, otherwise 0.
        controller: u8,
        /// The level of RS.
        rs: bool,
        /// D7 to D0. With four lines, the nibble that has none is 0: the low one, or on the RA8816 the high.
        lines: u8,
    },
    /// One SPI write, with chip select held.
    Spi {
        /// The level of RS.
        rs: bool,
        /// What is shifted out.
        bytes: Vec<u8>,
    },
    /// A bare write to a register of the RA8816.
    Register {
        /// Its index.
        register: u8,
        /// The byte for it.
        value: u8,
    },
    /// One serial frame of the RA8816, with chip select held.
    Bits {
        /// The level of RS, where it has a pin.
        rs: Option<bool>,
        /// The level of the data line at each clock.
        bits: Vec<bool>,
    },
    /// A change of the backlight's own pin.
    Backlight(bool),
}
