//! Bytes and time on a PCF8574 backpack at 100 kHz with a 20x4, beside two other drivers.
//!
//! `cargo bench --bench bytes -- [FILE]` also plays the file's lines, four to a screen. Every driver
//! is handed whole screens, and the emulator counts its bytes and checks its glass.

#[path = "../tests/emulator/old_hal.rs"]
mod old_hal;

use std::error::Error;

use embedded_hal::delay::DelayNs;
use hd44780_driver::HD44780;
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcdtext::{
    Lcd,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    module::LCD2004,
};
use old_hal::Old;

const ADDRESS: u8 = 0x27;
const ROW_STARTS: [u8; 4] = [0x00, 0x40, 0x14, 0x54];

/// Four rows of twenty characters.
type Screen = Vec<String>;
type Driver = Box<dyn FnMut(&Screen)>;
type Start = fn(&Emulator) -> Driver;

fn lcdtext(chip: &Emulator) -> Driver {
    let bus = Pcf8574::new(chip.pcf8574(ADDRESS, PinMap::YWROBOT), ADDRESS);
    let mut lcd = Lcd::new(LCD2004, bus, chip.delay());
    Box::new(move |screen| {
        screen.iter().enumerate().for_each(|(row, text)| lcd.row(row).print(text));
        lcd.flush().unwrap();
    })
}

fn hd44780_driver(chip: &Emulator) -> Driver {
    let mut delay = Old(chip.delay());
    let mut lcd =
        HD44780::new_i2c(Old(chip.pcf8574(ADDRESS, PinMap::YWROBOT)), ADDRESS, &mut delay).unwrap();
    Box::new(move |screen| {
        for (start, text) in ROW_STARTS.into_iter().zip(screen) {
            lcd.set_cursor_pos(start, &mut delay).unwrap();
            lcd.write_str(text, &mut delay).unwrap();
        }
    })
}

fn i2c_character_display(chip: &Emulator) -> Driver {
    let i2c = chip.pcf8574(ADDRESS, PinMap::YWROBOT);
    let mut lcd = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd20x4, chip.delay());
    lcd.init().unwrap();
    Box::new(move |screen| {
        for (row, text) in (0..).zip(screen) {
            lcd.set_cursor(0, row).unwrap().print(text).unwrap();
        }
    })
}

fn screen(rows: &[&str]) -> Screen {
    rows.iter().map(|row| format!("{row:20.20}")).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let blank = screen(&[""; 4]);
    let reading = |celsius| screen(&["Boiler", &format!("Water {celsius} C"), "Pump on", "Menu"]);
    let mut cases = vec![
        ("80 new characters".to_owned(), blank.clone(), vec![screen(&["abcdefghijklmnopqrst"; 4])]),
        ("one digit changed".to_owned(), reading(45), vec![reading(46)]),
        ("nothing changed".to_owned(), reading(45), vec![reading(45)]),
    ];
    for path in std::env::args().skip(1).filter(|word| word != "--bench") {
        let text = std::fs::read_to_string(&path)?;
        let screens: Vec<_> =
            text.lines().collect::<Vec<_>>().chunks_exact(4).map(screen).collect();
        cases.push((format!("{} screens of {path}", screens.len()), blank.clone(), screens));
    }
    let drivers: [(&str, Start); 3] = [
        ("lcdtext", lcdtext),
        ("hd44780-driver", hd44780_driver),
        ("i2c-character-display", i2c_character_display),
    ];
    for (case, first, screens) in &cases {
        println!("{case}");
        for (name, start) in drivers {
            let chip = Emulator::new(&LCD2004).lenient();
            chip.delay().delay_ms(50);
            let mut show = start(&chip);
            show(first);
            let (bytes, time) = (chip.bus_bytes(), chip.elapsed());
            let is_wrong = |screen: &&Screen| {
                show(screen);
                chip.snapshot().rows() != **screen
            };
            let wrong = screens.iter().filter(is_wrong).count();
            let (bytes, millis) =
                (chip.bus_bytes() - bytes, (chip.elapsed() - time).as_secs_f64() * 1e3);
            println!(
                "  {name:22} {bytes:7} bytes {millis:9.1} ms {wrong:4} screens differ from their text"
            );
        }
    }
    Ok(())
}
