//! A driver on an emulator, with any module and bus behind one type.

use std::{
    convert::Infallible,
    fmt::Debug,
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_hal::i2c;
use lcdtext::{
    Chip, Inexact, Lcd, Module, Region, Report, Vdd,
    bus::{self, AsyncBus, Bus, PinMap},
    charset::{self, Charset},
    emulator::{Delay, Emulator, PinName, Snapshot},
    font,
    glass::{self, Glass},
};

pub type Panel = Module<160>;

pub fn panel(chip: Chip, glass: Glass, charset: &'static Charset) -> Panel {
    Module::new(chip, glass, charset).fonts(font::ALL).vdd(Vdd::V3_3)
}

/// Each chip that has an extended instruction set or a choice of ROMs.
pub fn newer_chips(glass: Glass) -> [Panel; 5] {
    [
        panel(Chip::St7032, glass, &charset::ST7032),
        panel(Chip::St7036, glass, &charset::ST7032).vdd(Vdd::V5),
        panel(Chip::Pcf2119, glass, &charset::PCF2119_R),
        panel(Chip::Us2066, glass, &charset::US2066_B),
        panel(Chip::Ws0010, glass, &charset::WS0010_RUSSIAN),
    ]
}

pub fn a00(glass: Glass) -> Panel {
    panel(Chip::Hd44780, glass, &charset::HD44780_A00)
}

pub fn t123() -> Panel {
    panel(Chip::Pcf2116, glass::G12X3, &charset::PCF2116_C)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wire {
    Backpack(PinMap, u32),
    Mcp23008(u32),
    Shield(u32),
    ShiftRegister,
    Native(u32),
    Bridge(u32),
    FourPins,
    EightPins,
    Spi,
}

impl Wire {
    pub const BACKPACK: Self = Self::Backpack(PinMap::YWROBOT, 100_000);

    /// Every bus that can reach a module, at slow and fast clocks.
    pub fn all(module: &Panel) -> Vec<Self> {
        if matches!(module.chip(), Chip::Aip31068 | Chip::Us2066) {
            return vec![Self::Native(100_000), Self::Native(400_000), Self::Spi];
        }
        let mut wires =
            vec![Self::Backpack(PinMap::LCD4004, 100_000), Self::FourPins, Self::EightPins];
        if module.glass().controllers() == 1 {
            let boards = [PinMap::YWROBOT, PinMap::LCM1602, PinMap::MJKDZ, PinMap::LCDXIO];
            let clocks = [100_000, 400_000, 50_000, 100_000];
            wires.extend(boards.into_iter().zip(clocks).map(|(pins, hz)| Self::Backpack(pins, hz)));
            wires.extend([Self::Mcp23008(400_000), Self::Shield(100_000), Self::ShiftRegister]);
            wires.extend(match module.chip() {
                Chip::Hd44780 => vec![Self::Bridge(100_000), Self::Bridge(400_000)],
                Chip::St7036 => vec![Self::Native(100_000), Self::Spi],
                Chip::Ws0010 => vec![Self::Spi],
                Chip::Pcf2119 => vec![Self::Native(100_000), Self::Native(400_000)],
                Chip::Rw1063 | Chip::St7032 => {
                    vec![Self::Native(100_000), Self::Native(400_000), Self::Spi]
                }
                _ => vec![Self::Native(100_000)],
            });
        }
        wires
    }
}

/// A report that outlives its driver's borrow.
#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub inexact: Vec<Inexact>,
    pub fits: bool,
    pub slots_needed: usize,
}

impl Outcome {
    fn of(result: Result<Report<'_>, impl Debug>) -> Result<Self, String> {
        let report = result.map_err(|error| format!("{error:?}"))?;
        Ok(Self {
            inexact: report.inexact().collect(),
            fits: report.fits(),
            slots_needed: report.slots_needed(),
        })
    }

    /// Each inexact cell as its text and what it shows.
    pub fn pairs(&self) -> Vec<(char, char)> {
        self.inexact.iter().map(|cell| (cell.text, cell.shown)).collect()
    }
}

pub trait Driver {
    fn screen(&mut self) -> Region<'_>;
    fn flush(&mut self) -> Result<Outcome, String>;
    fn refresh(&mut self) -> Result<Outcome, String>;
    fn refresh_async(&mut self) -> Result<Outcome, String>;
    /// Drops the future, and returns `None`, if it is not done after so many polls.
    fn flush_async(&mut self, polls: usize) -> Option<Result<Outcome, String>>;
    fn switch(&mut self, display: bool, backlight: bool);
}

impl<B: Bus<Error: Debug> + AsyncBus<Error: Debug>> Driver for Lcd<B, Delay, 160> {
    fn screen(&mut self) -> Region<'_> {
        self.screen()
    }

    fn flush(&mut self) -> Result<Outcome, String> {
        Outcome::of(self.flush())
    }

    fn refresh(&mut self) -> Result<Outcome, String> {
        Outcome::of(self.refresh())
    }

    fn refresh_async(&mut self) -> Result<Outcome, String> {
        Outcome::of(poll(self.refresh_async(), usize::MAX).unwrap())
    }

    fn flush_async(&mut self, polls: usize) -> Option<Result<Outcome, String>> {
        poll(self.flush_async(), polls).map(Outcome::of)
    }

    fn switch(&mut self, display: bool, backlight: bool) {
        self.set_display(display);
        self.set_backlight(backlight);
    }
}

pub fn poll<T>(future: impl Future<Output = T>, polls: usize) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub struct Rig {
    pub chip: Emulator,
    pub lcd: Box<dyn Driver>,
}

impl Rig {
    pub fn new(module: Panel) -> Self {
        Self::wired(
            module,
            if Wire::all(&module).contains(&Wire::FourPins) { Wire::FourPins } else { Wire::Spi },
            Emulator::new(&module),
            usize::MAX,
        )
    }

    /// `cap` limits I2C transfers.
    pub fn wired(module: Panel, wire: Wire, chip: Emulator, cap: usize) -> Self {
        fn boxed<B>(module: Panel, bus: B, chip: &Emulator) -> Box<dyn Driver>
        where
            B: Bus<Error: Debug> + AsyncBus<Error: Debug> + 'static,
        {
            Box::new(Lcd::new(module, bus, chip.delay()))
        }
        let own_address = match module.chip() {
            Chip::Rw1063 | Chip::St7036 | Chip::Us2066 => 0x3C,
            Chip::Aip31068 | Chip::St7032 => 0x3E,
            _ => 0x3A,
        };
        let (rs, e) = (|| chip.pin(PinName::Rs), || chip.pin(PinName::E));
        let (e2, light) = (|| chip.pin(PinName::E2), || chip.pin(PinName::Backlight));
        let lcd = match wire {
            Wire::Backpack(pins, hz) => {
                let bus = bus::Pcf8574::new(chip.pcf8574(0x27, pins).clock_hz(hz), 0x27);
                boxed(module, bus.pins(pins).clock_hz(hz).max_transfer(cap), &chip)
            }
            // These need room for a register's number and a whole command.
            Wire::Mcp23008(hz) => {
                let i2c = chip.mcp23008(0x20, PinMap::ADAFRUIT_I2C).clock_hz(hz);
                let bus = bus::Mcp23008::new(i2c, 0x20).clock_hz(hz);
                boxed(module, bus.max_transfer(cap.max(10)), &chip)
            }
            Wire::Shield(hz) => {
                let bus = bus::Mcp23017::new(chip.mcp23017(0x20).clock_hz(hz), 0x20).clock_hz(hz);
                boxed(module, bus.max_transfer(cap.max(10)), &chip)
            }
            Wire::ShiftRegister => {
                let spi = chip.hc595(PinMap::ADAFRUIT_SPI).clock_hz(25_000_000);
                boxed(module, bus::Hc595::new(spi), &chip)
            }
            Wire::Native(hz) => {
                let bus = bus::I2c::new(chip.i2c(own_address).clock_hz(hz), own_address);
                boxed(module, bus.clock_hz(hz).max_transfer(cap), &chip)
            }
            Wire::Bridge(hz) => {
                let bus = bus::Raa216::new(chip.raa216(0x50).clock_hz(hz), 0x50);
                boxed(module, bus.clock_hz(hz).max_transfer(cap), &chip)
            }
            Wire::FourPins => {
                let bus = bus::Gpio::new(rs(), e(), chip.four_data_pins());
                boxed(module, bus.second_enable(e2()).backlight(light()), &chip)
            }
            Wire::EightPins => {
                let bus = bus::Gpio::new(rs(), e(), chip.eight_data_pins());
                boxed(module, bus.second_enable(e2()).backlight(light()), &chip)
            }
            Wire::Spi => boxed(module, bus::Spi::new(chip.spi(), rs()), &chip),
        };
        Self { chip, lcd }
    }

    #[track_caller]
    pub fn show(&mut self, text: &str) -> Outcome {
        self.lcd.screen().print(text);
        self.lcd.flush().unwrap()
    }
}

/// Shows a text on a new display.
#[track_caller]
pub fn show(module: Panel, text: &str) -> (Snapshot, Outcome) {
    let mut rig = Rig::new(module);
    let outcome = rig.show(text);
    (rig.chip.snapshot(), outcome)
}

/// Asserts that a reader sees these rows, with blanks after them.
#[track_caller]
pub fn assert_reads(glass: &Snapshot, rows: &[&str]) {
    for (y, seen) in glass.rows().iter().enumerate() {
        let wanted = rows.get(y).unwrap_or(&"");
        assert!(wanted.chars().count() <= seen.chars().count());
        for (x, wanted) in
            (0..seen.chars().count()).zip(wanted.chars().chain(std::iter::repeat(' ')))
        {
            assert!(glass.shows(x, y, wanted), "no {wanted:?} at column {x} of row {y}: {glass:?}");
        }
    }
}

/// An I2C bus that keeps its writes, and a delay that takes no time.
#[derive(Default)]
pub struct Tape(pub Vec<Vec<u8>>);

impl i2c::ErrorType for Tape {
    type Error = Infallible;
}

impl i2c::I2c for Tape {
    fn transaction(
        &mut self,
        _: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        let [i2c::Operation::Write(bytes)] = operations else { panic!("not one write") };
        self.0.push(bytes.to_vec());
        Ok(())
    }
}

impl embedded_hal::delay::DelayNs for Tape {
    fn delay_ns(&mut self, _: u32) {}
}
