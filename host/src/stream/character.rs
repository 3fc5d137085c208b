//! The two ends of a 5x8 chip's bus: the driver's, which records, and the emulator's, which plays.

use std::{convert::Infallible, fmt::Debug};

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use lcdtext::{
    Colour, ConfigError,
    bus::{Bus, ColourBus, Command, Commands, Controllers, Interface, Link},
    emulator::{self, BusError, Emulator, Origin, Pin, PinName, Rom, Violation},
    preview::Frame,
};

use super::{Emulated, Step, Tape, View, Wiring, reading, tape::EDGE_US, view::OWN_FONT};

/// Any of the runtime's buses, on a [`Tape`].
pub(crate) type Recorder = Box<dyn Record>;

pub(crate) trait Record: Interface + Debug + Send + Sync {
    fn record(&mut self, commands: &mut Commands, delay: &mut dyn DelayNs);

    /// `None` on a bus that cannot set a colour.
    fn as_colour_bus(&mut self) -> Option<&mut dyn ColourBus> {
        None
    }
}

/// A bus that can set a colour.
#[derive(Debug)]
pub(super) struct Coloured<B>(pub B);

impl<B: Interface> Interface for Coloured<B> {
    fn link(&self, chip: lcdtext::Chip) -> Result<Link, ConfigError> {
        self.0.link(chip)
    }
}

impl<B: Record + ColourBus> Record for Coloured<B> {
    fn record(&mut self, commands: &mut Commands, delay: &mut dyn DelayNs) {
        self.0.record(commands, delay);
    }

    fn as_colour_bus(&mut self) -> Option<&mut dyn ColourBus> {
        Some(&mut self.0)
    }
}

impl ColourBus for Recorder {
    fn set_colour(&mut self, colour: Colour) -> Result<(), ConfigError> {
        (**self).as_colour_bus().ok_or(ConfigError::Bus)?.set_colour(colour)
    }
}

impl<B: Bus<Error: Debug> + Debug + Send + Sync> Record for B {
    fn record(&mut self, commands: &mut Commands, mut delay: &mut dyn DelayNs) {
        self.send(commands, &mut delay).expect("a tape cannot fail");
    }
}

impl Interface for Recorder {
    fn link(&self, chip: lcdtext::Chip) -> Result<Link, ConfigError> {
        (**self).link(chip)
    }
}

impl Bus for Recorder {
    type Error = Infallible;

    fn send(
        &mut self,
        commands: &mut Commands,
        delay: &mut impl DelayNs,
    ) -> Result<(), Infallible> {
        (**self).record(commands, delay);
        Ok(())
    }
}

/// No bus: the commands themselves.
#[derive(Debug)]
pub(super) struct Bare(pub Tape);

impl Interface for Bare {
    fn link(&self, _: lcdtext::Chip) -> Result<Link, ConfigError> {
        Ok(Link::EIGHT_BIT.two_enables())
    }
}

impl Record for Bare {
    fn record(&mut self, commands: &mut Commands, _: &mut dyn DelayNs) {
        let (tape, mut selected) = (&self.0, 0..1);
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
}

/// The emulator's end of a bus.
#[derive(Debug)]
pub(crate) enum Port {
    I2c(emulator::I2c),
    Bare(emulator::Bare),
    Spi(emulator::Spi),
    /// A shift register, which has no use for RS.
    Latched(emulator::Spi),
    /// The data pins, which end at D7.
    Gpio(Vec<Pin>),
}

impl Port {
    pub(super) fn i2c(device: emulator::I2c, wiring: &Wiring) -> Self {
        Self::I2c(wiring.clock_hz.into_iter().fold(device, emulator::I2c::clock_hz))
    }
}

/// An emulated 5x8 chip on its bus.
#[derive(Debug)]
pub(crate) struct Chip {
    pub emulator: Emulator,
    pub port: Port,
    pub rom: Option<Rom>,
}

impl Emulated for Chip {
    fn play(&mut self, step: &Step) -> Option<Result<(), BusError>> {
        let Self { emulator, port, .. } = self;
        let set = |name, is_high: bool| emulator.pin(name).set_state(is_high.into());
        let half =
            |controller| if controller == 0 { Controllers::Top } else { Controllers::Bottom };
        Some(match (port, step) {
            (_, &Step::Wait(micros)) => {
                emulator.delay().delay_us(micros);
                Ok(())
            }
            (Port::I2c(bus), Step::I2c { address, bytes }) => bus.write(*address, bytes),
            (Port::Bare(chip), &Step::Instruction { controller, byte }) => {
                chip.select(half(controller));
                chip.instruction(byte).map_err(BusError::from)
            }
            (Port::Bare(chip), Step::Data { controller, bytes }) => {
                chip.select(half(*controller));
                chip.data(bytes).map_err(BusError::from)
            }
            (Port::Spi(device), Step::Spi { rs, bytes }) => {
                set(PinName::Rs, *rs).and_then(|()| device.write(bytes))
            }
            (Port::Latched(device), Step::Spi { bytes, .. }) => device.write(bytes),
            (Port::Gpio(_), &Step::Backlight(is_on)) => set(PinName::Backlight, is_on),
            (Port::Gpio(pins), &Step::Strobe { controller, rs, lines }) => {
                let enable = if controller == 0 { PinName::E } else { PinName::E2 };
                set(PinName::Rs, rs).and_then(|()| strobe(emulator, pins, lines, enable))
            }
            _ => return None,
        })
    }

    fn hurry(&mut self) {
        self.emulator = self.emulator.clone().with_execution_percent(0);
    }

    fn frame(&self) -> Frame {
        self.emulator.snapshot().frame()
    }

    fn view(&self, expected: &str) -> View {
        let snapshot = self.emulator.snapshot();
        let has = |origin| {
            let mut cells = snapshot.cells().iter();
            cells.any(|cell| cell.origin() == origin && cell.dots().rows() != [0; 8])
        };
        let rows = reading::rows(&snapshot, self.rom.as_ref(), expected);
        View {
            frame: snapshot.frame(),
            slots: Some(reading::slots(&snapshot, &rows)),
            rows,
            is_on: snapshot.is_on(),
            backlight_colour: snapshot.backlight_colour(),
            guessing_font: has(Origin::Font).then_some(OWN_FONT),
            has_unknown_codes: has(Origin::Unknown),
        }
    }

    fn violations(&self) -> Vec<Violation> {
        self.emulator.violations()
    }

    fn notes(&self) -> Vec<&'static str> {
        self.emulator.notes()
    }
}

fn strobe(chip: &Emulator, pins: &mut [Pin], lines: u8, enable: PinName) -> Result<(), BusError> {
    for (pin, shift) in pins.iter_mut().rev().zip(0..) {
        pin.set_state((lines << shift & 0x80 != 0).into())?;
    }
    let mut enable = chip.pin(enable);
    for is_high in [true, false] {
        chip.delay().delay_us(EDGE_US);
        enable.set_state(is_high.into())?;
    }
    Ok(())
}
