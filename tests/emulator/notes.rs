//! What is unwise, and is no violation.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use lcdtext::{
    Lcd,
    bus::{self, PinMap},
    emulator::{Emulator, PinName},
    module,
};

use crate::support::{Host, powered, send, started, text};

#[test]
fn the_hd44780_moves_its_address_after_it_has_taken_data() {
    // Ten clocks and then one and a half, at 190 kHz.
    for (gap_ns, notes) in [(53_000, 1), (60_499, 1), (60_500, 0)] {
        let (emulator, _) = started(&module::LCD1602, 0x38);
        let mut host = Host::new(&emulator, emulator.eight_data_pins());
        host.write(true, b"a").unwrap();
        emulator.delay().delay_ns(gap_ns - 1_000);
        host.enable.set_high().unwrap();
        emulator.delay().delay_ns(1_000);
        host.enable.set_low().unwrap();
        assert_eq!((emulator.notes().len(), &*text(&emulator)[0]), (notes, "aa"));
    }
}

#[test]
fn the_driver_waits_for_that() {
    let emulator = Emulator::new(&module::LCD1602);
    let [rs, enable] = [PinName::Rs, PinName::E].map(|name| emulator.pin(name));
    let pins = bus::Gpio::new(rs, enable, emulator.eight_data_pins());
    let mut lcd = Lcd::new(module::LCD1602, pins, emulator.delay());
    lcd.screen().print("Žár");
    lcd.flush().unwrap();
    assert_eq!((emulator.notes(), &*text(&emulator)[0]), (vec![], "Žár"));
}

#[test]
fn a_pcf8574_is_rated_for_100_khz() {
    for (hz, notes) in [(100_000, 0), (400_000, 1)] {
        let emulator = powered(&module::LCD1602);
        emulator.pcf8574(0x27, PinMap::YWROBOT).clock_hz(hz).write(0x27, &[8, 8]).unwrap();
        assert_eq!(emulator.notes().len(), notes);
    }
}

#[test]
fn the_lph3827_takes_the_function_set_of_philips_firmware_and_notes_the_datasheets() {
    for (function_set, notes) in [(0x34, 0), (0x3E, 1)] {
        let (emulator, mut chip) = started(&module::LPH3827, function_set);
        for (address, letter) in [(0x80, b"A"), (0xA0, b"B"), (0xC0, b"C")] {
            send(&mut chip, &[address]);
            chip.data(letter).unwrap();
        }
        assert_eq!(text(&emulator), ["A", "B", "C"]);
        assert_eq!(emulator.notes().len(), notes);
    }
}
