//! What crosses the wires, as data: recorded from the real drivers, to be saved, sent or played.

pub(crate) mod buses;
pub(crate) mod character;
mod halve;
mod pins;
pub(crate) mod ra8816;
mod reading;
pub(crate) mod st7920;
mod tape;
mod view;
pub(crate) mod wide;

pub(crate) use pins::Pins;
pub(crate) use tape::Tape;
pub(crate) use view::Emulated;
pub use view::{SlotUse, View};

/// The settings of a bus. Each bus reads only those that apply to it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wiring {
    /// The 7-bit I2C address.
    pub address: u8,
    /// Of a backpack.
    pub pins: Pins,
    pub clock_hz: Option<u32>,
    /// The most bytes in an I2C write.
    pub max_transfer: usize,
    /// Of a board that has one beside the chip.
    pub led_driver: Option<lcdtext::bus::LedDriver>,
}

/// One thing that a driver does on its wires.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
        /// The level of RS, which on the ST7920 is chip select.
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
