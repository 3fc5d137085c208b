//! `lcdtext check` and `lcdtext export`, run as a user runs them.
#![cfg(feature = "command")]

mod c_export;
mod findings;
mod formats;
mod fuzz;
mod refusals;
mod reports;
mod rust_export;
mod support;
