//! Messages for people. Users' text never gets to steer the terminal.

use std::{fmt::Display, io::Write};

pub use lcdtext_host::escape::escape;

use crate::Failure;

/// Writes one escaped line on standard error.
pub fn say(line: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "{}", escape(&line.to_string()));
}

/// Says the first `most` of the lines, each after `label`, and then how many `things` are left.
pub fn say_some(label: &str, lines: impl Iterator<Item = String>, most: usize, things: &str) {
    for line in lcdtext_host::names::some(lines, most, things) {
        say(format_args!("{label}: {line}"));
    }
}

/// Says what is not as it should be: as warnings, or if `strict` as the errors that end the run.
pub fn tell(findings: &[String], strict: bool) -> Result<(), Failure> {
    let label = if strict { "error" } else { "warning" };
    findings.iter().for_each(|line| say(format_args!("{label}: {line}")));
    if strict && !findings.is_empty() { Err(Failure::Findings) } else { Ok(()) }
}

/// Lines whose cells stand in columns, two spaces apart.
pub fn table<const N: usize>(rows: &[[String; N]]) -> String {
    let rows = Vec::from_iter(rows.iter().map(|row| row.each_ref().map(|cell| escape(cell))));
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths: [usize; N] = std::array::from_fn(|column| width(column).unwrap_or(0));
    let mut table = String::new();
    for row in rows {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  "));
        table += cells.collect::<String>().trim_end();
        table.push('\n');
    }
    table
}
