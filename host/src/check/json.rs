//! A review as JSON.

use serde::Serialize;

use super::{Review, Score};
use crate::escape::escape_json;

#[derive(Serialize)]
struct Document<'a> {
    messages: usize,
    findings: Vec<Finding<'a>>,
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
    language: &'a str,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    form: Option<usize>,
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
            kind: finding.kind.to_string(),
            detail: &finding.detail,
            language: finding.language(),
            text: &finding.message.text,
            context: finding.message.context(),
            form: finding.message.form,
        });
        let languages = self.coverage.iter().map(|one| Language {
            language: &one.language,
            messages: one.messages,
            translated: one.translated,
            faultless: one.faultless,
        });
        let document = Document {
            messages: self.messages(),
            findings: findings.collect(),
            languages: languages.collect(),
            paged: self.paged,
            ranking: &self.ranking,
        };
        let json = serde_json::to_string_pretty(&document).expect("it holds only text and counts");
        escape_json(&json) + "\n"
    }
}
