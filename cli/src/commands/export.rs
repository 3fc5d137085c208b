use std::path::PathBuf;

use lcdtext_host::words;

use crate::{Failure, destination, options::CatalogueOptions, output, terminal};

const MOST_WARNINGS: usize = 10;
const AFTER_HELP: &str = "\
Examples:
  lcdtext export -d lcd2004 -o messages.h po/*.po
  lcdtext export -d lcd1602 --strict -o src/messages.rs messages.csv

What `lcdtext check` would find is a warning. A message with no translation gets its source text.";

/// Turn a catalogue into Rust or C for firmware
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// What to write [default: by the extension of --output, or rust]
    #[arg(long)]
    format: Option<Format>,

    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Fail with status 1, and write nothing, if `lcdtext check` would find anything
    #[arg(long)]
    strict: bool,

    #[command(flatten)]
    catalogue: CatalogueOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Messages by language, a font and a code page (.rs)
    Rust,
    /// A header for C99, C++ and Arduino (.h)
    C,
}

const EXTENSIONS: [(&str, Format); 6] = {
    use Format::*;
    [("rs", Rust), ("h", C), ("hpp", C), ("c", C), ("cpp", C), ("ino", C)]
};

pub fn run(args: Args) -> Result<(), Failure> {
    let path = args.output.as_deref();
    let (catalogue, layout) = args.catalogue.read(&[path])?;
    let format = destination::chosen_format(args.format, path, &EXTENSIONS)?;
    let source = match format.unwrap_or(Format::Rust) {
        Format::Rust => layout.export_rust(&catalogue)?,
        Format::C => layout.export_c(&catalogue)?,
    };
    let sources = catalogue.sources();
    let findings = [layout.check(&sources), layout.check(&catalogue)].concat();
    let lines = findings.iter().map(ToString::to_string);
    terminal::tell(&words::some(lines, MOST_WARNINGS, "findings"), args.strict)?;
    Ok(output::write(path, source)?)
}
