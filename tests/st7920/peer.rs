//! Other drivers' bytes, in our emulator.

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_8X13},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};
use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use lcdtext::{
    emulator::{
        Violation,
        st7920::{Emulator, PinName},
    },
    st7920::Module,
};

use crate::rig::*;

/// The crate draws its text in the graphics, with a font that lets the emulator read it back.
fn show_with_the_st7920_crate(clock_hz: u32) -> Emulator {
    static MODULE: Module = GB.fonts(&[&FONT_8X13]).drawing(lcdtext::st7920::Drawing::Everything);
    let chip = Emulator::new(&MODULE).lenient();
    let (reset, cs) = (chip.pin(PinName::Reset), chip.pin(PinName::Cs));
    let mut driver = st7920::ST7920::new(chip.spi().clock_hz(clock_hz), reset, Some(cs), false);
    driver.init(&mut chip.delay()).unwrap();
    let style = MonoTextStyle::new(&FONT_8X13, BinaryColor::On);
    for (text, x, y) in [("Hello", 0, 13), ("world", 88, 61)] {
        Text::with_baseline(text, Point::new(x, y), style, Baseline::Alphabetic)
            .draw(&mut driver)
            .unwrap();
    }
    driver.flush(&mut chip.delay()).unwrap();
    chip
}

#[test]
fn the_st7920_crate_shows_its_text() {
    let chip = show_with_the_st7920_crate(250_000);
    assert_eq!(lines(&chip.snapshot()), ["Hello", "", "", "           world"]);
    assert_eq!(chip.violations(), []);
}

/// It waits for nothing but the bus.
#[test]
fn the_st7920_crate_is_too_fast_for_the_datasheet_at_a_higher_clock() {
    let violations = show_with_the_st7920_crate(600_000).violations();
    assert!(!violations.is_empty());
    assert!(violations.iter().all(|violation| matches!(violation, Violation::Busy { .. })));
}

/// Klipper sends one start byte for a run, and leaves DL clear.
#[test]
fn klippers_start_and_runs_show_their_text() {
    let chip = Emulator::new(&GB);
    let send = |start: u8, bytes: &[u8]| {
        let nibbles = bytes.iter().flat_map(|byte| [byte & 0xF0, byte << 4]);
        chip.spi()
            .clock_hz(150_000)
            .write(&Vec::from_iter([start].into_iter().chain(nibbles)))
            .unwrap();
    };
    chip.delay().delay_ms(40);
    send(0xF8, &[0x24, 0x40, 0x02, 0x26, 0x22, 0x02, 0x06, 0x0C]);
    send(0xF8, &[0x88]);
    send(0xFA, b"Ready \x1A ");
    send(0xF8, &[0x26]);
    for y in 0..32 {
        send(0xF8, &[0x80 + y, 0x80]);
        send(0xFA, &[0; 32]);
    }
    assert_eq!(lines(&chip.snapshot()), ["", "", "Ready →", ""]);
}
