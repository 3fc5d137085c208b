//! Streams as files: JSON, the hex listing, and plain hex dumps.

mod dump;
pub mod json;
pub mod listing;

use crate::{Error, stream::Step};
use lcdtext_fontgen::Source;

use crate::{
    Display,
    screens::Screen,
    stream::{BusChoice, Wiring},
};

const FORMAT: &str = "lcdtext-stream";
const VERSION: u64 = 1;
const OTHER_JSON: &str = "is JSON, but no saved stream: it has no steps under \"init\" or \"screens\"; \
                          give what `lcdtext encode` wrote";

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
    pub bus: BusChoice,
    pub upside_down: bool,
}

impl Stream {
    /// What a driver sent. `charset_file` is where its ROM's table came from, unless built in.
    pub fn new(
        mut display: Display,
        wiring: Wiring,
        init: Vec<Step>,
        charset_file: Option<&str>,
        screens: Vec<Screen>,
    ) -> Self {
        let file = charset_file.filter(|given| {
            !crate::names::same(given, display.charset_name()) || display.table().is_some()
        });
        let header = Header {
            display: Some(display.name().into()),
            charset: Some(file.unwrap_or(display.charset_name()).into()),
            bus: BusChoice {
                bus: Some(wiring.bus),
                address: wiring.address,
                pins: wiring.pins,
                clock: wiring.clock_hz,
            },
            upside_down: display.settings().upside_down,
        };
        Self { header, init, screens, is_timed: true }
    }

    /// Reads any of the formats.
    pub fn parse(source: &Source) -> Result<Self, Error> {
        let unfenced = without_fence(source)?;
        let source = unfenced.as_ref().unwrap_or(source);
        let mut text = source.text().trim_start();
        // JSON under a comment is at fault, but not as a hex dump is.
        while text.starts_with("//") || text.starts_with('#') {
            text = text.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
        }
        // A C array opens with a brace too, and a Python list with a bracket, but they have no keys.
        let has_keys = text.contains("\":");
        let opened = text.strip_prefix('{').map(str::trim_start);
        let is_json = opened.is_some_and(|rest| has_keys || rest.starts_with('"'));
        if has_keys && text.starts_with('[') {
            return Err(Error::new(OTHER_JSON).in_file(source.name()));
        }
        let mut stream = if is_json { json::parse(source) } else { listing::parse(source) }?;
        let has_waits = stream.steps().any(|step| matches!(step, Step::Wait(_)));
        stream.is_timed |= has_waits;
        if stream.steps().next().is_none() {
            let message = "holds no bytes; give what `lcdtext encode` wrote, or a hex dump";
            return Err(
                Error::new(if is_json { OTHER_JSON } else { message }).in_file(source.name())
            );
        }
        Ok(stream)
    }

    /// Every step, in order.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.init.iter().chain(self.screens.iter().flat_map(|screen| &screen.steps))
    }
}

/// The text in a Markdown code block, if that is what `source` is. Its lines keep their numbers.
fn without_fence(source: &Source) -> Result<Option<Source>, Error> {
    let is_fence = |text: &str| text.trim_start().starts_with("```");
    if !is_fence(source.text()) {
        return Ok(None);
    }
    let lines = source.text().lines().map(|line| if is_fence(line) { "" } else { line });
    Source::decode(source.name(), Vec::from_iter(lines).join("\n").as_bytes(), None).map(Some)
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
