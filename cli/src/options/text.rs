use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use clap::Args;
use lcdtext_fontgen::Source;
use lcdtext_host::Error;

use crate::input;

/// The most text that a command takes.
pub const MAX_TEXT_BYTES: usize = 2 << 20;

/// Where the text comes from.
#[derive(Args)]
#[command(next_help_heading = "Text")]
pub struct TextOptions {
    /// The text. A line feed breaks the line, and a form feed starts the next screen
    #[arg(help_heading = None)]
    text: Option<OsString>,

    /// Read the text from a file, or with - from standard input: at most 2 MiB and 20000 screens
    #[arg(short, long, conflicts_with = "text")]
    file: Option<PathBuf>,

    /// The encoding of input that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = input::parse_encoding)]
    pub encoding: Option<String>,
}

impl TextOptions {
    /// The value of `--file`.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The text, decoded, with every line end as `\n`.
    pub fn read(&self) -> Result<String, Error> {
        let encoding = self.encoding.as_deref();
        let source = match (&self.text, &self.file) {
            (Some(text), _) => {
                // A shell that speaks UTF-8 has already undone any other encoding.
                let encoding = if text.to_str().is_some() { None } else { encoding };
                Source::decode("the text", text.as_encoded_bytes(), encoding)?
            }
            (_, Some(path)) => input::read(Path::new(path), encoding, MAX_TEXT_BYTES)?,
            (None, None) => {
                return Err(Error::new(
                    "there is no text; give it as an argument, or with -f FILE (- for standard input)",
                ));
            }
        };
        Ok(source.text().into())
    }
}
