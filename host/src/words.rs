//! Wording that the messages for people share.

use std::mem::discriminant;

use crate::escape::escape;

/// A number and its noun: "1 cell", "2 cells".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The first `most` of the lines, and then one that says how many `things` are left.
pub fn some(mut lines: impl Iterator<Item = String>, most: usize, things: &str) -> Vec<String> {
    let mut first = Vec::from_iter(lines.by_ref().take(most));
    if let left @ 1.. = lines.count() {
        first.push(format!("and {left} more of the {things}"));
    }
    first
}

/// Lines whose cells stand in columns, two spaces apart.
pub fn table(rows: &[impl AsRef<[String]>]) -> String {
    let escaped = |row: &[String]| Vec::from_iter(row.iter().map(|cell| escape(cell)));
    let rows = Vec::from_iter(rows.iter().map(|row| escaped(row.as_ref())));
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths = Vec::from_iter((0..rows.first().map_or(0, Vec::len)).filter_map(width));
    let mut table = String::new();
    for row in rows {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  "));
        table += cells.collect::<String>().trim_end();
        table.push('\n');
    }
    table
}

/// The values grouped by their enum's variant, in the order in which each variant first occurs.
pub(crate) fn by_kind<T>(values: &[T]) -> Vec<Vec<&T>> {
    let mut kinds: Vec<Vec<&T>> = Vec::new();
    for value in values {
        match kinds.iter_mut().find(|kind| discriminant(kind[0]) == discriminant(value)) {
            Some(kind) => kind.push(value),
            None => kinds.push(vec![value]),
        }
    }
    kinds
}
