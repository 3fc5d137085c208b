//! A big-digit clock on a 16x2 module, which shows the temperature in between.
//!
//! `cargo run --example clock -- FOLDER` writes `clock.png`.

mod host;

use lcdtext::{
    Align, Lcd, Module, Region,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    module,
    preview::{Picture, Theme},
    widget::BigDigits,
};

const PANEL: Module<32> = module::LCD1602;

fn draw_time(mut screen: Region<'_>, (hour, minute, second): (u8, u8, u8)) {
    let colon = if second % 2 == 0 { ':' } else { ' ' };
    screen.draw(BigDigits::new(format_args!("{hour:2}{colon}{minute:02}")));
}

fn draw_temperature(screen: Region<'_>, tenths: i16) {
    let sign = if tenths < 0 { "-" } else { "" };
    let (degrees, tenth) = (tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10);
    screen.align(Align::Right).draw(BigDigits::new(format_args!("{sign}{degrees}.{tenth} °C")));
}

fn main() -> host::Result {
    // On a board, the bus and the delay come from its HAL.
    let emulator = Emulator::new(&PANEL);
    let (i2c, delay) = (emulator.pcf8574(0x27, PinMap::YWROBOT), emulator.delay());
    let mut lcd = Lcd::new(PANEL, Pcf8574::new(i2c, 0x27), delay);

    let mut frames = Vec::new();
    for (time, tenths) in [((12, 48, 0), 235), ((7, 9, 30), -64)] {
        draw_time(lcd.screen(), time);
        lcd.flush()?;
        frames.push(emulator.snapshot().frame());

        draw_temperature(lcd.screen(), tenths);
        lcd.flush()?;
        frames.push(emulator.snapshot().frame());
    }
    let picture = Picture::new().theme(Theme::WhiteOnBlue).scale(5).columns(2);
    host::save("clock.png", &picture.png(&frames)?)
}
