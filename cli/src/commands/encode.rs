use std::path::PathBuf;

use crate::{
    Failure,
    options::JobOptions,
    output,
    saved::{Stream, json, listing},
};

/// Write the bytes that put text on a display
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext encode -d lcd1602 --format json \"Größe: 25 °C\"")]
pub struct Args {
    /// A commented hex listing, or JSON [default: hex, or json if the output's name ends in .json]
    #[arg(long)]
    format: Option<Format>,

    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    job: JobOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Hex,
    Json,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let mut job = args.job.job()?;
    let screens = args.job.screens(&mut job)?;
    let stream = Stream::new(job.driver, args.job.display.charset(), screens);
    let path = args.output.as_deref();
    let by_name = if output::has_extension(path, "json") { Format::Json } else { Format::Hex };
    let text = match args.format.unwrap_or(by_name) {
        Format::Hex => listing::write(&stream),
        Format::Json => json::write(&stream),
    };
    Ok(output::write(path, text)?)
}
