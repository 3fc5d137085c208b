//! Screens that come one at a time, while their marquees go on.

use super::{Draft, Screen};
use crate::{Driver, display::scrolled::Scrolled};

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
