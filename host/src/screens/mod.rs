//! From text to screens: the steps that show each, and what it does not show exactly.

mod draft;
mod findings;
mod live;
mod marquee;
mod parts;
mod recover;
mod rows;

use draft::{Draft, Place};
pub(crate) use findings::other_half;
pub use findings::warnings;
use lcdtext::{Cause, internal::words};
use unicode_segmentation::UnicodeSegmentation;

use crate::{Driver, Error, Step};

/// The most screens that a command makes or plays.
const MAX_SCREENS: usize = 20_000;
/// The layout tries to compose every mark, which is slow, and one cell shows them all.
const MAX_CLUSTER_BYTES: usize = 64 << 10;
/// How much text is looked at for a page with spelt words. It bounds the time that one takes.
const BYTES_PER_CELL: usize = 32;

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
    /// The whole grapheme cluster, or the whole word if that is spelt in Latin letters.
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

impl Screen {
    /// What a [flush](Driver::flush) gave. With no text to look in, a cell names only the first
    /// character of its cluster, and a cut names no text.
    pub fn new(steps: Vec<Step>, report: &lcdtext::Report<'_>) -> Self {
        let inexact = recover::clusters(report, &draft::Draft::new(""), "");
        let cut = |cut: lcdtext::Clipped| Clipped {
            row: cut.row,
            column: cut.column,
            text: String::new(),
        };
        Self { steps, inexact, clipped: report.clipped().map(cut).collect(), ..Self::default() }
    }
}

impl Driver {
    /// Draws and flushes each screen of `text`: one for each form feed, and more if the options ask
    /// for pages or a marquee. There is at least one.
    pub fn screens(&mut self, text: &str) -> Result<Vec<Screen>, Error> {
        let (is_marquee, is_paged) = (self.display.options.marquee, self.display.options.page);
        let text = text.strip_suffix('\n').unwrap_or(text);
        let parts = text.strip_suffix('\u{C}').unwrap_or(text).split('\u{C}');
        check_clusters(text)?;
        if is_marquee {
            return self.marquees(parts);
        }
        check_count(parts.clone().count())?;
        let mut screens = Vec::new();
        for part in parts {
            match is_paged {
                true => self.add_pages(part, &mut screens)?,
                false => screens.push(self.show(part)),
            }
        }
        Ok(screens)
    }

    /// Replaces the screen with `text`, cuts off what does not fit, and flushes. If the options ask
    /// for a marquee, long lines stand where [`scroll`](Self::scroll) has brought them.
    pub fn show(&mut self, text: &str) -> Screen {
        if self.display.options.marquee || self.display.options.widgets {
            return self.show_rows(text);
        }
        let mut draft = Draft::new(text);
        loop {
            self.screen().clear();
            self.screen().print(draft.text());
            if !self.revise(&mut draft) {
                return self.flush_text(&draft, draft.text());
            }
        }
    }

    fn add_pages(&mut self, mut text: &str, screens: &mut Vec<Screen>) -> Result<(), Error> {
        let cells = self.display.columns() * self.display.rows();
        let most = if self.display.options.romanize { BYTES_PER_CELL * cells } else { usize::MAX };
        // How much the last page took of the spelling of the first word.
        let mut taken = 0;
        loop {
            check_count(screens.len() + 1)?;
            let end = (0..=most.min(text.len())).rfind(|&end| text.is_char_boundary(end));
            let near = &text[..end.unwrap_or(0)];
            let mut draft = Draft::new(near);
            if taken > 0 {
                draft.spell(words(near).next());
            }
            let rest_bytes = loop {
                let rest_bytes = self.page(draft.text().get(taken..).unwrap_or("")).len();
                if !self.revise(&mut draft) {
                    break rest_bytes;
                }
            };
            let (page, rest) = draft.text().split_at(draft.text().len() - rest_bytes);
            screens.push(self.flush_text(&draft, page.get(taken..).unwrap_or("")));
            let Place { offset, within_spelling } = draft.place_of(rest);
            (text, taken) = (&text[offset..], within_spelling);
            if text.is_empty() {
                return Ok(());
            }
        }
    }

    /// Whether words that the screen cannot show have been spelt, so that it is to be drawn again.
    fn revise(&mut self, draft: &mut Draft<'_>) -> bool {
        self.display.options.romanize && draft.revise(&self.plan())
    }

    /// Flushes a screen on which `text`, a slice of the draft's, has been drawn.
    fn flush_text(&mut self, draft: &Draft<'_>, text: &str) -> Screen {
        let wraps = self.display.options.wraps();
        let (steps, report) = self.flush();
        let inexact = match wraps {
            true => recover::clusters(&report, draft, text),
            false => recover::clusters_by_row(
                &report,
                draft,
                recover::lines(text).map(|line| vec![line]),
            ),
        };
        let cuts = Vec::from_iter(report.clipped());
        let clipped = cuts.iter().map(|cut| {
            let lost = recover::cut_off(self.screen(), wraps, text, cut.row);
            let text = lost.map(|part| draft.original_of(part).trim()).join("\n").trim().into();
            Clipped { row: cut.row, column: cut.column, text }
        });
        Screen { steps, text: draft.original_of(text).into(), inexact, clipped: clipped.collect() }
    }
}

/// Refuses a text that would be slow to lay out.
pub fn check_clusters(text: &str) -> Result<(), Error> {
    if text.graphemes(true).any(|cluster| cluster.len() > MAX_CLUSTER_BYTES) {
        return Err(Error::new(format!(
            "one character with its combining marks is larger than the limit of {} KiB; \
             remove the marks",
            MAX_CLUSTER_BYTES >> 10
        )));
    }
    Ok(())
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
