//! Finds the messages of a catalogue that a display would not show as they are written.

mod entries;
mod finding;
mod fit;
#[cfg(feature = "pictures")]
mod html;
mod json;
mod overflow;
#[cfg(feature = "pictures")]
mod picture;
mod summary;
mod translation;

use std::collections::{BTreeSet, HashMap};

pub use entries::Entry;
use finding::Fault;
pub use finding::{Finding, Kind};
use fit::Fitter;
use summary::{Coverage, Score};

use crate::{
    Catalogue, Error, Layout, catalogue::Message, display::models::Model, escape::excerpt, fonts,
};

/// All that a check finds out.
#[doc(hidden)]
pub struct Review<'a> {
    layout: &'a Layout,
    catalogue: &'a Catalogue,
    pub findings: Vec<Finding<'a>>,
    /// The messages that fit only while their numbers have one digit.
    tight: Vec<Error>,
    coverage: Vec<Coverage>,
    /// Empty until [`rank`](Self::rank) is called.
    ranking: Vec<Score>,
    /// How many texts take more than one screen.
    paged: usize,
    score: Score,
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
        let (findings, tight, coverage, ranking) = Default::default();
        let mut review =
            Self { layout, catalogue, findings, tight, coverage, ranking, paged: 0, score };
        let (mut fitter, mut by_language, mut done) = (Fitter::new(layout), HashMap::new(), 0);
        for forms in catalogue.messages.chunk_by(|_, next| next.is_sequel()) {
            progress(done, catalogue.messages.len());
            done += forms.len();
            let start = review.findings.len();
            let is_translated = review.judge_forms(&mut fitter, forms);
            let language = &forms[0].language;
            let index = *by_language.entry(language).or_insert_with(|| {
                review.coverage.push(Coverage::of(language));
                review.coverage.len() - 1
            });
            review.coverage[index].add(is_translated, &review.findings[start..]);
        }
        review
    }

    /// Judges the forms and cases of one message, and says whether all are translated.
    fn judge_forms(&mut self, fitter: &mut Fitter<'_>, forms: &'a [Message]) -> bool {
        let mut is_translated = true;
        for message in forms {
            let faults = match translation::unusable(self.catalogue, message) {
                // One finding says it for all the forms.
                Some(fault) => Vec::from_iter(std::mem::take(&mut is_translated).then_some(fault)),
                None => self.judge(fitter, message),
            };
            let finding = |fault| Finding { message, place: self.catalogue.place(message), fault };
            self.findings.extend(faults.into_iter().map(finding));
        }
        is_translated
    }

    fn judge(&mut self, fitter: &mut Fitter<'_>, message: &Message) -> Vec<Fault> {
        let text = message.template().sample(self.layout.placeholder_width);
        let fit = fitter.fit(message, &text);
        self.paged += usize::from(fit.screens > 1);
        self.score.inexact_messages += usize::from(fit.inexact_cells > 0);
        self.score.inexact_cells += fit.inexact_cells;
        self.score.glyphs += match self.layout.display.model {
            Model::Character(_) => fit.glyphs,
            // It never runs out of slots, so its report does not count them.
            Model::Wide(model) => {
                let distinct = BTreeSet::from_iter(fonts::characters(&text));
                distinct.into_iter().filter(|&character| !model.is_in_rom(character)).count()
            }
        };
        let mut faults = fitter.faults(message, &text, &fit);
        if faults.iter().all(|fault| fault.kind != Kind::TooLong) {
            self.note_if_tight(fitter, message);
        }
        faults.extend(translation::placeholders(self.catalogue, message));
        faults
    }

    /// `%d` counts as one cell, which lets a message pass that a reading of 21 would spoil.
    fn note_if_tight(&mut self, fitter: &mut Fitter<'_>, message: &Message) {
        let rule = self.catalogue.plural_rules.get(&message.language);
        let is_for_few = message.form.zip(rule).is_some_and(|(form, rule)| rule.is_below_ten(form));
        if self.layout.placeholder_width > 1 || is_for_few {
            return;
        }
        let longer = message.template().with_longer_numbers();
        if longer.is_some_and(|text| !fitter.fits(message, &text)) {
            let place = self.catalogue.place(message).map(|place| place + ": ");
            self.tight.push(message.error(format!(
                "[{}] \"{}\": {}fits only with a one-digit value; shorten it if the value can \
                 be longer",
                message.language,
                excerpt(message.key()),
                place.unwrap_or_default()
            )));
        }
    }

    /// What deserves a look, but is no finding: first what was passed over in the files.
    fn notes(&self) -> impl Iterator<Item = &Error> {
        self.catalogue.notes().iter().chain(&self.tight)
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
        // Equals stay in the order of the list, which begins with the commonest.
        self.ranking.sort_by_key(|it| (it.inexact_messages, it.inexact_cells, it.glyphs));
        Ok(())
    }
}
