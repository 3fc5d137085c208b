use std::path::PathBuf;

use lcdtext_host::Reader;

use crate::{
    Failure, destination, input,
    options::{DisplayOptions, ReadingOptions},
    output,
};

const AFTER_HELP: &str = "\
Examples:
  lcdtext tables -d lcd2004 --charset mine.charset -o my_rom.h
  lcdtext tables -d lcd2004 --font icons.glyphs -o my_rom.h po/*.po

In a sketch, include the header and name its ROM: LcdTextI2C<20, 4, my_rom> lcd(0x27);";

/// Write tables of your own ROM, fonts or catalogue for the C and Arduino library
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Catalogues, whose glyphs the tables then hold whichever fonts a sketch names
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The header to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The name of the tables in C
    #[arg(long, default_value = "my_rom")]
    name: String,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

    #[command(flatten)]
    reading: ReadingOptions,

    #[command(flatten)]
    display: DisplayOptions,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let (path, display) = (args.output.as_deref(), args.display.display()?);
    destination::spare(path, args.files.iter().map(PathBuf::as_path).chain(args.display.inputs()))?;
    destination::format(path, &[("h", ())])?;
    let read = || args.reading.read(Reader::new(), args.encoding.as_deref(), &args.files);
    let catalogue = (!args.files.is_empty()).then(read).transpose()?;
    let text = catalogue
        .as_ref()
        .map(|catalogue| String::from_iter(catalogue.texts().chain(catalogue.sources().texts())));
    let display = args.display.add_fonts(display, text.as_deref(), args.encoding.as_deref())?;
    Ok(output::write(path, display.c_tables(&args.name, catalogue.as_ref())?)?)
}
