//! A review as JSON.

use serde::Serialize;

use super::{Review, summary::Score};
use crate::escape::escape_json;

#[derive(Serialize)]
struct Document<'a> {
    summary: String,
    messages: usize,
    findings: Vec<Finding<'a>>,
    notes: Vec<Note<'a>>,
    languages: Vec<Language<'a>>,
    paged: usize,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    ranking: &'a [Score],
}

#[derive(Serialize)]
struct Finding<'a> {
    file: &'a str,
    line: usize,
    key: &'a str,
    kind: String,
    detail: &'a str,
    remedy: &'a str,
    language: &'a str,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    form: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    place: Option<&'a str>,
}

#[derive(Serialize)]
struct Note<'a> {
    file: Option<&'a str>,
    line: Option<usize>,
    detail: &'a str,
}

#[derive(Serialize)]
struct Language<'a> {
    language: &'a str,
    messages: usize,
    translated: usize,
    faultless: usize,
}

impl Review<'_> {
    /// What `--format json` writes.
    pub fn to_json(&self) -> String {
        let findings = self.findings.iter().map(|finding| Finding {
            file: finding.file(),
            line: finding.line(),
            key: finding.key(),
            kind: finding.kind().to_string(),
            detail: &finding.fault.detail,
            remedy: &finding.fault.remedy,
            language: finding.language(),
            text: &finding.message.text,
            context: finding.message.context(),
            form: finding.message.form,
            place: finding.place.as_deref(),
        });
        let notes = self.notes().map(|note| Note {
            file: note.file(),
            line: note.line(),
            detail: note.message(),
        });
        let languages = self.coverage.iter().map(|one| Language {
            language: &one.language,
            messages: one.messages,
            translated: one.translated,
            faultless: one.faultless,
        });
        let document = Document {
            summary: self.summary(),
            messages: self.messages(),
            findings: findings.collect(),
            notes: notes.collect(),
            languages: languages.collect(),
            paged: self.paged,
            ranking: &self.ranking,
        };
        let json = serde_json::to_string_pretty(&document).expect("it holds only text and counts");
        escape_json(&json) + "\n"
    }
}
