//! The part that a real product would have too.

use lcdtext::{Align, Direction, Lcd, Module, bus::Pcf8574, font, module};

use crate::{recorder::Recorder, texts::SCREENS};

// Katakana needs no font here, since the ROM has it.
const PANEL: Module<80> = module::LCD2004.fonts(if cfg!(feature = "alphabets") {
    &[&font::LATIN, &font::LATIN_EXTRA, &font::VIETNAMESE, &font::GREEK, &font::CYRILLIC]
} else {
    &[&font::LATIN]
});

pub type Display = Lcd<Pcf8574<Recorder>, Recorder, 80>;

pub fn display() -> Display {
    const SCRIPTS: Module<80> =
        PANEL.fonts(&[&font::LATIN, &font::HEBREW, &font::ARABIC]).direction(Direction::Auto);
    let panel = if cfg!(feature = "right-to-left") { SCRIPTS } else { PANEL };
    Lcd::new(panel, Pcf8574::new(Recorder, 0x27), Recorder)
}

/// Shows each screen in turn, and says whether all were sent and fitted.
#[inline(never)]
pub fn show(lcd: &mut Display) -> bool {
    SCREENS.iter().all(|texts| {
        draw(lcd, texts);
        lcd.flush().is_ok_and(|report| report.fits())
    })
}

#[inline(never)]
fn draw(lcd: &mut Display, [title, message, reading]: &[&str; 3]) {
    lcd.row(0).align(Align::Center).print(title);
    lcd.screen().rows(1..3).print(message);
    lcd.row(3).align(Align::Right).print(reading);
}
