use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcdtext::{
    emulator::{
        BusError,
        ra8816::{Emulator, Interface, Origin, PinName},
    },
    ra8816::{Module, TextSize},
};
use unicode_normalization::UnicodeNormalization;

use crate::{
    models::Ra8816Model,
    stream::{Bus, Step, View, Wiring, record::EDGE_US},
};

/// Enough for the largest glass, and for most marquees.
const MOST_EXPECTED: usize = 400;

/// An emulated RA8816 on its bus.
#[derive(Debug)]
pub(in crate::stream) struct Chip {
    pub emulator: Emulator,
    model: Ra8816Model,
    wiring: Wiring,
}

impl Chip {
    pub fn new<const CELLS: usize>(
        model: Ra8816Model,
        module: &Module<CELLS>,
        wiring: &Wiring,
    ) -> Self {
        let mut emulator = Emulator::new(module).lenient();
        if let Bus::Ra8816(interface) = wiring.bus {
            emulator = emulator.with_interface(interface);
        }
        Self { emulator, model, wiring: *wiring }
    }

    /// `None` for a step of another bus.
    pub fn play(&self, step: &Step) -> Option<Result<(), BusError>> {
        use Interface::*;
        let emulator = &self.emulator;
        Some(match (self.wiring.bus, step) {
            (_, &Step::Wait(micros)) => {
                emulator.delay().delay_us(micros);
                Ok(())
            }
            (Bus::I2c, Step::I2c { address, bytes }) => {
                let bus = emulator.i2c(self.wiring.address?);
                self.wiring
                    .clock_hz
                    .into_iter()
                    .fold(bus, |bus, hertz| bus.clock_hz(hertz))
                    .write(*address, bytes)
            }
            (Bus::None, &Step::Register { register, value }) => {
                emulator.bare().write(register, value).map_err(Into::into)
            }
            (Bus::None, Step::Data { bytes, .. }) => {
                bytes.iter().try_for_each(|&byte| Ok(emulator.bare().data(byte)?))
            }
            (Bus::Ra8816(I8080EightBit | I8080FourBit), &Step::Strobe { rs, lines, .. }) => {
                self.strobe(rs, lines, PinName::Wr, false)
            }
            (Bus::Ra8816(M6800EightBit | M6800FourBit), &Step::Strobe { rs, lines, .. }) => self
                .set(PinName::Wr, false)
                .and_then(|()| self.strobe(rs, lines, PinName::Rd, true)),
            (Bus::Ra8816(ThreeWire | FourWireB), Step::Bits { rs: None, bits }) => self.frame(bits),
            (Bus::Ra8816(FourWireA), Step::Bits { rs: Some(rs), bits }) => {
                self.set(PinName::Rs, *rs).and_then(|()| self.frame(bits))
            }
            _ => return None,
        })
    }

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

    fn frame(&self, bits: &[bool]) -> Result<(), BusError> {
        self.edge(PinName::Cs, false)?;
        for &bit in bits {
            self.edge(PinName::Sck, false)?;
            self.set(PinName::Sda, bit)?;
            self.edge(PinName::Sck, true)?;
        }
        self.edge(PinName::Cs, true)
    }

    /// The glass. Of characters with the same dots, such as Greek and Cyrillic А, one in `expected`
    /// is read.
    pub fn view(&self, expected: &str) -> View {
        let (snapshot, model) = (self.emulator.snapshot(), &self.model);
        let dots =
            |character| model.fonts.iter().find_map(|font| font.glyph(character, model.size));
        let expected =
            Vec::from_iter(expected.nfc().take(MOST_EXPECTED).map(|one| (one, dots(one))));
        let read = |found: char| {
            let shape =
                dots(found).filter(|_| found != ' ' && expected.iter().all(|one| one.0 != found));
            expected.iter().find(|one| shape.is_some() && one.1 == shape).map_or(found, |one| one.0)
        };
        let size = model.cells();
        let has = |origin| {
            let mut cells =
                (0..size.rows).flat_map(|row| (0..size.columns).map(move |column| (column, row)));
            snapshot.is_on()
                && cells.any(|(column, row)| {
                    snapshot.origin(column, row) == Some(origin)
                        && !snapshot.shows(column, row, ' ')
                })
        };
        let blank = |row: &String| " ".repeat(size.columns.max(row.chars().count()));
        let text = |row: &String| {
            if snapshot.is_on() { row.chars().map(read).collect() } else { blank(row) }
        };
        View {
            frame: snapshot.frame(),
            rows: snapshot.rows().iter().map(text).collect(),
            is_on: snapshot.is_on(),
            has_guessed_dots: has(Origin::Rom),
            guessing_font: if model.size == TextSize::Small {
                View::OWN_FONT
            } else {
                "GNU Unifont"
            },
            has_unknown_codes: has(Origin::Unknown),
        }
    }
}
