//! One text through the real layout and planner.

use std::collections::BTreeMap;

use lcdtext::{Cause, Wrap};

use super::Kind;
use crate::{
    Layout, Panel,
    layout::{Area, Pages},
};

/// How many characters a finding lists.
const MAX_LISTED: usize = 12;

/// How a text fares in its area.
#[derive(Default)]
pub(super) struct Fit {
    pub screens: usize,
    /// The most glyphs that one screen wants.
    pub glyphs: usize,
    pub inexact_cells: usize,
    is_cut: bool,
    /// What is shown in place of each character that gets no slot, or has no shape at all.
    crowded_out: BTreeMap<char, char>,
    missing: BTreeMap<char, (char, Cause)>,
}

impl Fit {
    pub fn of(layout: &Layout, panel: &mut Panel, area: Area, text: &str) -> Self {
        let mut fit = Self::drawn(panel, area, text);
        if fit.is_cut {
            // What is cut off now will show once the text is shortened.
            fit.missing = Self::drawn(panel, layout.endless_area(), text).missing;
        }
        fit
    }

    fn drawn(panel: &mut Panel, area: Area, text: &str) -> Self {
        let (mut fit, mut pages) = (Self::default(), Pages::new(area, text));
        while pages.draw_next(panel.screen()).is_some() {
            let report = panel.plan();
            fit.screens += 1;
            fit.glyphs = fit.glyphs.max(report.slots_needed());
            fit.is_cut |= report.clipped().next().is_some();
            for cell in report.inexact() {
                fit.inexact_cells += 1;
                match cell.cause {
                    Cause::Slots => drop(fit.crowded_out.insert(cell.text, cell.shown)),
                    cause => drop(fit.missing.insert(cell.text, (cell.shown, cause))),
                }
            }
        }
        fit.is_cut |= pages.has_rest();
        fit
    }

    pub fn faults(
        &self,
        layout: &Layout,
        panel: &mut Panel,
        area: Area,
        text: &str,
    ) -> Vec<(Kind, String)> {
        let mut faults = Vec::new();
        if self.is_cut {
            faults.push((Kind::TooLong, overflow(panel, area, text)));
        }
        if !self.crowded_out.is_empty() {
            let (glyphs, slots) = (self.glyphs, layout.display.slots());
            let (capitals, others): (Vec<_>, Vec<_>) = self
                .crowded_out
                .iter()
                .partition(|&(text, &shown)| text.to_uppercase().eq([shown]));
            let capitals = capitals.first().map(|_| "small letters as capitals".into());
            let others = others.iter().map(|(text, shown)| format!("{text} as {shown}"));
            let swaps = list(Vec::from_iter(capitals.into_iter().chain(others)).into_iter());
            let detail = format!("needs {glyphs} glyphs and the chip has {slots} slots: {swaps}");
            faults.push((Kind::Slots, detail));
        }
        if !self.missing.is_empty() {
            let swaps = self.missing.iter().map(|(&text, (shown, cause))| match cause {
                Cause::Cluster => format!("the marks joined to {text}"),
                _ => format!("{text} (U+{:04X}, shown as {shown})", u32::from(text)),
            });
            faults.push((Kind::Missing, format!("cannot show {}", list(swaps))));
        }
        faults
    }
}

fn overflow(panel: &mut Panel, area: Area, text: &str) -> String {
    let lines: Vec<_> = text.trim_end().lines().map(str::trim_end).collect();
    let text = lines.join("\n");
    let (columns, rows) = (area.columns, area.rows);
    let taken = area.on(panel.screen()).measure(&text);
    let detail = match (area.wrap, taken.rows > rows) {
        (Wrap::None, true) if taken.columns <= columns => {
            format!("has {} lines and room for {rows}", taken.rows)
        }
        (Wrap::None, _) => format!("takes {} columns and has room for {columns}", taken.columns),
        (_, true) => format!("takes {} rows of {columns} and has room for {rows}", taken.rows),
        (_, false) => format!("has a character wider than its {columns} column"),
    };
    if area.is_narrowed { detail + " on this display" } else { detail }
}

pub(super) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(MAX_LISTED);
    let listed = Vec::from_iter(items.take(MAX_LISTED)).join(", ");
    if more == 0 { listed } else { format!("{listed} and {more} more") }
}
