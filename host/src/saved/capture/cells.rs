//! The cells of Saleae's tables: bytes in any of its radixes, and times.

use super::Time;
use crate::{Error, names::shortened};

const LONGEST_CELL: usize = 256;
const MOST_CELLS: usize = 256;

/// The cells of a line. Logic 1 does not quote a `"` that is data, so a lone one is a cell.
pub fn split(mut line: &str, delimiter: char) -> Vec<&str> {
    let (mut cells, closer) = (Vec::new(), format!("\"{delimiter}"));
    loop {
        let quoted = line.trim_start_matches(' ').strip_prefix('"').and_then(|inside| {
            let inside_of_last = || Some((inside.trim_end().strip_suffix('"')?, None));
            // The search is short, so that a line of lone quotes is not read over and over.
            let ends = inside.char_indices().take(LONGEST_CELL).map(|(at, _)| at);
            let end = { ends }.find(|&at| inside[at..].starts_with(&closer));
            end.map(|at| (&inside[..at], Some(&inside[at + closer.len()..])))
                .or_else(inside_of_last)
        });
        let plain = || line.split_once(delimiter).map_or((line, None), |(a, b)| (a, Some(b)));
        let (cell, rest) = quoted.unwrap_or_else(plain);
        // Logic 2 writes the byte 0x20 as a bare space.
        cells.push(if cell == " " { cell } else { cell.trim() });
        match rest.filter(|_| cells.len() < MOST_CELLS) {
            Some(rest) => line = rest,
            None => return cells,
        }
    }
}

/// How a file writes the bytes that have no `0x` or `0b`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Radix {
    #[default]
    Decimal,
    Hexadecimal,
    Ascii,
}

impl Radix {
    /// What one cell proves. The greatest of a file's cells is the file's radix.
    pub fn of(cell: &str) -> Self {
        let all = |radix| cell.chars().all(|digit| digit.is_digit(radix));
        match cell.len() {
            _ if prefixed(cell).is_some() => Self::Decimal,
            2 if all(16) && (!all(10) || cell.starts_with('0')) => Self::Hexadecimal,
            _ if !all(10) && ascii(cell).is_some() => Self::Ascii,
            _ => Self::Decimal,
        }
    }

    pub fn byte(self, cell: &str) -> Result<u8, Error> {
        let bare = || match self {
            Self::Decimal => cell.parse().ok(),
            Self::Hexadecimal => u8::from_str_radix(cell, 16).ok(),
            Self::Ascii => ascii(cell),
        };
        prefixed(cell).or_else(bare).ok_or_else(|| {
            let cell = shortened(cell);
            Error::new(format!("\"{cell}\" is no byte; export the capture in hexadecimal"))
        })
    }
}

/// `0x4D`, `M (0x4D)` or `0b 0100 1101`.
fn prefixed(cell: &str) -> Option<u8> {
    let in_brackets = cell.strip_suffix(')').and_then(|cell| cell.rsplit_once('('));
    let number = in_brackets.map_or(cell, |(_, number)| number);
    match number.split_at_checked(2)? {
        ("0x" | "0X", digits) => u8::from_str_radix(digits, 16).ok(),
        ("0b" | "0B", digits) => u8::from_str_radix(&digits.replace(' ', ""), 2).ok(),
        _ => None,
    }
}

/// Logic 1 writes what is not printable as `'9'`, and Logic 2 as `\x09`.
fn ascii(cell: &str) -> Option<u8> {
    Some(match (cell, cell.as_bytes()) {
        (_, &[character]) => character,
        ("COMMA", _) => b',',
        ("' '", _) => b' ',
        ("\"\"", _) => b'"',
        ("\\0", _) => 0,
        ("\\t", _) => b'\t',
        ("\\n", _) => b'\n',
        ("\\r", _) => b'\r',
        (_, [b'\\', b'x', ..]) => u8::from_str_radix(&cell[2..], 16).ok()?,
        _ => cell.strip_prefix('\'')?.strip_suffix('\'')?.parse().ok()?,
    })
}

/// Seconds, or a date and time in ISO 8601, as nanoseconds.
pub fn time(cell: &str) -> Result<Time, Error> {
    let nanos = |seconds: &str| {
        let seconds = seconds.trim().replace(',', ".").replace('−', "-").parse::<f64>().ok()?;
        seconds.is_finite().then_some((seconds * 1e9).round() as Time)
    };
    let dated = || {
        let (date, clock) = cell.split_once('T')?;
        let mut parts = date.split('-').chain(clock.split([':', '+', '-', 'Z']));
        // With all months taken as long ones, a pause is never shorter than it was.
        let minutes = [100, 13, 32, 24, 60].into_iter().try_fold(0, |sum, count| {
            Some(sum * count + Time::from(parts.next()?.parse::<u16>().ok()?) % count)
        })?;
        (minutes * 60_000_000_000).checked_add(nanos(parts.next()?)?)
    };
    nanos(cell).or_else(dated).ok_or_else(|| {
        Error::new(format!("\"{}\" is no time; give seconds, as in 0.25", shortened(cell)))
    })
}
