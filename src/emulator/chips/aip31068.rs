use core::time::Duration;

use super::hd44780;
use crate::emulator::{
    model::{I2cPort, Model},
    timing::Timing,
};

/// The HD44780's instructions on an I2C port that cannot be read. Bit DL is ignored.
pub const MODEL: Model = Model {
    timing: Timing {
        power_up: Duration::from_millis(15),
        command: Duration::from_micros(61),
        address_update: Duration::ZERO,
        ..hd44780::MODEL.timing
    },
    i2c: Some(I2cPort { addresses: 0x3E..=0x3E, limit_hz: 400_000, has_read_bit: false }),
    ..hd44780::MODEL
};
