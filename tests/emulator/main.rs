//! The emulator of the 5x8 chips, against the datasheets and against drivers.

mod buses;
