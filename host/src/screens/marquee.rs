//! Lines that scroll, a screen for each step.

use super::{Draft, Screen, check_count, recover, rows::Drawn};
use crate::{Driver, Error};

/// Each step lays the whole line out, so the work grows with the square of its length.
const MAX_CHARACTERS: usize = 1000;

impl Driver {
    pub(super) fn marquees<'t>(
        &mut self,
        parts: impl Iterator<Item = &'t str> + Clone,
    ) -> Result<Vec<Screen>, Error> {
        parts.clone().try_for_each(check_length)?;
        check_count(parts.clone().map(|part| self.marquee_steps(part) as usize).sum())?;
        let mut screens = Vec::new();
        for mut draft in parts.map(Draft::new) {
            while self.display.options.romanize && self.revise_steps(&mut draft)? {}
            let steps = self.marquee_steps(draft.text());
            check_count(screens.len() + steps as usize)?;
            screens.extend((0..steps).map(|tick| self.marquee(&draft, tick)));
        }
        Ok(screens)
    }

    /// Spells what any step cannot show, so that no word changes while it scrolls.
    pub(super) fn revise_steps(&mut self, draft: &mut Draft<'_>) -> Result<bool, Error> {
        let mut has_changed = false;
        for tick in 0..self.marquee_steps(draft.text()) {
            self.draw_marquee(draft, tick);
            has_changed |= self.revise(draft);
            check_length(draft.text())?;
        }
        Ok(has_changed)
    }

    /// A text that has come round waits for the longest, so that the whole repeats cleanly.
    fn draw_marquee<'t>(&mut self, draft: &'t Draft<'_>, tick: u32) -> Drawn<'t> {
        self.draw_rows(draft, |_, period| if tick < period { tick } else { 0 })
    }

    fn marquee(&mut self, draft: &Draft<'_>, tick: u32) -> Screen {
        let drawn = self.draw_marquee(draft, tick);
        match self.flush_rows(draft, drawn) {
            first if tick == 0 => first,
            Screen { steps, inexact, .. } => Screen { steps, inexact, ..Screen::default() },
        }
    }
}

fn check_length(text: &str) -> Result<(), Error> {
    match recover::lines(text).any(|line| line.chars().nth(MAX_CHARACTERS).is_some()) {
        true => Err(Error::new(format!(
            "a line is longer than a marquee's limit of {MAX_CHARACTERS} characters; \
             part it with form feeds"
        ))),
        false => Ok(()),
    }
}
