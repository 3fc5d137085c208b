//! Messages for people. Users' text never gets to steer the terminal.

use std::{fmt::Display, io::Write};

pub use lcdtext_cli::escape::{escape, steers};

/// Writes one escaped line on standard error.
pub fn say(line: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "{}", escape(&line.to_string()));
}

/// Says the first `most` of the lines, each after `label`, and then how many `things` are left.
pub fn say_some(label: &str, mut lines: impl Iterator<Item = String>, most: usize, things: &str) {
    lines.by_ref().take(most).for_each(|line| say(format_args!("{label}: {line}")));
    if let left @ 1.. = lines.count() {
        say(format_args!("{label}: and {left} more of the {things}"));
    }
}

/// A number and its noun: "1 cell", "2 cells".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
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
