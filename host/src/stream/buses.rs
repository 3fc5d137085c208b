//! Every bus, with both of its ends. A chip's row in `display::chips` lists those that reach it.

use lcdtext::{
    bus::{self, NoPin},
    emulator::{Emulator, I2c, ra8816::Interface},
    ra8816::bus::{FourWireA, FourWireB, Parallel, Serial, ThreeWire},
};

use super::{
    Tape, Wiring,
    character::{self, Coloured, Port},
    halve::{self, Halve},
    pins::{self, Pins},
    ra8816, st7920,
    tape::Signal::{self, Backlight, Rs, SerialClock, SerialData, SerialSelect},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bus {
    pub name: &'static str,
    pub carries: Carries,
    /// Whether it reaches glass with two controllers.
    pub has_two_enables: bool,
    /// The usual wiring, where the user chooses which pin carries which signal.
    pub pins: Option<Pins>,
    pub ends: Ends,
    pub halve: Halve,
}

/// The kind of step that crosses a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Carries {
    I2c(I2cRules),
    Commands,
    /// With a bit for each data line that is wired.
    Strobes(u8),
    Spi,
    Bits {
        has_rs: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct I2cRules {
    pub usual_address: Option<u8>,
    /// Whether an address says nothing for it, as it answers at any, or only where a PCF8574 may.
    pub must_be_named: bool,
    /// Those that the runtime accepts, in words.
    pub addresses: &'static str,
    pub fastest_khz: u32,
    pub least_transfer: usize,
}

/// How to make the driver's end and the emulator's, for each family of chips.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Ends {
    Character(fn(&Wiring, &Tape) -> character::Recorder, fn(&Emulator, &Wiring) -> Port),
    Ra8816(fn(&Wiring, &Tape) -> ra8816::Recorder, ra8816::Port),
    St7920(fn(&Tape) -> st7920::Recorder, st7920::Port),
}

impl Bus {
    const fn new(name: &'static str, carries: Carries, ends: Ends) -> Self {
        Self { name, carries, has_two_enables: false, pins: None, ends, halve: |_| None }
    }

    const fn two_enables(self) -> Self {
        Self { has_two_enables: true, ..self }
    }

    const fn backpack(self, usual: Pins) -> Self {
        Self { pins: Some(usual), ..self }
    }

    const fn halved(self, halve: Halve) -> Self {
        Self { halve, ..self }
    }

    pub fn i2c(&self) -> Option<I2cRules> {
        if let Carries::I2c(rules) = self.carries { Some(rules) } else { None }
    }
}

/// One of the runtime's I2C buses, whose builders are alike.
macro_rules! on_i2c {
    ($bus:ident, $wiring:ident, $tape:ident) => {{
        let bus = bus::$bus::new($tape.clone(), $wiring.address).max_transfer($wiring.max_transfer);
        $wiring.clock_hz.into_iter().fold(bus, |bus, hertz| bus.clock_hz(hertz))
    }};
}

pub(crate) const PCF8574: Bus = Bus::new(
    "pcf8574",
    Carries::I2c(I2cRules {
        least_transfer: 1,
        ..rules(Some(0x27), "0x20 to 0x27 or 0x38 to 0x3F", 1000)
    }),
    Ends::Character(
        |wiring, tape| Box::new(on_i2c!(Pcf8574, wiring, tape).pins(wiring.pins.map())),
        |chip, wiring| Port::i2c(chip.pcf8574(wiring.address, wiring.pins.map()), wiring),
    ),
)
.halved(halve::between::<1>)
.backpack(pins::YWROBOT)
.two_enables();

const MCP: Carries = Carries::I2c(I2cRules {
    least_transfer: 10,
    must_be_named: true,
    ..rules(Some(0x20), "0x20 to 0x27", 400)
});

pub(crate) const MCP23008: Bus = Bus::new(
    "mcp23008",
    MCP,
    Ends::Character(
        |wiring, tape| Box::new(on_i2c!(Mcp23008, wiring, tape).pins(wiring.pins.map())),
        |chip, wiring| Port::i2c(chip.mcp23008(wiring.address, wiring.pins.map()), wiring),
    ),
)
.halved(halve::after_header)
.backpack(pins::ADAFRUIT_I2C);

pub(crate) const MCP23017: Bus = Bus::new(
    "mcp23017",
    MCP,
    Ends::Character(
        |wiring, tape| Box::new(Coloured(on_i2c!(Mcp23017, wiring, tape))),
        |chip, wiring| Port::i2c(chip.mcp23017(wiring.address), wiring),
    ),
)
.halved(halve::after_header);

pub(crate) const HC595: Bus = Bus::new(
    "74hc595",
    Carries::Spi,
    Ends::Character(
        |wiring, tape| Box::new(bus::Hc595::new(tape.clone()).pins(wiring.pins.map())),
        |chip, wiring| Port::Latched(chip.hc595(wiring.pins.map())),
    ),
)
.backpack(pins::ADAFRUIT_SPI);

pub(crate) const RAA216: Bus = Bus::new(
    "raa216",
    Carries::I2c(I2cRules { least_transfer: 3, ..rules(None, "0x08 to 0x77", 400) }),
    Ends::Character(
        |wiring, tape| Box::new(on_i2c!(Raa216, wiring, tape)),
        |chip, wiring| Port::i2c(chip.raa216(wiring.address), wiring),
    ),
);

/// A 5x8 chip's own I2C.
pub(crate) const fn i2c(usual_address: u8, addresses: &'static str, fastest_khz: u32) -> Bus {
    let ends = Ends::Character(
        |wiring, tape| match (on_i2c!(I2c, wiring, tape), wiring.led_driver) {
            (bus, Some(driver)) => Box::new(Coloured(bus.led_driver(driver))),
            (bus, None) => Box::new(bus),
        },
        |chip, wiring| {
            let drivers = wiring.led_driver.into_iter();
            Port::i2c(drivers.fold(chip.i2c(wiring.address), I2c::led_driver), wiring)
        },
    );
    Bus::new("i2c", Carries::I2c(rules(Some(usual_address), addresses, fastest_khz)), ends)
        .halved(halve::control_bytes)
}

pub(crate) const SPI: Bus = Bus::new(
    "spi",
    Carries::Spi,
    Ends::Character(
        |_, tape| Box::new(bus::Spi::new(tape.clone(), tape.pin(Rs))),
        |chip, _| Port::Spi(chip.spi()),
    ),
);

pub(crate) const GPIO4: Bus = Bus::new(
    "gpio4",
    Carries::Strobes(0xF0),
    Ends::Character(gpio::<4>, |chip, _| Port::Gpio(chip.four_data_pins().into())),
)
.two_enables();

pub(crate) const GPIO8: Bus = Bus::new(
    "gpio8",
    Carries::Strobes(0xFF),
    Ends::Character(gpio::<8>, |chip, _| Port::Gpio(chip.eight_data_pins().into())),
)
.two_enables();

pub(crate) const BARE: Bus = Bus::new(
    "none",
    Carries::Commands,
    Ends::Character(
        |_, tape| Box::new(character::Bare(tape.clone())),
        |chip, _| Port::Bare(chip.bare()),
    ),
)
.two_enables();

pub(crate) const RA8816: &[Bus] = &[
    Bus::new(
        "i2c",
        Carries::I2c(rules(Some(0x3C), "the even one that is twice its pins IICA5 to IICA0", 500)),
        Ends::Ra8816(
            |wiring, tape| Box::new(lcdtext::ra8816::bus::I2c::new(tape.clone(), wiring.address)),
            ra8816::Port::I2c,
        ),
    ),
    on_pins("8080-8", Carries::Strobes(0xFF), Interface::I8080EightBit, i8080::<8>),
    on_pins("8080-4", Carries::Strobes(0x0F), Interface::I8080FourBit, i8080::<4>),
    on_pins("6800-8", Carries::Strobes(0xFF), Interface::M6800EightBit, m6800::<8>),
    on_pins("6800-4", Carries::Strobes(0x0F), Interface::M6800FourBit, m6800::<4>),
    on_pins("3-wire", Carries::Bits { has_rs: false }, Interface::ThreeWire, |_, tape| {
        let data = ThreeWire(tape.pin(SerialData));
        Box::new(Serial::new(tape.pin(SerialSelect), tape.pin(SerialClock), data))
    }),
    on_pins("4-wire-a", Carries::Bits { has_rs: true }, Interface::FourWireA, |_, tape| {
        let data = FourWireA(tape.pin(SerialData), tape.pin(Rs));
        Box::new(Serial::new(tape.pin(SerialSelect), tape.pin(SerialClock), data))
    }),
    on_pins("4-wire-b", Carries::Bits { has_rs: false }, Interface::FourWireB, |_, tape| {
        let data = FourWireB(tape.pin(SerialData), ());
        Box::new(Serial::new(tape.pin(SerialSelect), tape.pin(SerialClock), data))
    }),
    Bus::new(
        "none",
        Carries::Commands,
        Ends::Ra8816(|_, tape| Box::new(ra8816::Bare(tape.clone())), ra8816::Port::Bare),
    ),
];

pub(crate) const ST7920: &[Bus] = &[
    Bus::new(
        "spi",
        Carries::Spi,
        Ends::St7920(
            |tape| Box::new(lcdtext::st7920::bus::Spi::new(tape.clone(), tape.pin(Rs))),
            st7920::Port::Spi,
        ),
    ),
    Bus::new("gpio4", Carries::Strobes(0xF0), Ends::St7920(parallel::<4>, st7920::Port::Pins(4))),
    Bus::new("gpio8", Carries::Strobes(0xFF), Ends::St7920(parallel::<8>, st7920::Port::Pins(0))),
    Bus::new(
        "none",
        Carries::Commands,
        Ends::St7920(|tape| Box::new(st7920::Bare(tape.clone())), st7920::Port::Bare),
    ),
];

const fn rules(usual_address: Option<u8>, addresses: &'static str, fastest_khz: u32) -> I2cRules {
    let must_be_named = usual_address.is_none();
    I2cRules { usual_address, must_be_named, addresses, fastest_khz, least_transfer: 2 }
}

fn gpio<const LINES: u8>(_: &Wiring, tape: &Tape) -> character::Recorder {
    let enable = |controller| tape.pin(Signal::Strobe { controller, is_active_high: true });
    let bus = bus::Gpio::new(tape.pin(Rs), enable(0), tape.lines::<LINES>(7));
    Box::new(bus.second_enable(enable(1)).backlight(tape.pin(Backlight)))
}

fn parallel<const LINES: u8>(tape: &Tape) -> st7920::Recorder {
    let enable = tape.pin(Signal::Strobe { controller: 0, is_active_high: true });
    Box::new(lcdtext::st7920::bus::Parallel::new(tape.pin(Rs), enable, tape.lines::<LINES>(7)))
}

const fn on_pins(
    name: &'static str,
    carries: Carries,
    interface: Interface,
    recorder: fn(&Wiring, &Tape) -> ra8816::Recorder,
) -> Bus {
    Bus::new(name, carries, Ends::Ra8816(recorder, ra8816::Port::Pins(interface)))
}

fn i8080<const LINES: u8>(_: &Wiring, tape: &Tape) -> ra8816::Recorder {
    let write = tape.pin(Signal::Strobe { controller: 0, is_active_high: false });
    let lines = tape.lines::<LINES>(LINES - 1);
    Box::new(Parallel::i8080(NoPin::default(), tape.pin(Rs), write, NoPin::default(), lines))
}

fn m6800<const LINES: u8>(_: &Wiring, tape: &Tape) -> ra8816::Recorder {
    let enable = tape.pin(Signal::Strobe { controller: 0, is_active_high: true });
    let lines = tape.lines::<LINES>(LINES - 1);
    Box::new(Parallel::m6800(NoPin::default(), tape.pin(Rs), NoPin::default(), enable, lines))
}
