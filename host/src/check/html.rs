//! A review as one page that needs no other file and runs no script.

use std::collections::HashMap;

use super::{Finding, Review, picture::Camera};
use crate::{Error, catalogue::Message, escape::escape};

const HEAD: &str = include_str!("head.html");

impl Review<'_> {
    /// `progress` hears how many messages are drawn, and of how many.
    pub fn to_html(&self, progress: &mut dyn FnMut(usize, usize)) -> Result<String, Error> {
        let mut page = format!("{HEAD}<p>{}</p>\n", text(&self.summary()));
        page += &table(&self.coverage_table());
        if !self.ranking.is_empty() {
            page += &format!("<h2>ROMs, best first</h2>\n{}", table(&self.ranking_table()));
        }
        let (mut camera, mut done) = (Camera::new(self.layout), 0);
        let mut card = |message: &Message, findings: &[Finding<'_>]| {
            progress(done, self.catalogue.messages.len());
            done += 1;
            Ok::<_, Error>(card(message, findings, &camera.picture(message)?))
        };

        // Both lists are in the catalogue's order.
        let mut faults =
            self.findings.chunk_by(|a, b| std::ptr::eq(a.message, b.message)).peekable();
        let mut others: HashMap<&str, Vec<&Message>> = HashMap::new();
        if !self.findings.is_empty() {
            page += "<h2>Faults</h2>\n";
        }
        for message in &self.catalogue.messages {
            match faults.next_if(|findings| std::ptr::eq(findings[0].message, message)) {
                Some(findings) => page += &card(message, findings)?,
                None => others.entry(&message.language).or_default().push(message),
            }
        }
        if !others.is_empty() {
            page += "<h2>Other messages</h2>\n";
        }
        let open = if self.coverage.len() == 1 { " open" } else { "" };
        for language in self.coverage.iter().map(|coverage| &*coverage.language) {
            let Some(messages) = others.get(language) else { continue };
            let (name, count) = (text(language), messages.len());
            page += &format!("<details{open}><summary>{name} ({count})</summary>\n");
            for message in messages {
                page += &card(message, &[])?;
            }
            page += "</details>\n";
        }
        Ok(page + "</body>\n</html>\n")
    }
}

fn card(message: &Message, findings: &[Finding<'_>], picture: &str) -> String {
    let mut card = format!("<article><div>{picture}</div><div>");
    if !message.text.is_empty() {
        card += &format!("<p dir=auto>{}</p>", text(&message.text));
    }
    for finding in findings {
        card += &format!("<p class=fault><b>{}</b> {}</p>", finding.kind, text(&finding.detail));
    }
    let source = message.source.as_deref().filter(|&source| source != message.key());
    let form = message.form.map(|form| format!("form {form}"));
    let place = format!("{}:{}", message.file, message.line);
    let language = Some(&*message.language).filter(|_| !findings.is_empty());
    let notes =
        [language, Some(message.key()), source, message.context(), form.as_deref(), Some(&place)];
    let notes = Vec::from_iter(notes.into_iter().flatten().map(text)).join(" · ");
    card + &format!("<small>{notes}</small></div></article>\n")
}

fn table<const N: usize>(rows: &[[String; N]]) -> String {
    let mut table = String::from("<table>\n");
    for (index, row) in rows.iter().enumerate() {
        let tag = if index == 0 { "th" } else { "td" };
        let cells = row.iter().map(|cell| format!("<{tag}>{}</{tag}>", text(cell)));
        table += &format!("<tr>{}</tr>\n", String::from_iter(cells));
    }
    table + "</table>\n"
}

fn text(text: &str) -> String {
    escape(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
