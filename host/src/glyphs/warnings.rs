//! Notices as lines for people: each character is named, but a whole font does not flood the screen.

use lcdtext_fontgen::Notice;

use crate::words::by_kind;

/// After this many notices of a kind, the rest share a line.
pub const LINES_OF_A_KIND: usize = 20;

pub fn lines(notices: &[Notice]) -> Vec<String> {
    let mut lines = Vec::new();
    for kind in by_kind(notices) {
        let (first, rest) = kind.split_at(kind.len().min(LINES_OF_A_KIND));
        lines.extend(first.iter().map(ToString::to_string));
        if !rest.is_empty() {
            lines.push(format!("likewise {} more: {}", rest.len(), ranges(rest)));
        }
    }
    lines
}

fn ranges(notices: &[&Notice]) -> String {
    let mut codes: Vec<_> = notices.iter().map(|notice| u32::from(notice.character())).collect();
    codes.sort_unstable();
    let runs = codes.chunk_by(|one, next| one + 1 == *next).map(|run| match run {
        [first, .., last] => format!("U+{first:04X}-U+{last:04X}"),
        _ => format!("U+{:04X}", run[0]),
    });
    runs.collect::<Vec<_>>().join(" ")
}
