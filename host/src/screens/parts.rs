//! The parts of a line, and the cells that each gets.

use lcdtext::Region;

/// No mark is longer, so a search for its end is short.
const LONGEST_MARK: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part<'t> {
    Text(&'t str),
    /// `{bar 37}` of 100, or `{bar 3/8}`.
    Bar {
        value: f64,
        whole: f64,
    },
    /// `{big 12:30}`.
    Big(&'t str),
    /// `{gap}`.
    Gap,
}

impl<'t> Part<'t> {
    /// Splits a line at its marks. Anything else in braces is text.
    pub fn all(mut line: &'t str) -> Vec<Self> {
        let mut parts = Vec::new();
        while let Some((start, part, end)) = line.match_indices('{').find_map(|(start, _)| {
            let length = line[start..].bytes().take(LONGEST_MARK).position(|byte| byte == b'}')?;
            Some((start, Self::marked(&line[start + 1..start + length])?, start + length + 1))
        }) {
            parts.extend([Self::Text(&line[..start]), part]);
            line = &line[end..];
        }
        parts.push(Self::Text(line));
        parts.retain(|part| *part != Self::Text(""));
        parts
    }

    fn marked(mark: &'t str) -> Option<Self> {
        let number = |text: &str| text.trim().replace(',', ".").parse().ok();
        match mark.split_once(' ').unwrap_or((mark, "")) {
            ("gap", "") => Some(Self::Gap),
            ("big", value) if !value.is_empty() => Some(Self::Big(value)),
            ("bar", share) => {
                let percent = (share.trim_end_matches('%'), "100");
                let (value, whole) = share.split_once('/').unwrap_or(percent);
                Some(Self::Bar { value: number(value)?, whole: number(whole)? })
            }
            _ => None,
        }
    }

    pub fn rows(self) -> usize {
        1 + usize::from(matches!(self, Self::Big(_)))
    }

    fn is_text(self) -> bool {
        matches!(self, Self::Text(_))
    }
}

/// A part in its columns.
pub struct Placed<'t> {
    pub part: Part<'t>,
    pub columns: std::ops::Range<usize>,
}

/// Each text gets its own width, and the other parts share what is left. They get a cell each even
/// if nothing is: the longest text gives way.
pub fn place<'t>(parts: &[Part<'t>], row: &Region<'_>) -> Vec<Placed<'t>> {
    let room = row.size().columns;
    let least =
        |part: &Part| if let Part::Text(text) = part { row.measure(text).columns } else { 1 };
    if let [part] = *parts {
        return vec![Placed { part, columns: 0..room }];
    }
    let mut widths = Vec::from_iter(parts.iter().map(least));
    let wanted: usize = widths.iter().sum();
    let texts = widths.iter_mut().zip(parts).filter(|(_, part)| part.is_text());
    if let Some((longest, _)) = texts.rev().max_by_key(|(width, _)| **width) {
        *longest = longest.saturating_sub(wanted.saturating_sub(room)).max(1);
    }
    let mut spare = room.saturating_sub(widths.iter().sum());
    let (mut sharers, mut start) = (parts.iter().filter(|part| !part.is_text()).count(), 0);
    let placed = parts.iter().zip(widths).map(|(&part, mut width)| {
        if !part.is_text() {
            let share = spare.div_ceil(sharers);
            (width, spare, sharers) = (width + share, spare - share, sharers - 1);
        }
        start += width;
        Placed { part, columns: start - width..start }
    });
    placed.collect()
}
