//! Plays a display's own writes, out of all that crossed its bus.

use std::collections::BTreeSet;

use super::{
    super::{Header, Stream, UNSTATED_ADDRESS, replay::POWER_UP_US},
    Capture, Pace,
    target::{Target, listed},
};
use crate::{Display, Error, Options, Preview, Screen, Step};

impl Stream {
    /// Only a capture, and a dump whose lines begin with the address byte, have writes to leave out.
    pub(in crate::saved) fn play_traffic(
        &self,
        display: &Display,
        given: &Options,
    ) -> Result<Preview, Error> {
        let target = Target { display, given };
        let addressed = self.capture.is_none().then(|| self.addressed(&target)).flatten();
        let stream = addressed.as_ref().unwrap_or(self);
        let Some(capture) = &stream.capture else {
            let mut preview = self.play_whole(display, given)?;
            preview.notes.extend(self.doubt(&target));
            return Ok(preview);
        };
        let mut notes = capture.notes.clone();
        let mut ours = stream.isolated(capture, &target, &mut notes)?;
        let too_fast = ours.set_pace(capture.pace, &target, &mut notes)?;
        let mut preview = ours.play_whole(display, given)?;
        preview.notes.splice(..0, notes);
        preview.violations.splice(..0, too_fast);
        Ok(preview)
    }

    /// A dump with the first byte of each line as its address, if that is what the byte is.
    fn addressed(&self, target: &Target) -> Option<Self> {
        let lines = self.bare_lines();
        let lines_with = |byte| lines.iter().filter(|it| it.len() > 1 && it[0] == byte).count();
        let spellings = target.likely().into_iter().flat_map(|it| [(it << 1, 1), (it, 0)]);
        let (byte, shift) = spellings.rev().max_by_key(|&(byte, _)| lines_with(byte))?;
        // With other pins than the usual ones, a lone line may well begin with that byte as data.
        let least = if target.given.pins.is_some() { 2 } else { 1 };
        let is_plain = lines_with(byte) >= lines.len().div_ceil(2).max(least);
        if lines.is_empty() || !target.given.address_byte.unwrap_or(is_plain) {
            return None;
        }
        let mut stream = self.with_writes(target.given.clock_hz, |address, bytes| match bytes {
            _ if address != UNSTATED_ADDRESS => Some((address, bytes)),
            // With eight bits, an odd address begins a read.
            &[first, ref rest @ ..] if first & shift == 0 && first >> shift < 0x80 => {
                Some((first >> shift, rest))
            }
            _ => None,
        });
        let notes = Vec::from_iter(target.given.address_byte.is_none().then(|| {
            format!(
                "took the first byte of each line, such as {byte:02X}, for its I2C address; \
                 if it is data, add --address-byte off"
            )
        }));
        stream.capture = Some(Capture { pace: Pace::Unknown, may_have_eight_bits: false, notes });
        Some(stream)
    }

    /// A note if every line of a dump begins with a less usual address of the display.
    fn doubt(&self, target: &Target) -> Option<String> {
        let lines = self.bare_lines();
        let &first = lines.get(1)?.first()?;
        let is_address = first & 1 == 0 && target.can_have(first >> 1);
        let is_common = lines.iter().all(|line| line.len() > 1 && line[0] == first);
        (is_address && is_common && target.given.address_byte.is_none()).then(|| {
            format!("every line begins with {first:02X}; if that is the I2C address, add --address-byte on")
        })
    }

    /// The stream without the writes to other devices.
    fn isolated(
        &self,
        capture: &Capture,
        target: &Target,
        notes: &mut Vec<String>,
    ) -> Result<Self, Error> {
        let stated = self.writes().map(|write| write.0).filter(|&it| it != UNSTATED_ADDRESS);
        let stated = BTreeSet::from_iter(stated);
        if stated.is_empty() {
            return Ok(self.with_writes(None, |address, bytes| Some((address, bytes))));
        }
        let choice = target.choose(&stated, capture.may_have_eight_bits);
        let (ours, shift) = choice.map_err(|why| self.fault(why))?;
        let backlight = target.display.backlight_address();
        let is_ours = |it: u8| target.device(it >> shift) == ours || backlight == Some(it >> shift);
        let others = listed(stated.into_iter().filter(|&it| !is_ours(it)).map(|it| it >> shift));
        if !others.is_empty() {
            notes.push(format!(
                "played the writes to {ours:#04X}, and passed over those to {others}; \
                 --address chooses another device"
            ));
        }
        let hertz = match capture.pace {
            Pace::Measured(hertz) => Some(hertz),
            Pace::InClocks => None,
            Pace::Unknown => target.given.clock_hz,
        };
        Ok(self.with_writes(hertz, |address, bytes| {
            is_ours(address).then_some((address >> shift, bytes))
        }))
    }

    /// Has the capture's times checked. Returns a violation if its clock is too fast for the bus.
    fn set_pace(
        &mut self,
        pace: Pace,
        &Target { display, given }: &Target,
        notes: &mut Vec<String>,
    ) -> Result<Option<String>, Error> {
        let steps = &mut self.screens.iter_mut().flat_map(|screen| &mut screen.steps);
        match (pace, given.clock_hz) {
            (Pace::Unknown, _) => return Ok(None),
            (Pace::InClocks, None) => {
                let remedy = "give the I2C clock with --clock to have it checked";
                notes.push(format!(
                    "the capture's timing is in samples of unknown length; {remedy}"
                ));
                return Ok(None);
            }
            (Pace::InClocks, Some(hertz)) => steps.for_each(|step| {
                if let Step::Wait(micros) = step {
                    let scale = f64::from(Pace::NOMINAL_HZ) / f64::from(hertz);
                    *micros = (f64::from(*micros) * scale).ceil() as u32;
                }
            }),
            (Pace::Measured(_), _) => {}
        }
        // A capture does not show when the power came.
        self.screens[0].steps.insert(0, Step::Wait(POWER_UP_US));
        self.is_timed = true;
        let Pace::Measured(hertz) = pace else { return Ok(None) };
        let (bus, _) = display.wire(&self.completed(display, given)?)?;
        let fastest = bus.i2c().map_or(hertz, |rules| rules.fastest_khz * 1000);
        self.header.options.clock_hz = Some(hertz.min(fastest));
        Ok((hertz > fastest).then(|| {
            let (khz, limit) = (hertz.div_ceil(1000), fastest / 1000);
            format!("the capture's clock of {khz} kHz is above the display's limit of {limit} kHz")
        }))
    }

    fn bare_lines(&self) -> Vec<&[u8]> {
        self.writes().filter(|write| write.0 == UNSTATED_ADDRESS).map(|write| write.1).collect()
    }

    fn writes(&self) -> impl Iterator<Item = (u8, &[u8])> {
        self.steps().filter_map(|step| match step {
            Step::I2c { address, bytes } => Some((*address, &bytes[..])),
            _ => None,
        })
    }

    /// A copy with each write changed. One that is dropped leaves a wait of its length.
    fn with_writes(
        &self,
        hertz: Option<u32>,
        change: impl Fn(u8, &[u8]) -> Option<(u8, &[u8])>,
    ) -> Self {
        let byte_us = super::pace::byte_us(hertz.unwrap_or(Pace::NOMINAL_HZ));
        let map = |step: &Step| match step {
            Step::I2c { address, bytes } => match change(*address, bytes) {
                Some((address, bytes)) => Step::I2c { address, bytes: bytes.into() },
                None => Step::Wait(((bytes.len() + 1) as f64 * byte_us).ceil() as u32),
            },
            other => other.clone(),
        };
        let screens = self.screens.iter().map(|screen| Screen {
            steps: screen.steps.iter().map(map).collect(),
            ..Screen::default()
        });
        Self {
            init: self.init.iter().map(map).collect(),
            screens: screens.collect(),
            header: Header::clone(&self.header),
            is_timed: self.is_timed,
            file: self.file.clone(),
            capture: None,
        }
    }
}
