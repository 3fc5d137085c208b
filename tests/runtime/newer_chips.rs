//! The ST7032, ST7036, PCF2119, US2066 and WS0010. Bytes are from their makers' start-up sequences.
//!
//! Those switch the display on before it has been written to. Ours switch it off in that place, and
//! on at the end.

use embedded_hal::{delay::DelayNs, i2c::I2c as _};
use lcdtext::{
    Chip, ConfigError, Cursor, Error, Lcd, Module, Vdd,
    bus::{self, Bus, Command, Commands, I2c, Interface, Link},
    charset,
    emulator::{Emulator, Violation},
    glass, module,
};

use crate::rig::{Rig, Tape, Wire, assert_reads, newer_chips};

/// A bus that lists its commands: instructions in hexadecimal, data in brackets, a lone nibble with
/// an apostrophe, and waits of 100 ms or more.
struct Listing(Link, Vec<String>);

impl Interface for Listing {
    fn link(&self, _: Chip) -> Result<Link, ConfigError> {
        Ok(self.0)
    }
}

impl Bus for Listing {
    type Error = ();

    fn send(&mut self, commands: &mut Commands<'_>, _: &mut impl DelayNs) -> Result<(), ()> {
        self.1.extend(commands.filter_map(|command| match command {
            Command::Instruction(byte) => Some(format!("{byte:02X}")),
            Command::Wake(byte) => Some(format!("{:X}'", byte >> 4)),
            Command::Code(byte) | Command::GlyphRow(byte) => Some(format!("[{byte:02X}]")),
            Command::Wait(micros @ 100_000..) => Some(format!("{}ms", micros / 1000)),
            _ => None,
        }));
        Ok(())
    }
}

fn start_on<const N: usize>(link: Link, module: Module<N>) -> String {
    let mut lcd = Lcd::new(module, Listing(link, Vec::new()), Tape::default());
    lcd.start().unwrap();
    lcd.release().0.1.join(" ")
}

fn start<const N: usize>(module: Module<N>) -> String {
    start_on(Link::EIGHT_BIT, module)
}

#[test]
fn each_sitronix_module_gets_its_makers_bytes_for_its_supply() {
    let (low, high) = (Vdd::V3_3, Vdd::V5);
    for (sent, bytes) in [
        (start(module::AQM0802), "14 70 56 6C"),
        (start(module::AQM1602.vdd(low)), "14 70 56 6C"),
        (start(module::MCCOG21605.vdd(low)), "14 70 56 6C"),
        (start(module::MCCOG21605.vdd(high)), "14 74 52 69"),
        (start(module::ERC1602_4.vdd(low)), "1C 78 5E 6C"),
        (start(module::ERC1602_4.vdd(high)), "1C 78 59 6C"),
        (start(module::NHD_C0216CIZ), "14 78 5E 6D"),
        (start(module::NHD_C0220BIZ), "14 78 5E 6D"),
        (start(module::DOGM162.vdd(low)), "14 78 55 6D"),
        (start(module::DOGM162.vdd(high)), "1C 74 52 69"),
        (start(module::DOGM163.vdd(low)), "15 72 55 6E"),
        (start(module::DOGM163.vdd(high)), "1D 7C 50 6C"),
    ] {
        assert_eq!(sent, format!("38 39 {bytes} 200ms 38 08 01 06 0C"));
    }
    assert_eq!(start(module::DOGM081.vdd(low)), "30 31 14 7C 55 6D 200ms 30 08 01 06 0C");
    assert_eq!(start(module::DOGM081.vdd(high)), "30 31 1C 74 51 6A 200ms 30 08 01 06 0C");
}

#[test]
fn a_supply_that_matters_must_be_stated_and_rated() {
    let mut lcd = Lcd::new(module::MCCOG21605, I2c::new(Tape::default(), 0x3E), Tape::default());
    assert_eq!(lcd.start(), Err(Error::Config(ConfigError::Vdd)));
    assert!(lcd.release().0.release().0.is_empty());
    assert_eq!(module::AQM0802.vdd(Vdd::V5).check(), Err(ConfigError::Vdd));
    assert_eq!(module::LCD1602.vdd(Vdd::V5).check(), Ok(()));
}

#[test]
fn the_emulator_catches_a_booster_at_5_volts() {
    let chip = Emulator::new(&module::MCCOG21605.vdd(Vdd::V5)).lenient();
    let bus = I2c::new(chip.i2c(0x3E), 0x3E);
    Lcd::new(module::MCCOG21605.vdd(Vdd::V3_3), bus, chip.delay()).start().unwrap();
    assert!(matches!(chip.violations()[..], [Violation::BadAccess(harm)] if harm.contains("7 V")));
}

#[test]
fn set_r_of_the_pcf2119_is_painted_blank_in_place_of_a_clear() {
    let row = ["[A0]"; 16].join(" ");
    let sent = format!("34 35 04 10 42 9F 34 06 08 02 80 {row} C0 {row} 0C");
    assert_eq!(start(module::BT21605), sent);
    let set_a = module::BT21605.charset(&charset::PCF2119_A);
    assert_eq!(start(set_a), "34 35 04 10 42 9F 34 06 08 01 0C");
}

#[test]
fn the_us2066_starts_as_newhaven_starts_it() {
    let newhaven = |v, lines, r, [turn, da, dc, db]: [&str; 4]| {
        format!(
            "100ms 78 78 28 2A 71 [{v}] 28 08 2A 79 D5 70 78 {lines} {turn} 72 [{r}] \
             2A 79 DA {da} DC {dc} 81 7F D9 F1 DB {db} 78 28 01 06 0C"
        )
    };
    let usual = ["06", "10", "00", "40"];
    assert_eq!(start(module::NHD_0420CW.vdd(Vdd::V5)), newhaven("5C", "09", "00", usual));
    let rom_b = module::NHD_0216CW.vdd(Vdd::V3_3).charset(&charset::US2066_B);
    assert_eq!(start(rom_b), newhaven("00", "08", "04", usual));
    assert_eq!(
        start(module::SO1602A.charset(&charset::US2066_C)),
        newhaven("5C", "09", "08", usual)
    );
    assert_eq!(start(module::NHD_0216AW), newhaven("5C", "08", "00", ["06", "00", "00", "40"]));
    assert_eq!(start(module::WIDEHK_1602), newhaven("5C", "08", "00", ["06", "10", "03", "30"]));
    assert_eq!(start(module::OLEDM204), newhaven("5C", "09", "00", ["05", "10", "00", "40"]));
}

#[test]
fn the_ws0010_starts_with_five_zero_nibbles_and_its_font() {
    let russian = module::WEH001602.charset(&charset::WS0010_RUSSIAN);
    let rest = "08 17 01 02 06 0C";
    assert_eq!(start_on(Link::FOUR_BIT, russian), format!("500ms 0' 0' 0' 0' 0' 2' 2A {rest}"));
    assert_eq!(start(module::WEH001602), format!("500ms 38 {rest}"));
}

#[test]
fn the_hd44780s_cure_leaves_a_ws0010_out_of_step() {
    let chip = Emulator::new(&module::WEH001602).lenient();
    let backpack = || bus::Pcf8574::new(chip.pcf8574(0x27, bus::PinMap::YWROBOT), 0x27);
    let shows_text = |module, text| {
        let mut lcd = Lcd::new(module, backpack(), chip.delay());
        lcd.row(0).print(text);
        lcd.flush().unwrap();
        chip.snapshot().rows()[0].starts_with(text)
    };
    assert!(shows_text(module::WEH001602, "One"));
    // One strobe of E, and so half a byte.
    chip.pcf8574(0x27, bus::PinMap::YWROBOT).write(0x27, &[0x88, 0x8C, 0x88]).unwrap();
    assert!(!shows_text(module::LCD1602, "Two"));
    assert!(shows_text(module::WEH001602, "Three"));
}

#[test]
fn a_chosen_rom_shows_russian_with_no_slots() {
    let module = Module::new(Chip::Ws0010, glass::G20X4, &charset::WS0010_RUSSIAN);
    let mut rig = Rig::new(module.fonts(&[]));
    let outcome = rig.show("Съешь же ещё этих\nмягких французских\nбулок, да выпей чаю");
    assert_eq!((outcome.inexact.len(), outcome.slots_needed), (0, 0));
    assert_reads(
        &rig.chip.snapshot(),
        &["Съешь же ещё этих", "мягких французских", "булок, да выпей чаю"],
    );
}

#[test]
fn a_host_that_restarts_at_any_byte_of_a_start_up_gets_its_text() {
    for module in newer_chips(glass::G8X2) {
        for wire in Wire::all(&module) {
            if !matches!(wire, Wire::Native(100_000) | Wire::Spi | Wire::BACKPACK) {
                continue;
            }
            for sent in 0.. {
                let chip = Emulator::new(&module).lenient();
                chip.fail_after(sent);
                if Rig::wired(module, wire, chip.clone(), usize::MAX).lcd.flush().is_ok() {
                    break;
                }
                Rig::wired(module, wire, chip.clone(), usize::MAX).show("Łódź\n25 °C");
                assert_reads(&chip.snapshot(), &["Łódź", "25 °C"]);
            }
        }
    }
}

#[test]
fn contrast_keeps_the_booster_and_goes_back_to_the_plain_instructions() {
    let mut lcd = Lcd::new(module::AQM1602, Listing(Link::EIGHT_BIT, Vec::new()), Tape::default());
    lcd.start().unwrap();
    for _ in 0..2 {
        lcd.set_contrast(0x1B).unwrap();
        lcd.flush().unwrap();
    }
    assert!(lcd.release().0.1.join(" ").ends_with("06 0C 39 7B 55 38"));
}

#[test]
fn contrast_icons_and_cursor_outlast_one_another_and_a_power_cut() {
    let chip = Emulator::new(&module::AQM1602);
    let mut lcd = Lcd::new(module::AQM1602, I2c::new(chip.i2c(0x3E), 0x3E), chip.delay());
    lcd.row(0).print("Łódź");
    lcd.row(1).show_cursor(3, 0, Cursor::Underline);
    lcd.flush().unwrap();
    let icons = core::array::from_fn(|address| address as u8 + 9);
    lcd.set_icons(icons).unwrap();
    lcd.set_contrast(41).unwrap();
    lcd.flush().unwrap();
    for _ in 0..2 {
        let glass = chip.snapshot();
        assert_eq!(
            (glass.contrast(), glass.icons(), glass.cursor()),
            (Some(41), &icons[..], Some((3, 1)))
        );
        assert_reads(&glass, &["Łódź"]);
        chip.power_cycle();
        lcd.refresh().unwrap();
    }
}

#[test]
fn brightness_and_the_pcf2119s_contrast_reach_the_chip() {
    let oled = Emulator::new(&module::NHD_0216CW);
    let mut lcd = Lcd::new(module::NHD_0216CW, I2c::new(oled.i2c(0x3C), 0x3C), oled.delay());
    lcd.start().unwrap();
    lcd.set_brightness(0x78).unwrap();
    lcd.row(0).print("Hi");
    lcd.flush().unwrap();
    assert_eq!(oled.snapshot().contrast(), Some(0x78));
    assert_reads(&oled.snapshot(), &["Hi"]);

    let batron = Emulator::new(&module::BT21605);
    let mut lcd = Lcd::new(module::BT21605, I2c::new(batron.i2c(0x3B), 0x3B), batron.delay());
    lcd.start().unwrap();
    lcd.set_contrast(40).unwrap();
    lcd.flush().unwrap();
    assert_eq!(batron.snapshot().contrast(), Some(40));
}

#[test]
fn a_chip_refuses_what_it_lacks_and_what_would_harm_it() {
    let lacks = Err(ConfigError::Unsupported);
    assert_eq!(Lcd::new(module::LCD1602, (), ()).set_contrast(1), lacks);
    assert_eq!(Lcd::new(module::WEH001602, (), ()).set_brightness(1), lacks);
    assert_eq!(Lcd::new(module::NHD_0216CW, (), ()).set_contrast(1), lacks);
    assert_eq!(Lcd::new(module::BT21605, (), ()).set_icons([0; 16]), lacks);
    assert_eq!(Lcd::new(module::AQM1602, (), ()).set_contrast(64), Err(ConfigError::Level));
    let mut batron = Lcd::new(module::BT21605, (), ());
    assert_eq!(
        [4, 5, 58, 59].map(|level| batron.set_contrast(level).is_ok()),
        [false, true, true, false]
    );
}

#[test]
fn an_unknown_st7032_uses_six_slots_and_a_known_one_eight() {
    let slots_used = |module: Module<32>| {
        let chip = Emulator::new(&module);
        let mut lcd = Lcd::new(module, I2c::new(chip.i2c(0x3E), 0x3E), chip.delay());
        lcd.row(0).print("ąćęłńśźż");
        lcd.flush().unwrap();
        chip.snapshot().cells().iter().filter(|cell| cell.code() < 0x10).count()
    };
    assert_eq!([module::MCCOG21605.vdd(Vdd::V5), module::AQM1602].map(slots_used), [6, 8]);
}

#[test]
fn serial_frames_are_as_the_datasheets_draw_them() {
    #[derive(Default)]
    struct Frames(Vec<Vec<u8>>);
    impl embedded_hal::spi::ErrorType for Frames {
        type Error = std::convert::Infallible;
    }
    impl embedded_hal::spi::SpiDevice for Frames {
        fn transaction(
            &mut self,
            operations: &mut [embedded_hal::spi::Operation<'_, u8>],
        ) -> Result<(), Self::Error> {
            let [embedded_hal::spi::Operation::Write(bytes)] = operations else { panic!() };
            self.0.push(bytes.to_vec());
            Ok(())
        }
    }
    let last_two = |module: Module<32>| {
        let bus =
            bus::Spi::new(Frames::default(), bus::NoPin::<std::convert::Infallible>::default());
        let mut lcd = Lcd::new(module, bus, Tape::default());
        lcd.start().unwrap();
        lcd.row(0).print("C");
        lcd.flush().unwrap();
        let frames = lcd.release().0.release().0.0;
        frames[frames.len() - 2..].to_vec()
    };
    // The instruction 80, and the data 43.
    assert_eq!(last_two(module::AQM1602), [[0x80], [0x43]]);
    assert_eq!(last_two(module::AIP31068_16X2), [[0b0100_0000, 0], [0b1010_0001, 0b1000_0000]]);
    assert_eq!(last_two(module::WEH001602), [[0b0010_0000, 0], [0b1001_0000, 0b1100_0000]]);
    assert_eq!(last_two(module::NHD_0216CW), [[0xF8, 0x00, 0x10], [0xFA, 0xC0, 0x20]]);
}
