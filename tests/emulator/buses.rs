//! Our own driver on every bus.

use lcdtext::{
    Chip, Lcd, Module,
    bus::{self, Bus, PinMap},
    charset,
    emulator::{Emulator, PinName},
    glass, module,
};

const WORDS: [&str; 4] = ["Příliš", "kůň", "Łódź", "Grün"];

#[track_caller]
fn check<const N: usize, B: Bus<Error: std::fmt::Debug>>(
    module: Module<N>,
    bus: impl FnOnce(&Emulator) -> B,
) {
    let emulator = Emulator::new(&module);
    let mut lcd = Lcd::new(module, bus(&emulator), emulator.delay());
    let words = &WORDS[..module.glass().rows().into()];
    lcd.screen().print(&words.join("\n"));
    lcd.flush().unwrap();
    let glass = emulator.snapshot();
    assert_eq!(glass.rows().iter().map(|row| row.trim_end()).collect::<Vec<_>>(), words);
    assert!(glass.backlight());
}

#[test]
fn every_backpack() {
    let custom = PinMap::new(7, 0, [4, 3, 2, 1]).backlight(6);
    for pins in [PinMap::YWROBOT, PinMap::LCM1602, PinMap::MJKDZ, PinMap::LCDXIO, custom] {
        check(module::LCD2002, |lcd| bus::Pcf8574::new(lcd.pcf8574(0x3F, pins), 0x3F).pins(pins));
    }
    let pins = PinMap::LCD4004;
    check(module::LCD4004, |lcd| bus::Pcf8574::new(lcd.pcf8574(0x27, pins), 0x27).pins(pins));
}

#[test]
fn the_chips_own_i2c() {
    check(module::MC22005A6W, |lcd| bus::I2c::new(lcd.i2c(0x3C), 0x3C));
    check(module::EA_T123, |lcd| bus::I2c::new(lcd.i2c(0x3A), 0x3A));
    let folded = Module::<24>::new(Chip::Pcf2114, glass::G12X2, &charset::PCF2116_C);
    check(folded, |lcd| bus::I2c::new(lcd.i2c(0x3B), 0x3B));
}

#[test]
fn the_bridge() {
    check(module::LCD2002, |lcd| bus::Raa216::new(lcd.raa216(0x50), 0x50));
}

#[test]
fn four_and_eight_pins() {
    check(module::LCD1601, |lcd| {
        bus::Gpio::new(lcd.pin(PinName::Rs), lcd.pin(PinName::E), lcd.four_data_pins())
            .backlight(lcd.pin(PinName::Backlight))
    });
    check(module::LCD4004, |lcd| {
        bus::Gpio::new(lcd.pin(PinName::Rs), lcd.pin(PinName::E), lcd.eight_data_pins())
            .second_enable(lcd.pin(PinName::E2))
    });
}

#[test]
fn spi() {
    check(module::MC22005A6W, |lcd| bus::Spi::new(lcd.spi(), lcd.pin(PinName::Rs)));
}
