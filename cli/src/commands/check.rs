use std::{
    io::{self, IsTerminal, Write},
    path::PathBuf,
    time::{Duration, Instant},
};

use lcdtext_cli::Review;

use crate::{Failure, options::CatalogueOptions, output, terminal};

const AFTER_HELP: &str = "\
Examples:
  lcdtext check -d lcd2004 po/*.po
  lcdtext check -d lcd1602 --source en.json --size 16x1 --html report.html cs.json el.json

A comment such as \"c=20 r=4\" gives a message's columns and rows.
Findings: too-long, slots, missing, placeholder, untranslated. With any, the exit status is 1.";

/// Find the translations that a display would not show as written
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// What to write [default: text, or as the output's name ends in .json or .html]
    #[arg(long)]
    format: Option<Format>,

    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Also write a page with a picture of each message
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,

    /// Also rank the ROMs that the display can have, by how well they show the catalogue
    #[arg(long)]
    rank: bool,

    #[command(flatten)]
    catalogue: CatalogueOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let (catalogue, layout) = args.catalogue.read(&[args.output.as_ref(), args.html.as_ref()])?;
    let mut review =
        with_progress("checking", |progress| Review::new(&layout, &catalogue, progress));
    if args.rank {
        with_progress("ranking", |progress| review.rank(progress))?;
    }
    let html = || with_progress("drawing", |progress| review.to_html(progress));
    if let Some(path) = &args.html {
        output::write(Some(path), html()?)?;
    }
    let path = args.output.as_deref();
    let named = [("json", Format::Json), ("html", Format::Html), ("htm", Format::Html)];
    let named = named.into_iter().find(|(extension, _)| output::has_extension(path, extension));
    let report = match args.format.or(named.map(|(_, format)| format)) {
        None | Some(Format::Text) => text(&review),
        Some(Format::Json) => review.to_json(),
        Some(Format::Html) => html()?,
    };
    output::write(path, report)?;
    if path.is_some() {
        terminal::say(review.summary());
    }
    if review.findings.is_empty() { Ok(()) } else { Err(Failure::Findings) }
}

fn text(review: &Review<'_>) -> String {
    let findings = review.findings.iter().map(|finding| format!("{finding}\n")).collect();
    let mut parts = vec![findings];
    if !review.ranking.is_empty() {
        parts.push(terminal::table(&review.ranking_table()));
    }
    parts.push(terminal::table(&review.coverage_table()));
    parts.push(terminal::escape(&review.summary()) + "\n");
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

/// Keeps one line of progress on a terminal while `work` runs long, and then erases it.
fn with_progress<T>(verb: &str, work: impl FnOnce(&mut dyn FnMut(usize, usize)) -> T) -> T {
    const INTERVAL: Duration = Duration::from_millis(200);
    let is_terminal = io::stderr().is_terminal();
    let (mut last, mut width) = (Instant::now(), 0);
    let result = work(&mut |done, total| {
        if is_terminal && last.elapsed() >= INTERVAL {
            let line = format!("{verb}: {}%", done * 100 / total);
            (last, width) = (Instant::now(), line.len());
            let _ = write!(io::stderr(), "\r{line}");
        }
    });
    if width > 0 {
        let _ = write!(io::stderr(), "\r{:width$}\r", "");
    }
    result
}
