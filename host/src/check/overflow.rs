//! By how much a text is too long.

use lcdtext::{Region, Wrap};
use unicode_segmentation::UnicodeSegmentation;

use super::{Fault, Kind};
use crate::{catalogue::Message, layout::Area, words::count};

pub(super) struct Excess {
    /// How many characters do not fit.
    pub characters: usize,
    pub fault: Fault,
}

/// The excess over a limit on the whole text, as translation tools set it.
pub(super) fn of_limit(message: &Message, text: &str) -> Option<Excess> {
    let limit = message.room.characters?;
    let length = text.trim_end().graphemes(true).count();
    let characters = length.checked_sub(limit).filter(|&excess| excess > 0)?;
    let detail = format!("has {length} characters and a limit of {limit}");
    let remedy = format!("cut {}", count(characters, "character"));
    Some(Excess { characters, fault: Fault::new(Kind::TooLong, detail, remedy) })
}

/// The excess of a text that is known not to fit its area.
pub(super) fn of_area(screen: Region<'_>, area: Area, message: &Message, text: &str) -> Excess {
    let lines = Vec::from_iter(text.trim_end().lines().map(str::trim_end));
    let (text, region) = (lines.join("\n"), area.on(screen));
    let (columns, rows, taken) = (area.columns, area.rows, region.measure(&text));
    let fits = |part: &str| {
        let taken = region.measure(part);
        taken.columns <= columns && taken.rows <= rows
    };
    // In a spreadsheet, "columns" and "rows" would be taken for the sheet's own.
    let (across, down) =
        if message.cell.is_some() { ("characters", "lines") } else { ("columns", "rows") };
    let mut characters = beyond(&text, fits);
    let (detail, remedy) = match area.wrap {
        _ if lines.len() > rows && taken.columns <= columns && taken.rows == lines.len() => {
            let remedy = format!("take out {}", count(lines.len() - rows, "line break"));
            (format!("has {} lines and room for {rows}", lines.len()), remedy)
        }
        Wrap::None => {
            let widest = (1..).zip(&lines).max_by_key(|(_, line)| region.measure(line).columns);
            let (number, line) = widest.unwrap_or((1, &""));
            characters = beyond(line, fits);
            let which =
                if lines.len() > 1 { format!(" from line {number}") } else { String::new() };
            let remedy = format!("cut {}{which}", count(characters, "character"));
            (format!("takes {} {across} and has room for {columns}", taken.columns), remedy)
        }
        _ if taken.rows > rows => {
            let remedy = format!("cut about {}", count(characters, "character"));
            (format!("takes {} {down} of {columns} and has room for {rows}", taken.rows), remedy)
        }
        _ => (
            format!("has a character wider than its {columns} column"),
            "give the message more room".into(),
        ),
    };
    let detail = if area.is_narrowed { detail + " on this display" } else { detail };
    Excess { characters, fault: Fault::new(Kind::TooLong, detail, remedy) }
}

/// How many characters follow the longest beginning of a text that fits.
fn beyond(text: &str, fits: impl Fn(&str) -> bool) -> usize {
    let ends = Vec::from_iter(text.grapheme_indices(true).map(|(start, one)| start + one.len()));
    (ends.len() - ends.partition_point(|&end| fits(&text[..end]))).max(1)
}
