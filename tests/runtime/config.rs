//! A combination that cannot exist is refused before any byte is sent.

use lcdtext::{
    Chip, ConfigError, Error, Lcd, Module,
    bus::{I2c, Pcf8574, PinMap, Raa216},
    charset::{self, Charset, Code},
    glass::{self, Glass},
    module::*,
};

use crate::rig::Tape;

macro_rules! assert_refused {
    ($module:expr, $tape:ident => $bus:expr, $error:ident) => {{
        let mut tape = Tape::default();
        let $tape = &mut tape;
        let result = Lcd::new($module, $bus, Tape::default()).flush().map(drop);
        assert_eq!((result, tape.0.len()), (Err(Error::Config(ConfigError::$error)), 0));
    }};
}

#[test]
fn glass_that_the_chip_cannot_drive() {
    let impossible = [
        (Chip::Hd44780, glass::G12X4),
        (Chip::Hd44780, Glass::new(41, &[0x00, 0x40])),
        (Chip::Hd44780, Glass::new(24, &[0x00, 0x40, 0x14, 0x54])),
        (Chip::Hd44780, Glass::new(0, &[0x00])),
        (Chip::Hd44780, Glass::new(255, &[0xFF, 0xFF])),
        (Chip::Hd44780, Glass::new(8, &[])),
        (Chip::Hd44780, Glass::new(8, &[0, 8, 16, 24, 32])),
        (Chip::Pcf2116, glass::G20X4),
        (Chip::Pcf2116, glass::G40X2),
        (Chip::Pcf2116, glass::G12X2),
        (Chip::Pcf2114, glass::G40X4),
    ];
    static ANY: Charset = Charset::new("any", &[]);
    for (chip, glass) in impossible {
        let mut lcd = Lcd::new(Module::<160>::new(chip, glass, &ANY), (), ());
        lcd.screen().print("text");
        assert_eq!(lcd.plan().map(drop), Err(ConfigError::Glass), "{glass:?}");
    }
}

#[test]
fn modules_that_cannot_exist() {
    static UNSORTED: Charset =
        Charset::new("unsorted", &[Code::new('b', 0x62), Code::new('a', 0x61)]);
    static LONG_RUN: Charset = Charset::new("long", &[Code::run('a', 0x61, 26)]);
    let small = Module::<32>::new(Chip::Hd44780, glass::G20X4, &charset::HD44780_A00);
    assert_refused!(small, tape => Pcf8574::new(tape, 0x27), Capacity);
    assert_refused!(LCD1602.charset(&charset::PCF2116_C), tape => Pcf8574::new(tape, 0x27), Charset);
    assert_refused!(LCD1602.charset(&UNSORTED), tape => Pcf8574::new(tape, 0x27), CharsetOrder);
    assert_refused!(LCD1602.charset(&LONG_RUN), tape => Pcf8574::new(tape, 0x27), CharsetOrder);
}

#[test]
fn buses_that_cannot_reach_the_module() {
    assert_refused!(LCD1602, tape => I2c::new(tape, 0x3C), Bus);
    assert_refused!(EA_T123, tape => Raa216::new(tape, 0x50), Bus);
    assert_refused!(LCD4004, tape => Pcf8574::new(tape, 0x27), Enable);
    assert_refused!(LCD1602, tape => Pcf8574::new(tape, 0x4E), Address);
    assert_refused!(EA_T123, tape => I2c::new(tape, 0x3C), Address);
    assert_refused!(EA_T123, tape => I2c::new(tape, 0x3A).clock_hz(400_000), Clock);
    assert_refused!(LCD1602, tape => Pcf8574::new(tape, 0x27).clock_hz(0), Clock);
    assert_refused!(LCD1602, tape => Raa216::new(tape, 0x50).max_transfer(2), Transfer);
    for pins in [
        PinMap::new(0, 0, [4, 5, 6, 7]),
        PinMap::new(0, 8, [4, 5, 6, 7]),
        PinMap::LCDXIO.backlight(4),
    ] {
        assert_refused!(LCD1602, tape => Pcf8574::new(tape, 0x27).pins(pins), Pins);
    }
}
