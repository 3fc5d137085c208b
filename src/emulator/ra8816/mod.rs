//! A strict emulator of the RA8816, with the same ways as that of the 5x8 chips.
//!
//! It keeps the registers, the display RAM, the scroll buffer and the slots. Where the datasheet
//! is silent it does what `docs/ra8816.md` assumes, so it cannot show that an assumption is true.
//! **The dots of the ROM are not known**: [`Unifont`] stands in for them.
//!
//! ```
//! use lcdtext::emulator::ra8816::{Emulator, Interface, PinName};
//! use lcdtext::ra8816::{self, Lcd, Module, bus::{Serial, ThreeWire}};
//!
//! const PANEL: Module<16> = Module::new(64, 32, &ra8816::GB);
//! let emulator = Emulator::new(&PANEL).with_interface(Interface::ThreeWire);
//! let [cs, sck, sda] = [PinName::Cs, PinName::Sck, PinName::Sda].map(|name| emulator.pin(name));
//! let mut lcd = Lcd::new(PANEL, Serial::new(cs, sck, ThreeWire(sda)), emulator.delay());
//! lcd.row(0).print("温度 25");
//! lcd.flush()?;
//! assert_eq!(emulator.snapshot().rows(), ["温度 25 ", "        "]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod advice;
mod board;
mod chip;
mod devices;
mod handle;
mod keys;
mod map;
mod memory;
mod parallel;
mod picture;
mod scroll;
mod serial;
mod snapshot;

pub use board::{Interface, PinName};
pub use devices::{Bare, I2c, Pin};
pub use handle::Emulator;
pub use snapshot::Snapshot;

pub use super::wide::{text::Origin, unifont::Unifont};
