//! The state of the parallel interface.

use core::time::Duration;

/// The levels on the chip's pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Levels {
    pub rs: bool,
    pub rw: bool,
    pub enables: [bool; 2],
    pub data: u8,
}

impl Default for Levels {
    /// The chip pulls up the data lines that are not wired.
    fn default() -> Self {
        Self { rs: false, rw: false, enables: [false; 2], data: 0xFF }
    }
}

#[derive(Debug, Default)]
pub(super) struct Port {
    pub levels: Levels,
    pub address_changed_at: Duration,
    pub data_changed_at: Duration,
    pub rose_at: [Option<Duration>; 2],
    /// E has been high since power came, so no driver is to blame for its fall.
    pub is_high_from_power: [bool; 2],
    /// How long the host takes to write a GPIO pin.
    pub pin_time: Duration,
}
