use std::path::{Path, PathBuf};

use clap::Args;
use lcdtext_host::{Catalogue, Error, Layout, Reader, Scope};

use super::{DisplayOptions, settings};
use crate::{destination, input, terminal};

/// A catalogue, and the display that is to show it.
#[derive(Args)]
#[command(next_help_heading = "Catalogue", args = settings(&[Scope::Check]))]
pub struct CatalogueOptions {
    /// Gettext, JSON, CSV, TSV or plain text files, or - for standard input: at most 32 MiB each, and 250000 messages in all
    #[arg(required = true, value_name = "FILE", help_heading = None)]
    files: Vec<PathBuf>,

    /// What the others were translated from [default: msgid, or English, or the first column]
    #[arg(long, value_name = "LANGUAGE|FILE")]
    source: Option<String>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    encoding: Option<String>,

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
        let catalogue = self.encoding.iter().fold(reader, Reader::encoding).read(&self.files)?;
        terminal::warn(catalogue.warnings());
        let text = String::from_iter(catalogue.texts().chain(catalogue.sources().texts()));
        let display = self.display.add_fonts(display, Some(&text), self.encoding.as_deref())?;
        Ok((catalogue, Layout::new(display)))
    }
}
