use embedded_hal::spi::{self, SpiDevice};
use lcdtext::{
    ConfigError, Error,
    bus::NoPin,
    emulator::{BusError, Violation, st7920::Emulator},
    st7920::bus::{Access, Bus, Spi},
};

use crate::rig::*;

#[test]
fn the_start_is_the_datasheets_around_what_undoes_a_warm_chips_modes() {
    let mut rig = Rig::on(GB, Wiring::Eight);
    assert_eq!(rig.flush(), "30 30 34 34 03 40 02 30 0C 01 06");
    assert!(rig.emulator.elapsed().as_millis() > 40 + 10);
    assert_eq!(Rig::on(GB, Wiring::Four).flush(), "3 3 3 2 20 20 24 24 03 40 02 20 0C 01 06");
}

#[test]
fn every_bus_shows_the_same_blocking_and_async() {
    for wiring in EVERY_BUS {
        let module = panel(96, 32);
        let (mut blocking, mut asynchronous) = (Rig::on(module, wiring), Rig::on(module, wiring));
        blocking.lcd.row(1).print("温度 25é한Ж");
        asynchronous.lcd.row(1).print("温度 25é한Ж");
        block_on(asynchronous.lcd.start_async()).unwrap();
        assert_eq!(lines(&asynchronous.emulator.snapshot()), ["", ""]);
        block_on(asynchronous.lcd.flush_async()).unwrap();
        assert_eq!(blocking.flush(), asynchronous.flush());
        assert_eq!(blocking.emulator.elapsed(), asynchronous.emulator.elapsed());
        let glass = blocking.show();
        let mut places = [0, 2, 5, 6, 7, 8, 10].into_iter().zip("温度25é한Ж".chars());
        assert!(places.all(|(column, one)| glass.shows(column, 1, one)), "{wiring:?}");
        assert_eq!(blocking.show(), asynchronous.show());
    }
}

#[derive(Default)]
struct Bytes(Vec<u8>);

impl spi::ErrorType for Bytes {
    type Error = BusError;
}

impl SpiDevice for Bytes {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), BusError> {
        let [spi::Operation::Write(bytes)] = operations else { panic!("not one write") };
        self.0.extend(*bytes);
        Ok(())
    }
}

#[test]
fn a_serial_byte_is_a_start_byte_and_two_nibbles() {
    let mut bus = Spi::new(Bytes::default(), NoPin::<BusError>::default());
    for access in [Access::Resume, Access::Instruction(0x9C), Access::Data(0xA3)] {
        bus.send(access, &mut Emulator::new(&GB).delay()).unwrap();
    }
    assert_eq!(bus.release().0.0, [0xF8, 0x90, 0xC0, 0xFA, 0xA0, 0x30]);
}

#[test]
fn a_slow_chip_needs_longer_waits() {
    let flush = |module| {
        let emulator = Emulator::new(&GB).with_execution_percent(200);
        let mut rig = Rig::attached(module, Wiring::Eight, emulator);
        rig.lcd.row(0).print("温度");
        rig.lcd.flush().err()
    };
    assert!(matches!(flush(GB), Some(Error::Bus(BusError::Violation(Violation::Busy { .. })))));
    assert_eq!(flush(GB.wait_percent(200)), None);
}

#[test]
fn a_glass_that_the_chip_cannot_drive_is_refused_before_any_byte() {
    for (width, height) in [(0, 32), (122, 32), (272, 32), (144, 64), (128, 48), (u16::MAX, 255)] {
        let mut rig = Rig::on(panel(width, height), Wiring::Spi);
        rig.lcd.screen().print("text");
        assert_eq!(rig.lcd.flush().err(), Some(Error::Config(ConfigError::Glass)));
        assert_eq!(rig.emulator.bus_bytes(), 0);
    }
    let mut lcd = lcdtext::st7920::Lcd::new(GB, (), ()).with_canvas::<1023>();
    assert_eq!(lcd.plan().err(), Some(ConfigError::Capacity));
}
