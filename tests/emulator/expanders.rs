//! The registers of the expanders and of the LED drivers, where a driver can go wrong.

use embedded_hal::{i2c::I2c, spi::SpiDevice};
use lcdtext::{
    Colour,
    bus::{LedDriver, PinMap},
    emulator::{BusError, Violation},
    module::{LCD1602, MC22005A6W},
};

use crate::support::powered;

#[test]
fn an_mcp23008_drives_only_outputs_and_steps_past_its_port_without_seqop() {
    let emulator = powered(&LCD1602);
    let mut i2c = emulator.mcp23008(0x20, PinMap::ADAFRUIT_I2C);
    let mut is_lit_after = |bytes: &[u8]| {
        i2c.write(0x20, bytes).unwrap();
        emulator.snapshot().backlight()
    };
    assert!(!is_lit_after(&[0x09, 0x80]));
    assert!(is_lit_after(&[0x00, 0x00]));
    // GPIO, OLAT, and then IODIR, which makes the backlight's pin an input.
    assert!(!is_lit_after(&[0x09, 0x80, 0x80, 0x80]));
    is_lit_after(&[0x05, 0x20]);
    is_lit_after(&[0x00, 0x00]);
    assert!(is_lit_after(&[0x09, 0x80, 0x80, 0x80]));
}

#[test]
fn an_mcp23017_alternates_between_its_ports_until_bank_is_set() {
    let emulator = powered(&LCD1602);
    let mut i2c = emulator.mcp23017(0x20);
    for bytes in [&[0x00, 0x3F, 0x00][..], &[0x0A, 0x20], &[0x13, 0x00, 0x40, 0x01]] {
        i2c.write(0x20, bytes).unwrap();
    }
    assert_eq!(emulator.snapshot().backlight_colour(), Some(Colour::GREEN));
    let unmapped = i2c.write(0x20, &[0x19, 0x00]);
    assert!(matches!(unmapped, Err(BusError::Violation(Violation::BadFrame(_)))));
}

#[test]
fn a_74hc595_puts_out_only_the_last_byte_before_its_latch() {
    let emulator = powered(&LCD1602);
    let mut spi = emulator.hc595(PinMap::ADAFRUIT_SPI);
    spi.write(&[0x80]).unwrap();
    // One by one, these would change RS as E rises.
    spi.write(&[0x86, 0x82, 0x00]).unwrap();
    assert!(!emulator.snapshot().backlight());
    assert_eq!(spi.write(&[0x86]), Err(Violation::AddressSetup.into()));
}

#[test]
fn led_drivers_stay_dark_until_they_are_set_up() {
    let unready: [(_, &[[u8; 2]]); 3] = [
        (LedDriver::GroveV4, &[[0x08, 0xFF], [0x04, 0xFF]]),
        (LedDriver::GroveV5, &[[0x06, 0xFF]]),
        (LedDriver::Sn3193, &[[0x00, 0x20], [0x04, 0xFF]]),
    ];
    for (driver, writes) in unready {
        let emulator = powered(&MC22005A6W);
        let mut i2c = emulator.i2c(0x3E).led_driver(driver);
        writes.iter().for_each(|bytes| i2c.write(driver.address(), bytes).unwrap());
        assert_eq!(emulator.snapshot().backlight_colour(), Some(Colour::BLACK), "{driver:?}");
    }
}
