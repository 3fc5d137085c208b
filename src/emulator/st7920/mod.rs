//! A strict emulator of the ST7920, with the same ways as that of the 5x8 chips.
//!
//! It keeps the text, the slots and the graphics, and follows both instruction sets. Half-width
//! characters have the datasheet's dots. **Those of the full-width ones are not known**:
//! [`Unifont`] stands in for them.
//!
//! ```
//! use lcdtext::emulator::st7920::{Emulator, PinName};
//! use lcdtext::st7920::{LCD12864, Lcd, bus::Spi};
//!
//! let emulator = Emulator::new(&LCD12864);
//! let bus = Spi::new(emulator.spi(), emulator.pin(PinName::Cs));
//! let mut lcd = Lcd::new(LCD12864, bus, emulator.delay());
//! lcd.row(0).print("温度 25 °C");
//! lcd.flush()?;
//! assert_eq!(emulator.snapshot().rows()[0].trim_end(), "温度 25 °C");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod chip;
mod devices;
mod handle;
mod snapshot;

pub use board::PinName;
pub use devices::{Bare, Pin, Spi};
pub use handle::Emulator;
pub use snapshot::Snapshot;

pub use super::wide::{text::Origin, unifont::Unifont};
