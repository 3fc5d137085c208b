//! Reads a listing. A plain hex dump is one without settings, sections or keywords.

use lcdtext_fontgen::Source;

use super::super::{FORMAT, Stream, UNSTATED_ADDRESS, check_version, dump, read_bits, set};
use crate::{Error, Screen, Step, names, screens};

/// Reads a listing or a hex dump.
pub fn parse(source: &Source) -> Result<Stream, Error> {
    let mut reader = Reader::default();
    for (number, line) in (1..).zip(source.text().split('\n')) {
        reader.line(line).map_err(|error| error.in_file(source.name()).at_line(number))?;
    }
    Ok(reader.stream)
}

#[derive(Default)]
struct Reader {
    stream: Stream,
    is_in_init: bool,
    comments: dump::Comments,
}

impl Reader {
    fn line(&mut self, line: &str) -> Result<(), Error> {
        let (word, path) = first_word(line);
        if word == "charset" && !self.comments.is_open() {
            // A path may hold anything that looks like a comment elsewhere.
            self.stream.header.charset =
                Some(path.split(" //").next().unwrap_or(path).trim().into());
            return Ok(());
        }
        let (line, goes_on) = dump::without_offset(line);
        let line = self.comments.strip(line);
        let (word, rest) = first_word(&line);
        let header = &mut self.stream.header;
        match &*word {
            "" => {}
            FORMAT => {
                check_version(number(rest)?)?;
                self.stream.is_timed = true;
            }
            "display" => header.display = Some(rest.into()),
            "bus" | "address" | "pins" | "clock" | "rotate" => {
                set(&mut header.options, &word, rest)?
            }
            "init" => self.is_in_init = self.stream.screens.is_empty(),
            "screen" => {
                self.is_in_init = false;
                self.stream.screens.push(Screen::default());
                screens::check_count(self.stream.screens.len())?;
            }
            "+" => self.extend(dump::bytes(rest)?)?,
            _ if goes_on && !self.steps().is_empty() => self.extend(dump::bytes(&line)?)?,
            "bottom" => self.steps().extend(steps(rest, 1)?),
            _ => self.steps().extend(steps(&line, 0)?),
        }
        Ok(())
    }

    fn steps(&mut self) -> &mut Vec<Step> {
        let Stream { init, screens, .. } = &mut self.stream;
        if screens.is_empty() && !self.is_in_init {
            screens.push(Screen::default());
        }
        screens.last_mut().map_or(init, |screen| &mut screen.steps)
    }

    fn extend(&mut self, more: Vec<u8>) -> Result<(), Error> {
        match self.steps().last_mut() {
            Some(Step::I2c { bytes, .. } | Step::Data { bytes, .. } | Step::Spi { bytes, .. }) => {
                bytes.extend(more);
                Ok(())
            }
            _ => {
                Err(Error::new("these bytes have no run to go on from; start one with i2c or data"))
            }
        }
    }
}

fn steps(line: &str, controller: u8) -> Result<Vec<Step>, Error> {
    let (word, rest) = first_word(line);
    Ok(match &*word {
        "wait" => vec![Step::Wait(number(rest)?)],
        "backlight" => {
            vec![Step::Backlight(names::find("state", rest, [("on", true), ("off", false)])?)]
        }
        "data" => vec![Step::Data { controller, bytes: dump::bytes(rest)? }],
        "instruction" => {
            let bytes = dump::bytes(rest)?.into_iter();
            bytes.map(|byte| Step::Instruction { controller, byte }).collect()
        }
        "strobe" => {
            let (rs, bytes) = after_rs(rest)?;
            bytes.into_iter().map(|lines| Step::Strobe { controller, rs, lines }).collect()
        }
        "spi" => vec![after_rs(rest).map(|(rs, bytes)| Step::Spi { rs, bytes })?],
        "register" => match dump::bytes(&rest.replace(':', " "))?[..] {
            [register, value] => vec![Step::Register { register, value }],
            _ => {
                return Err(Error::new(
                    "write a register's index and its value, as in register 05: 00",
                ));
            }
        },
        "bits" => {
            let (level, bits) =
                rest.split_once(':').map_or((None, rest), |(level, bits)| (Some(level), bits));
            let rs =
                level.map(|level| after_rs(&format!("{level}:"))).transpose()?.map(|(rs, _)| rs);
            vec![Step::Bits { rs, bits: read_bits(bits).map_err(Error::new)? }]
        }
        "i2c" => transfer(rest)?,
        _ => transfer(line)?,
    })
}

/// The bytes of one I2C write, after an address and a colon if there are any.
fn transfer(text: &str) -> Result<Vec<Step>, Error> {
    let (address, bytes) = match text.split_once(':') {
        Some((address, bytes)) => match dump::bytes(address)?[..] {
            [address @ ..0x80] => (address, bytes),
            _ => {
                return Err(Error::new("only a 7-bit address may stand before a colon, as in 27:"));
            }
        },
        None => (UNSTATED_ADDRESS, text),
    };
    let bytes = dump::bytes(bytes)?;
    Ok(if bytes.is_empty() { Vec::new() } else { vec![Step::I2c { address, bytes }] })
}

fn after_rs(text: &str) -> Result<(bool, Vec<u8>), Error> {
    match text.split_once(':').map(|(level, bytes)| (level.trim(), bytes)) {
        Some((level @ ("0" | "1"), bytes)) => Ok((level == "1", dump::bytes(bytes)?)),
        _ => Err(Error::new("the level of RS is missing; write 0: or 1: before the bytes")),
    }
}

/// The first word in lower case, and the rest.
fn first_word(line: &str) -> (String, &str) {
    let (word, rest) = line.trim().split_once(char::is_whitespace).unwrap_or((line.trim(), ""));
    (word.to_lowercase(), rest.trim())
}

fn number<T: std::str::FromStr>(text: &str) -> Result<T, Error> {
    text.parse().map_err(|_| {
        Error::new(format!(
            "\"{}\" is no number in range; write one in decimal",
            names::shortened(text)
        ))
    })
}
