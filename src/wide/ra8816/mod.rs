//! The RA8816: Chinese, mixed-width text and graphics on up to 144 by 64 dots.
//!
//! It is drawn on like the 5x8 chips, in half-width cells. Whatever its ROM lacks is drawn from
//! fonts, so no screen runs out of slots.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use lcdtext::ra8816::{self, Lcd, Module, bus::{Serial, ThreeWire}};
//!
//! const PANEL: Module<72> = Module::new(144, 64, &ra8816::GB);
//!
//! fn greet<P: OutputPin>([cs, sck, sda]: [P; 3], delay: impl DelayNs) -> Result<bool, lcdtext::Error<P::Error>> {
//!     let mut lcd = Lcd::new(PANEL, Serial::new(cs, sck, ThreeWire(sda)), delay);
//!     lcd.row(0).inverse().print("温度设置");
//!     write!(lcd.row(1), "喷嘴 {} ℃", 215).ok();
//!     Ok(lcd.flush()?.is_exact())
//! }
//! ```
//!
//! The datasheet leaves much open. `docs/ra8816.md` lists what is assumed.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
pub mod bus;
mod control;
mod engine;
mod lcd;
mod marquee;
pub(crate) mod module;
mod registers;
mod stream;

pub use control::{
    Area, Bias, BoosterClock, Control, Debounce, Direction, Key, KeyPulse, KeyScan, Mirror, Ratio,
    Scroll, Status, Supply,
};
pub use lcd::Lcd;
pub use marquee::Marquee;
pub use module::Module;

#[cfg(feature = "graphics")]
pub use super::canvas::Canvas;
pub use super::font::{Font, Glyph, GlyphSource, TextSize};
pub use super::page::{ASCII_BIG1, ASCII_BIG2, ASCII_SMALL, BIG5, CodePage, GB, Rom};
pub use super::shape::Drawing;
