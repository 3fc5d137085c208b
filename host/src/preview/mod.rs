//! Pictures of the glass.

pub mod gif;
