//! A bus and a delay that print what they are asked to do.

use core::convert::Infallible;

use embedded_hal::{
    delay::DelayNs,
    i2c::{ErrorType, I2c, Operation},
};

use crate::board::put;

pub struct Recorder;

/// Prints a line: a letter for its kind, then bytes in hexadecimal.
#[inline(never)]
pub fn record(kind: u8, bytes: &[u8]) {
    put(kind);
    for byte in bytes {
        put(b' ');
        for digit in [byte >> 4, byte & 0x0F] {
            put(if digit < 10 { b'0' + digit } else { b'A' + digit - 10 });
        }
    }
    put(b'\n');
}

impl ErrorType for Recorder {
    type Error = Infallible;
}

impl I2c for Recorder {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Infallible> {
        record(b'a', &[address]);
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                record(b'w', bytes);
            }
        }
        Ok(())
    }
}

impl DelayNs for Recorder {
    fn delay_ns(&mut self, nanos: u32) {
        record(b'n', &nanos.to_be_bytes());
    }

    fn delay_us(&mut self, micros: u32) {
        record(b'u', &micros.to_be_bytes());
    }
}
