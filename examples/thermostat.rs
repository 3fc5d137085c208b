//! A thermostat in five languages on a common 20x4 module with the Japanese ROM. Where a screen
//! wants more than the eight slots, the flush falls back on capitals and says so.
//!
//! `cargo run --example thermostat -- FOLDER` writes `thermostat.png`.

mod host;

use core::fmt;

use lcdtext::{
    Lcd, Module, Region,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    font, module,
    preview::Picture,
    widget::{Bar, Field, icon},
};

const PANEL: Module<80> =
    module::LCD2004.fonts(&[&font::LATIN, &font::GREEK, &font::CYRILLIC, &font::ICONS]);

struct Language {
    room: &'static str,
    now: &'static str,
    target: &'static str,
    heating: &'static str,
    decimal_mark: char,
}

#[rustfmt::skip]
const LANGUAGES: [Language; 5] = [
    Language { room: "Living room", now: "Now", target: "Target", heating: "Heating", decimal_mark: '.' },
    Language { room: "Obývací pokoj", now: "Nyní", target: "Požadováno", heating: "Topení", decimal_mark: ',' },
    Language { room: "Комната", now: "Сейчас", target: "Уставка", heating: "Нагрев", decimal_mark: ',' },
    Language { room: "Σαλόνι", now: "Τώρα", target: "Στόχος", heating: "Θέρμανση", decimal_mark: ',' },
    Language { room: "リビング", now: "シツオン", target: "セッテイ", heating: "ダンボウ", decimal_mark: '.' },
];

struct Thermostat {
    /// In tenths of a degree.
    measured: u16,
    target: u16,
    valve_percent: i32,
}

/// Tenths of a degree, and the language's decimal mark.
struct Celsius(u16, char);

impl fmt::Display for Celsius {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}°C", self.0 / 10, self.1, self.0 % 10)
    }
}

/// Draws the whole screen. The flush works out what has changed, and which glyphs to load.
fn draw(mut screen: Region<'_>, state: &Thermostat, words: &Language) {
    let celsius = |tenths| Celsius(tenths, words.decimal_mark);
    screen.reborrow().row(0).draw(Field::new(words.room, icon::THERMOMETER));
    screen.reborrow().row(1).draw(Field::new(words.now, celsius(state.measured)));
    screen.reborrow().row(2).draw(Field::new(words.target, celsius(state.target)));
    screen.reborrow().row(3).columns(..9).print(words.heating);
    screen.row(3).columns(9..).draw(Bar::new(state.valve_percent, 0..=100));
}

fn main() -> host::Result {
    // On a board, the bus and the delay come from its HAL.
    let emulator = Emulator::new(&PANEL);
    let (i2c, delay) = (emulator.pcf8574(0x27, PinMap::YWROBOT), emulator.delay());
    let mut lcd = Lcd::new(PANEL, Pcf8574::new(i2c, 0x27), delay);

    let mut state = Thermostat { measured: 184, target: 215, valve_percent: 96 };
    let mut frames = Vec::new();
    for language in LANGUAGES.iter().cycle().take(6) {
        draw(lcd.screen(), &state, language);
        let report = lcd.flush()?;
        println!(
            "{} slots, exact: {}: {}",
            report.slots_needed(),
            report.is_exact(),
            language.room
        );
        frames.push(emulator.snapshot().frame());
        state.measured += 6;
        state.valve_percent -= 17;
    }
    host::save("thermostat.png", &Picture::new().scale(4).columns(2).png(&frames)?)
}
