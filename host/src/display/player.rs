use lcdtext::emulator::{self, BusError, Violation};

use super::{
    Display, MATCHED,
    models::{Model, WideModel},
};
use crate::{
    Error,
    stream::{Emulated, Step, View, buses::Ends, character, ra8816, st7920, wide::Lettering},
};

/// A [`Display`]'s emulator at the far end of its bus, just powered up. It notes what a real chip
/// would get wrong, and goes on.
#[derive(Debug)]
pub struct Player {
    pub(crate) chip: Box<dyn Emulated>,
    pub(crate) display: Display,
}

impl Display {
    /// An emulator that takes the steps of this display's [`Driver`](crate::Driver), or of any other.
    pub fn player(&self) -> Player {
        let wiring = self.wiring;
        let lettering =
            |one: WideModel| Lettering { cells: one.cells(), size: one.size, fonts: one.fonts };
        let chip: Box<dyn Emulated> = match (self.model, self.bus.ends) {
            (Model::Character(model), Ends::Character(_, port)) => {
                let (emulator, rom) =
                    (emulator::Emulator::new(&self.stated_module(model)), self.rom());
                let emulator =
                    rom.iter().cloned().fold(emulator.lenient(), |one, rom| one.with_rom(rom));
                Box::new(character::Chip { port: port(&emulator, &wiring), emulator, rom })
            }
            (Model::Wide(model), Ends::Ra8816(_, port)) => {
                let module = model.ra8816(&self.options);
                let mut emulator = emulator::ra8816::Emulator::new(&module).lenient();
                if let ra8816::Port::Pins(interface) = port {
                    emulator = emulator.with_interface(interface);
                }
                Box::new(ra8816::Chip { emulator, port, wiring, lettering: lettering(model) })
            }
            (Model::Wide(model), Ends::St7920(_, port)) => {
                let emulator =
                    emulator::st7920::Emulator::new(&model.st7920(&self.options)).lenient();
                Box::new(st7920::Chip { emulator, port, lettering: lettering(model) })
            }
            _ => unreachable!("{MATCHED}"),
        };
        Player { chip, display: self.clone() }
    }
}

impl Player {
    /// Plays steps in order. It fails only at one that does not reach the display at all.
    pub fn play(&mut self, steps: &[Step]) -> Result<(), Error> {
        steps.iter().try_for_each(|step| self.step(step).map_err(Error::new))
    }

    /// The glass now. A shape that serves several characters, as P does in Latin, Greek and
    /// Cyrillic, is read as the one in `expected`.
    pub fn view(&self, expected: &str) -> View {
        self.chip.view(expected)
    }

    /// All that a real chip would have got wrong so far, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.chip.violations()
    }

    fn step(&mut self, step: &Step) -> Result<(), String> {
        let (bus, ours) = (self.display.bus.name, self.display.wiring.address);
        if let Step::Instruction { controller, .. }
        | Step::Data { controller, .. }
        | Step::Strobe { controller, .. } = *step
            && controller >= self.display.controllers()
        {
            let has_two = self.display.controllers() > 1;
            let has = if has_two { "controllers 0 and 1" } else { "only one controller" };
            return Err(format!(
                "a step is for controller {controller}, and the display has {has}; check --display"
            ));
        }
        match (self.chip.play(step), step) {
            (Some(Err(BusError::NoAcknowledge)), Step::I2c { address, .. }) => Err(format!(
                "nothing answers at {address:#04X}, with the bus {bus} at {ours:#04X}; \
                 check --display, --bus and --address"
            )),
            (Some(outcome), _) => outcome.map_err(|error| error.to_string()),
            (None, _) => Err(format!(
                "a step is not of a kind that the bus {bus} carries; name the stream's bus with --bus"
            )),
        }
    }
}
