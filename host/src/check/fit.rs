//! One text through the real layout and planner.

use std::collections::{BTreeMap, HashMap, HashSet};

use lcdtext::Cause;
use unicode_segmentation::UnicodeSegmentation;

use super::{Fault, Kind, overflow};
use crate::{
    Layout, Panel,
    catalogue::Message,
    layout::{Area, Pages},
    screens::other_half,
};

/// How many characters or placeholders a finding lists.
const MAX_LISTED: usize = 12;
/// The letters that cost slots are listed bare, so there is room for a whole alphabet.
const MAX_LETTERS: usize = 40;

/// How a text fares in its area.
#[derive(Default)]
pub(super) struct Fit<'a> {
    pub screens: usize,
    /// The most glyphs that one screen wants, and the text of that screen.
    pub glyphs: usize,
    fullest_screen: &'a str,
    pub inexact_cells: usize,
    is_cut: bool,
    /// What is shown in place of each character that gets no slot, or has no shape at all.
    crowded_out: BTreeMap<char, char>,
    missing: BTreeMap<char, (char, Cause)>,
}

/// Tries texts on one display.
pub(super) struct Fitter<'a> {
    layout: &'a Layout,
    panel: Panel,
    needs_slot: HashMap<String, bool>,
}

impl<'a> Fitter<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, panel: layout.display.panel(), needs_slot: HashMap::new() }
    }

    /// Draws `text` in the area of `message`.
    pub fn fit<'t>(&mut self, message: &Message, text: &'t str) -> Fit<'t> {
        let mut fit = self.draw(self.layout.area(message), text);
        if fit.is_cut {
            // What is cut off now will show once the text is shortened.
            fit.missing = self.draw(self.layout.endless_area(), text).missing;
        }
        fit
    }

    pub fn fits(&mut self, message: &Message, text: &str) -> bool {
        overflow::of_limit(message, text).is_none()
            && !self.draw(self.layout.area(message), text).is_cut
    }

    fn draw<'t>(&mut self, area: Area, text: &'t str) -> Fit<'t> {
        let (mut fit, mut pages) = (Fit::default(), Pages::new(area, text));
        let mut rest = pages.rest();
        while pages.draw_next(self.panel.screen()).is_some() {
            let report = self.panel.plan();
            let screen = &rest[..rest.len() - pages.rest().len()];
            (rest, fit.screens) = (pages.rest(), fit.screens + 1);
            if report.slots_needed() > fit.glyphs {
                (fit.glyphs, fit.fullest_screen) = (report.slots_needed(), screen);
            }
            fit.is_cut |= report.clipped().next().is_some();
            for cell in report.inexact() {
                fit.inexact_cells += 1;
                // A letter that is shown in two cells is known by the first.
                match cell.cause {
                    Cause::Slots => drop(fit.crowded_out.entry(cell.text).or_insert(cell.shown)),
                    cause => drop(fit.missing.entry(cell.text).or_insert((cell.shown, cause))),
                }
            }
        }
        fit.is_cut |= !rest.is_empty();
        fit
    }

    pub fn faults(&mut self, message: &Message, text: &str, fit: &Fit<'_>) -> Vec<Fault> {
        let area = self.layout.area(message);
        let of_area =
            fit.is_cut.then(|| overflow::of_area(self.panel.screen(), area, message, text));
        // The tighter of the two limits is the one to meet.
        let excesses = [overflow::of_limit(message, text), of_area].into_iter().flatten();
        let too_long = excesses.max_by_key(|excess| excess.characters).map(|excess| excess.fault);
        let slots = (!fit.crowded_out.is_empty()).then(|| self.slots_fault(fit));
        let missing = (!fit.missing.is_empty()).then(|| missing_fault(fit));
        [too_long, slots, missing].into_iter().flatten().collect()
    }

    fn slots_fault(&mut self, fit: &Fit<'_>) -> Fault {
        let (glyphs, slots) = (fit.glyphs, self.layout.display.slots());
        let (capitals, others): (Vec<_>, Vec<_>) =
            fit.crowded_out.iter().partition(|&(text, &shown)| text.to_uppercase().eq([shown]));
        let capitals = capitals.first().map(|_| "small letters as capitals".into());
        let others =
            others.iter().map(|&(&text, &shown)| format!("{text} as {}", whole(text, shown)));
        let swaps = list(Vec::from_iter(capitals.into_iter().chain(others)).into_iter());

        let mut seen = HashSet::new();
        let letters = fit.fullest_screen.graphemes(true).filter(|&letter| seen.insert(letter));
        let costly =
            Vec::from_iter(letters.filter(|letter| self.needs_slot(letter)).take(MAX_LETTERS));
        let excess = glyphs.saturating_sub(slots).max(1);
        Fault::new(
            Kind::Slots,
            format!("needs {glyphs} glyphs and the chip has {slots} slots: {swaps}"),
            format!("reword it to do without {excess} of these letters: {}", costly.join(" ")),
        )
    }

    fn needs_slot(&mut self, letter: &str) -> bool {
        *self.needs_slot.entry(letter.into()).or_insert_with(|| {
            Pages::new(self.layout.endless_area(), letter).draw_next(self.panel.screen());
            self.panel.plan().slots_needed() > 0
        })
    }
}

/// All that is shown for a letter, such as `bI` for `Ы`.
fn whole(letter: char, shown: char) -> String {
    [shown].into_iter().chain(other_half(letter, shown)).collect()
}

fn missing_fault(fit: &Fit<'_>) -> Fault {
    let swaps = fit.missing.iter().map(|(&text, (shown, cause))| match cause {
        Cause::Cluster => format!("the marks joined to {text}"),
        Cause::Inferred => format!("{text} for certain, as its ROM code is only inferred"),
        _ => format!("{text} (U+{:04X}, shown as {})", u32::from(text), whole(text, *shown)),
    });
    let remedy = "use other characters, or have a font added that has them (--font)";
    Fault::new(Kind::Missing, format!("cannot show {}", list(swaps)), remedy)
}

pub(super) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(MAX_LISTED);
    let listed = Vec::from_iter(items.take(MAX_LISTED)).join(", ");
    if more == 0 { listed } else { format!("{listed} and {more} more") }
}
