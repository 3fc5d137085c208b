//! Drivers that others wrote for real displays.

use hd44780_driver::HD44780;
use i2c_character_display::{
    AdafruitLCDBackpack, CharacterDisplayDualHD44780, CharacterDisplayPCF8574T, LcdDisplayType,
};
use lcdtext::{
    bus::PinMap,
    emulator::{PinName, Violation},
    module,
};

use crate::{
    old_hal::Old,
    support::{powered, text},
};

#[test]
fn hd44780_driver_on_a_backpack() {
    let emulator = powered(&module::LCD2004);
    let (i2c, delay) = (emulator.pcf8574(0x27, PinMap::YWROBOT), &mut Old(emulator.delay()));
    let mut lcd = HD44780::new_i2c(Old(i2c), 0x27, delay).unwrap();
    lcd.write_str("Hello", delay).unwrap();
    lcd.set_cursor_pos(0x54, delay).unwrap();
    lcd.write_str("world", delay).unwrap();
    assert_eq!(text(&emulator), ["Hello", "", "", "world"]);
    assert_eq!(emulator.violations(), []);
}

#[test]
fn hd44780_driver_on_four_pins_is_too_quick_after_clear_for_a_slow_panel() {
    let emulator = powered(&module::LCD1602).with_pin_time_ns(100).lenient();
    let [rs, enable] = [PinName::Rs, PinName::E].map(|name| Old(emulator.pin(name)));
    let [d4, d5, d6, d7] = emulator.four_data_pins().map(Old);
    let delay = &mut Old(emulator.delay());
    let mut lcd = HD44780::new_4bit(rs, enable, d4, d5, d6, d7, delay).unwrap();
    lcd.write_str("Hello", delay).unwrap();
    assert_eq!(text(&emulator), ["Hello", ""]);
    // It leaves 2.1 ms: enough for the usual 1.52 ms, but not for 2.2 ms.
    let violations = emulator.violations();
    assert!(matches!(violations[..], [Violation::Busy { early_by }] if early_by.as_micros() < 100));
}

#[test]
fn i2c_character_display_changes_rs_as_e_rises_and_still_shows_its_text() {
    let emulator = powered(&module::LCD2004).lenient();
    let i2c = emulator.pcf8574(0x27, PinMap::YWROBOT);
    let mut lcd = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd20x4, emulator.delay());
    lcd.init().unwrap();
    lcd.print("Hello").unwrap().set_cursor(3, 2).unwrap().print("world").unwrap();
    assert_eq!(text(&emulator), ["Hello", "", "   world", ""]);
    assert!(emulator.violations().contains(&Violation::AddressSetup));

    let mut read = [0; 5];
    lcd.set_cursor(0, 0).unwrap().read_device_data(&mut read).unwrap();
    assert_eq!(&read, b"Hello");
    assert_eq!(lcd.read_address_counter().unwrap(), 5);
}

#[test]
fn i2c_character_display_on_a_40x4() {
    let emulator = powered(&module::LCD4004).lenient();
    // This driver has the top controller's enable on P2.
    let pins = PinMap::LCD4004_SWAPPED;
    let i2c = emulator.pcf8574(0x27, pins);
    let mut lcd = CharacterDisplayDualHD44780::new(i2c, LcdDisplayType::Lcd40x4, emulator.delay());
    lcd.init().unwrap();
    lcd.set_cursor(0, 1).unwrap().print("top").unwrap();
    lcd.set_cursor(0, 3).unwrap().print("bottom").unwrap();
    assert_eq!(text(&emulator), ["", "top", "", "bottom"]);
}

#[test]
fn i2c_character_display_on_adafruits_backpack() {
    let emulator = powered(&module::LCD1602).lenient();
    let i2c = emulator.mcp23008(0x20, PinMap::ADAFRUIT_I2C);
    let mut lcd = AdafruitLCDBackpack::new(i2c, LcdDisplayType::Lcd16x2, emulator.delay());
    lcd.init().unwrap();
    lcd.print("Hello").unwrap().set_cursor(3, 1).unwrap().print("world").unwrap();
    assert_eq!(text(&emulator), ["Hello", "   world"]);
    lcd.backlight(false).unwrap();
    assert!(!emulator.snapshot().backlight());
}

#[test]
fn st7032i_shows_its_text() {
    use core::fmt::Write;

    let emulator = powered(&module::AQM1602);
    let mut lcd = st7032i::ST7032i::new(Old(emulator.i2c(0x3E)), Old(emulator.delay()), 2);
    lcd.init().unwrap();
    lcd.write_str("Hello").unwrap();
    lcd.move_cursor(1, 3).unwrap();
    lcd.write_str("world").unwrap();
    assert_eq!(text(&emulator), ["Hello", "   world"]);
    assert_eq!(emulator.violations(), []);
}
