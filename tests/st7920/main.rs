//! The ST7920, through real bus traffic into its emulator.

mod buses;
mod faults;
#[path = "../ra8816/futures.rs"]
mod futures;
mod layout;
mod peer;
mod property;
mod rig;
mod strictness;
mod text;
