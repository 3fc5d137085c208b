//! The `lcdtext` command.

fn main() {}
