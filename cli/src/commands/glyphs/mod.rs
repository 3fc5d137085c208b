mod built_in;
mod choice;
mod format;
mod warnings;

use std::path::PathBuf;

use choice::Choice;
use format::Format;
use lcdtext_fontgen::{FontFile, FontKind, Import, Ink, Notice, Size, lookalikes};
use lcdtext_host::fonts;

use crate::{Failure, destination, input, output, terminal};

/// Make a table of CGRAM glyphs from a font, a picture or dot art
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// TTF, OTF, BDF, Unifont hex, PNG, dot art or JSON [default: our font, or Unifont at 16 rows]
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
    #[arg(long)]
    format: Option<Format>,

    /// The name of the table in Rust, C and Python
    #[arg(long, default_value = "GLYPHS")]
    name: String,

    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Fail with status 1, and write nothing, if there would be a warning
    #[arg(long)]
    strict: bool,

    #[command(flatten)]
    choice: Choice,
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
    let (output, encoding) = (args.output.as_deref(), args.encoding.as_deref());
    let format = Format::choose(args.format, output)?;
    destination::spare(output, args.choice.inputs().chain(args.font.as_deref()))?;
    let file = args.font.as_ref().map(|path| fonts::read(path, encoding)).transpose()?;
    let display = args.choice.display()?;
    let size = (args.size.or(display.as_ref().map(choice::cell_size)))
        .or(file.as_ref().and_then(FontFile::size))
        .unwrap_or(Size::Dots5x8);

    let mut characters = args.choice.characters(encoding)?;
    // A picture's characters go by position, so leaving one out would rename the rest.
    let are_names = file.as_ref().is_some_and(|file| file.kind() == FontKind::Unnamed);
    if let (Some(characters), Some(display), false) = (&mut characters, &display, are_names) {
        *characters = choice::beyond_rom(characters, display);
    }
    let file = match file {
        Some(file) => file,
        None => built_in::sheet(size, characters.as_deref())?.into(),
    };
    let mut import = Import::new(size);
    if let Some(characters) = &characters {
        import = import.characters(characters.iter().copied());
    }
    if let Some(ink) = args.ink {
        import = import.ink(if matches!(ink, InkName::Dark) { Ink::Dark } else { Ink::Light });
    }
    let mut imported = import.run(&file)?;
    if characters.is_none() {
        // A whole font is bound to hold letters that are meant to look alike.
        let is_meant = |one, other| args.font.is_none() || lookalikes(one).contains(&other);
        imported.notices.retain(|notice| !matches!(*notice, Notice::Same(a, b) if is_meant(a, b)));
    }

    let table = format.write(&imported.sheet, &args.name);
    let label = if args.strict { "error" } else { "warning" };
    for line in warnings::lines(&imported.notices) {
        terminal::say(format_args!("{label}: {line}"));
    }
    if characters.is_some_and(|characters| characters.is_empty()) {
        terminal::say("note: the ROM has every character, so no glyph is needed");
    } else if imported.sheet.glyphs().is_empty() {
        return Err(Failure::input(
            "the font has none of the characters; choose another with --font, or another --size",
        ));
    }
    let table = table?;
    if args.strict && !imported.notices.is_empty() {
        return Err(Failure::Findings);
    }
    Ok(output::write(output, table)?)
}
