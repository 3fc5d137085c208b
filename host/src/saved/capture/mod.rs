//! What logic analysers export of an I2C bus.

mod annotations;
mod cells;
mod pace;
mod saleae;
mod target;
mod traffic;

use std::collections::HashMap;

use lcdtext_fontgen::Source;

use super::{Stream, UNSTATED_ADDRESS};
use crate::{Error, Screen, words::count};

/// Nanoseconds, or the analyser's samples.
type Time = i64;

/// What a stream that was captured needs beside its steps, which go to every device on the bus.
#[derive(Debug)]
pub(super) struct Capture {
    pace: Pace,
    /// Whether the addresses may still have their read bit, as 0x4E does for 0x27.
    may_have_eight_bits: bool,
    notes: Vec<String>,
}

/// What a capture tells of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pace {
    Unknown,
    /// Its waits are true, and the bus has this clock.
    Measured(u32),
    /// Its waits are what they would be at the nominal clock.
    InClocks,
}

impl Pace {
    const NOMINAL_HZ: u32 = 100_000;
}

/// `None` if the text is no capture.
pub(super) fn parse(source: &Source) -> Option<Result<Stream, Error>> {
    let bus = saleae::parse(source).or_else(|| annotations::parse(source))?;
    let stream = bus.and_then(Bus::into_stream).map_err(|error| error.in_file(source.name()));
    Some(stream.map(|stream| Stream { file: Some(source.name().into()), ..stream }))
}

/// From a start condition to the next, or to a stop.
struct Transfer {
    /// As the file writes it, with 7 bits or 8. A capture may begin after it.
    address: Option<u8>,
    is_read: bool,
    is_acknowledged: bool,
    bytes: Vec<(u8, Option<Time>)>,
}

/// The traffic of a capture, as it is read.
#[derive(Default)]
struct Bus<'a> {
    transfers: Vec<Transfer>,
    /// The latest transfer of each analyser in the file.
    latest: HashMap<&'a str, usize>,
    /// If times are in samples, how many of them a byte's eight bits take.
    samples_per_byte: Option<Time>,
    /// Whether the file fails to say where one transfer to a device ends and the next begins.
    is_run_together: bool,
}

impl<'a> Bus<'a> {
    fn start(&mut self, analyser: &'a str, address: Option<u8>, is_read: bool) {
        self.latest.insert(analyser, self.transfers.len());
        let bytes = Vec::new();
        self.transfers.push(Transfer { address, is_read, is_acknowledged: true, bytes });
    }

    fn byte(&mut self, analyser: &'a str, value: u8, time: Option<Time>) {
        if !self.latest.contains_key(analyser) {
            self.start(analyser, None, false);
        }
        self.transfers[self.latest[analyser]].bytes.push((value, time));
    }

    /// Notes a missing acknowledge. Only that of an address means that nothing arrived.
    fn refuse(&mut self, analyser: &str) {
        if let Some(&index) = self.latest.get(analyser) {
            let transfer = &mut self.transfers[index];
            transfer.is_acknowledged &= !transfer.bytes.is_empty();
        }
    }

    fn into_stream(mut self) -> Result<Stream, Error> {
        let mut notes = Vec::new();
        let may_have_eight_bits = self.settle_addresses();
        if self.transfers.iter().any(|transfer| transfer.address.is_some()) {
            let headless = self.transfers.extract_if(.., |transfer| transfer.address.is_none());
            let lost: usize = headless.map(|transfer| transfer.bytes.len()).sum();
            notes.extend((lost > 0).then(|| {
                format!("passed over {} before the capture's first address", count(lost, "byte"))
            }));
        }
        self.transfers.retain(|transfer| !transfer.is_read);
        let refused = self.transfers.extract_if(.., |transfer| !transfer.is_acknowledged);
        let refused = target::listed(refused.filter_map(|transfer| transfer.address));
        self.transfers.retain(|transfer| !transfer.bytes.is_empty());
        if self.transfers.is_empty() {
            return Err(Error::new(match refused.is_empty() {
                true => "is a capture without I2C writes; check the analyser's channels".into(),
                false => format!(
                    "no device acknowledges the writes to {refused}; check the display's address, \
                     its supply and its wires"
                ),
            }));
        }
        if !refused.is_empty() {
            notes.push(format!("passed over writes to {refused} that were not acknowledged"));
        }
        let (steps, pace) = self.paced(&mut notes);
        let screens = vec![Screen { steps, ..Screen::default() }];
        let capture = Some(Capture { pace, may_have_eight_bits, notes });
        Ok(Stream { screens, capture, ..Stream::default() })
    }

    /// Some analysers show an address with its read bit. This removes the bit where that is
    /// certain, and says whether it still may be there.
    fn settle_addresses(&mut self) -> bool {
        if self.transfers.iter().any(|transfer| transfer.address > Some(0x7F)) {
            let addresses = self.transfers.iter_mut().filter_map(|one| one.address.as_mut());
            addresses.for_each(|address| *address >>= 1);
            return false;
        }
        let mut transfers = self.transfers.iter();
        transfers.all(|one| one.address.is_some_and(|address| (address & 1 == 1) == one.is_read))
    }
}

impl Transfer {
    fn address(&self) -> u8 {
        self.address.unwrap_or(UNSTATED_ADDRESS)
    }
}
