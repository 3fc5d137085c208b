//! Finds the messages of a catalogue that a display would not show as they are written.

mod finding;
mod fit;
#[cfg(feature = "pictures")]
mod html;
mod json;
#[cfg(feature = "pictures")]
mod picture;
mod translation;

use std::{
    collections::{BTreeSet, HashMap},
    sync::Arc,
};

pub use finding::{Finding, Kind};
use fit::Fit;

use crate::{
    Catalogue, Error, Layout, catalogue::Message, display::models::Model, fonts, words::count,
};

/// All that a check finds out.
#[doc(hidden)]
pub struct Review<'a> {
    layout: &'a Layout,
    catalogue: &'a Catalogue,
    pub findings: Vec<Finding<'a>>,
    coverage: Vec<Coverage>,
    /// Empty until [`rank`](Self::rank) is called.
    pub ranking: Vec<Score>,
    /// How many texts take more than one screen.
    paged: usize,
    score: Score,
}

/// How one language fares. The forms of a plural count as one message.
#[derive(Default)]
struct Coverage {
    language: Arc<str>,
    messages: usize,
    translated: usize,
    faultless: usize,
    /// In the order of `Kind::ALL`.
    findings: [usize; 5],
}

/// How well one ROM shows a catalogue. Less is better, field by field.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub struct Score {
    inexact_messages: usize,
    inexact_cells: usize,
    /// Summed over the messages.
    glyphs: usize,
    charset: String,
}

impl Layout {
    /// Runs each message through the real layout and planner, alone on the screen, and compares it
    /// with its source. The findings are in the order of the files.
    pub fn check<'a>(&'a self, catalogue: &'a Catalogue) -> Vec<Finding<'a>> {
        Review::new(self, catalogue, &mut |_, _| ()).findings
    }
}

impl<'a> Review<'a> {
    /// `progress` hears how many messages are done, and of how many.
    pub fn new(
        layout: &'a Layout,
        catalogue: &'a Catalogue,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Self {
        let score = Score { charset: layout.display.charset_name().into(), ..Score::default() };
        let (findings, coverage, ranking) = Default::default();
        let mut review = Self { layout, catalogue, findings, coverage, ranking, paged: 0, score };
        let (mut panel, mut places, mut done) = (layout.display.panel(), HashMap::new(), 0);
        for forms in catalogue.messages.chunk_by(|_, next| next.form.is_some_and(|form| form > 0)) {
            progress(done, catalogue.messages.len());
            done += forms.len();
            let start = review.findings.len();
            let mut is_translated = true;
            for message in forms {
                let faults = match translation::untranslated(catalogue, message) {
                    // One finding says it for all the forms.
                    Some(fault) => {
                        Vec::from_iter(std::mem::take(&mut is_translated).then_some(fault))
                    }
                    None => review.judge(&mut panel, message),
                };
                let findings =
                    faults.into_iter().map(|(kind, detail)| Finding { message, kind, detail });
                review.findings.extend(findings);
            }
            let language = &forms[0].language;
            let place = *places.entry(language).or_insert_with(|| {
                review
                    .coverage
                    .push(Coverage { language: language.clone(), ..Coverage::default() });
                review.coverage.len() - 1
            });
            let (coverage, findings) = (&mut review.coverage[place], &review.findings[start..]);
            coverage.messages += 1;
            coverage.translated += usize::from(is_translated);
            coverage.faultless += usize::from(findings.is_empty());
            findings.iter().for_each(|finding| coverage.findings[finding.kind as usize] += 1);
        }
        review
    }

    fn judge(&mut self, panel: &mut crate::Panel, message: &Message) -> Vec<(Kind, String)> {
        let text = message.template().sample(self.layout.placeholder_width);
        let area = self.layout.area(message);
        let fit = Fit::of(self.layout, panel, area, &text);
        self.paged += usize::from(fit.screens > 1);
        self.score.inexact_messages += usize::from(fit.inexact_cells > 0);
        self.score.inexact_cells += fit.inexact_cells;
        self.score.glyphs += match self.layout.display.model {
            Model::Character(_) => fit.glyphs,
            // It never runs out of slots, so its report does not count them.
            Model::Ra8816(model) => {
                let distinct = BTreeSet::from_iter(fonts::characters(&text));
                distinct.into_iter().filter(|&character| !model.is_in_rom(character)).count()
            }
        };
        let mut faults = fit.faults(self.layout, panel, area, &text);
        faults.extend(translation::placeholders(self.catalogue, message));
        faults
    }

    /// Scores the display's ROM and every other that it could have, best first.
    pub fn rank(&mut self, progress: &mut dyn FnMut(usize, usize)) -> Result<(), Error> {
        let mut others = self.layout.display.charsets();
        others.retain(|&name| name != self.score.charset);
        self.ranking = vec![self.score.clone()];
        for (index, name) in others.iter().enumerate() {
            let mut layout = self.layout.clone();
            layout.display = layout.display.charset(name)?;
            let mut progress = |done, total| progress(index * total + done, others.len() * total);
            self.ranking.push(Review::new(&layout, self.catalogue, &mut progress).score);
        }
        self.ranking.sort();
        Ok(())
    }

    fn messages(&self) -> usize {
        self.coverage.iter().map(|coverage| coverage.messages).sum()
    }

    /// The coverage of each language, under a row of headings.
    pub fn coverage_table(&self) -> Vec<[String; 9]> {
        let headings = ["language", "messages", "translated", "faultless"].map(String::from);
        let mut rows = vec![join(headings, Kind::ALL.map(|kind| kind.to_string()))];
        for one in &self.coverage {
            // Rounded down, so that 100% means all.
            let share = |count: usize| format!("{count} ({}%)", count * 100 / one.messages);
            let (language, messages) = (one.language.to_string(), one.messages.to_string());
            let cells = [language, messages, share(one.translated), share(one.faultless)];
            rows.push(join(cells, one.findings.map(|count| count.to_string())));
        }
        rows
    }

    /// The ranking of ROMs, under a row of headings.
    pub fn ranking_table(&self) -> Vec<[String; 4]> {
        let headings = ["charset", "inexact messages", "inexact cells", "glyphs loaded"];
        let rows = self.ranking.iter().map(|score| {
            let [messages, cells, glyphs] =
                [score.inexact_messages, score.inexact_cells, score.glyphs].map(|n| n.to_string());
            [score.charset.clone(), messages, cells, glyphs]
        });
        [headings.map(String::from)].into_iter().chain(rows).collect()
    }

    /// One line that sums the check up.
    pub fn summary(&self) -> String {
        let (findings, messages) =
            (count(self.findings.len(), "finding"), count(self.messages(), "message"));
        let (display, charset) = (self.layout.display.name(), &self.score.charset);
        let summary = format!("{findings} in {messages}, on {display} with {charset}.");
        match self.paged {
            0 => summary,
            paged => format!("{summary} Messages that need paging: {paged}."),
        }
    }
}

fn join(left: [String; 4], right: [String; 5]) -> [String; 9] {
    let mut cells = left.into_iter().chain(right);
    std::array::from_fn(|_| cells.next().unwrap_or_default())
}
