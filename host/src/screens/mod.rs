//! From text to screens: the steps that show each, and what it does not show exactly.

mod findings;
mod recover;
mod style;

use std::time::Duration;

use crate::{Error, Panel, stream::Step};
pub use findings::Findings;
use lcdtext::{Cause, widget::Marquee};
use unicode_segmentation::UnicodeSegmentation;

pub use style::Style;

/// The most screens that a command makes or plays.
pub const MAX_SCREENS: usize = 20_000;
/// Each step lays the whole line out, so the work grows with the square of its length.
const MAX_MARQUEE_CHARACTERS: usize = 1000;
/// The layout tries to compose every mark, which is slow, and one cell shows them all.
const MAX_CLUSTER_BYTES: usize = 64 << 10;
/// The extra steps for which a marquee shows the start of its text.
const MARQUEE_PAUSE: u16 = 3;

/// One screen, as a change from the one before.
#[derive(Debug, Default)]
pub struct Screen {
    pub steps: Vec<Step>,
    /// The text that it was to show. Empty for the later steps of a marquee.
    pub text: String,
    pub inexact: Vec<Inexact>,
    pub clipped: Vec<Clipped>,
}

/// A cell that does not show its text.
#[derive(Debug)]
pub struct Inexact {
    pub row: usize,
    pub column: usize,
    /// The whole grapheme cluster.
    pub text: String,
    pub shown: char,
    pub cause: Cause,
}

/// The cell after which text is cut off.
#[derive(Debug)]
pub struct Clipped {
    pub row: usize,
    pub column: usize,
    /// What found no room.
    pub text: String,
}

/// Draws and flushes each screen of `text`. There is at least one.
pub fn encode(panel: &mut Panel, style: &Style, text: &str) -> Result<Vec<Screen>, Error> {
    let text = text.strip_suffix('\n').unwrap_or(text);
    let parts = text.strip_suffix('\u{C}').unwrap_or(text).split('\u{C}');
    let is_long = |line: &str| line.chars().nth(MAX_MARQUEE_CHARACTERS).is_some();
    if style.marquee && parts.clone().flat_map(recover::lines).any(is_long) {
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
    let count = |part| if style.marquee { marquee_steps(panel, part) as usize } else { 1 };
    check_count(parts.clone().map(count).sum())?;
    let mut screens = Vec::new();
    for mut part in parts {
        if style.marquee {
            let ticks = 0..marquee_steps(panel, part);
            screens.extend(ticks.map(|tick| marquee(panel, style, part, tick)));
        } else if style.page {
            loop {
                check_count(screens.len() + 1)?;
                let rest = panel.page(part, |screen| style.apply(screen));
                screens.push(flush(panel, style, &part[..part.len() - rest.len()]));
                part = rest;
                if part.is_empty() {
                    break;
                }
            }
        } else {
            screens.push(still(panel, style, part));
        }
    }
    Ok(screens)
}

/// Refuses too many screens.
pub fn check_count(screens: usize) -> Result<(), Error> {
    match screens {
        ..=MAX_SCREENS => Ok(()),
        _ => Err(Error::new(format!(
            "the input makes more than the limit of {MAX_SCREENS} screens; split it"
        ))),
    }
}

/// Replaces the screen with `text`, and cuts off what does not fit.
pub fn still(panel: &mut Panel, style: &Style, text: &str) -> Screen {
    panel.screen().clear();
    style.apply(panel.screen()).print(text);
    flush(panel, style, text)
}

/// Flushes a screen on which `text` has been drawn.
fn flush(panel: &mut Panel, style: &Style, text: &str) -> Screen {
    let (steps, report) = panel.flush();
    let (cells, cuts) = (Vec::from_iter(report.inexact()), Vec::from_iter(report.clipped()));
    let inexact = match style.wraps() {
        true => recover::clusters(&cells, text),
        false => recover::clusters_by_row(&cells, recover::lines(text)),
    };
    let clipped = cuts.iter().map(|cut| Clipped {
        row: cut.row,
        column: cut.column,
        text: recover::cut_off(style.apply(panel.screen()), style.wraps(), text, cut.row),
    });
    Screen { steps, text: text.into(), inexact, clipped: clipped.collect() }
}

fn line_marquee(line: &str, tick: u32) -> Marquee<'_> {
    Marquee::new(line, tick).pause(MARQUEE_PAUSE)
}

/// How many steps the longest line takes to come round.
fn marquee_steps(panel: &mut Panel, text: &str) -> u32 {
    let lines = recover::lines(text).take(panel.screen().size().rows);
    lines.map(|line| line_marquee(line, 0).period(panel.screen())).max().unwrap_or(1)
}

fn marquee(panel: &mut Panel, style: &Style, text: &str, tick: u32) -> Screen {
    let size = panel.screen().size();
    let mut in_view = Vec::new();
    panel.screen().clear();
    for (row, line) in recover::lines(text).take(size.rows).enumerate() {
        // A line that has come round waits for the longest, so that the whole repeats cleanly.
        let tick = if tick < line_marquee(line, 0).period(panel.screen()) { tick } else { 0 };
        style.apply(panel.screen()).row(row).draw(line_marquee(line, tick));
        let hidden = tick.saturating_sub(MARQUEE_PAUSE.into()) as usize;
        in_view.push([recover::beyond(&panel.screen().row(0), line, hidden), line].join(" "));
    }
    let (steps, report) = panel.flush();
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

/// How long a screen stays: the milliseconds that the user gave, or time enough to read it.
pub fn interval(millis: Option<u16>, is_marquee: bool) -> Duration {
    Duration::from_millis(millis.unwrap_or(if is_marquee { 300 } else { 2000 }).into())
}
