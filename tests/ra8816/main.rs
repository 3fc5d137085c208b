//! The RA8816, through real bus traffic into its emulator.

mod buses;
mod control;
mod faults;
mod fonts;
mod futures;
mod graphics;
mod input;
mod layers;
mod marquee;
mod pages;
mod power;
mod property;
mod readback;
mod rig;
mod strictness;
mod text;
