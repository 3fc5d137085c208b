//! A music player on the Midas MC22005A6W, with a title that is too long for its row.
//!
//! `cargo run --example player -- FOLDER` writes `player.png`, which is animated.

mod host;

use core::time::Duration;

use lcdtext::{
    Align, Lcd, Module, Region,
    bus::I2c,
    emulator::Emulator,
    font, module,
    preview::{Picture, Pitch},
    widget::{Bar, Marquee, icon},
};

const PANEL: Module<40> = module::MC22005A6W.fonts(&[&font::LATIN, &font::SYMBOLS, &font::ICONS]);
const TICKS_PER_SECOND: u32 = 3;

const TITLE: &str = "Antonín Dvořák - Měsíčku na nebi hlubokém";
const LENGTH_SECONDS: i32 = 95;

fn title_row(screen: Region<'_>) -> Region<'_> {
    screen.row(0).columns(..18)
}

fn title(tick: u32) -> Marquee<'static> {
    Marquee::new(TITLE, tick).gap(4).pause(5)
}

fn draw(mut screen: Region<'_>, tick: u32, seconds: i32, battery_millivolts: i32) {
    title_row(screen.reborrow()).draw(title(tick));
    let battery = icon::battery(battery_millivolts, 3_300..=4_200);
    write!(screen.reborrow().row(0).columns(19..), "{battery}").ok();

    let mut status = screen.row(1);
    status.reborrow().columns(..2).print("▶");
    status.reborrow().columns(2..15).draw(Bar::new(seconds, 0..=LENGTH_SECONDS));
    write!(status.columns(15..).align(Align::Right), "{}:{:02}", seconds / 60, seconds % 60).ok();
}

fn main() -> host::Result {
    // On a board, the bus and the delay come from its HAL.
    let emulator = Emulator::new(&PANEL);
    let mut lcd = Lcd::new(PANEL, I2c::new(emulator.i2c(0x3C), 0x3C), emulator.delay());

    let mut frames = Vec::new();
    for tick in 0..title(0).period(title_row(lcd.screen())) {
        draw(lcd.screen(), tick, 52 + (tick / TICKS_PER_SECOND) as i32, 3_850);
        let report = lcd.flush()?;
        if !report.is_exact() {
            println!("tick {tick}: {report:?}");
        }
        frames.push(emulator.snapshot().frame().with_pitch(Pitch::MC22005A6W));
    }
    let each = Duration::from_secs(1) / TICKS_PER_SECOND;
    host::save("player.png", &Picture::new().scale(6).animated_png(&frames, each)?)
}
