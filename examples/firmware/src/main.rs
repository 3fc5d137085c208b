//! Shows localized screens through a recording I2C bus, on a Cortex-M0 or on the host.
#![cfg_attr(target_os = "none", no_std, no_main)]

#[cfg_attr(feature = "baseline", path = "baseline.rs")]
mod app;
#[cfg_attr(not(target_os = "none"), path = "host.rs")]
mod board;
mod recorder;
mod texts;

#[cfg(not(target_os = "none"))]
fn main() {
    assert!(app::show(&mut app::display()));
}
