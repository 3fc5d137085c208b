//! Unicode text on character LCDs.
#![no_std]

pub mod charset;
mod error;
pub mod font;
pub mod glass;
pub mod module;

pub use error::{ConfigError, Error};
pub use module::{Chip, Module, Policy};
