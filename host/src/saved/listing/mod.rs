//! The hex listing: a stream for people to read.

mod parse;

pub(super) use parse::parse;

use super::{FORMAT, Header, Stream, VERSION, spell_bits};
use crate::{Display, Step, escape::escape, names::shortened, words::count};

const BYTES_PER_LINE: usize = 24;
/// No glass has more rows, so further lines of a screen's text say nothing about it.
const MOST_QUOTED_LINES: usize = 8;

/// The RA8816's, by index.
const REGISTERS: [&str; 25] = [
    "waveform",
    "power",
    "system",
    "mode",
    "cursor",
    "X",
    "Y",
    "keys",
    "window X",
    "window Y",
    "window width",
    "window height",
    "scroll offset",
    "scroll pace",
    "scroll",
    "status",
    "contrast",
    "supply",
    "regulator",
    "blink",
    "port direction",
    "port",
    "backlight",
    "slot",
    "slot data",
];

impl Stream {
    /// The stream as a hex listing with comments, for people to read.
    pub fn to_listing(&self) -> String {
        let Header { display, charset, options } = &self.header;
        let settings = [
            ("display", display.clone()),
            ("charset", charset.clone()),
            ("bus", options.bus.map(String::from)),
            ("address", options.address.map(|address| format!("{address:#04X}"))),
            ("pins", options.pins.map(|pins| pins.to_string())),
            ("clock", options.clock_hz.map(|hertz| hertz.to_string())),
            ("rotate", options.upside_down.then(|| "180".into())),
        ];
        let mut lines = vec![format!("{FORMAT} {VERSION}")];
        lines.extend(
            settings.iter().filter_map(|(key, value)| Some(format!("{key} {}", value.as_ref()?))),
        );
        lines.push("// Bytes and I2C addresses are hexadecimal. Waits are in microseconds.".into());
        lines.extend([String::new(), format!("init // {}", size(&self.init))]);
        let chip =
            display.as_deref().and_then(|name| Display::new(name).ok()).map(|one| one.chip.name());
        let mut is_extended = false;
        let mut step = |one: &Step| {
            if let (Some("st7920"), Step::Instruction { byte: byte @ 0x20..0x40, .. }) = (chip, one)
            {
                is_extended = byte & 0x04 != 0;
            }
            step(one, if is_extended { extended_meaning } else { meaning })
        };
        lines.extend(self.init.iter().flat_map(&mut step));
        for (number, screen) in (1..).zip(&self.screens) {
            lines.extend([String::new(), format!("screen {number} // {}", size(&screen.steps))]);
            let quoted = screen.text.lines().take(MOST_QUOTED_LINES);
            lines.extend(quoted.map(|line| format!("// \"{}\"", shortened(line))));
            let note = |row, column, what| format!("// row {row}, column {column}: {what}");
            lines.extend(
                screen.inexact.iter().map(|cell| note(cell.row, cell.column, cell.to_string())),
            );
            lines.extend(
                screen.clipped.iter().map(|cut| note(cut.row, cut.column, cut.to_string())),
            );
            lines.extend(screen.steps.iter().flat_map(&mut step));
        }
        lines.iter().map(|line| escape(line) + "\n").collect()
    }
}

/// What the steps cost, I2C addresses included.
fn size(steps: &[Step]) -> String {
    let cost = steps.iter().map(|step| match step {
        Step::I2c { bytes, .. } => bytes.len() + 1,
        Step::Data { bytes, .. } | Step::Spi { bytes, .. } => bytes.len(),
        Step::Wait(_) | Step::Backlight(_) => 0,
        Step::Instruction { .. } | Step::Strobe { .. } | Step::Bits { .. } => 1,
        Step::Register { .. } => 2,
    });
    let unit = steps.iter().find_map(|step| match step {
        Step::Strobe { .. } => Some("strobe"),
        Step::Bits { .. } => Some("frame"),
        _ => None,
    });
    count(cost.sum(), unit.unwrap_or("byte"))
}

fn step(step: &Step, meaning: fn(u8) -> String) -> Vec<String> {
    let half = |controller: &u8| if *controller > 0 { "bottom " } else { "" };
    let level = |rs: &bool| u8::from(*rs);
    match step {
        Step::Wait(micros) => vec![format!("wait {micros}")],
        Step::I2c { address, bytes } => run(format!("i2c {address:02X}:"), bytes),
        Step::Instruction { controller, byte } => {
            vec![format!("{}instruction {byte:02X} // {}", half(controller), meaning(*byte))]
        }
        Step::Data { controller, bytes } => run(format!("{}data", half(controller)), bytes),
        Step::Strobe { controller, rs, lines } => {
            vec![format!("{}strobe {}: {lines:02X}", half(controller), level(rs))]
        }
        Step::Spi { rs, bytes } => run(format!("spi {}:", level(rs)), bytes),
        Step::Register { register, value } => {
            let name = REGISTERS.get(usize::from(*register)).unwrap_or(&"no register");
            vec![format!("register {register:02X}: {value:02X} // {name}")]
        }
        Step::Bits { rs: None, bits } => vec![format!("bits {}", spell_bits(bits))],
        Step::Bits { rs: Some(rs), bits } => {
            vec![format!("bits {}: {}", level(rs), spell_bits(bits))]
        }
        Step::Backlight(is_on) => vec![format!("backlight {}", if *is_on { "on" } else { "off" })],
    }
}

/// Bytes after a head, going on in further lines that start with `+`.
fn run(head: String, bytes: &[u8]) -> Vec<String> {
    let more = format!("{:>1$}", "+", head.len());
    let heads = [&head].into_iter().chain(std::iter::repeat(&more));
    let lines = heads.zip(bytes.chunks(BYTES_PER_LINE)).map(|(head, bytes)| {
        bytes.iter().fold(head.clone(), |line, byte| line + &format!(" {byte:02X}"))
    });
    lines.collect()
}

/// The name of an instruction of the ST7920's extended set.
fn extended_meaning(instruction: u8) -> String {
    match instruction {
        0x80.. => format!("graphics address {:02X}", instruction & 0x7F),
        0x40.. => format!("scroll address {:02X}", instruction & 0x3F),
        0x20.. => "function set, extended".into(),
        0x04..0x08 => "reverse a line".into(),
        0x03 => "choose the scroll".into(),
        0x02 => "choose CGRAM".into(),
        0x01 => "standby".into(),
        _ => "no operation".into(),
    }
}

/// The instruction's name, which all 5x8 chips share.
fn meaning(instruction: u8) -> String {
    match instruction {
        0x80.. => format!("DDRAM address {:02X}", instruction & 0x7F),
        0x40.. => format!("CGRAM address {:02X}", instruction & 0x3F),
        0x20.. => "function set".into(),
        0x10.. => "cursor or display shift".into(),
        0x0C.. => "display on".into(),
        0x08.. => "display off".into(),
        0x04.. => "entry mode".into(),
        0x02.. => "return home".into(),
        0x01 => "clear display".into(),
        0x00 => "no operation".into(),
    }
}
