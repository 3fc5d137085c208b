//! Unicode text on character LCDs, without `alloc`.
//!
//! Draw a whole screen, then flush it. Each character becomes a code of the chip's ROM or a glyph
//! in a CGRAM slot, only changes are sent, and the [`Report`] names every cell that is not exact.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcdtext::{Align, Error, Lcd, bus::Pcf8574, module};
//!
//! fn greet<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<bool, Error<I::Error>> {
//!     let mut lcd = Lcd::new(module::LCD2004, Pcf8574::new(i2c, 0x27), delay);
//!     lcd.row(0).print("Příliš horká voda");
//!     write!(lcd.row(1).align(Align::Right), "{} °C", 25).ok();
//!     Ok(lcd.flush()?.is_exact())
//! }
//! ```
//!
//! Nothing here has been tried on hardware: it rests on the datasheets and on a strict emulator.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "emulator")]
extern crate std;

mod character;
pub mod charset;
mod colour;
mod controller;
#[cfg(feature = "emulator")]
pub mod emulator;
mod error;
pub mod font;
pub mod glass;
mod health;
mod pins;
#[cfg(feature = "emulator")]
pub mod preview;
mod report;
#[cfg(feature = "romanize")]
mod romanizer;
mod screen;
mod text;
mod wait;
mod wide;
pub mod widget;

pub use character::{Lcd, bus, module, module::Module};
pub use colour::Colour;
pub use controller::{Chip, Vdd};
pub use error::{ConfigError, Error};
pub use report::{Cause, Clipped, Inexact, Report};
#[cfg(feature = "romanize")]
pub use romanizer::Romanizer;
pub use screen::{Align, Cursor, Region, Size, Wrap, Writer};
pub use text::{Policy, direction::Direction};
pub use wide::{ra8816, st7920};

/// For the host library, which is released together with this crate. No other may rely on it.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        character::{Repertoire, Shape},
        report::level,
        text::{Capitals, LIKENESSES, Likeness, cell_characters, for_tables as text},
    };
    #[cfg(feature = "romanize")]
    pub use crate::{
        romanizer::{Failure, failures},
        text::latin::{spell, spelt_letter, words},
    };
}

/// The Rust in the README and the manual runs as doctests.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident: $path:literal,)*) => {
            $(#[doc = include_str!($path)] mod $name {})*
        };
    }
    pages! {
        readme: "../README.md",
        backlights: "../docs/backlights.md",
        displays: "../docs/displays.md",
        emulator: "../docs/emulator.md",
        firmware: "../docs/firmware.md",
        from_hd44780_driver: "../docs/from-hd44780-driver.md",
        glyphs: "../docs/glyphs.md",
        languages: "../docs/languages.md",
        ra8816: "../docs/ra8816.md",
        modules: "../docs/modules.md",
        roms: "../docs/roms.md",
        st7920: "../docs/st7920.md",
        widgets: "../docs/layout-and-widgets.md",
    }
}
