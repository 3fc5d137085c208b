//! Streams as files: JSON, the hex listing, and plain hex dumps.

mod dump;
pub mod json;
pub mod listing;

use lcdtext_cli::{Error, stream::Step};
use lcdtext_fontgen::Source;

use crate::{
    options::{BusOptions, Started},
    screens::Screen,
};

const FORMAT: &str = "lcdtext-stream";
const VERSION: u64 = 1;

/// A stream, with what is known of the display that it is for.
#[derive(Debug, Default)]
pub struct Stream {
    pub header: Header,
    pub init: Vec<Step>,
    pub screens: Vec<Screen>,
    /// Whether it holds the waits, so that its timing can be checked.
    pub is_timed: bool,
}

/// What it takes to replay a stream. A file from elsewhere has none of it.
#[derive(Debug, Default)]
pub struct Header {
    pub display: Option<String>,
    /// A name, or the path of a charset file.
    pub charset: Option<String>,
    pub bus: BusOptions,
    pub upside_down: bool,
}

impl Stream {
    /// What a driver sent. `charset_file` is where its ROM's table came from, unless built in.
    pub fn new(mut driver: Started, charset_file: Option<&str>, screens: Vec<Screen>) -> Self {
        let (display, wiring) = (&mut driver.display, driver.wiring);
        let file = charset_file.filter(|given| {
            !lcdtext_cli::names::same(given, display.charset_name()) || display.table().is_some()
        });
        let header = Header {
            display: Some(display.name().into()),
            charset: Some(file.unwrap_or(display.charset_name()).into()),
            bus: BusOptions {
                bus: Some(wiring.bus),
                address: wiring.address,
                pins: wiring.pins,
                clock: wiring.clock_hz,
            },
            upside_down: display.settings().upside_down,
        };
        Self { header, init: driver.init, screens, is_timed: true }
    }

    /// Reads any of the formats.
    pub fn parse(source: &Source) -> Result<Self, Error> {
        let opened = source.text().trim_start().strip_prefix('{').map(str::trim_start);
        // A C array opens with a brace too, but has no keys.
        let is_json = opened.is_some_and(|rest| rest.contains("\":") || rest.starts_with('"'));
        let mut stream = if is_json { json::parse(source) } else { listing::parse(source) }?;
        let has_waits = stream.steps().any(|step| matches!(step, Step::Wait(_)));
        stream.is_timed |= has_waits;
        if stream.steps().next().is_none() {
            let message = "holds no bytes; give what `lcdtext encode` wrote, or a hex dump";
            return Err(Error::new(message).in_file(source.name()));
        }
        Ok(stream)
    }

    /// Every step, in order.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.init.iter().chain(self.screens.iter().flat_map(|screen| &screen.steps))
    }
}

fn check_version(version: u64) -> Result<(), Error> {
    match version {
        VERSION => Ok(()),
        _ => Err(Error::new(format!(
            "this is version {version} of the stream format, and only {VERSION} is known; \
             use a newer lcdtext"
        ))),
    }
}

/// Whether a picture is turned by `degrees`.
fn is_upside_down(degrees: u64) -> Result<bool, Error> {
    match degrees {
        0 | 180 => Ok(degrees == 180),
        _ => Err(Error::new("rotate must be 0 or 180")),
    }
}

fn spell_bits(bits: &[bool]) -> String {
    bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect()
}

fn read_bits(text: &str) -> Result<Vec<bool>, &'static str> {
    let digits = text.chars().filter(|digit| !digit.is_whitespace());
    let bits: Option<_> = digits.map(|digit| digit.to_digit(2).map(|bit| bit == 1)).collect();
    bits.ok_or("bits must be written as 0 and 1")
}
