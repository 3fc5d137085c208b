//! A display on any bus, with its emulator and a log of its accesses.

use std::{cell::RefCell, rc::Rc};

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelay;
use lcdtext::{
    emulator::{
        BusError, Delay,
        ra8816::{self as emulated, Emulator, Interface, Pin, PinName, Snapshot, Unifont},
    },
    ra8816::{
        self, Lcd, Module,
        bus::{self, Access, FourWireA, FourWireB, Parallel, Serial, ThreeWire},
    },
};

pub use crate::futures::{block_on, poll};

pub type Panel = Module<216>;
pub const ADDRESS: u8 = 0x3C;
pub const GB: Panel = panel(144, 64);
pub const BIG5: Panel = Module::new(144, 64, &ra8816::BIG5).fonts(&[&Unifont]);

pub const fn panel(width: u8, height: u8) -> Panel {
    Module::new(width, height, &ra8816::GB).fonts(&[&Unifont])
}

/// `None` is I2C.
pub type Wiring = Option<Interface>;
pub const EVERY_BUS: [Wiring; 8] = [
    Some(Interface::I8080EightBit),
    Some(Interface::I8080FourBit),
    Some(Interface::M6800EightBit),
    Some(Interface::M6800FourBit),
    Some(Interface::ThreeWire),
    Some(Interface::FourWireA),
    Some(Interface::FourWireB),
    None,
];

enum Wires {
    Eight(Parallel<Pin, Pin, Pin, Pin, [Pin; 8]>),
    Four(Parallel<Pin, Pin, Pin, Pin, [Pin; 4]>),
    Three(Serial<Pin, Pin, ThreeWire<Pin>>),
    A(Serial<Pin, Pin, FourWireA<Pin, Pin>>),
    B(Serial<Pin, Pin, FourWireB<Pin, Pin>>),
    I2c(bus::I2c<emulated::I2c>),
}

pub struct AnyBus {
    wires: Wires,
    log: Rc<RefCell<Vec<Access>>>,
}

impl AnyBus {
    pub fn new(emulator: &Emulator, wiring: Wiring) -> Self {
        use {Interface::*, PinName::*};
        let [cs, rs, wr, rd, sck, sda, sdo] =
            [Cs, Rs, Wr, Rd, Sck, Sda, Sdo].map(|name| emulator.pin(name));
        let (eight, four) = (emulator.eight_data_pins(), emulator.four_data_pins());
        let wires = match wiring {
            Some(I8080EightBit) => Wires::Eight(Parallel::i8080(cs, rs, wr, rd, eight)),
            Some(I8080FourBit) => Wires::Four(Parallel::i8080(cs, rs, wr, rd, four)),
            Some(M6800EightBit) => Wires::Eight(Parallel::m6800(cs, rs, wr, rd, eight)),
            Some(M6800FourBit) => Wires::Four(Parallel::m6800(cs, rs, wr, rd, four)),
            Some(ThreeWire) => Wires::Three(Serial::new(cs, sck, bus::ThreeWire(sda))),
            Some(FourWireA) => Wires::A(Serial::new(cs, sck, bus::FourWireA(sda, rs))),
            Some(_) => Wires::B(Serial::new(cs, sck, bus::FourWireB(sda, sdo))),
            None => Wires::I2c(bus::I2c::new(emulator.i2c(ADDRESS), ADDRESS)),
        };
        Self { wires, log: Rc::default() }
    }
}

macro_rules! on_wires {
    ($any:expr, $bus:ident => $call:expr) => {
        match &mut $any.wires {
            Wires::Eight($bus) => $call,
            Wires::Four($bus) => $call,
            Wires::Three($bus) => $call,
            Wires::A($bus) => $call,
            Wires::B($bus) => $call,
            Wires::I2c($bus) => $call,
        }
    };
}

impl bus::Interface for AnyBus {}

impl bus::Bus for AnyBus {
    type Error = BusError;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), BusError> {
        self.log.borrow_mut().push(access);
        on_wires!(self, wires => bus::Bus::send(wires, access, delay))
    }
}

impl bus::ReadBus for AnyBus {
    fn read(&mut self, register: u8, delay: &mut impl DelayNs) -> Result<u8, BusError> {
        on_wires!(self, wires => bus::ReadBus::read(wires, register, delay))
    }
}

impl bus::ReadMemory for AnyBus {
    fn read_memory(&mut self, delay: &mut impl DelayNs) -> Result<u8, BusError> {
        on_wires!(self, wires => bus::ReadMemory::read_memory(wires, delay))
    }
}

impl bus::AsyncReadMemory for AnyBus {
    async fn read_memory(&mut self, delay: &mut impl AsyncDelay) -> Result<u8, BusError> {
        on_wires!(self, wires => bus::AsyncReadMemory::read_memory(wires, delay).await)
    }
}

impl bus::AsyncBus for AnyBus {
    type Error = BusError;

    async fn send(&mut self, access: Access, delay: &mut impl AsyncDelay) -> Result<(), BusError> {
        self.log.borrow_mut().push(access);
        on_wires!(self, wires => bus::AsyncBus::send(wires, access, delay).await)
    }
}

impl bus::AsyncReadBus for AnyBus {
    async fn read(&mut self, register: u8, delay: &mut impl AsyncDelay) -> Result<u8, BusError> {
        on_wires!(self, wires => bus::AsyncReadBus::read(wires, register, delay).await)
    }
}

pub type Display = Lcd<AnyBus, Delay, 216, 1152>;

pub struct Rig {
    pub lcd: Display,
    pub emulator: Emulator,
    log: Rc<RefCell<Vec<Access>>>,
}

impl Rig {
    /// Not yet started.
    pub fn on(module: Panel, wiring: Wiring) -> Self {
        let emulator = Emulator::new(&module).with_interface(wiring.unwrap_or_default());
        let bus = AnyBus::new(&emulator, wiring);
        let log = bus.log.clone();
        Self { lcd: Lcd::new(module, bus, emulator.delay()).with_canvas(), emulator, log }
    }

    /// Started, on I2C.
    pub fn new(module: Panel) -> Self {
        let mut rig = Self::on(module, None);
        rig.flush();
        rig
    }

    /// Flushes, and returns what has been sent since the last call.
    pub fn flush(&mut self) -> Vec<Access> {
        self.lcd.flush().unwrap();
        self.log.take()
    }

    pub fn show(&mut self) -> Snapshot {
        self.flush();
        self.emulator.snapshot()
    }

    pub fn wait_ms(&self, millis: u32) {
        DelayNs::delay_ms(&mut self.emulator.delay(), millis);
    }
}

pub fn show(module: Panel, text: &str) -> Snapshot {
    let mut rig = Rig::new(module);
    rig.lcd.screen().print(text);
    rig.show()
}

/// The rows without their trailing blanks.
pub fn lines(glass: &Snapshot) -> Vec<String> {
    glass.rows().iter().map(|row| row.trim_end().into()).collect()
}

pub fn data(accesses: &[Access]) -> Vec<u8> {
    accesses
        .iter()
        .filter_map(|access| if let Access::Memory(byte) = *access { Some(byte) } else { None })
        .collect()
}

pub fn writes(accesses: &[Access]) -> Vec<(u8, u8)> {
    let write = |access: &Access| match *access {
        Access::Write { register, value } => Some((register, value)),
        _ => None,
    };
    accesses.iter().filter_map(write).collect()
}

pub fn writes_to(register: u8, accesses: &[Access]) -> Vec<u8> {
    writes(accesses).into_iter().filter(|write| write.0 == register).map(|write| write.1).collect()
}
