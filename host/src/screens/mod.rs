//! From text to screens: the steps that show each, and what it does not show exactly.

mod findings;
mod recover;

pub use findings::warnings;
use lcdtext::{Cause, widget::Marquee};
use unicode_segmentation::UnicodeSegmentation;

use crate::{Driver, Error, Step};

/// The most screens that a command makes or plays.
const MAX_SCREENS: usize = 20_000;
/// Each step lays the whole line out, so the work grows with the square of its length.
const MAX_MARQUEE_CHARACTERS: usize = 1000;
/// The layout tries to compose every mark, which is slow, and one cell shows them all.
const MAX_CLUSTER_BYTES: usize = 64 << 10;
/// The extra steps for which a marquee shows the start of its text.
const MARQUEE_PAUSE: u16 = 3;

/// One screen, as a change from the one before.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Screen {
    /// What brings it to the glass.
    pub steps: Vec<Step>,
    /// The text that it was to show. Empty for the later steps of a marquee.
    pub text: String,
    /// The cells that do not show their text.
    pub inexact: Vec<Inexact>,
    /// The places where text is cut off.
    pub clipped: Vec<Clipped>,
}

/// A cell that does not show its text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inexact {
    /// Its row, from 0.
    pub row: usize,
    /// Its column, from 0.
    pub column: usize,
    /// The whole grapheme cluster.
    pub text: String,
    /// The character on the glass.
    pub shown: char,
    /// Why they differ.
    pub cause: Cause,
}

/// The cell after which text is cut off.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Clipped {
    /// Its row, from 0.
    pub row: usize,
    /// Its column, from 0.
    pub column: usize,
    /// What found no room.
    pub text: String,
}

impl Driver {
    /// Draws and flushes each screen of `text`: one for each form feed, and more if the options ask
    /// for pages or a marquee. There is at least one.
    pub fn screens(&mut self, text: &str) -> Result<Vec<Screen>, Error> {
        let (is_marquee, is_paged) = (self.display.options.marquee, self.display.options.page);
        let text = text.strip_suffix('\n').unwrap_or(text);
        let parts = text.strip_suffix('\u{C}').unwrap_or(text).split('\u{C}');
        let is_long = |line: &str| line.chars().nth(MAX_MARQUEE_CHARACTERS).is_some();
        if is_marquee && parts.clone().flat_map(recover::lines).any(is_long) {
            return Err(Error::new(format!(
                "a line is longer than a marquee's limit of {MAX_MARQUEE_CHARACTERS} characters; \
             part it with form feeds"
            )));
        }
        if text.graphemes(true).any(|cluster| cluster.len() > MAX_CLUSTER_BYTES) {
            return Err(Error::new(format!(
                "one character with its combining marks is larger than the limit of {} KiB; \
             remove the marks",
                MAX_CLUSTER_BYTES >> 10
            )));
        }
        let count = |part| if is_marquee { self.marquee_steps(part) as usize } else { 1 };
        check_count(parts.clone().map(count).sum())?;
        let mut screens = Vec::new();
        for mut part in parts {
            if is_marquee {
                let ticks = 0..self.marquee_steps(part);
                screens.extend(ticks.map(|tick| self.marquee(part, tick)));
            } else if is_paged {
                loop {
                    check_count(screens.len() + 1)?;
                    let rest = self.page(part);
                    screens.push(self.flush_text(&part[..part.len() - rest.len()]));
                    part = rest;
                    if part.is_empty() {
                        break;
                    }
                }
            } else {
                screens.push(self.show(part));
            }
        }
        Ok(screens)
    }

    /// Replaces the screen with `text`, cuts off what does not fit, and flushes.
    pub fn show(&mut self, text: &str) -> Screen {
        self.screen().clear();
        self.screen().print(text);
        self.flush_text(text)
    }

    /// Flushes a screen on which `text` has been drawn.
    fn flush_text(&mut self, text: &str) -> Screen {
        let wraps = self.display.options.wraps();
        let (steps, report) = self.flush();
        let (cells, cuts) = (Vec::from_iter(report.inexact()), Vec::from_iter(report.clipped()));
        let inexact = match wraps {
            true => recover::clusters(&cells, text),
            false => recover::clusters_by_row(&cells, recover::lines(text)),
        };
        let clipped = cuts.iter().map(|cut| Clipped {
            row: cut.row,
            column: cut.column,
            text: recover::cut_off(self.screen(), wraps, text, cut.row),
        });
        Screen { steps, text: text.into(), inexact, clipped: clipped.collect() }
    }

    /// How many steps the longest line takes to come round.
    fn marquee_steps(&mut self, text: &str) -> u32 {
        let lines = recover::lines(text).take(self.screen().size().rows);
        lines.map(|line| line_marquee(line, 0).period(self.screen())).max().unwrap_or(1)
    }

    fn marquee(&mut self, text: &str, tick: u32) -> Screen {
        let size = self.screen().size();
        let mut in_view = Vec::new();
        self.screen().clear();
        for (row, line) in recover::lines(text).take(size.rows).enumerate() {
            // A line that has come round waits for the longest, so that the whole repeats cleanly.
            let tick = if tick < line_marquee(line, 0).period(self.screen()) { tick } else { 0 };
            self.screen().row(row).draw(line_marquee(line, tick));
            let hidden = tick.saturating_sub(MARQUEE_PAUSE.into()) as usize;
            in_view.push([recover::beyond(&self.screen().row(0), line, hidden), line].join(" "));
        }
        let (steps, report) = self.flush();
        let cells = Vec::from_iter(report.inexact());
        let inexact = recover::clusters_by_row(&cells, in_view.iter().map(String::as_str));
        let mut screen = Screen { steps, inexact, ..Screen::default() };
        if tick == 0 {
            screen.text = text.into();
            let below = Vec::from_iter(recover::lines(text).skip(size.rows)).join("\n");
            if !below.trim().is_empty() {
                screen.clipped.push(Clipped {
                    row: size.rows - 1,
                    column: size.columns - 1,
                    text: below,
                });
            }
        }
        screen
    }
}

fn line_marquee(line: &str, tick: u32) -> Marquee<'_> {
    Marquee::new(line, tick).pause(MARQUEE_PAUSE)
}

/// Refuses too many screens.
pub(crate) fn check_count(screens: usize) -> Result<(), Error> {
    match screens {
        ..=MAX_SCREENS => Ok(()),
        _ => Err(Error::new(format!(
            "the input makes more than the limit of {MAX_SCREENS} screens; split it"
        ))),
    }
}
