//! A review in figures, and as text for a terminal.

use std::sync::Arc;

use super::{Finding, Kind, Review};
use crate::{
    escape::escape,
    words::{count, table},
};

/// How one language fares. The forms of a plural count as one message.
#[derive(Default)]
pub(super) struct Coverage {
    pub language: Arc<str>,
    pub messages: usize,
    pub translated: usize,
    pub faultless: usize,
    /// In the order of `Kind::ALL`.
    findings: [usize; Kind::ALL.len()],
}

impl Coverage {
    pub fn of(language: &Arc<str>) -> Self {
        Self { language: language.clone(), ..Self::default() }
    }

    /// Counts one more message.
    pub fn add(&mut self, is_translated: bool, findings: &[Finding<'_>]) {
        self.messages += 1;
        self.translated += usize::from(is_translated);
        self.faultless += usize::from(findings.is_empty());
        findings.iter().for_each(|finding| self.findings[finding.kind() as usize] += 1);
    }
}

/// How well one ROM shows a catalogue. Less is better, field by field.
#[derive(Clone, Default, serde::Serialize)]
pub(super) struct Score {
    pub inexact_messages: usize,
    pub inexact_cells: usize,
    /// Summed over the messages.
    pub glyphs: usize,
    pub charset: String,
}

impl Review<'_> {
    /// What the command prints: a line for each finding, then the tables and the summary.
    pub fn to_text(&self) -> String {
        let findings = self.findings.iter().map(|finding| format!("{finding}\n")).collect();
        let tight = self.tight.iter().map(|note| format!("note: {}\n", escape(&note.to_string())));
        let ranking = Some(table(&self.ranking_table())).filter(|_| !self.ranking.is_empty());
        let mut parts = vec![findings, tight.collect(), ranking.unwrap_or_default()];
        parts.extend([table(&self.coverage_table()), escape(&self.summary()) + "\n"]);
        parts.retain(|part| !part.is_empty());
        parts.join("\n")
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

    pub(super) fn messages(&self) -> usize {
        self.coverage.iter().map(|coverage| coverage.messages).sum()
    }

    /// The coverage of each language, under a row of headings.
    pub(super) fn coverage_table(&self) -> Vec<Vec<String>> {
        // Broken entries are rare, and the table is wide enough without them.
        let is_broken = self.findings.iter().any(|finding| finding.kind() == Kind::Unreadable);
        let kinds = || Kind::ALL.into_iter().filter(|&kind| kind != Kind::Unreadable || is_broken);
        let headings = ["language", "messages", "translated", "faultless"].map(String::from);
        let mut rows =
            vec![headings.into_iter().chain(kinds().map(|kind| kind.to_string())).collect()];
        for one in &self.coverage {
            // Rounded down, so that 100% means all.
            let share = |count: usize| format!("{count} ({}%)", count * 100 / one.messages);
            let (language, messages) = (one.language.to_string(), one.messages.to_string());
            let cells = [language, messages, share(one.translated), share(one.faultless)];
            let counts = kinds().map(|kind| one.findings[kind as usize].to_string());
            rows.push(cells.into_iter().chain(counts).collect());
        }
        rows
    }

    /// The ranking of ROMs, under a row of headings.
    pub fn ranking_table(&self) -> Vec<Vec<String>> {
        let headings = ["charset", "inexact messages", "inexact cells", "glyphs loaded"];
        let rows = self.ranking.iter().map(|score| {
            let [messages, cells, glyphs] =
                [score.inexact_messages, score.inexact_cells, score.glyphs].map(|n| n.to_string());
            vec![score.charset.clone(), messages, cells, glyphs]
        });
        [headings.map(String::from).into()].into_iter().chain(rows).collect()
    }
}
