use core::time::Duration;

use super::hd44780;
use crate::emulator::{
    controller::Register,
    model::{I2cPort, Model, SpiPort},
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
    // The datasheet's limit for the clock was not seen, so 1 MHz is assumed.
    spi: Some(SpiPort {
        limit_hz: 1_000_000,
        frame: |bits, _| {
            Ok(bits.take(9).map(|value| (Register::from_rs(value >> 8 != 0), value as u8)))
        },
    }),
    ..hd44780::MODEL
};
