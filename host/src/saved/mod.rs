//! Streams as files: JSON, the hex listing, plain hex dumps, and captures of logic analysers.

#[cfg(feature = "formats")]
mod capture;
mod dump;
mod json;
mod listing;
mod replay;

use lcdtext_fontgen::Source;

use crate::{Display, Error, Options, Screen, Step};

/// The address of a dump's bare bytes, until the wiring is known. No device has it.
const UNSTATED_ADDRESS: u8 = 0xFF;
const FORMAT: &str = "lcdtext-stream";
const VERSION: u64 = 1;
const OTHER_JSON: &str = "is JSON, but no saved stream: it has no steps under \"init\" or \"screens\"; \
                          give what `lcdtext encode` wrote";

/// The steps that start a display and show some screens, with what is known of that display.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Stream {
    /// The steps that start the chip.
    pub init: Vec<Step>,
    /// Each as a change from the one before.
    pub screens: Vec<Screen>,
    header: Header,
    /// Whether it holds the waits, so that its timing can be checked.
    is_timed: bool,
    /// The name of the file that it was read from.
    file: Option<String>,
    #[cfg(feature = "formats")]
    capture: Option<capture::Capture>,
}

/// What it takes to replay a stream. A file from elsewhere has none of it.
#[derive(Clone, Debug, Default)]
struct Header {
    display: Option<String>,
    /// A name, or the path of a charset file.
    charset: Option<String>,
    /// The bus, its settings and the rotation.
    options: Options,
}

impl Display {
    /// Starts a new driver, and has it make the [screens](crate::Driver::screens) of `text`.
    pub fn encode(&self, text: &str) -> Result<Stream, Error> {
        let mut driver = self.driver();
        Ok(Stream::new(self, driver.start(), driver.screens(text)?))
    }
}

impl Stream {
    pub(crate) fn new(display: &Display, init: Vec<Step>, screens: Vec<Screen>) -> Self {
        let options = Options {
            bus: Some(display.bus()),
            address: display.address(),
            pins: display.bus.pins.map(|_| display.wiring.pins),
            clock_hz: display.wiring.clock_hz,
            upside_down: display.options.upside_down,
            ..Options::default()
        };
        let charset = display.charset_file.as_deref().unwrap_or(display.charset_name());
        let header =
            Header { display: Some(display.name().into()), charset: Some(charset.into()), options };
        Self { init, screens, header, is_timed: true, ..Self::default() }
    }

    /// Reads what [`to_json`](Self::to_json) or [`to_listing`](Self::to_listing) wrote, or bytes in
    /// hexadecimal. With the feature `formats` it also reads the I2C exports of Saleae Logic,
    /// sigrok and PulseView.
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
        let parsed = if is_json { json::parse(source) } else { listing::parse(source) };
        #[cfg(feature = "formats")]
        if parsed.is_err()
            && !is_json
            && let Some(captured) = capture::parse(source)
        {
            return captured;
        }
        let mut stream = parsed?;
        let has_waits = stream.steps().any(|step| matches!(step, Step::Wait(_)));
        stream.is_timed |= has_waits;
        stream.file = Some(source.name().into());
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

/// Sets an option of the header.
fn set(options: &mut Options, name: &str, value: &str) -> Result<(), Error> {
    options.set(name, value).map_err(|cause| Error::new(format!("{name}: {cause}")))?;
    // What a file says gives way to another bus, where what the user says is refused.
    options.given.clear();
    Ok(())
}

fn spell_bits(bits: &[bool]) -> String {
    bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect()
}

fn read_bits(text: &str) -> Result<Vec<bool>, &'static str> {
    let digits = text.chars().filter(|digit| !digit.is_whitespace());
    let bits: Option<_> = digits.map(|digit| digit.to_digit(2).map(|bit| bit == 1)).collect();
    bits.ok_or("bits must be written as 0 and 1")
}
