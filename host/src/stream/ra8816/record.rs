use std::{
    convert::Infallible,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use embedded_hal::{delay::DelayNs, digital};
use lcdtext::{
    bus::{DataPins, NoPin},
    emulator::ra8816::Interface,
    ra8816::bus::{
        self, Access, Bus as _, FourWireA, FourWireB, Interface as _, Parallel, Serial, ThreeWire,
    },
};

use crate::{
    Error,
    stream::{Bus, Step, Tape, Wiring},
};

const I2C_LIMIT_HZ: u32 = 500_000;

/// The driver's delay. Bare commands leave out the wait after each byte, as for the other chips.
#[derive(Debug)]
pub(crate) struct Pause {
    tape: Tape,
    least_us: u32,
}

impl Pause {
    pub fn new(tape: &Tape, bus: Bus, wait_percent: Option<u16>) -> Self {
        let millisecond = 10 * u32::from(wait_percent.unwrap_or(100));
        Self { tape: tape.clone(), least_us: if bus == Bus::None { millisecond } else { 0 } }
    }
}

impl DelayNs for Pause {
    fn delay_ns(&mut self, nanos: u32) {
        self.delay_us(nanos.div_ceil(1000));
    }

    fn delay_us(&mut self, micros: u32) {
        if micros >= self.least_us {
            self.tape.push(Step::Wait(micros));
        }
    }
}

/// The levels that the chip would see, and the bits of a serial frame so far.
#[derive(Debug, Default)]
struct Levels {
    rs: Option<bool>,
    lines: u8,
    sda: bool,
    is_clock_low: bool,
    bits: Vec<bool>,
}

#[derive(Clone, Copy, Debug)]
enum Signal {
    Rs,
    Sda,
    Sck,
    SerialSelect,
    /// WR or EN, and the level at which it is active.
    Strobe(bool),
}

#[derive(Clone, Debug)]
pub(crate) struct Pin {
    tape: Tape,
    levels: Arc<Mutex<Levels>>,
    signal: Signal,
}

impl Pin {
    fn levels(&self) -> MutexGuard<'_, Levels> {
        self.levels.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set(&mut self, is_high: bool) -> Result<(), Infallible> {
        let levels = &mut *self.levels();
        match self.signal {
            Signal::Rs => levels.rs = Some(is_high),
            Signal::Sda => levels.sda = is_high,
            Signal::Sck => {
                let rises = std::mem::replace(&mut levels.is_clock_low, !is_high) && is_high;
                levels.bits.extend(rises.then_some(levels.sda));
            }
            Signal::SerialSelect if is_high && !levels.bits.is_empty() => {
                self.tape
                    .push(Step::Bits { rs: levels.rs, bits: std::mem::take(&mut levels.bits) });
            }
            Signal::Strobe(active) if is_high == active => {
                self.tape.push(Step::Strobe {
                    controller: 0,
                    rs: levels.rs == Some(true),
                    lines: levels.lines,
                });
            }
            _ => {}
        }
        Ok(())
    }
}

impl digital::ErrorType for Pin {
    type Error = Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

#[derive(Debug)]
pub(crate) struct Lines<const COUNT: u8>(Pin);

impl<const COUNT: u8> DataPins<Infallible> for Lines<COUNT> {
    const IS_FOUR_BIT: bool = COUNT == 4;

    fn set(&mut self, byte: u8) -> Result<(), Infallible> {
        self.0.levels().lines = byte >> (8 - COUNT);
        Ok(())
    }
}

type Tied = NoPin<Infallible>;

/// Any bus of the RA8816.
#[derive(Debug)]
pub(crate) enum Recorder {
    I8080Eight(Parallel<Tied, Pin, Pin, Tied, Lines<8>>),
    I8080Four(Parallel<Tied, Pin, Pin, Tied, Lines<4>>),
    M6800Eight(Parallel<Tied, Pin, Tied, Pin, Lines<8>>),
    M6800Four(Parallel<Tied, Pin, Tied, Pin, Lines<4>>),
    ThreeWire(Serial<Pin, Pin, ThreeWire<Pin>>),
    FourWireA(Serial<Pin, Pin, FourWireA<Pin, Pin>>),
    FourWireB(Serial<Pin, Pin, FourWireB<Pin, ()>>),
    I2c(bus::I2c<Tape>),
    Bare(Tape),
}

impl Recorder {
    /// Refuses settings that the chip cannot work with.
    pub fn new(wiring: &Wiring, tape: &Tape) -> Result<Self, Error> {
        let rs = Pin { tape: tape.clone(), levels: Arc::default(), signal: Signal::Rs };
        let [cs, sck, sda, wr, en] = [
            Signal::SerialSelect,
            Signal::Sck,
            Signal::Sda,
            Signal::Strobe(false),
            Signal::Strobe(true),
        ]
        .map(|signal| Pin { signal, ..rs.clone() });
        let tied = Tied::default;
        let Bus::Ra8816(interface) = wiring.bus else {
            return match wiring.bus {
                Bus::I2c => i2c(wiring, tape).map(Self::I2c),
                Bus::None => Ok(Self::Bare(tape.clone())),
                other => Err(other.misfit()),
            };
        };
        Ok(match interface {
            Interface::I8080EightBit => {
                Self::I8080Eight(Parallel::i8080(tied(), rs, wr, tied(), Lines(sda)))
            }
            Interface::I8080FourBit => {
                Self::I8080Four(Parallel::i8080(tied(), rs, wr, tied(), Lines(sda)))
            }
            Interface::M6800EightBit => {
                Self::M6800Eight(Parallel::m6800(tied(), rs, tied(), en, Lines(sda)))
            }
            Interface::M6800FourBit => {
                Self::M6800Four(Parallel::m6800(tied(), rs, tied(), en, Lines(sda)))
            }
            Interface::ThreeWire => Self::ThreeWire(Serial::new(cs, sck, ThreeWire(sda))),
            Interface::FourWireA => Self::FourWireA(Serial::new(cs, sck, FourWireA(sda, rs))),
            Interface::FourWireB => Self::FourWireB(Serial::new(cs, sck, FourWireB(sda, ()))),
            _ => return Err(wiring.bus.misfit()),
        })
    }
}

fn i2c(wiring: &Wiring, tape: &Tape) -> Result<bus::I2c<Tape>, Error> {
    let bus = wiring.address.map(|address| bus::I2c::new(tape.clone(), address));
    match bus.filter(|bus| bus.check().is_ok()) {
        _ if wiring.clock_hz.is_some_and(|hertz| hertz > I2C_LIMIT_HZ) => {
            Err(Error::new("this --clock is impossible; give one of at most 500 kHz"))
        }
        _ if wiring.max_transfer.is_some_and(|bytes| bytes < 2) => {
            Err(Error::new("--max-transfer is too small; give at least 2"))
        }
        bus => bus.ok_or_else(|| {
            Error::new("the display cannot have this --address; give the even 7-bit address that is twice its pins IICA5 to IICA0")
        }),
    }
}

impl bus::Interface for Recorder {}

impl bus::Bus for Recorder {
    type Error = Infallible;

    fn send(&mut self, access: Access, delay: &mut impl DelayNs) -> Result<(), Infallible> {
        match self {
            Self::I8080Eight(bus) => bus.send(access, delay),
            Self::I8080Four(bus) => bus.send(access, delay),
            Self::M6800Eight(bus) => bus.send(access, delay),
            Self::M6800Four(bus) => bus.send(access, delay),
            Self::ThreeWire(bus) => bus.send(access, delay),
            Self::FourWireA(bus) => bus.send(access, delay),
            Self::FourWireB(bus) => bus.send(access, delay),
            Self::I2c(bus) => bus.send(access, delay),
            Self::Bare(tape) => {
                match access {
                    Access::Write { register, value } => {
                        tape.push(Step::Register { register, value })
                    }
                    Access::Memory(byte) => {
                        tape.push(Step::Data { controller: 0, bytes: vec![byte] })
                    }
                    Access::ResetPin { .. } | Access::Resume => {}
                }
                Ok(())
            }
        }
    }
}

/// The steps of accesses that the driver would not make, each followed by a wait in microseconds.
pub fn raw_steps(wiring: &Wiring, accesses: &[(Access, u32)]) -> Result<Vec<Step>, Error> {
    let tape = Tape::default();
    let (mut bus, mut pause) = (Recorder::new(wiring, &tape)?, Pause::new(&tape, wiring.bus, None));
    for &(access, wait_us) in accesses {
        let Ok(()) = bus.send(access, &mut pause);
        pause.delay_us(wait_us);
    }
    Ok(tape.take())
}
