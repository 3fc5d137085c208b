//! Plays steps in the emulator, through the same bus that they were meant for.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use lcdtext::{
    bus::Controllers,
    emulator::{self, BusError, Emulator, Origin, Pin, PinName, Rom},
    preview::Frame,
};

use super::{
    Bus, Pins, Step, Wiring, ra8816, reading,
    record::{EDGE_US, no_address},
};
use crate::{Display, Error, models::Model};

/// Longer than any chip takes to start.
const POWER_UP_US: u32 = 150_000;

/// An emulated display, just powered up. It notes what a chip would get wrong, and goes on.
#[derive(Debug)]
pub struct Player {
    wiring: Wiring,
    chip: Chip,
    controllers: u8,
    rom: Option<Rom>,
}

#[derive(Debug)]
enum Chip {
    Character(Emulator, Port),
    Ra8816(ra8816::Chip),
}

/// The emulator's end of a bus.
#[derive(Debug)]
enum Port {
    I2c(emulator::I2c),
    Bare(emulator::Bare),
    Spi { device: emulator::Spi, rs: Pin },
    Gpio { rs: Pin, enables: [Pin; 2], lines: Vec<Pin>, backlight: Pin },
}

/// The glass at one moment.
#[derive(Clone, Debug)]
pub struct View {
    /// Its dots.
    pub frame: Frame,
    /// Its text. U+FFFD stands for a shape that is no known character.
    pub rows: Vec<String>,
    /// Whether the display is switched on.
    pub is_on: bool,
    /// Whether a ROM character whose dots are unknown is drawn in a font.
    pub has_guessed_dots: bool,
    /// That font's name.
    pub guessing_font: &'static str,
    /// Whether a code that the ROM's table does not know is on show.
    pub has_unknown_codes: bool,
}

impl View {
    pub(super) const OWN_FONT: &str = "lcdtext's own font";
}

impl Player {
    /// A display that checks the timing of what it is sent.
    pub fn new(display: &Display, wiring: &Wiring) -> Result<Self, Error> {
        let (rom, mut controllers) = (display.rom(), 1);
        let chip = match display.model() {
            Model::Character(model) => {
                let mut emulator = Emulator::new(&display.module(model)).lenient();
                if let Some(rom) = &rom {
                    emulator = emulator.with_rom(rom.clone());
                }
                controllers = controllers.max(model.glass.controllers());
                let port = Port::new(&emulator, wiring, controllers)?;
                Chip::Character(emulator, port)
            }
            Model::Ra8816(model) => {
                let module = model.module(*display.clone().settings());
                Chip::Ra8816(ra8816::Chip::new(model, &module, wiring))
            }
        };
        Ok(Self { wiring: *wiring, chip, controllers, rom })
    }

    /// Has the chip be ready at all times, for a stream whose waits were not saved.
    #[must_use]
    pub fn untimed(self) -> Self {
        match &self.chip {
            Chip::Character(emulator, _) => {
                emulator.clone().with_execution_percent(0).delay().delay_us(POWER_UP_US);
            }
            Chip::Ra8816(chip) => {
                chip.emulator.clone().with_execution_percent(0).delay().delay_us(POWER_UP_US)
            }
        }
        self
    }

    /// Plays a step. It fails only if the step does not reach the display at all.
    pub fn play(&mut self, step: &Step) -> Result<(), Error> {
        let Wiring { bus, address: ours, .. } = self.wiring;
        if let Step::Instruction { controller, .. }
        | Step::Data { controller, .. }
        | Step::Strobe { controller, .. } = *step
            && controller >= self.controllers
        {
            let has =
                if self.controllers > 1 { "controllers 0 and 1" } else { "only one controller" };
            return Err(Error::new(format!(
                "a step is for controller {controller}, and the display has {has}; check --display"
            )));
        }
        let outcome = match &mut self.chip {
            Chip::Character(emulator, port) => port.play(step, emulator.delay()),
            Chip::Ra8816(chip) => chip.play(step),
        };
        match (outcome, step) {
            (Some(Ok(())), _) => Ok(()),
            (Some(Err(BusError::NoAcknowledge)), Step::I2c { address, .. }) => {
                Err(Error::new(format!(
                    "nothing answers at {address:#04X}, with the bus {bus} at {:#04X}; \
                 check --display, --bus and --address",
                    ours.unwrap_or(0)
                )))
            }
            (Some(Err(error)), _) => Err(Error::new(error.to_string())),
            (None, _) => Err(Error::new(format!(
                "a step is not of a kind that the bus {bus} carries; name the stream's bus with --bus"
            ))),
        }
    }

    /// Plays the steps in order.
    pub fn play_all(&mut self, steps: &[Step]) -> Result<(), Error> {
        steps.iter().try_for_each(|step| self.play(step))
    }

    /// The dots on the glass.
    pub fn frame(&self) -> Frame {
        match &self.chip {
            Chip::Character(emulator, _) => emulator.snapshot().frame(),
            Chip::Ra8816(chip) => chip.emulator.snapshot().frame(),
        }
    }

    /// The dots on the glass, and what can be said of them. A shape that serves several characters
    /// is read as the one in `expected`.
    pub fn view(&self, expected: &str) -> View {
        match &self.chip {
            Chip::Character(emulator, _) => {
                let snapshot = emulator.snapshot();
                let has = |origin| {
                    let mut cells = snapshot.cells().iter();
                    cells.any(|cell| cell.origin() == origin && cell.dots().rows() != [0; 8])
                };
                View {
                    frame: snapshot.frame(),
                    rows: reading::rows(&snapshot, self.rom.as_ref(), expected),
                    is_on: snapshot.is_on(),
                    has_guessed_dots: has(Origin::Font),
                    guessing_font: View::OWN_FONT,
                    has_unknown_codes: has(Origin::Unknown),
                }
            }
            Chip::Ra8816(chip) => chip.view(expected),
        }
    }

    /// All that a real chip would have got wrong so far, in order.
    pub fn violations(&self) -> Vec<emulator::Violation> {
        match &self.chip {
            Chip::Character(emulator, _) => emulator.violations(),
            Chip::Ra8816(chip) => chip.emulator.violations(),
        }
    }
}

impl Port {
    fn new(emulator: &Emulator, wiring: &Wiring, controllers: u8) -> Result<Self, Error> {
        let address = || wiring.address.ok_or_else(no_address);
        let i2c = |bus: emulator::I2c| {
            Self::I2c(wiring.clock_hz.into_iter().fold(bus, emulator::I2c::clock_hz))
        };
        let gpio = |lines| Self::Gpio {
            rs: emulator.pin(PinName::Rs),
            enables: [PinName::E, PinName::E2].map(|name| emulator.pin(name)),
            lines,
            backlight: emulator.pin(PinName::Backlight),
        };
        let pins = wiring.pins.unwrap_or(Pins::usual(controllers));
        Ok(match wiring.bus {
            Bus::Pcf8574 => i2c(emulator.pcf8574(address()?, pins.map())),
            Bus::I2c => i2c(emulator.i2c(address()?)),
            Bus::Raa216 => i2c(emulator.raa216(address()?)),
            Bus::None => Self::Bare(emulator.bare()),
            Bus::Ra8816(_) => return Err(wiring.bus.misfit()),
            Bus::Gpio4 => gpio(emulator.four_data_pins().into()),
            Bus::Gpio8 => gpio(emulator.eight_data_pins().into()),
            Bus::Spi => Self::Spi { device: emulator.spi(), rs: emulator.pin(PinName::Rs) },
        })
    }

    /// `None` for a step of another bus.
    fn play(&mut self, step: &Step, mut delay: emulator::Delay) -> Option<Result<(), BusError>> {
        let half =
            |controller| if controller == 0 { Controllers::Top } else { Controllers::Bottom };
        Some(match (self, step) {
            (_, &Step::Wait(micros)) => {
                delay.delay_us(micros);
                Ok(())
            }
            (Self::I2c(bus), Step::I2c { address, bytes }) => bus.write(*address, bytes),
            (Self::Bare(chip), &Step::Instruction { controller, byte }) => {
                chip.select(half(controller));
                chip.instruction(byte).map_err(BusError::from)
            }
            (Self::Bare(chip), Step::Data { controller, bytes }) => {
                chip.select(half(*controller));
                chip.data(bytes).map_err(BusError::from)
            }
            (Self::Spi { device, rs: pin }, Step::Spi { rs, bytes }) => {
                pin.set_state((*rs).into()).and_then(|()| device.write(bytes))
            }
            (Self::Gpio { backlight, .. }, &Step::Backlight(is_on)) => {
                backlight.set_state(is_on.into())
            }
            (
                Self::Gpio { rs: pin, enables, lines: pins, .. },
                &Step::Strobe { controller, rs, lines },
            ) => {
                let enable = enables.get_mut(usize::from(controller))?;
                pin.set_state(rs.into()).and_then(|()| strobe(pins, lines, enable, delay))
            }
            _ => return None,
        })
    }
}

/// Sets the data pins, which end at D7, and pulses E.
fn strobe(
    pins: &mut [Pin],
    lines: u8,
    enable: &mut Pin,
    mut delay: emulator::Delay,
) -> Result<(), BusError> {
    for (pin, shift) in pins.iter_mut().rev().zip(0..) {
        pin.set_state((lines << shift & 0x80 != 0).into())?;
    }
    for is_high in [true, false] {
        delay.delay_us(EDGE_US);
        enable.set_state(is_high.into())?;
    }
    Ok(())
}
