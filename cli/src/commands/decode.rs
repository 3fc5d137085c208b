use std::path::{Path, PathBuf};

use lcdtext_fontgen::Source;
use lcdtext_host::{Scope, Stream, words};

use crate::{
    Failure, destination, input,
    options::{Settings, settings},
    preview::PictureOptions,
    terminal,
};

const MOST_LINES: usize = 10;

/// Play a saved stream, a hex dump or an I2C capture, and show the glass and what a chip would get wrong
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext encode -d lcd1602 \"Größe\" | lcdtext decode")]
#[command(args = settings(&[Scope::Decode, Scope::Picture]))]
pub struct Args {
    /// What `lcdtext encode` wrote, bytes in hexadecimal, or an export of Saleae Logic, sigrok or
    /// PulseView; at most 32 MiB [default: standard input]
    #[arg(value_name = "FILE")]
    input: Option<PathBuf>,

    /// The same, as an option
    #[arg(short, long, conflicts_with = "input")]
    file: Option<PathBuf>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

    /// Fail with status 1, and produce nothing, if a chip would get anything wrong
    #[arg(long)]
    strict: bool,

    /// The display [default: the one that the stream names]
    #[arg(short, long, value_name = "NAME", help_heading = "Display")]
    display: Option<String>,

    /// The ROM: a name or a charset file [default: the one that the stream names]
    #[arg(long, value_name = "NAME|FILE", help_heading = "Display")]
    charset: Option<String>,

    #[command(flatten)]
    settings: Settings,

    #[command(flatten)]
    picture: PictureOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let (options, charset) = (&args.settings.0, args.charset.as_deref());
    args.picture.format(options)?;
    let path = args.input.or(args.file).unwrap_or("-".into());
    let stream = Stream::parse(&input::read(&path, args.encoding.as_deref(), Source::MAX_BYTES)?)?;
    let rom = charset.or(stream.charset()).map(Path::new);
    destination::spare(args.picture.path(), rom.into_iter().chain([path.as_path()]))?;
    let preview = stream.play(&stream.display(args.display.as_deref(), charset)?, options)?;
    let violations = words::some(preview.violations.iter().cloned(), MOST_LINES, "violations");
    terminal::tell(&violations, args.strict)?;
    Ok(args.picture.present(&preview, options)?)
}
