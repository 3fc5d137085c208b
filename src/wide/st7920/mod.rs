//! The ST7920: Chinese, mixed-width text and graphics, on the 128x64 glass of most 3D printers.
//!
//! It is drawn on like the other chips, in half-width cells. Whatever its ROM and its four slots
//! cannot show is drawn from fonts into its graphics, so no screen runs out of slots.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use lcdtext::st7920::{self, Lcd, bus::Serial};
//!
//! fn greet<P: OutputPin>([cs, sclk, sid]: [P; 3], delay: impl DelayNs) -> Result<bool, lcdtext::Error<P::Error>> {
//!     let mut lcd = Lcd::new(st7920::LCD12864, Serial::new(cs, sclk, sid), delay);
//!     lcd.row(0).inverse().print("温度设置");
//!     write!(lcd.row(1), "Düse {} °C", 215).ok();
//!     Ok(lcd.flush()?.is_exact())
//! }
//! ```
//!
//! `docs/st7920.md` lists what is assumed.

pub mod bus;
mod engine;
mod lcd;
pub(crate) mod module;
mod plan;
mod stream;

pub use lcd::Lcd;
pub use module::{BIG5, GB, LCD12864, Module};

#[cfg(feature = "graphics")]
pub use super::canvas::Canvas;
pub use super::font::{Font, Glyph, GlyphSource, TextSize};
pub use super::page::{CodePage, Rom};
pub use super::shape::Drawing;
