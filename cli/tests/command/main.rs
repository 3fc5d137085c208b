//! The `lcdtext` command, run as a user runs it.
#![cfg(feature = "command")]

mod boards;
mod captures;
mod decode;
mod encode;
mod files;
mod layout;
mod lists;
mod newer_chips;
mod preview;
mod ra8816;
mod run;
mod scripts;
mod slips;
mod st7920;
mod usage;
mod widgets;
