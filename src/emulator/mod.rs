//! Strict emulators of the chips, fed through the embedded-hal traits.
//!
//! An [`Emulator`] hands out devices that firmware drives as it would the hardware, and rejects what
//! the chip would get wrong. A [`Snapshot`] is what the glass then shows.
//!
//! ```
//! use lcdtext::bus::{Pcf8574, PinMap};
//! use lcdtext::{Lcd, emulator::Emulator, module};
//!
//! let emulator = Emulator::new(&module::LCD1602);
//! let backpack = emulator.pcf8574(0x27, PinMap::YWROBOT);
//! let mut lcd = Lcd::new(module::LCD1602, Pcf8574::new(backpack, 0x27), emulator.delay());
//! lcd.row(0).print("Žluťoučký kůň");
//! lcd.flush()?;
//! assert_eq!(emulator.snapshot().rows(), ["Žluťoučký kůň   ", "                "]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod cell;
mod chips;
mod controller;
mod devices;
mod handle;
mod lines;
mod model;
mod panel;
mod parallel;
mod port;
pub mod ra8816;
mod reader;
mod redrawn;
mod rom;
mod snapshot;
pub mod st7920;
mod target;
mod timing;
mod violation;
mod wide;

pub use cell::{Cell, Origin};
pub use devices::{Bare, Delay, I2c, Pin, PinName, Spi};
pub use handle::Emulator;
pub use rom::{Evidence, Rom, RomCell};
pub use snapshot::Snapshot;
pub use violation::{BusError, Violation};
