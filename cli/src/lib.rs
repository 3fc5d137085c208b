//! Catalogue checking and export, for build scripts.

#[cfg(feature = "command")]
mod commands;
#[cfg(feature = "command")]
mod destination;
#[cfg(feature = "command")]
mod device;
#[cfg(feature = "command")]
mod failure;
#[cfg(feature = "command")]
mod input;
#[cfg(feature = "command")]
mod options;
#[cfg(feature = "command")]
mod output;
#[cfg(feature = "command")]
mod preview;
#[cfg(feature = "command")]
mod run;
#[cfg(feature = "command")]
mod terminal;

#[cfg(feature = "command")]
use failure::Failure;
#[doc(hidden)]
pub use lcdtext_host::released::{fonts, models};
pub use lcdtext_host::{Catalogue, Display, Error, Finding, Kind, Layout, Panel, Reader};
/// For the binary, and for the Python package, which carries the command too.
#[cfg(feature = "command")]
#[doc(hidden)]
pub use {device::explain, output::write, run::run};
