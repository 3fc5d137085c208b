//! The emulator of the 5x8 chips and the previews, against the datasheets and against drivers.

mod buses;
mod expanders;
mod faults;
mod instructions;
mod notes;
mod old_hal;
mod pcf2116;
mod peers;
mod pictures;
mod reading;
mod roms;
mod support;
mod terminal;
mod violations;
