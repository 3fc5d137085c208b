//! The two ends of an ST7920's bus: the driver's, which records, and the emulator's, which plays.

use std::{convert::Infallible, fmt};

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use lcdtext::{
    emulator::{
        BusError, Violation,
        st7920::{Emulator, Origin, PinName},
    },
    preview::Frame,
    st7920::bus::{Access, Bus, Interface},
};

use super::{
    Emulated, Step, Tape, View,
    tape::EDGE_US,
    wide::{Glass, Lettering},
};

/// Any of the runtime's buses, on a [`Tape`].
pub(crate) type Recorder = Box<dyn Record>;

pub(crate) trait Record: Interface + fmt::Debug + Send + Sync {
    fn record(&mut self, access: Access, delay: &mut dyn DelayNs);
}

impl<B: Bus<Error: fmt::Debug> + fmt::Debug + Send + Sync> Record for B {
    fn record(&mut self, access: Access, mut delay: &mut dyn DelayNs) {
        self.send(access, &mut delay).expect("a tape cannot fail");
    }
}

impl Interface for Recorder {
    fn is_four_bit(&self) -> bool {
        (**self).is_four_bit()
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

impl Interface for Bare {}

impl Record for Bare {
    fn record(&mut self, access: Access, _: &mut dyn DelayNs) {
        match access {
            Access::Instruction(byte) => self.0.push(Step::Instruction { controller: 0, byte }),
            Access::Data(byte) => self.0.push(Step::Data { controller: 0, bytes: vec![byte] }),
            Access::Nibble(_) | Access::Resume => {}
        }
    }
}

/// The emulator's end of a bus.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Port {
    Spi,
    /// With the lowest data line that is wired.
    Pins(u8),
    Bare,
}

/// An emulated ST7920 on its bus.
pub(crate) struct Chip {
    pub emulator: Emulator,
    pub port: Port,
    pub lettering: Lettering,
}

impl Emulated for Chip {
    fn play(&mut self, step: &Step) -> Option<Result<(), BusError>> {
        let emulator = &self.emulator;
        Some(match (self.port, step) {
            (_, &Step::Wait(micros)) => {
                emulator.delay().delay_us(micros);
                Ok(())
            }
            // Here RS is the chip select, which such a step holds.
            (Port::Spi, Step::Spi { bytes, .. }) => emulator.spi().write(bytes),
            (Port::Pins(lowest), &Step::Strobe { rs, lines, .. }) => self.strobe(rs, lines, lowest),
            (Port::Bare, &Step::Instruction { byte, .. }) => {
                emulator.bare().instruction(byte).map_err(Into::into)
            }
            (Port::Bare, Step::Data { bytes, .. }) => {
                emulator.bare().data(bytes).map_err(Into::into)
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
        let rows = snapshot.rows();
        // The dots of the half-width characters are known, and so a row of just those has no guess.
        let has_full_width = |row: usize| rows[row].chars().count() < self.lettering.cells.columns;
        let origin = &|column, row| {
            let origin = snapshot.origin(column, row)?;
            let is_guess =
                || has_full_width(row) && column % 2 == 0 && !snapshot.shows(column, row, ' ');
            (origin != Origin::Rom || is_guess()).then_some(origin)
        };
        let glass =
            Glass { frame: snapshot.frame(), rows: rows.clone(), is_on: snapshot.is_on(), origin };
        self.lettering.view(glass, expected)
    }

    fn violations(&self) -> Vec<Violation> {
        self.emulator.violations()
    }

    fn notes(&self) -> Vec<&'static str> {
        self.emulator.notes()
    }
}

impl Chip {
    fn strobe(&self, rs: bool, lines: u8, lowest: u8) -> Result<(), BusError> {
        let set = |name, is_high: bool| self.emulator.pin(name).set_state(is_high.into());
        set(PinName::Rs, rs)?;
        (lowest..8).try_for_each(|bit| set(PinName::Data(bit), lines >> bit & 1 == 1))?;
        [true, false].into_iter().try_for_each(|is_high| {
            self.emulator.delay().delay_us(EDGE_US);
            set(PinName::E, is_high)
        })
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.emulator.fmt(f)
    }
}
