use std::{
    io::{self, IsTerminal, Write},
    path::PathBuf,
    time::{Duration, Instant},
};

use lcdtext_host::Review;

use crate::{Failure, destination, options::CatalogueOptions, output, terminal};

const AFTER_HELP: &str = "\
Examples:
  lcdtext check -d lcd2004 po/*.po
  lcdtext check -d lcd1602 --source en.json --size 16x1 --html report.html cs.json el.json

A comment such as \"c=20 r=4\" gives a message's columns and rows.
Findings: too-long, slots, missing, placeholder, untranslated, unreadable.
With any, the exit status is 1.";

/// Find the translations that a display would not show as written
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// What to write [default: by the extension of --output, or text]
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

const EXTENSIONS: [(&str, Format); 4] =
    [("txt", Format::Text), ("json", Format::Json), ("html", Format::Html), ("htm", Format::Html)];

pub fn run(args: Args) -> Result<(), Failure> {
    let (path, page) = (args.output.as_deref(), args.html.as_deref());
    if page.is_some() && page == path {
        return Err(Failure::input("--html and --output name one file; give two, or only --html"));
    }
    destination::format(page, &[("html", ())])?;
    let format = destination::chosen_format(args.format, path, &EXTENSIONS)?;
    let (catalogue, layout) = args.catalogue.read(&[path, page])?;
    let mut review =
        with_progress("checking", |progress| Review::new(&layout, &catalogue, progress));
    if args.rank {
        with_progress("ranking", |progress| review.rank(progress))?;
    }
    let html = || with_progress("drawing", |progress| review.to_html(progress));
    if page.is_some() {
        output::write(page, html()?)?;
    }
    let report = match format {
        None | Some(Format::Text) => review.to_text(),
        Some(Format::Json) => review.to_json(),
        Some(Format::Html) => html()?,
    };
    output::write(path, report)?;
    if path.is_some() {
        terminal::say(review.summary());
    }
    if review.findings.is_empty() { Ok(()) } else { Err(Failure::Findings) }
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
