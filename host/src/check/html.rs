//! A review as one page that needs no other file and runs no script.

use std::collections::HashMap;

use super::{Finding, Review, picture::Camera, translation::unusable};
use crate::{Error, catalogue::Message, escape::escape, words::count};

const HEAD: &str = include_str!("head.html");
const FOOT: &str = "<p><small>Each picture is the driver's output, played in an emulator and \
    cropped to the message's size. Placeholders are filled with 8 or X. Where a ROM's dots are not \
    known, lcdtext's own stand in.</small></p>\n</body>\n</html>\n";

/// The cards of one language.
#[derive(Default)]
struct Section {
    faulty: String,
    others: String,
}

impl Review<'_> {
    /// `progress` hears how many messages are drawn, and of how many.
    pub fn to_html(&self, progress: &mut dyn FnMut(usize, usize)) -> Result<String, Error> {
        let faultless = self.coverage.iter().map(|coverage| coverage.faultless).sum();
        let mut page = format!("{HEAD}<h1>{}</h1>\n", verdict(self.messages(), faultless));
        page += &table(&self.coverage_table());
        if self.notes().next().is_some() {
            let notes = self.notes().map(|note| format!("<li>{}</li>\n", text(&note.to_string())));
            page += &format!("<h2>Notes</h2>\n<ul>\n{}</ul>\n", String::from_iter(notes));
        }
        let sections = self.sections(progress)?;
        for coverage in &self.coverage {
            let Section { faulty, others } = &sections[&*coverage.language];
            let verdict = verdict(coverage.messages, coverage.faultless);
            page += &format!("<h2>{}: {verdict}</h2>\n{faulty}", text(&coverage.language));
            if !others.is_empty() {
                let open = if self.coverage.len() == 1 { " open" } else { "" };
                page += &format!(
                    "<details{open}><summary>Shown as written</summary>\n{others}</details>\n"
                );
            }
        }
        page += &format!("<h2>The display</h2>\n<p>{}</p>\n", text(&self.summary()));
        if !self.ranking.is_empty() {
            page += &format!("<h3>ROMs, best first</h3>\n{}", table(&self.ranking_table()));
        }
        Ok(page + FOOT)
    }

    fn sections(
        &self,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<HashMap<&str, Section>, Error> {
        let (mut camera, mut sections) = (Camera::new(self.layout), HashMap::<_, Section>::new());
        // Both lists are in the catalogue's order.
        let mut faults =
            self.findings.chunk_by(|a, b| std::ptr::eq(a.message, b.message)).peekable();
        for (done, message) in self.catalogue.messages.iter().enumerate() {
            progress(done, self.catalogue.messages.len());
            let findings = faults.next_if(|findings| std::ptr::eq(findings[0].message, message));
            let section = sections.entry(&*message.language).or_default();
            let cards = match findings {
                Some(_) => &mut section.faulty,
                // Its first form has the finding that stands for it.
                None if unusable(self.catalogue, message).is_some() => continue,
                None => &mut section.others,
            };
            *cards += &self.card(message, findings.unwrap_or_default(), &camera.picture(message)?);
        }
        Ok(sections)
    }

    fn card(&self, message: &Message, findings: &[Finding<'_>], picture: &str) -> String {
        let mut card = format!("<article><div>{picture}</div><div>");
        if !message.text.is_empty() {
            card += &format!("<p dir=auto>{}</p>", text(&message.text));
        }
        for Finding { fault, .. } in findings {
            let [detail, remedy] = [&fault.detail, &fault.remedy].map(|words| text(words));
            card += &format!("<p class=fault><b>{}</b> {detail}; <b>{remedy}</b></p>", fault.kind);
        }
        let source = message.source.as_deref().filter(|&source| source != message.key());
        let file = match message.cell {
            Some(_) => message.file.to_string(),
            None => format!("{}:{}", message.file, message.line),
        };
        let place = self.catalogue.place(message);
        let notes = [Some(message.key()), source, message.context(), Some(&file), place.as_deref()];
        let notes = Vec::from_iter(notes.into_iter().flatten().map(text)).join(" · ");
        card + &format!("<small>{notes}</small></div></article>\n")
    }
}

fn verdict(messages: usize, faultless: usize) -> String {
    let all = count(messages, "message");
    match messages - faultless {
        0 => format!("No faults in {all}"),
        1 => format!("1 of {all} needs work"),
        faulty => format!("{faulty} of {all} need work"),
    }
}

fn table(rows: &[Vec<String>]) -> String {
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
