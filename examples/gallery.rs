//! The other widgets, a screen each: a menu, a sparkline, icons with vertical bars, and a canvas.
//!
//! `cargo run --example gallery -- FOLDER` writes `gallery.png`.

mod host;

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle},
};
use lcdtext::{
    Cursor, Lcd, Module, Region,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    font, module,
    preview::Picture,
    widget::{Bar, Canvas, Field, Menu, Sparkline, Widget, icon},
};

const PANEL: Module<32> = module::LCD1602.fonts(&[&font::LATIN, &font::ICONS]);

fn menu(screen: Region<'_>) {
    let items: [&dyn Widget; 3] =
        [&"Zurück", &Field::new("Lautstärke", 12), &Field::new("Tastensperre", icon::LOCKED)];
    screen.ellipsis().draw(Menu::new(&items, 1).editing(0, Cursor::Underline));
}

fn sparkline(mut screen: Region<'_>) {
    let ppm: [u16; 11] = [430, 460, 540, 680, 850, 1010, 1120, 900, 640, 560, 610];
    screen.reborrow().columns(..11).draw(Sparkline::new(ppm));
    screen.columns(13..).print("610\nppm");
}

fn gauges(mut screen: Region<'_>) {
    let (battery, signal) = (icon::battery(60, 0..=100), icon::signal(-60, -100..=-50));
    write!(screen.reborrow().row(0), "{battery} {signal} {} {}", icon::BELL, icon::UNLOCKED).ok();
    write!(screen.reborrow().row(1), "{} 45%", icon::DROP).ok();
    for (column, level) in [(11, 80), (13, 55), (15, 25)] {
        screen.reborrow().columns(column..=column).draw(Bar::new(level, 0..=100).vertical());
    }
}

fn canvas(mut screen: Region<'_>) {
    let mut dial = Canvas::<3, 2>::new();
    let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let Ok(()) = Circle::new(Point::zero(), 15).into_styled(stroke).draw(&mut dial);
    let Ok(()) = Line::new(Point::new(7, 7), Point::new(10, 4)).into_styled(stroke).draw(&mut dial);
    screen.reborrow().columns(..3).draw(&dial);
    screen.columns(5..).print("Wind NE\n14 km/h");
}

fn main() -> host::Result {
    // On a board, the bus and the delay come from its HAL.
    let emulator = Emulator::new(&PANEL);
    let (i2c, delay) = (emulator.pcf8574(0x27, PinMap::YWROBOT), emulator.delay());
    let mut lcd = Lcd::new(PANEL, Pcf8574::new(i2c, 0x27), delay);

    let mut frames = Vec::new();
    for draw in [menu, sparkline, gauges, canvas] {
        lcd.screen().clear();
        lcd.screen().hide_cursor();
        draw(lcd.screen());
        let report = lcd.flush()?;
        println!("{} slots, exact: {}", report.slots_needed(), report.is_exact());
        frames.push(emulator.snapshot().frame());
    }
    host::save("gallery.png", &Picture::new().scale(5).columns(2).png(&frames)?)
}
