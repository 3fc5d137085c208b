use std::path::{Path, PathBuf};

use clap::{Args, builder::PossibleValuesParser};
use lcdtext_host::{Catalogue, Error, Layout, Reader, Scope, words};

use super::{DisplayOptions, settings};
use crate::{destination, input, terminal};

const MOST_NOTES: usize = 20;

/// A catalogue, and the display that is to show it.
#[derive(Args)]
#[command(next_help_heading = "Catalogue", args = settings(&[Scope::Check]))]
pub struct CatalogueOptions {
    /// Files in any format that --input-format lists, or - for standard input: at most 32 MiB each, and 250000 messages in all
    #[arg(required = true, value_name = "FILE", help_heading = None)]
    files: Vec<PathBuf>,

    /// What the others were translated from [default: msgid, or English, or the first column]
    #[arg(long, value_name = "LANGUAGE|FILE")]
    source: Option<String>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

    #[command(flatten)]
    reading: ReadingOptions,

    #[command(flatten)]
    display: DisplayOptions,
}

impl CatalogueOptions {
    /// Reads the catalogue and the fonts. An output that is one of its files is refused.
    pub fn read(&self, outputs: &[Option<&Path>]) -> Result<(Catalogue, Layout), Error> {
        let display = self.display.display()?;
        let named =
            self.files.iter().map(PathBuf::as_path).chain(self.source.as_ref().map(Path::new));
        let inputs = Vec::from_iter(named.chain(self.display.inputs()));
        for &output in outputs {
            destination::spare(output, inputs.iter().copied())?;
        }
        let reader = self.source.iter().fold(Reader::new(), Reader::source);
        let catalogue = self.reading.read(reader, self.encoding.as_deref(), &self.files)?;
        let text = String::from_iter(catalogue.texts().chain(catalogue.sources().texts()));
        let display = self.display.add_fonts(display, Some(&text), self.encoding.as_deref())?;
        Ok((catalogue, Layout::new(display)))
    }
}

/// What overrides a guess about a catalogue's files.
#[derive(Args)]
pub struct ReadingOptions {
    /// The format of the catalogue's files [default: by the extension, or else by the content]
    #[arg(long, value_name = "FORMAT", ignore_case = true, help_heading = "Catalogue")]
    #[arg(value_parser = PossibleValuesParser::new(Reader::formats()))]
    input_format: Option<String>,

    /// What a table's columns hold: in order, as in key,-,en,cs, or by heading, as in "Nr=key,Text 2=cs"
    #[arg(long, value_name = "LIST", allow_hyphen_values = true, help_heading = "Catalogue")]
    columns: Option<String>,
}

impl ReadingOptions {
    /// Reads the files, and says what was passed over in them.
    pub fn read(
        &self,
        reader: Reader,
        encoding: Option<&str>,
        files: &[PathBuf],
    ) -> Result<Catalogue, Error> {
        let reader = encoding.into_iter().fold(reader, Reader::encoding);
        let reader = self.input_format.iter().fold(reader, Reader::format);
        let reader = self.columns.as_deref().into_iter().fold(reader, Reader::columns);
        let catalogue = reader.read(files)?;
        terminal::warn(catalogue.warnings());
        let notes =
            words::some(catalogue.notes().iter().map(Error::to_string), MOST_NOTES, "notes");
        notes.iter().for_each(|note| terminal::say(format_args!("note: {note}")));
        Ok(catalogue)
    }
}
