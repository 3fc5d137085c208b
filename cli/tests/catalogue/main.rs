//! `lcdtext check` and `lcdtext export`, run as a user runs them.
#![cfg(feature = "command")]

mod advice;
mod c_export;
mod c_sources;
#[cfg(unix)]
mod c_tables;
mod findings;
mod formats;
mod fuzz;
mod guesses;
mod keyed;
mod library;
mod limits;
mod msgfmt;
mod plurals;
mod read;
mod refusals;
mod reports;
mod rust_export;
mod sketch;
mod support;
mod tables;
mod workbook;
mod xml;
