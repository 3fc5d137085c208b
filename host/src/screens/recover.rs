//! A report names cells, and a cell holds one character. This finds the text behind them.

use lcdtext::{Cause, Region};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::Inexact;

/// The start of a cluster tells which cell holds it, however many marks follow.
const TELLING_CHARACTERS: usize = 32;

/// The lines of a text, at every line end that the layout knows.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\u{B}', '\u{85}', '\u{2028}', '\u{2029}'])
}

/// Gives each cell its grapheme cluster. The cells show the start of `text`, in order.
pub fn clusters(cells: &[lcdtext::Inexact], text: &str) -> Vec<Inexact> {
    let mut unread = text.graphemes(true);
    let mut whole = |cell: &lcdtext::Inexact| {
        let mut ahead = unread.clone();
        let cluster = ahead.find(|cluster| is_in(cell, cluster))?;
        unread = ahead;
        // Composed, so that the report is the same however accents were typed.
        (cluster.chars().count() > 1).then(|| cluster.nfc().collect())
    };
    let inexact = cells.iter().map(|cell| Inexact {
        row: cell.row,
        column: cell.column,
        text: whole(cell).unwrap_or_else(|| cell.text.into()),
        shown: cell.shown,
        cause: cell.cause,
    });
    inexact.collect()
}

/// As [`clusters`], where each row shows the start of its own line.
pub fn clusters_by_row<'t>(
    cells: &[lcdtext::Inexact],
    lines: impl Iterator<Item = &'t str>,
) -> Vec<Inexact> {
    let rows = cells.last().map_or(0, |cell| cell.row + 1);
    let before = |row| cells.partition_point(|cell| cell.row < row);
    let lines = lines.chain(std::iter::repeat("")).take(rows).enumerate();
    lines.flat_map(|(row, line)| clusters(&cells[before(row)..before(row + 1)], line)).collect()
}

fn is_in(cell: &lcdtext::Inexact, cluster: &str) -> bool {
    let is_selector = |c: &char| matches!(c, '\u{200C}' | '\u{200D}' | '\u{FE00}'..='\u{FE0F}');
    let visible = || cluster.chars().take(TELLING_CHARACTERS).filter(|c| !is_selector(c));
    match cell.cause {
        Cause::Cluster => {
            visible().nfc().nth(1).is_some()
                && visible().nfkd().next() == [cell.text].into_iter().nfkd().next()
        }
        _ => visible().nfd().eq([cell.text].into_iter().nfd()),
    }
}

/// The text that is cut off after a row of `screen`. It draws on the screen.
pub fn cut_off(mut screen: Region<'_>, wraps: bool, text: &str, row: usize) -> String {
    let size = screen.size();
    let line = lines(text).nth(row).filter(|_| !wraps).unwrap_or("");
    let beside = beyond(&screen, line, size.columns);
    let below = if row + 1 == size.rows { screen.page(text) } else { "" };
    [beside, below].map(str::trim).join("\n").trim().into()
}

/// What follows the first `columns` cells of a line, in a region that does not wrap.
pub fn beyond<'t>(region: &Region<'_>, line: &'t str, columns: usize) -> &'t str {
    // Enough for a row in which every other character is invisible.
    let starts = line.grapheme_indices(true).map(|(start, _)| start).chain([line.len()]);
    let starts: Vec<_> = starts.take(2 * columns + 2).collect();
    let fitting = starts.partition_point(|&end| region.measure(&line[..end]).columns <= columns);
    &line[starts[fitting.saturating_sub(1)]..]
}
