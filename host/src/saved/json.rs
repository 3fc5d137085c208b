//! The JSON form of a stream.

use lcdtext::Cause;
use lcdtext_fontgen::Source;
use serde::{Deserialize, Serialize};

use super::{FORMAT, Header, Stream, VERSION, check_version, read_bits, spell_bits};
use crate::{Error, Options, Screen, Step, escape::escape_json, screens};

#[derive(Serialize, Deserialize)]
struct File {
    format: Option<String>,
    version: Option<u64>,
    display: Option<String>,
    charset: Option<String>,
    bus: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    address: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pins: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    clock_hz: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rotate: Option<u64>,
    #[serde(default, skip_serializing)]
    init: Vec<SavedStep>,
    #[serde(default, skip_serializing)]
    screens: Vec<SavedScreen>,
}

#[derive(Deserialize)]
struct SavedScreen {
    steps: Vec<SavedStep>,
}

/// Checked while it is read, so that an error has its line.
#[derive(Deserialize)]
#[serde(try_from = "Keys")]
struct SavedStep(Step);

/// The keys of every kind of step.
#[derive(Default, Serialize, Deserialize)]
struct Keys {
    #[serde(skip_serializing_if = "Option::is_none")]
    wait_us: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    i2c: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bytes: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instruction: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    data: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strobe: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    spi: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    backlight: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    register: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bits: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rs: Option<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    controller: Option<u8>,
}

impl From<&Step> for Keys {
    fn from(step: &Step) -> Self {
        let none = Self::default();
        let on = |controller| Self {
            controller: (controller > 0).then_some(controller),
            ..Self::default()
        };
        match step.clone() {
            Step::Wait(micros) => Self { wait_us: Some(micros), ..none },
            Step::I2c { address, bytes } => Self { i2c: Some(address), bytes: Some(bytes), ..none },
            Step::Instruction { controller, byte } => {
                Self { instruction: Some(byte), ..on(controller) }
            }
            Step::Data { controller, bytes } => Self { data: Some(bytes), ..on(controller) },
            Step::Strobe { controller, rs, lines } => {
                Self { strobe: Some(lines), rs: Some(rs.into()), ..on(controller) }
            }
            Step::Spi { rs, bytes } => Self { spi: Some(bytes), rs: Some(rs.into()), ..none },
            Step::Register { register, value } => {
                Self { register: Some(register), value: Some(value), ..none }
            }
            Step::Bits { rs, bits } => {
                Self { bits: Some(spell_bits(&bits)), rs: rs.map(Into::into), ..none }
            }
            Step::Backlight(is_on) => Self { backlight: Some(is_on), ..none },
        }
    }
}

impl TryFrom<Keys> for SavedStep {
    type Error = &'static str;

    fn try_from(keys: Keys) -> Result<Self, &'static str> {
        let controller = keys.controller.unwrap_or(0);
        let rs = keys.rs.filter(|&rs| rs <= 1).map(|rs| rs == 1).ok_or("rs must be 0 or 1");
        let bytes = keys.bytes.ok_or("an i2c step needs its bytes");
        let value = keys.value.ok_or("a register step needs its value");
        let kinds = [
            keys.wait_us.map(|micros| Ok(Step::Wait(micros))),
            keys.i2c.map(|address| bytes.map(|bytes| Step::I2c { address, bytes })),
            keys.instruction.map(|byte| Ok(Step::Instruction { controller, byte })),
            keys.data.map(|bytes| Ok(Step::Data { controller, bytes })),
            keys.strobe.map(|lines| rs.map(|rs| Step::Strobe { controller, rs, lines })),
            keys.spi.map(|bytes| rs.map(|rs| Step::Spi { rs, bytes })),
            keys.register.map(|register| value.map(|value| Step::Register { register, value })),
            keys.bits.map(|bits| {
                Ok(Step::Bits { rs: keys.rs.map(|_| rs).transpose()?, bits: read_bits(&bits)? })
            }),
            keys.backlight.map(|is_on| Ok(Step::Backlight(is_on))),
        ];
        let mut kinds = kinds.into_iter().flatten();
        match (kinds.next(), kinds.next()) {
            (Some(step), None) => step.map(Self),
            _ => Err("a step needs exactly one key that names its kind, such as i2c or wait_us"),
        }
    }
}

#[derive(Serialize)]
struct Cell<'s> {
    row: usize,
    column: usize,
    text: &'s str,
    #[serde(skip_serializing_if = "Option::is_none")]
    shown: Option<char>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'static str>,
}

impl Stream {
    /// The stream as JSON, a line for each step.
    pub fn to_json(&self) -> String {
        let Header { display, charset, options } = &self.header;
        let header = compact(File {
            format: Some(FORMAT.into()),
            version: Some(VERSION),
            display: display.clone(),
            charset: charset.clone(),
            bus: options.bus.map(String::from),
            address: options.address,
            pins: options.pins.map(|pins| pins.to_string()),
            clock_hz: options.clock_hz,
            rotate: options.upside_down.then_some(180),
            init: Vec::new(),
            screens: Vec::new(),
        });
        let header = header.strip_suffix('}').unwrap_or(&header);
        let screens = list(self.screens.iter().map(screen), 1);
        format!("{header},\n \"init\":{},\n \"screens\":{screens}}}\n", steps(&self.init, 1))
    }
}

fn screen(screen: &Screen) -> String {
    let inexact = screen.inexact.iter().map(|cell| {
        let cause = Some(match cell.cause {
            Cause::Slots => "slots",
            Cause::Cluster => "cluster",
            Cause::Inferred => "inferred",
            Cause::Romanized => "romanized",
            _ => "missing",
        });
        let (row, column, shown) = (cell.row, cell.column, Some(cell.shown));
        compact(Cell { row, column, text: &cell.text, shown, cause })
    });
    let clipped = screen.clipped.iter().map(|cut| {
        compact(Cell {
            row: cut.row,
            column: cut.column,
            text: &cut.text,
            shown: None,
            cause: None,
        })
    });
    let (steps, inexact, clipped) = (steps(&screen.steps, 3), list(inexact, 3), list(clipped, 3));
    format!("{{\"steps\":{steps},\n   \"inexact\":{inexact},\n   \"clipped\":{clipped}}}")
}

fn steps(steps: &[Step], depth: usize) -> String {
    list(steps.iter().map(|step| compact(Keys::from(step))), depth)
}

fn list(items: impl Iterator<Item = String>, depth: usize) -> String {
    let lines: Vec<_> = items.map(|item| format!("\n{:depth$} {item}", "")).collect();
    format!("[{}]", lines.join(","))
}

/// JSON on one line, with nothing in it that could steer a terminal.
fn compact(value: impl Serialize) -> String {
    escape_json(&serde_json::to_string(&value).expect("it holds only numbers, strings and lists"))
}

/// Reads what `to_json` wrote, or only its `init` and `screens`.
pub fn parse(source: &Source) -> Result<Stream, Error> {
    #[derive(Deserialize)]
    struct Versioned {
        version: Option<u64>,
    }
    let fault = |error: serde_json::Error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let cause = crate::names::shortened(cause);
        source
            .error(error.line(), format!("{cause}; compare it with `lcdtext encode --format json`"))
    };
    // A later version may hold steps that this one cannot read, so the version comes first.
    let versioned: Versioned = serde_json::from_str(source.text()).map_err(fault)?;
    let located = |error: Error| error.in_file(source.name());
    versioned.version.map_or(Ok(()), check_version).map_err(located)?;
    convert(serde_json::from_str(source.text()).map_err(fault)?).map_err(located)
}

fn convert(file: File) -> Result<Stream, Error> {
    screens::check_count(file.screens.len())?;
    let mut options =
        Options { address: file.address, clock_hz: file.clock_hz, ..Options::default() };
    let rotate = file.rotate.map(|degrees| degrees.to_string());
    for (name, value) in [("bus", file.bus), ("pins", file.pins), ("rotate", rotate)] {
        value.map_or(Ok(()), |value| super::set(&mut options, name, &value))?;
    }
    let steps = |saved: Vec<SavedStep>| saved.into_iter().map(|step| step.0).collect();
    let screen = |saved: SavedScreen| Screen { steps: steps(saved.steps), ..Screen::default() };
    Ok(Stream {
        header: Header { display: file.display, charset: file.charset, options },
        init: steps(file.init),
        screens: file.screens.into_iter().map(screen).collect(),
        is_timed: file.version.is_some(),
        ..Stream::default()
    })
}
