//! The runtime's own buses, on hardware that only writes down what it is asked to do.

use std::{
    convert::Infallible,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use lcdtext::{
    Chip, ConfigError,
    bus::{self, Command, Commands, Controllers, DataPins, Interface, Link},
};

use super::{Bus, Pins, Step, Wiring};
use crate::{Error, models::CharacterModel};

/// The wait between the edges of a strobe, which a `Step::Strobe` includes.
pub(super) const EDGE_US: u32 = 1;

/// The steps so far. Its clones share them, and serve as I2C bus, SPI device and delay.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tape(Arc<Mutex<Recording>>);

#[derive(Debug, Default)]
struct Recording {
    steps: Vec<Step>,
    rs: bool,
    lines: u8,
    backlight: Option<bool>,
}

impl Tape {
    /// Removes and returns the steps so far.
    pub fn take(&self) -> Vec<Step> {
        std::mem::take(&mut self.lock().steps)
    }

    /// Adds a step, or lengthens the last one if it is a wait or a run of data too.
    pub fn push(&self, step: Step) {
        let steps = &mut self.lock().steps;
        match (steps.last_mut(), step) {
            (_, Step::Wait(..=EDGE_US)) => {}
            (Some(Step::Wait(before)), Step::Wait(micros)) => *before += micros,
            (
                Some(Step::Data { controller: last, bytes: run }),
                Step::Data { controller, bytes },
            ) if *last == controller => run.extend(bytes),
            (_, step) => steps.push(step),
        }
    }

    fn lock(&self) -> MutexGuard<'_, Recording> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl DelayNs for Tape {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos.div_ceil(1000));
    }

    fn delay_us(&mut self, micros: u32) {
        self.push(Step::Wait(micros));
    }
}

impl i2c::ErrorType for Tape {
    type Error = Infallible;
}

impl i2c::I2c for Tape {
    fn transaction(&mut self, address: u8, parts: &mut [i2c::Operation]) -> Result<(), Infallible> {
        let mut bytes = Vec::new();
        for part in parts {
            if let i2c::Operation::Write(written) = part {
                bytes.extend_from_slice(written);
            }
        }
        self.push(Step::I2c { address, bytes });
        Ok(())
    }
}

impl spi::ErrorType for Tape {
    type Error = Infallible;
}

impl spi::SpiDevice for Tape {
    fn transaction(&mut self, parts: &mut [spi::Operation<u8>]) -> Result<(), Infallible> {
        let (rs, mut bytes) = (self.lock().rs, Vec::new());
        for part in parts {
            if let spi::Operation::Write(written) = part {
                bytes.extend_from_slice(written);
            }
        }
        self.push(Step::Spi { rs, bytes });
        Ok(())
    }
}

#[derive(Debug)]
pub(crate) struct Pin(Tape, Signal);

#[derive(Clone, Copy, Debug)]
enum Signal {
    Rs,
    Enable(u8),
    Backlight,
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set_state(digital::PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set_state(digital::PinState::High)
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), Infallible> {
        let (is_high, recording) = (bool::from(state), &mut *self.0.lock());
        match self.1 {
            Signal::Rs => recording.rs = is_high,
            Signal::Enable(controller) if is_high => {
                let (rs, lines) = (recording.rs, recording.lines);
                recording.steps.push(Step::Strobe { controller, rs, lines });
            }
            Signal::Backlight if recording.backlight.replace(is_high) != Some(is_high) => {
                recording.steps.push(Step::Backlight(is_high));
            }
            _ => {}
        }
        Ok(())
    }
}

#[derive(Debug)]
pub(crate) struct Lines<const COUNT: u8>(Tape);

impl<const COUNT: u8> DataPins<Infallible> for Lines<COUNT> {
    const IS_FOUR_BIT: bool = COUNT == 4;

    fn set(&mut self, byte: u8) -> Result<(), Infallible> {
        self.0.lock().lines = if COUNT == 4 { byte & 0xF0 } else { byte };
        Ok(())
    }
}

type Gpio<const COUNT: u8> = bus::Gpio<Pin, Pin, Lines<COUNT>, Pin, Pin>;

/// Any bus of the 5x8 chips.
#[derive(Debug)]
pub(crate) enum Recorder {
    Pcf8574(bus::Pcf8574<Tape>),
    I2c(bus::I2c<Tape>),
    Raa216(bus::Raa216<Tape>),
    Gpio4(Gpio<4>),
    Gpio8(Gpio<8>),
    Spi(bus::Spi<Tape, Pin>),
    Bare(Tape),
}

impl Recorder {
    /// Refuses settings that the chip cannot work with.
    pub fn new(model: CharacterModel, wiring: &Wiring, tape: &Tape) -> Result<Self, Error> {
        macro_rules! on_i2c {
            ($bus:ident) => {{
                let bus = bus::$bus::new(tape.clone(), wiring.address.ok_or_else(no_address)?);
                let bus = bus.max_transfer(wiring.max_transfer.unwrap_or(usize::MAX));
                if let Some(hz) = wiring.clock_hz { bus.clock_hz(hz) } else { bus }
            }};
        }
        let controllers = model.glass.controllers();
        let recorder = match wiring.bus {
            Bus::Pcf8574 => {
                let pins = wiring.pins.unwrap_or(Pins::usual(controllers));
                if controllers > 1 && pins.second_enable.is_none() {
                    return Err(explain(ConfigError::Enable, model.chip, wiring.bus));
                }
                Self::Pcf8574(on_i2c!(Pcf8574).pins(pins.map()))
            }
            Bus::I2c => Self::I2c(on_i2c!(I2c)),
            Bus::Raa216 => Self::Raa216(on_i2c!(Raa216)),
            Bus::Gpio4 => Self::Gpio4(gpio(tape)),
            Bus::Gpio8 => Self::Gpio8(gpio(tape)),
            Bus::Spi => Self::Spi(bus::Spi::new(tape.clone(), Pin(tape.clone(), Signal::Rs))),
            Bus::None => Self::Bare(tape.clone()),
            Bus::Ra8816(_) => return Err(wiring.bus.misfit()),
        };
        recorder.link(model.chip).map_err(|error| explain(error, model.chip, wiring.bus))?;
        Ok(recorder)
    }
}

fn gpio<const COUNT: u8>(tape: &Tape) -> Gpio<COUNT> {
    let pin = |signal| Pin(tape.clone(), signal);
    bus::Gpio::new(pin(Signal::Rs), pin(Signal::Enable(0)), Lines(tape.clone()))
        .second_enable(pin(Signal::Enable(1)))
        .backlight(pin(Signal::Backlight))
}

pub(super) fn no_address() -> Error {
    Error::new(
        "the RAA216's datasheet gives no I2C address, so there is no default; \
         give yours with --address (`i2cdetect` finds it)",
    )
}

/// The runtime's refusal, with the values that it would accept.
fn explain(error: ConfigError, chip: Chip, bus: Bus) -> Error {
    let (addresses, clock, transfer) = match (bus, chip) {
        (Bus::Pcf8574, _) => ("0x20 to 0x27 or 0x38 to 0x3F", "1 MHz", 1),
        (Bus::Raa216, _) => ("0x08 to 0x77", "400 kHz", 3),
        (_, Chip::Rw1063) => ("0x3C to 0x3F", "400 kHz", 2),
        _ => ("0x3A or 0x3B", "100 kHz", 2),
    };
    Error::new(match error {
        ConfigError::Address => format!(
            "the display cannot have this --address on the bus {bus}; \
             give the 7-bit address, {addresses}"
        ),
        ConfigError::Clock => format!("this --clock is impossible; give one of at most {clock}"),
        ConfigError::Transfer => format!("--max-transfer is too small; give at least {transfer}"),
        ConfigError::Enable => {
            "this glass has two controllers; use --pins lcd4004, or a map with e2".into()
        }
        other => other.to_string(),
    })
}

impl Interface for Recorder {
    fn link(&self, chip: Chip) -> Result<Link, ConfigError> {
        match self {
            Self::Pcf8574(bus) => bus.link(chip),
            Self::I2c(bus) => bus.link(chip),
            Self::Raa216(bus) => bus.link(chip),
            Self::Gpio4(bus) => bus.link(chip),
            Self::Gpio8(bus) => bus.link(chip),
            Self::Spi(bus) => bus.link(chip),
            Self::Bare(_) => Ok(Link::EIGHT_BIT.two_enables()),
        }
    }
}

impl bus::Bus for Recorder {
    type Error = Infallible;

    fn send(
        &mut self,
        commands: &mut Commands,
        delay: &mut impl DelayNs,
    ) -> Result<(), Infallible> {
        match self {
            Self::Pcf8574(bus) => bus.send(commands, delay),
            Self::I2c(bus) => bus.send(commands, delay),
            Self::Raa216(bus) => bus.send(commands, delay),
            Self::Gpio4(bus) => bus.send(commands, delay),
            Self::Gpio8(bus) => bus.send(commands, delay),
            Self::Spi(bus) => bus.send(commands, delay).map_err(|error| match error {}),
            Self::Bare(tape) => {
                record_bare(commands, tape);
                Ok(())
            }
        }
    }
}

fn record_bare(commands: &mut Commands, tape: &Tape) {
    let mut selected = 0..1;
    for command in commands {
        match command {
            Command::Wake(byte) | Command::Instruction(byte) => {
                selected
                    .clone()
                    .for_each(|controller| tape.push(Step::Instruction { controller, byte }));
            }
            Command::Code(byte) | Command::GlyphRow(byte) => {
                let data = |controller| Step::Data { controller, bytes: vec![byte] };
                selected.clone().for_each(|controller| tape.push(data(controller)));
            }
            Command::Select(Controllers::Top) => selected = 0..1,
            Command::Select(Controllers::Bottom) => selected = 1..2,
            Command::Select(Controllers::Both) => selected = 0..2,
            Command::Wait(micros) => tape.push(Step::Wait(micros)),
            Command::Backlight(_) => {}
        }
    }
}
