//! A kiln's status screen in three languages, on an emulated 16x2.

use std::error::Error;

use lcdtext::{
    Lcd, Module,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    module,
};
use messages::{Language, Message};

mod messages {
    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

/// Links neither the built-in fonts nor the whole code page.
const PANEL: Module<32> = module::LCD1602.charset(&messages::CHARSET).fonts(&[&messages::FONT]);

fn main() -> Result<(), Box<dyn Error>> {
    let emulator = Emulator::new(&module::LCD1602.fonts(lcdtext::font::ALL));
    let backpack = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
    let mut lcd = Lcd::new(PANEL, backpack, emulator.delay());
    let (percent, minutes) = (75, 3);
    for &language in Language::ALL {
        write!(lcd.row(0), "{}", Message::Power.with(language, &[&percent]))?;
        write!(lcd.row(1), "{}", Message::MinutesLeft.plural(language, minutes, &[&minutes]))?;
        lcd.flush()?;
        for row in emulator.snapshot().rows() {
            println!("{} |{row}|", language.tag());
        }
    }
    Ok(())
}
