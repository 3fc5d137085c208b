//! The runtime of the 5x8 chips, judged by the emulator's glass and by real bus bytes.

mod boards;
mod bytes;
mod charsets;
mod config;
mod faults;
mod font;
mod least_harm;
mod mapping;
mod modes;
mod newer_chips;
mod outside;
mod planner;
mod properties;
mod rig;
