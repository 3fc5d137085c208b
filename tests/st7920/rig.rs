//! A display on any bus, with its emulator and a log of its accesses.

use std::{cell::RefCell, rc::Rc};

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelay;
use lcdtext::{
    bus::{NoPin, SpiError},
    emulator::{
        BusError, Delay,
        st7920::{self as emulated, Emulator, Pin, PinName, Snapshot, Unifont},
    },
    st7920::{
        self, Lcd, Module,
        bus::{Access, AsyncBus, Bus, Interface, Parallel, Serial, Spi},
    },
};

pub use crate::futures::{block_on, poll};

pub const GB: Module = panel(128, 64);

pub const fn panel(width: u16, height: u8) -> Module {
    Module::new(width, height, &st7920::GB).fonts(&[&Unifont])
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Spi,
    Serial,
    /// With chip select tied high.
    TwoWires,
    Four,
    Eight,
}

pub const EVERY_BUS: [Wiring; 5] =
    [Wiring::Spi, Wiring::Serial, Wiring::TwoWires, Wiring::Four, Wiring::Eight];

enum Wires {
    Spi(Spi<emulated::Spi, Pin>),
    Serial(Serial<Pin, Pin, Pin>),
    Unselected(Serial<NoPin<BusError>, Pin, Pin>),
    Four(Parallel<Pin, Pin, [Pin; 4]>),
    Eight(Parallel<Pin, Pin, [Pin; 8]>),
}

pub struct AnyBus {
    wires: Wires,
    log: Rc<RefCell<Vec<Access>>>,
}

macro_rules! on_wires {
    ($any:expr, $bus:ident => $call:expr) => {
        match &mut $any.wires {
            Wires::Spi($bus) => {
                $call.map_err(|(SpiError::Spi(error) | SpiError::Pin(error))| error)
            }
            Wires::Serial($bus) => $call,
            Wires::Unselected($bus) => $call,
            Wires::Four($bus) => $call,
            Wires::Eight($bus) => $call,
        }
    };
}

impl Interface for AnyBus {
    fn is_four_bit(&self) -> bool {
        matches!(&self.wires, Wires::Four(bus) if bus.is_four_bit())
    }
}

impl Bus for AnyBus {
    type Error = BusError;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.log.borrow_mut().push(access);
        on_wires!(self, wires => Bus::send(wires, access, delay))
    }
}

impl AsyncBus for AnyBus {
    type Error = BusError;

    async fn send(&mut self, access: Access, delay: &mut impl AsyncDelay) -> Result<(), BusError> {
        self.log.borrow_mut().push(access);
        on_wires!(self, wires => AsyncBus::send(wires, access, delay).await)
    }
}

pub type Display = Lcd<AnyBus, Delay, 1024>;

pub struct Rig {
    pub lcd: Display,
    pub emulator: Emulator,
    log: Rc<RefCell<Vec<Access>>>,
}

impl Rig {
    /// A new driver for a chip in whatever state it is.
    pub fn attached(module: Module, wiring: Wiring, emulator: Emulator) -> Self {
        use PinName::*;
        let [cs, sclk, sid, rs, e] = [Cs, Sclk, Sid, Rs, E].map(|name| emulator.pin(name));
        let wires = match wiring {
            Wiring::Spi => Wires::Spi(Spi::new(emulator.spi(), cs)),
            Wiring::Serial => Wires::Serial(Serial::new(cs, sclk, sid)),
            Wiring::TwoWires => Wires::Unselected(Serial::new(NoPin::default(), sclk, sid)),
            Wiring::Four => Wires::Four(Parallel::new(rs, e, emulator.four_data_pins())),
            Wiring::Eight => Wires::Eight(Parallel::new(rs, e, emulator.eight_data_pins())),
        };
        let log = Rc::<RefCell<_>>::default();
        let bus = AnyBus { wires, log: log.clone() };
        Self { lcd: Lcd::new(module, bus, emulator.delay()).with_canvas(), emulator, log }
    }

    /// Not yet started.
    pub fn on(module: Module, wiring: Wiring) -> Self {
        Self::attached(module, wiring, Emulator::new(&module))
    }

    /// Started, on SPI.
    pub fn new(module: Module) -> Self {
        let mut rig = Self::on(module, Wiring::Spi);
        rig.flush();
        rig
    }

    /// Flushes, and returns what has been sent since the last call: instructions in hexadecimal,
    /// data in brackets, and lone nibbles as one digit.
    pub fn flush(&mut self) -> String {
        self.lcd.flush().unwrap();
        let words = self.log.take().into_iter().filter_map(|access| match access {
            Access::Instruction(byte) => Some(format!("{byte:02X}")),
            Access::Data(byte) => Some(format!("[{byte:02X}]")),
            Access::Nibble(byte) => Some(format!("{:X}", byte >> 4)),
            Access::Resume => None,
        });
        Vec::from_iter(words).join(" ").replace("] [", " ")
    }

    pub fn show(&mut self) -> Snapshot {
        self.flush();
        self.emulator.snapshot()
    }
}

pub fn show(module: Module, text: &str) -> Snapshot {
    let mut rig = Rig::new(module);
    rig.lcd.screen().print(text);
    rig.show()
}

/// The rows without their trailing blanks.
pub fn lines(glass: &Snapshot) -> Vec<String> {
    glass.rows().iter().map(|row| row.trim_end().into()).collect()
}
