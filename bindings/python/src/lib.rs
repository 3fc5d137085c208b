//! `lcdtext._native`: the host library with Python's values and exceptions. The package's Python
//! files give it the shape that users see, and `_native.pyi` lists what they may call.

mod border;
mod display;
mod driver;
mod emulator;
#[cfg(target_os = "linux")]
mod gpio;
mod jobs;
mod screen;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[cfg(target_os = "linux")]
    #[pymodule_export]
    use crate::gpio::Lines;
    #[pymodule_export]
    use crate::{
        display::{Display, Style, display_names, settings},
        driver::Driver,
        emulator::{Player, Preview},
        jobs::{Catalogue, command, explain, glyphs, rom_characters},
        screen::Screen,
    };
}
