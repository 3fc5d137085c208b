mod format;

use std::path::PathBuf;

use lcdtext_fontgen::{Ink, Size};
use lcdtext_host::{Display, Error, GlyphRequest, Reader, files};

use crate::{
    Failure, destination, input, options::ReadingOptions, options::named_display, output, terminal,
};

/// Make a table of CGRAM glyphs from a font, a picture or dot art
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// TTF, OTF, BDF, Unifont hex, PNG, dot art, JSON, or source code with createChar arrays
    /// [default: our font, or Unifont at 16 rows]
    #[arg(long, value_name = "FILE")]
    font: Option<PathBuf>,

    /// 5x7, 5x8, 8x8, 8x16 or 16x16 [default: the display's, or the font's, or 5x8]
    #[arg(long, value_name = "DOTS")]
    size: Option<Size>,

    /// Which pixels of a picture are lit [default: those unlike its background]
    #[arg(long, requires = "font")]
    ink: Option<InkName>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

    /// What to write [default: by the extension of --output, or art]
    #[arg(long, value_parser = format::names())]
    format: Option<String>,

    /// The name of the table in Rust, C and Python
    #[arg(long, default_value = "GLYPHS")]
    name: String,

    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Fail with status 1, and write nothing, if there would be a warning
    #[arg(long)]
    strict: bool,

    /// The characters, or words such as U+E000. They name the glyphs of a picture or of bare dot
    /// art in reading order [default: all that the font has]
    #[arg(value_name = "CHARS")]
    text: Vec<String>,

    /// Code points, such as U+0410-U+044F or 104-107,118,119
    #[arg(long, value_name = "FIRST-LAST", value_delimiter = ',', help_heading = "Characters")]
    range: Vec<String>,

    /// The characters of catalogues, as `lcdtext check` reads them. Needs --display or --charset
    #[arg(long, alias = "catalog", value_name = "FILE", num_args = 1.., help_heading = "Characters")]
    catalogue: Vec<PathBuf>,

    /// Leave out what this display shows from its ROM; `lcdtext displays` lists them
    #[arg(short, long, value_name = "NAME", help_heading = "Characters")]
    display: Option<String>,

    /// Leave out what this ROM has: a charset file, or a name that `lcdtext charsets` lists
    #[arg(long, value_name = "NAME|FILE", help_heading = "Characters")]
    charset: Option<String>,

    #[command(flatten)]
    reading: ReadingOptions,
}

const EXAMPLES: &str = "\
Examples:
  lcdtext glyphs ąćęłńóśż -o polish.h
  lcdtext glyphs --font DejaVuSans.ttf --range U+0410-U+044F -o chart.png
  lcdtext glyphs --font icons.png ♥🔔 -o icons.py
  lcdtext glyphs --catalogue cs.po -d lcd2004 -o font.rs";

#[derive(Clone, Copy, clap::ValueEnum)]
enum InkName {
    Dark,
    Light,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let output = args.output.as_deref();
    let format = format::choose(args.format.as_deref(), output)?;
    let inputs = args.catalogue.iter().chain(&args.font).map(AsRef::as_ref);
    destination::spare(output, inputs.chain(args.charset.as_ref().map(AsRef::as_ref)))?;
    let table = request(&args)?.make()?;
    let bytes = format.write(&table.sheet, &args.name)?;
    if table.sheet.glyphs().is_empty() {
        terminal::say("note: the ROM has every character, so no glyph is needed");
    }
    terminal::tell(&table.warnings, args.strict)?;
    Ok(output::write(output, bytes)?)
}

fn request(args: &Args) -> Result<GlyphRequest, Error> {
    let (mut request, encoding) = (GlyphRequest::default(), args.encoding.as_deref());
    request.font = args.font.as_ref().map(|path| files::read_font(path, encoding)).transpose()?;
    request.size = args.size;
    request.ink =
        args.ink.map(|ink| if matches!(ink, InkName::Dark) { Ink::Dark } else { Ink::Light });
    request.display = match (&args.display, args.charset.as_deref()) {
        (Some(name), charset) => Some(named_display(name, charset)?),
        (None, charset) => charset.map(Display::for_charset).transpose()?,
    };
    args.text.iter().try_for_each(|text| request.add_text(text))?;
    args.range.iter().try_for_each(|range| request.add_range(range))?;
    if !args.catalogue.is_empty() {
        let no_rom = "what a catalogue needs depends on the ROM; add --display or --charset";
        request.display.as_ref().ok_or_else(|| Error::new(no_rom))?;
        let catalogue = args.reading.read(Reader::new(), encoding, &args.catalogue)?;
        request.add_catalogue(&catalogue)?;
    }
    Ok(request)
}
