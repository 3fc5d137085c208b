//! The two ends of an RA8816's bus: the driver's, which records, and the emulator's, which plays.

use std::{convert::Infallible, fmt};

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcdtext::{
    ConfigError,
    emulator::{
        BusError, Violation,
        ra8816::{Emulator, Interface, PinName},
    },
    preview::Frame,
    ra8816::bus::{self, Access, Bus},
};

use super::{
    Emulated, Step, Tape, View, Wiring,
    tape::EDGE_US,
    wide::{Glass, Lettering},
};

/// Any of the runtime's buses, on a [`Tape`].
pub(crate) type Recorder = Box<dyn Record>;

pub(crate) trait Record: bus::Interface + fmt::Debug + Send + Sync {
    fn record(&mut self, access: Access, delay: &mut dyn DelayNs);
}

impl<B: Bus<Error = Infallible> + fmt::Debug + Send + Sync> Record for B {
    fn record(&mut self, access: Access, mut delay: &mut dyn DelayNs) {
        let Ok(()) = self.send(access, &mut delay);
    }
}

impl bus::Interface for Recorder {
    fn check(&self) -> Result<(), ConfigError> {
        (**self).check()
    }
}

impl Bus for Recorder {
    type Error = Infallible;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), Infallible> {
        (**self).record(access, delay);
        Ok(())
    }
}

/// No bus: the accesses themselves.
#[derive(Debug)]
pub(super) struct Bare(pub Tape);

impl bus::Interface for Bare {}

impl Record for Bare {
    fn record(&mut self, access: Access, _: &mut dyn DelayNs) {
        match access {
            Access::Write { register, value } => self.0.push(Step::Register { register, value }),
            Access::Memory(byte) => self.0.push(Step::Data { controller: 0, bytes: vec![byte] }),
            Access::ResetPin { .. } | Access::Resume => {}
        }
    }
}

/// The emulator's end of a bus.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Port {
    I2c,
    Bare,
    Pins(Interface),
}

/// An emulated RA8816 on its bus.
pub(crate) struct Chip {
    pub emulator: Emulator,
    pub port: Port,
    pub wiring: Wiring,
    pub lettering: Lettering,
}

impl Emulated for Chip {
    fn play(&mut self, step: &Step) -> Option<Result<(), BusError>> {
        use Interface::*;
        let emulator = &self.emulator;
        Some(match (self.port, step) {
            (_, &Step::Wait(micros)) => {
                emulator.delay().delay_us(micros);
                Ok(())
            }
            (Port::I2c, Step::I2c { address, bytes }) => {
                let (bus, clock) = (emulator.i2c(self.wiring.address), self.wiring.clock_hz);
                clock.into_iter().fold(bus, |bus, hertz| bus.clock_hz(hertz)).write(*address, bytes)
            }
            (Port::Bare, &Step::Register { register, value }) => {
                emulator.bare().write(register, value).map_err(Into::into)
            }
            (Port::Bare, Step::Data { bytes, .. }) => {
                bytes.iter().try_for_each(|&byte| Ok(emulator.bare().data(byte)?))
            }
            (Port::Pins(I8080EightBit | I8080FourBit), &Step::Strobe { rs, lines, .. }) => {
                self.strobe(rs, lines, PinName::Wr, false)
            }
            (Port::Pins(M6800EightBit | M6800FourBit), &Step::Strobe { rs, lines, .. }) => self
                .set(PinName::Wr, false)
                .and_then(|()| self.strobe(rs, lines, PinName::Rd, true)),
            (Port::Pins(ThreeWire | FourWireB), Step::Bits { rs: None, bits }) => {
                self.shift_in(bits)
            }
            (Port::Pins(FourWireA), Step::Bits { rs: Some(rs), bits }) => {
                self.set(PinName::Rs, *rs).and_then(|()| self.shift_in(bits))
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
        let origin = &|column, row| {
            snapshot.origin(column, row).filter(|_| !snapshot.shows(column, row, ' '))
        };
        let (frame, rows, is_on) = (snapshot.frame(), snapshot.rows(), snapshot.is_on());
        self.lettering.view(Glass { frame, rows, is_on, origin }, expected)
    }

    fn violations(&self) -> Vec<Violation> {
        self.emulator.violations()
    }

    fn notes(&self) -> Vec<&'static str> {
        self.emulator.notes()
    }
}

impl Chip {
    fn set(&self, name: PinName, is_high: bool) -> Result<(), BusError> {
        self.emulator.pin(name).set_state(is_high.into())
    }

    fn edge(&self, name: PinName, is_high: bool) -> Result<(), BusError> {
        self.emulator.delay().delay_us(EDGE_US);
        self.set(name, is_high)
    }

    fn strobe(&self, rs: bool, lines: u8, strobe: PinName, active: bool) -> Result<(), BusError> {
        self.edge(PinName::Rs, rs)?;
        (0..8).try_for_each(|bit| self.set(PinName::Data(bit), lines >> bit & 1 == 1))?;
        self.set(PinName::Cs, false)?;
        self.edge(strobe, active)?;
        self.edge(strobe, !active)?;
        self.edge(PinName::Cs, true)
    }

    fn shift_in(&self, bits: &[bool]) -> Result<(), BusError> {
        self.edge(PinName::Cs, false)?;
        for &bit in bits {
            self.edge(PinName::Sck, false)?;
            self.set(PinName::Sda, bit)?;
            self.edge(PinName::Sck, true)?;
        }
        self.edge(PinName::Cs, true)
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.emulator.fmt(f)
    }
}
