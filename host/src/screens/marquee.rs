//! Lines that scroll, a screen for each step.

use lcdtext::widget::Marquee;

use super::{Clipped, Draft, Screen, check_count, recover};
use crate::{Driver, Error};

/// Each step lays the whole line out, so the work grows with the square of its length.
const MAX_CHARACTERS: usize = 1000;
/// The extra steps for which a marquee shows the start of its text.
const PAUSE: u16 = 3;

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
    fn revise_steps(&mut self, draft: &mut Draft<'_>) -> Result<bool, Error> {
        let mut has_changed = false;
        for tick in 0..self.marquee_steps(draft.text()) {
            self.draw_marquee(draft.text(), tick);
            has_changed |= self.revise(draft);
            check_length(draft.text())?;
        }
        Ok(has_changed)
    }

    /// How many steps the longest line takes to come round.
    fn marquee_steps(&mut self, text: &str) -> u32 {
        let lines = recover::lines(text).take(self.screen().size().rows);
        lines.map(|line| line_marquee(line, 0).period(self.screen())).max().unwrap_or(1)
    }

    /// Returns each line from where it is in view, and again from its start.
    fn draw_marquee<'t>(&mut self, text: &'t str, tick: u32) -> Vec<[&'t str; 2]> {
        self.screen().clear();
        let lines = recover::lines(text).take(self.screen().size().rows).enumerate();
        let in_view = lines.map(|(row, line)| {
            // A line that has come round waits for the longest, so that the whole repeats cleanly.
            let tick = if tick < line_marquee(line, 0).period(self.screen()) { tick } else { 0 };
            self.screen().row(row).draw(line_marquee(line, tick));
            let hidden = tick.saturating_sub(PAUSE.into()) as usize;
            [recover::beyond(&self.screen().row(0), line, hidden), line]
        });
        in_view.collect()
    }

    fn marquee(&mut self, draft: &Draft<'_>, tick: u32) -> Screen {
        let (size, in_view) = (self.screen().size(), self.draw_marquee(draft.text(), tick));
        let (steps, report) = self.flush();
        let inexact = recover::clusters_by_row(&report, draft, in_view.into_iter());
        let mut screen = Screen { steps, inexact, ..Screen::default() };
        if tick == 0 {
            screen.text = draft.original_of(draft.text()).into();
            let text = Vec::from_iter(recover::lines(&screen.text).skip(size.rows)).join("\n");
            if !text.trim().is_empty() {
                screen.clipped.push(Clipped { row: size.rows - 1, column: size.columns - 1, text });
            }
        }
        screen
    }
}

fn line_marquee(line: &str, tick: u32) -> Marquee<'_> {
    Marquee::new(line, tick).pause(PAUSE)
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
