//! What the library makes of some files, in a form that is easy to compare.

use lcdtext_cli::{Catalogue, Display, Layout, Reader};

pub struct Read {
    /// Each text, with `8` or `X` in its placeholders.
    pub texts: Vec<String>,
    /// Each finding on one row of 16, as `LINE LANGUAGE KEY KIND`.
    pub findings: Vec<String>,
    /// One on each line.
    pub notes: String,
    /// The findings as the command prints them.
    pub report: String,
}

pub fn read(name: &str, content: impl AsRef<[u8]>) -> Read {
    read_with(Reader::new(), &[(name, content)])
}

pub fn read_with(reader: Reader, files: &[(&str, impl AsRef<[u8]>)]) -> Read {
    let catalogue: Catalogue = reader.parse(files.iter().map(|(name, text)| (name, text))).unwrap();
    let layout = Layout::new(Display::new("lcd1602").unwrap()).size(16, 1);
    let findings = layout.check(&catalogue);
    let briefs = findings
        .iter()
        .map(|one| format!("{} {} {} {}", one.line(), one.language(), one.key(), one.kind()));
    Read {
        texts: catalogue.texts().collect(),
        findings: briefs.collect(),
        notes: catalogue.notes().iter().map(|note| format!("{note}\n")).collect(),
        report: findings.iter().map(|finding| format!("{finding}\n")).collect(),
    }
}

#[track_caller]
pub fn refusal(name: &str, content: impl AsRef<[u8]>) -> String {
    Reader::new().parse([(name, content)]).map(drop).expect_err(name).to_string()
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected {part}\nin {text}");
}
