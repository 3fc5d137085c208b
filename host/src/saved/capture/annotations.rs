//! Events in words, a line each: from sigrok-cli, from PulseView, or from Logic 2's terminal.

use lcdtext_fontgen::Source;

use super::{Bus, Time, cells::Radix};
use crate::Error;

/// `None` if no line names an address or a byte as these programs do.
pub(super) fn parse(source: &Source) -> Option<Result<Bus<'_>, Error>> {
    let lines = (1..).zip(source.text().lines());
    let mut lines = Vec::from_iter(lines.filter_map(|(number, line)| Line::read(number, line)));
    if lines.iter().all(|line| matches!(line.event, Event::Refusal)) {
        return other_decoder(source).map(Err);
    }
    let mut bus = Bus::default();
    // PulseView does not export in the order of time.
    if lines.iter().all(|line| line.samples.is_some()) {
        lines.sort_by_key(|line| line.samples);
        let bytes = lines.iter().filter(|line| matches!(line.event, Event::Data(_)));
        let mut spans = Vec::from_iter(bytes.filter_map(|line| line.samples).map(|(a, b)| b - a));
        spans.sort_unstable();
        bus.samples_per_byte = spans.get(spans.len() / 2).copied();
    }
    let outcome = lines
        .iter()
        .try_for_each(|line| line.add_to(&mut bus).map_err(|error| error.at_line(line.number)));
    Some(outcome.map(|()| bus))
}

struct Line<'a> {
    number: usize,
    /// Such as `i2c-1`.
    decoder: &'a str,
    /// The first and the last.
    samples: Option<(Time, Time)>,
    event: Event<'a>,
}

enum Event<'a> {
    Address {
        address: &'a str,
        is_read: bool,
    },
    Data(&'a str),
    Refusal,
    /// A whole write, as in `write to 0x27 ack data: 0x09 0x4D`, from its address on.
    Write(&'a str),
}

impl<'a> Line<'a> {
    fn read(number: usize, line: &'a str) -> Option<Self> {
        let line = line.trim();
        let small = line.to_ascii_lowercase();
        let after = |words: &str| Some(&line[small.find(words)? + words.len()..]);
        let value = |words: &str| {
            let mut words = after(words)?.split(|c: char| c.is_whitespace() || "\",;".contains(c));
            Some(words.find(|word| !word.is_empty()).unwrap_or(""))
        };
        let address =
            |words, is_read| value(words).map(|address| Event::Address { address, is_read });
        let event = address("address write:", false)
            .or_else(|| address("address read:", true))
            .or_else(|| value("data write:").map(Event::Data))
            .or_else(|| small.starts_with("write to ").then(|| after("to").map(Event::Write))?)
            .or_else(|| small.trim_end_matches('"').ends_with("nack").then_some(Event::Refusal))?;
        let mut words = line.split_whitespace();
        let samples = words.clone().next().and_then(|range| {
            let (first, last) = range.split_once('-')?;
            first.parse().ok().zip(last.parse().ok()).filter(|(first, last)| first <= last)
        });
        let decoder = words.nth(samples.is_some().into()).and_then(|word| word.strip_suffix(':'));
        let is_comment = line.starts_with('#') || line.starts_with("//");
        (!is_comment).then_some(Self { number, decoder: decoder.unwrap_or(""), samples, event })
    }

    fn add_to(&self, bus: &mut Bus<'a>) -> Result<(), Error> {
        let byte = |text| Radix::Hexadecimal.byte(text);
        let time = self.samples.filter(|_| bus.samples_per_byte.is_some()).map(|span| span.0);
        match self.event {
            Event::Address { address, is_read } => {
                bus.start(self.decoder, Some(byte(address)?), is_read)
            }
            Event::Data(value) => bus.byte(self.decoder, byte(value)?, time),
            Event::Refusal => bus.refuse(self.decoder),
            Event::Write(text) => {
                let mut words = text.split_whitespace();
                bus.start("", Some(byte(words.next().unwrap_or(""))?), false);
                for word in words {
                    match word {
                        "ack" | "data:" => {}
                        "nak" => bus.refuse(""),
                        value => bus.byte("", byte(value)?, None),
                    }
                }
            }
        }
        Ok(())
    }
}

/// The refusal of what sigrok prints for other buses, such as `spi-1: 4D`.
fn other_decoder(source: &Source) -> Option<Error> {
    let first =
        source.text().split_whitespace().take(2).find_map(|word| word.strip_suffix("-1:"))?;
    let message = match first {
        "i2c" => "has no addresses or bytes; run sigrok-cli with -A i2c=addr-data",
        _ => "is a capture of another bus than I2C; write its bytes as a listing",
    };
    Some(Error::new(message))
}
