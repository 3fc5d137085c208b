use std::path::{Path, PathBuf};

use clap::Args;
use lcdtext_host::{Catalogue, Error, Layout, Reader};

use super::{DisplayOptions, FontOptions, layout::Wrap};
use crate::{destination, input, terminal};

/// A catalogue, and the display that is to show it.
#[derive(Args)]
#[command(next_help_heading = "Catalogue")]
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

    /// The size of messages that state none [default: the whole display]
    #[arg(long, value_name = "COLUMNSxROWS", value_parser = size)]
    size: Option<(usize, usize)>,

    /// What happens to a long line in a message of several rows
    #[arg(long, default_value = "word")]
    wrap: Wrap,

    /// The cells to allow for a placeholder that states no width, such as %s
    #[arg(long, value_name = "CELLS", default_value = "1")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..))]
    placeholder_width: u8,

    #[command(flatten)]
    display: DisplayOptions,

    #[command(flatten)]
    fonts: FontOptions,
}

impl CatalogueOptions {
    /// Reads the catalogue and the fonts. An output that is one of its files is refused.
    pub fn read(&self, outputs: &[Option<&Path>]) -> Result<(Catalogue, Layout), Error> {
        let display = self.display.display()?;
        let named = self.source.as_deref().into_iter().chain(self.display.charset()).map(Path::new);
        let inputs = self.files.iter().map(PathBuf::as_path).chain(named).chain(self.fonts.paths());
        let inputs = Vec::from_iter(inputs);
        for &output in outputs {
            destination::spare(output, inputs.iter().copied())?;
        }
        let reader = self.source.iter().fold(Reader::new(), Reader::source);
        let catalogue = self.encoding.iter().fold(reader, Reader::encoding).read(&self.files)?;
        catalogue.warnings().iter().for_each(|slip| terminal::say(format_args!("warning: {slip}")));

        let display = self.fonts.add_to(
            display,
            &String::from_iter(catalogue.texts().chain(catalogue.sources().texts())),
            self.encoding.as_deref(),
        )?;
        let (columns, rows) = self.size.unwrap_or((display.columns(), display.rows()));
        let wrap = if self.wrap == Wrap::Word { lcdtext::Wrap::Word } else { lcdtext::Wrap::None };
        let layout = Layout::new(display).size(columns, rows).wrap(wrap);
        Ok((catalogue, layout.placeholder_width(self.placeholder_width.into())))
    }
}

fn size(text: &str) -> Result<(usize, usize), &'static str> {
    let count = |digits: &str| digits.trim().parse().ok().filter(|&count| count > 0);
    let size =
        text.split_once(['x', 'X']).and_then(|(columns, rows)| count(columns).zip(count(rows)));
    size.ok_or("write columns and rows, such as 20x1")
}
