use core::time::Duration;

use super::hd44780;
use crate::emulator::{
    model::{I2cPort, Model, SpiPort, plain_bytes},
    timing::Timing,
};

/// It has the HD44780's instructions, and its parallel bus is assumed to be as slow.
pub const MODEL: Model = Model {
    timing: Timing {
        command: Duration::from_nanos(26_300),
        clear: Duration::from_micros(1_080),
        home: Duration::from_micros(1_080),
        address_update: Duration::ZERO,
        ..hd44780::MODEL.timing
    },
    i2c: Some(I2cPort { addresses: 0x3C..=0x3F, limit_hz: 400_000, has_read_bit: false }),
    // A clock period of 640 ns.
    spi: Some(SpiPort { limit_hz: 1_562_500, frame: plain_bytes }),
    serial_needs_dl: true,
    ..hd44780::MODEL
};
