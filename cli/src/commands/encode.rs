use std::path::PathBuf;

use crate::{Failure, destination, options::JobOptions, output};

/// Write the bytes that put text on a display
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext encode -d lcd1602 --format json \"Größe: 25 °C\"")]
pub struct Args {
    /// A commented hex listing, or JSON [default: by the extension of --output, or hex]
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
    let path = args.output.as_deref();
    destination::spare(path, args.job.inputs())?;
    let extensions = [("txt", Format::Hex), ("json", Format::Json)];
    let format = destination::chosen_format(args.format, path, &extensions)?;
    let (display, text) = args.job.read()?;
    display.require_vdd()?;
    let stream = display.encode(&text)?;
    args.job.judge(&stream.screens)?;
    let text = match format.unwrap_or(Format::Hex) {
        Format::Hex => stream.to_listing(),
        Format::Json => stream.to_json(),
    };
    Ok(output::write(path, text)?)
}
