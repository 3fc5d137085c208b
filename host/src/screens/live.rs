//! Screens that come one at a time, while their marquees go on.

use super::{Draft, Screen};
use crate::Driver;

/// The texts that a live screen scrolls, and how many steps each has taken.
#[derive(Debug, Default)]
pub(crate) struct Scrolled(Vec<(String, u32)>);

impl Scrolled {
    /// A text goes on from where it was, also if a few of its characters have changed, as those of
    /// a clock do.
    fn steps_of(&self, text: &str) -> u32 {
        let length = text.chars().count();
        let likeness = |old: &str| old.chars().zip(text.chars()).filter(|(a, b)| a == b).count();
        let alike = self.0.iter().filter(|(old, _)| old.chars().count().abs_diff(length) <= 2);
        let best = alike.map(|(old, steps)| (likeness(old), *steps)).max_by_key(|found| found.0);
        best.filter(|&(same, _)| 2 * same > length).map_or(0, |(_, steps)| steps)
    }
}

impl Driver {
    /// Moves each marquee on by a step, for the next [`show`](Self::show). A text that is new there
    /// starts from its beginning, and the others go on.
    pub fn scroll(&mut self) {
        self.scrolled.0.iter_mut().for_each(|(_, steps)| *steps = steps.wrapping_add(1));
    }

    /// As [`show`](Self::show), where each line has rows of its own.
    pub(super) fn show_rows(&mut self, text: &str) -> Screen {
        let mut draft = Draft::new(text);
        // A line too long to be tried at every step keeps the spellings that it has so far.
        while self.display.options.romanize && self.revise_steps(&mut draft).unwrap_or(false) {}
        let (before, mut now) = (std::mem::take(&mut self.scrolled), Vec::new());
        let drawn = self.draw_rows(&draft, |text, _| {
            let steps = before.steps_of(text);
            now.push((text.into(), steps));
            steps
        });
        self.scrolled = Scrolled(now);
        self.flush_rows(&draft, drawn)
    }
}
