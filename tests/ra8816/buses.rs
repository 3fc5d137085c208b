use std::{cell::RefCell, convert::Infallible, rc::Rc};

use embedded_hal::{
    digital::{ErrorType, OutputPin},
    i2c,
};
use lcdtext::{
    ConfigError, Error,
    bus::NoPin,
    emulator::{
        BusError, Violation,
        ra8816::{Emulator, Interface, PinName},
    },
    ra8816::{
        Lcd,
        bus::{
            Access, Bus, FourWireA, FourWireB, I2c, Paced, Parallel, Serial, ThreeWire, WithReset,
        },
    },
};

use crate::rig::*;

const TEXT: &str = "温度 25é 한Ж";
const WRITE: Access = Access::Write { register: 0x12, value: 0xC5 };
const MEMORY: Access = Access::Memory(0xA3);

#[test]
fn every_bus_shows_the_same_blocking_and_async() {
    for wiring in EVERY_BUS {
        let (mut blocking, mut asynchronous) = (Rig::on(GB, wiring), Rig::on(GB, wiring));
        blocking.lcd.row(0).print(TEXT);
        asynchronous.lcd.row(0).print(TEXT);
        block_on(asynchronous.lcd.flush_async()).unwrap();
        assert_eq!(blocking.flush(), asynchronous.flush());
        assert_eq!(blocking.emulator.elapsed(), asynchronous.emulator.elapsed());
        assert_eq!(blocking.show(), asynchronous.show());
        assert!(blocking.show().shows(0, 0, '温') && blocking.show().shows(11, 0, 'Ж'));
    }
}

/// Notes the levels of all pins at each edge of pin 0 towards one level.
#[derive(Default)]
struct Analyser {
    levels: u32,
    takes_when_high: bool,
    samples: Vec<u32>,
}

struct Probe(Rc<RefCell<Analyser>>, u32);

impl Probe {
    fn set(&mut self, is_high: bool) -> Result<(), Infallible> {
        let analyser = &mut *self.0.borrow_mut();
        let before = analyser.levels;
        analyser.levels = before & !(1 << self.1) | u32::from(is_high) << self.1;
        if (before ^ analyser.levels) & 1 == 1 && is_high == analyser.takes_when_high {
            analyser.samples.push(analyser.levels >> 1);
        }
        Ok(())
    }
}

impl ErrorType for Probe {
    type Error = Infallible;
}

impl OutputPin for Probe {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

fn capture<B: Bus<Error = Infallible>>(
    takes_when_high: bool,
    wire: impl Fn(&dyn Fn(u32) -> Probe) -> B,
) -> Vec<u32> {
    let analyser = Rc::new(RefCell::new(Analyser {
        levels: takes_when_high.into(),
        takes_when_high,
        samples: vec![],
    }));
    let mut bus = wire(&|pin| Probe(analyser.clone(), pin));
    for access in [WRITE, MEMORY] {
        let Ok(()) = bus.send(access, &mut Emulator::new(&GB).delay());
    }
    analyser.take().samples
}

fn digits(text: &str) -> Vec<u32> {
    text.chars().filter_map(|digit| digit.to_digit(4)).collect()
}

#[test]
fn serial_frames_have_18_and_10_clocks_or_17_and_9() {
    let with_rs_bit = digits("0 0 00010010 11000101   0 1 10100011");
    assert_eq!(capture(true, |pin| Serial::new(pin(9), pin(0), ThreeWire(pin(1)))), with_rs_bit);
    assert_eq!(
        capture(true, |pin| Serial::new(pin(9), pin(0), FourWireB(pin(1), ()))),
        with_rs_bit
    );
    // RS, on its pin, adds 2.
    let with_rs_pin = digits("0 00010010 11000101   2 32322233");
    assert_eq!(
        capture(true, |pin| Serial::new(pin(9), pin(0), FourWireA(pin(1), pin(2)))),
        with_rs_pin
    );
}

#[test]
fn parallel_cycles_carry_index_value_and_data() {
    // RS is 0x100, CS 0x200, and RD or R/W 0x400.
    let eight = |pin: &dyn Fn(u32) -> Probe| [1, 2, 3, 4, 5, 6, 7, 8].map(pin);
    assert_eq!(
        capture(true, |pin| Parallel::i8080(pin(10), pin(9), pin(0), pin(11), eight(pin))),
        [0x412, 0x4C5, 0x5A3]
    );
    assert_eq!(
        capture(false, |pin| Parallel::m6800(pin(10), pin(9), pin(11), pin(0), eight(pin))),
        [0x12, 0xC5, 0x1A3]
    );
    let nibbles = capture(false, |pin| {
        Parallel::m6800(pin(10), pin(9), NoPin::default(), pin(0), [1, 2, 3, 4].map(pin))
    });
    assert_eq!(nibbles, [0x1, 0x2, 0xC, 0x5, 0x10A, 0x103]);
}

#[derive(Default)]
struct Transfers(Vec<(u8, Vec<u8>)>);

impl i2c::ErrorType for Transfers {
    type Error = Infallible;
}

impl i2c::I2c for Transfers {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        let [i2c::Operation::Write(bytes)] = operations else { panic!("not one write") };
        self.0.push((address, bytes.to_vec()));
        Ok(())
    }
}

#[test]
fn i2c_has_rs_in_its_address() {
    let mut bus = I2c::new(Transfers::default(), 0x2A);
    for access in [WRITE, MEMORY] {
        let Ok(()) = bus.send(access, &mut Emulator::new(&GB).delay());
    }
    assert_eq!(bus.release().0, [(0x2A, vec![0x12, 0xC5]), (0x2B, vec![0xA3])]);
    for address in [0x2B, 0x80] {
        let mut lcd =
            Lcd::new(GB, I2c::new(Transfers::default(), address), Emulator::new(&GB).delay());
        assert_eq!(lcd.flush().err(), Some(Error::Config(ConfigError::Address)));
    }
}

#[test]
fn the_reset_pin_recovers_a_chip_left_halfway_through_an_access() {
    let wiring = Some(Interface::I8080FourBit);
    let mut earlier = Rig::on(GB, wiring);
    earlier.emulator.fail_after(15);
    assert!(earlier.lcd.flush().is_err());

    let emulator = earlier.emulator;
    let bus = WithReset::new(AnyBus::new(&emulator, wiring), emulator.pin(PinName::Reset));
    let mut lcd = Lcd::new(GB, bus, emulator.delay());
    lcd.row(0).print(TEXT);
    lcd.flush().unwrap();
    assert_eq!(emulator.snapshot(), show(GB, TEXT));
    assert_eq!(block_on(lcd.read_port_async()), Ok(0));
}

#[test]
fn a_start_wakes_a_chip_that_earlier_firmware_left_asleep() {
    let mut earlier = Rig::new(GB);
    earlier.lcd.screen().print("old");
    earlier.lcd.control().icon(3, true).sleep(true);
    earlier.flush();

    let mut lcd = Lcd::new(GB, AnyBus::new(&earlier.emulator, None), earlier.emulator.delay());
    lcd.row(1).print("new");
    lcd.start().unwrap();
    assert_eq!(earlier.emulator.snapshot(), show(GB, ""));
    lcd.flush().unwrap();
    assert_eq!(earlier.emulator.snapshot(), show(GB, "\nnew"));
}

#[test]
fn waits_are_the_longest_of_published_firmware() {
    // 1 ms after each of 8 bytes of text, and 350 µs after each of 16 of dots.
    for (text, micros) in [("温度设置", 8_000), ("█", 5_600)] {
        let mut rig = Rig::on(GB, Some(Interface::I8080EightBit));
        rig.flush();
        let started = rig.emulator.elapsed();
        rig.lcd.row(0).print(text);
        rig.flush();
        assert!((micros..micros + 400).contains(&(rig.emulator.elapsed() - started).as_micros()));
        assert_eq!(rig.emulator.notes(), [""; 0]);
    }
}

#[test]
fn the_busy_flag_paces_a_fast_chip_and_a_slow_one_on_every_bus() {
    for wiring in EVERY_BUS {
        let micros = [25, 400].map(|percent| {
            let emulator = Emulator::new(&GB).with_interface(wiring.unwrap_or_default());
            let mut lcd =
                Lcd::new(GB, Paced::new(AnyBus::new(&emulator, wiring)), emulator.delay());
            lcd.start().unwrap();
            let emulator = emulator.with_execution_percent(percent);
            let started = emulator.elapsed();
            lcd.row(0).print("温度");
            lcd.flush().unwrap();
            lcd.row(1).print("设置");
            block_on(lcd.flush_async()).unwrap();
            assert_eq!((emulator.snapshot(), emulator.notes()), (show(GB, "温度\n设置"), vec![]));
            (emulator.elapsed() - started).as_micros()
        });
        assert!(micros[0] < 8_000 && micros[1] > 8 * 1_600, "{wiring:?}: {micros:?}");
    }
}

#[test]
fn a_slow_chip_needs_longer_waits() {
    let flush = |module: Panel| {
        let emulator = Emulator::new(&module).with_execution_percent(400);
        let mut lcd = Lcd::new(
            module,
            AnyBus::new(&emulator, Some(Interface::I8080EightBit)),
            emulator.delay(),
        );
        lcd.row(0).print(TEXT);
        lcd.flush().err()
    };
    assert!(matches!(flush(GB), Some(Error::Bus(BusError::Violation(Violation::Busy { .. })))));
    assert_eq!(flush(GB.wait_percent(400)), None);
}
