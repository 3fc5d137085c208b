//! From the times of a capture to a clock and waits, which is how the emulator takes time.

use super::{Bus, Pace, Time, Transfer};
use crate::Step;

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: f64 = 9.0;
const STANDARD_HZ: [f64; 3] = [Pace::NOMINAL_HZ as f64, 400e3, 1e6];
/// How far sampling may move a measured clock from the true one.
const JITTER: f64 = 0.03;
/// A new transfer takes the time of one more byte, for its address.
const LEAST_BYTES_BETWEEN: f64 = 1.9;

impl Bus<'_> {
    /// The writes, with a wait between two that puts the first byte of one as long after the last
    /// byte of the other as it was on the wire.
    pub(super) fn paced(&self, notes: &mut Vec<String>) -> (Vec<Step>, Pace) {
        let write = |transfer: &Transfer, bytes: &[(u8, _)]| Step::I2c {
            address: transfer.address(),
            bytes: bytes.iter().map(|byte| byte.0).collect(),
        };
        let Some((byte_time, pace)) = self.byte_time() else {
            let steps = self.transfers.iter().map(|transfer| write(transfer, &transfer.bytes));
            return (steps.collect(), Pace::Unknown);
        };
        let hertz = if let Pace::Measured(hertz) = pace { hertz } else { Pace::NOMINAL_HZ };
        let byte_us = byte_us(hertz);
        let us_per_unit = if pace == Pace::InClocks { byte_us / byte_time } else { 1e-3 };
        let goes_on = |one: &_, next: &_| {
            !self.is_run_together || interval(one, next) < LEAST_BYTES_BETWEEN * byte_time
        };
        let (mut steps, mut last, mut writes) = (Vec::new(), None, 0);
        for transfer in &self.transfers {
            for bytes in transfer.bytes.chunk_by(goes_on) {
                let pause =
                    last.map(|last| interval(last, &bytes[0]) * us_per_unit - 2.0 * byte_us);
                steps.extend(pause.map(|micros| Step::Wait(micros.ceil() as u32)));
                steps.push(write(transfer, bytes));
                (last, writes) = (bytes.last(), writes + 1);
            }
        }
        if writes > self.transfers.len() {
            notes.push("the capture does not number its transfers, so each pause ends one".into());
        }
        (steps, pace)
    }

    /// How long a byte takes, in the capture's own unit, if its times can tell.
    fn byte_time(&self) -> Option<(f64, Pace)> {
        if self.transfers.iter().flat_map(|transfer| &transfer.bytes).any(|byte| byte.1.is_none()) {
            return None;
        }
        if let Some(samples) = self.samples_per_byte {
            return Some((samples.max(1) as f64 * CLOCKS_PER_BYTE / 8.0, Pace::InClocks));
        }
        let pairs = self.transfers.iter().flat_map(|transfer| transfer.bytes.windows(2));
        let mut within = Vec::from_iter(pairs.map(|pair| interval(&pair[0], &pair[1])));
        within.sort_by(f64::total_cmp);
        let usual =
            if self.is_run_together { within.first() } else { within.get(within.len() / 2) };
        // Where every transfer has one byte, the clock must at least leave room for the addresses.
        let nanos = usual.copied().unwrap_or_else(|| {
            let pairs = self.transfers.windows(2);
            let halves = pairs.map(|pair| interval(&pair[0].bytes[0], &pair[1].bytes[0]) / 2.0);
            halves.fold(CLOCKS_PER_BYTE * 1e9 / STANDARD_HZ[0], f64::min)
        });
        let hertz = CLOCKS_PER_BYTE * 1e9 / nanos;
        let standard = STANDARD_HZ.into_iter().find(|near| (hertz / near - 1.0).abs() < JITTER);
        (nanos > 0.0).then(|| (nanos, Pace::Measured(standard.unwrap_or(hertz).max(1.0) as u32)))
    }
}

pub(super) fn byte_us(hertz: u32) -> f64 {
    CLOCKS_PER_BYTE * 1e6 / f64::from(hertz)
}

fn interval(one: &(u8, Option<Time>), next: &(u8, Option<Time>)) -> f64 {
    next.1.zip(one.1).map_or(0.0, |(next, one)| next.saturating_sub(one) as f64)
}
