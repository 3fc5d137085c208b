//! A report names cells, and a cell holds one character. This finds the text behind them.

use lcdtext::{
    Cause, Region, Report,
    internal::{Likeness, level, spelt_letter},
};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::{Draft, Inexact};

/// The start of a cluster tells which cell holds it, however many marks follow.
const TELLING_CHARACTERS: usize = 32;

/// The lines of a text, at every line end that the layout knows.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\u{B}', '\u{85}', '\u{2028}', '\u{2029}'])
}

/// Gives each inexact cell its text. The screen shows the start of `text`, a slice of the draft's.
pub fn clusters(report: &Report<'_>, draft: &Draft<'_>, text: &str) -> Vec<Inexact> {
    matched(&in_logical_order(report), draft, &[text])
}

/// As [`clusters`], where each row shows the start of its own line, which is in parts.
pub fn clusters_by_row<'t>(
    report: &Report<'_>,
    draft: &Draft<'_>,
    lines: impl Iterator<Item = Vec<&'t str>>,
) -> Vec<Inexact> {
    let cells = in_logical_order(report);
    let rows = cells.last().map_or(0, |cell| cell.row + 1);
    let before = |row| cells.partition_point(|cell| cell.row < row);
    let lines = lines.chain(std::iter::repeat(Vec::new())).take(rows).enumerate();
    lines
        .flat_map(|(row, line)| matched(&cells[before(row)..before(row + 1)], draft, &line))
        .collect()
}

/// The inexact cells, in the order in which their characters were written.
fn in_logical_order(report: &Report<'_>) -> Vec<lcdtext::Inexact> {
    let mut cells = Vec::from_iter(report.inexact());
    for row in cells.chunk_by_mut(|one, next| one.row == next.row) {
        for least in [1, 2] {
            row.chunk_by_mut(|one, next| {
                let mut between = one.column.min(next.column)..=one.column.max(next.column);
                between.all(|column| level(report, one.row, column) >= least)
            })
            .for_each(<[_]>::reverse);
        }
    }
    cells
}

/// Finds each cell's character further on in the text, and returns the cells from the top left.
fn matched(cells: &[lcdtext::Inexact], draft: &Draft<'_>, text: &[&str]) -> Vec<Inexact> {
    let mut unread = text.iter().flat_map(|part| part.graphemes(true));
    let mut whole = |cell: &lcdtext::Inexact| {
        // Such a letter may be reported twice, and is never more than one character.
        if cell.cause == Cause::Slots && Likeness::of(cell.text).is_some() {
            return None;
        }
        let mut ahead = unread.clone();
        let cluster = ahead.find(|cluster| is_in(cell, cluster))?;
        unread = ahead;
        let typed = draft.original_of(cluster);
        // Composed, so that the report is the same however accents were typed.
        Some(if typed.chars().count() > 1 { typed.nfc().collect() } else { typed.into() })
    };
    let mut inexact = Vec::from_iter(cells.iter().map(|cell| Inexact {
        row: cell.row,
        column: cell.column,
        text: whole(cell).unwrap_or_else(|| cell.text.into()),
        shown: cell.shown,
        cause: cell.cause,
    }));
    inexact.sort_by_key(|cell| (cell.row, cell.column));
    inexact
}

fn is_in(cell: &lcdtext::Inexact, cluster: &str) -> bool {
    let is_selector = |c: &char| matches!(c, '\u{200C}' | '\u{200D}' | '\u{FE00}'..='\u{FE0F}');
    let visible = || cluster.chars().take(TELLING_CHARACTERS).filter(|c| !is_selector(c));
    match cell.cause {
        Cause::Cluster => {
            visible().nfc().nth(1).is_some()
                && visible().nfkd().next() == [cell.text].into_iter().nfkd().next()
        }
        Cause::Romanized => visible().next().and_then(spelt_letter) == Some(cell.text),
        // A joined form decomposes to its letter.
        _ if matches!(cell.text, '\u{FB50}'..='\u{FEFC}') => {
            visible().nfkd().eq([cell.text].into_iter().nfkd())
        }
        _ => visible().nfd().eq([cell.text].into_iter().nfd()),
    }
}

/// The text that is cut off beside a row of `screen`, and below it. It draws on the screen.
pub fn cut_off<'t>(mut screen: Region<'_>, wraps: bool, text: &'t str, row: usize) -> [&'t str; 2] {
    let size = screen.size();
    let line = lines(text).nth(row).filter(|_| !wraps).unwrap_or("");
    let beside = beyond(&screen, line, size.columns);
    let below = if row + 1 == size.rows { screen.page(text) } else { "" };
    [beside, below]
}

/// What follows the first `columns` cells of a line, in a region that does not wrap.
pub fn beyond<'t>(region: &Region<'_>, line: &'t str, columns: usize) -> &'t str {
    // Enough for a row in which every other character is invisible.
    let starts = line.grapheme_indices(true).map(|(start, _)| start).chain([line.len()]);
    let starts: Vec<_> = starts.take(2 * columns + 2).collect();
    let fitting = starts.partition_point(|&end| region.measure(&line[..end]).columns <= columns);
    &line[starts[fitting.saturating_sub(1)]..]
}
