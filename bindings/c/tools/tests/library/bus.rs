//! What reaches the chip, and how the library recovers.

use fastrand::Rng;
use lcdtext::{Chip, Module, bus::PinMap, charset, glass};
use lcdtext_c_tools::pair::Remote;

use crate::{PROGRAM, same_glass::words};

const WHOLE: [i64; 5] = [0, 0, 16, 2, 4];

fn remote(module: &Module<80>, wiring: (&str, PinMap)) -> Remote {
    let tables = ["lcdtext_rom_hd44780_a00", "lcdtext_font_latin"].map(String::from);
    Remote::new(&PROGRAM, module, &tables, wiring).unwrap()
}

fn lcd1602(wiring: (&str, PinMap)) -> Remote {
    remote(&Module::new(Chip::Hd44780, glass::G16X2, &charset::HD44780_A00), wiring)
}

fn usual() -> Remote {
    lcd1602(("ywrobot", PinMap::YWROBOT))
}

/// Says whether the flush went through.
fn show(lcd: &mut Remote, text: &str) -> bool {
    lcd.run("text", &WHOLE, text.as_bytes()).unwrap();
    lcd.run("flush", &[], b"").unwrap() == 1
}

fn top_row(lcd: &Remote) -> String {
    lcd.emulator.snapshot().rows()[0].trim_end().into()
}

#[test]
fn each_wiring_shows_text_and_switches_its_backlight() {
    let wirings = [
        ("ywrobot", PinMap::YWROBOT),
        ("lcm1602", PinMap::LCM1602),
        ("mjkdz", PinMap::MJKDZ),
        ("lcdxio", PinMap::LCDXIO),
    ];
    for wiring in wirings {
        let mut lcd = lcd1602(wiring);
        assert!(show(&mut lcd, "Příliš horká") && lcd.emulator.snapshot().backlight());
        lcd.run("light", &[0], b"").unwrap();
        assert!(show(&mut lcd, "Zażółć"));
        assert_eq!(top_row(&lcd), "Zażółć");
        assert_eq!(lcd.emulator.snapshot().backlight(), wiring.0 == "lcdxio");
    }
}

#[test]
fn only_changes_are_sent() {
    let mut lcd = usual();
    let mut cost = |text| {
        let before = lcd.emulator.bus_bytes();
        show(&mut lcd, text);
        lcd.emulator.bus_bytes() - before
    };
    cost("Čištění: 45 %");
    assert_eq!(cost("Čištění: 45 %"), 0);
    // The I2C address, and five bytes each for the chip's address and the code.
    assert_eq!(cost("Čištění: 46 %"), 11);
}

#[test]
fn a_garbled_display_is_restored() {
    let mut lcd = usual();
    show(&mut lcd, "Příliš horká");
    let good = lcd.emulator.snapshot();
    lcd.emulator = lcd.emulator.clone().lenient();
    for seed in 0..50 {
        lcd.emulator.scramble(seed);
        lcd.run("restore", &[], b"").unwrap();
        lcd.run("flush", &[], b"").unwrap();
        assert_eq!(lcd.emulator.snapshot(), good, "seed {seed}");
    }
}

#[test]
fn the_flush_after_a_failure_at_any_byte_repairs_the_glass() {
    let mut lcd = usual();
    lcd.emulator = lcd.emulator.clone().lenient();
    for count in 0.. {
        assert!(show(&mut lcd, "ąćęłńóśź"));
        lcd.run("fail-after", &[count], b"").unwrap();
        if show(&mut lcd, "Příliš") {
            assert!(count > 100);
            break;
        }
        assert!(show(&mut lcd, "Příliš"));
        assert_eq!(top_row(&lcd), "Příliš", "after {count} bytes");
    }
}

#[test]
fn no_cell_flashes_a_glyph_that_is_neither_its_old_nor_its_new_one() {
    let (mut lcd, mut random) = (usual(), Rng::with_seed(1));
    show(&mut lcd, "");
    let blank = lcd.emulator.snapshot().cells()[0].dots();
    lcd.emulator = lcd.emulator.clone().with_history();
    for _ in 0..40 {
        let before = lcd.emulator.snapshot();
        show(&mut lcd, &words(&mut random, &["ąćęłńśźżčěřšabc"], 28));
        let after = lcd.emulator.snapshot();
        for moment in lcd.emulator.take_history() {
            for (index, cell) in moment.cells().iter().enumerate() {
                let fair = [before.cells()[index].dots(), after.cells()[index].dots(), blank];
                assert!(cell.is_half_loaded() || fair.contains(&cell.dots()), "{moment:?}");
            }
        }
    }
}

#[test]
fn bytes_that_are_no_utf8_are_codes_of_the_rom() {
    let broken: [&[u8]; 8] = [
        b"5\xDFC",
        b"\xA1\xB1",
        b"cut \xE2\x82",
        b"\xF0\x9F\x94",
        b"\xC0\xAF",
        b"\xE0\x9F\xBF",
        b"\xED\xA0\xA1",
        b"\xF4\xA0\xA1\xA2\xFF",
    ];
    let mut lcd = usual();
    for bytes in broken {
        for command in ["text", "print"] {
            lcd.run("clear", &[], b"").unwrap();
            lcd.run(command, &WHOLE, bytes).unwrap();
            lcd.run("flush", &[], b"").unwrap();
            let codes = Vec::from_iter(lcd.emulator.snapshot().cells().iter().map(|it| it.code()));
            assert_eq!(codes[..=bytes.len()], [bytes, b" "].concat(), "{command}");
        }
    }
}

#[test]
fn own_glyphs_keep_their_slots_when_letters_want_them() {
    let mut lcd = usual();
    show(&mut lcd, "ąćęłńśźż");
    for slot in 1..7 {
        lcd.run("glyph", &[slot], &[slot as u8; 8]).unwrap();
    }
    show(&mut lcd, "\u{1}\u{6}ąąććę");
    let glass = lcd.emulator.snapshot();
    assert_eq!([0, 1].map(|cell| glass.cells()[cell].dots().rows()), [[1; 8], [6; 8]]);
    assert!(top_row(&lcd).ends_with("ąąćće"));
    assert_eq!(lcd.run("inexact", &[], b"").unwrap(), 1);
}

#[test]
fn row_starts_serve_the_rarer_kind_of_16x1() {
    let module = Module::new(Chip::Hd44780, glass::G16X1_LINEAR, &charset::HD44780_A00);
    let mut lcd = remote(&module, ("ywrobot", PinMap::YWROBOT));
    lcd.run("starts", &[], &[0, 8, 0, 0]).unwrap();
    show(&mut lcd, "Příliš horká 95%");
    assert_eq!(top_row(&lcd), "Příliš horká 95%");
}
