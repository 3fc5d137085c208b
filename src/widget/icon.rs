//! Icons, which are ordinary characters: print them, or put them in any text.
//!
//! Name [`font::ICONS`](crate::font::ICONS) among the display's fonts. Each icon on the screen
//! takes a slot, unless the ROM has it.
//!
//! ```
//! use lcdtext::{Lcd, Module, font, module, widget::icon};
//!
//! const PANEL: Module<32> = module::LCD1602.fonts(&[&font::LATIN, &font::ICONS]);
//! let mut lcd = Lcd::new(PANEL, (), ());
//! let (millivolts, dbm) = (3_850, -71);
//! let battery = icon::battery(millivolts, 3_300..=4_200);
//! write!(lcd.row(0), "{battery} {} {}", icon::signal(dbm, -100..=-50), icon::BELL)?;
//! # Ok::<(), core::fmt::Error>(())
//! ```

use core::ops::RangeInclusive;

use super::scale::Scale;

/// A bell.
pub const BELL: char = '🔔';
/// A closed padlock.
pub const LOCKED: char = '🔒';
/// An open padlock.
pub const UNLOCKED: char = '🔓';
/// A thermometer.
pub const THERMOMETER: char = '🌡';
/// A drop of water.
pub const DROP: char = '💧';

/// A battery at one of six levels, U+E100 to U+E105. It is empty only at or below the start of the
/// range, and full only at or above its end.
pub fn battery(value: i32, range: RangeInclusive<i32>) -> char {
    level('\u{E100}'..='\u{E105}', value, range)
}

/// Signal strength at one of five levels, U+E110 to U+E114. At or below the start of the range it
/// shows a cross.
pub fn signal(value: i32, range: RangeInclusive<i32>) -> char {
    level('\u{E110}'..='\u{E114}', value, range)
}

fn level(icons: RangeInclusive<char>, value: i32, range: RangeInclusive<i32>) -> char {
    let (empty, full) = icons.into_inner();
    let step = Scale::new(range).step(value, (full as u32).abs_diff(empty as u32) as usize);
    char::from_u32(empty as u32 + step as u32).unwrap_or(full)
}
