use std::path::Path;

use lcdtext_host::{Display, Error, Scope, Screen, warnings};

use super::{DisplayOptions, TextOptions, settings};
use crate::{Failure, terminal};

/// Text for a display: all that `preview`, `encode` and `show` have in common.
#[derive(clap::Args)]
#[command(args = settings(&[Scope::Show]))]
pub struct JobOptions {
    #[command(flatten)]
    pub display: DisplayOptions,

    #[command(flatten)]
    pub text: TextOptions,

    /// Fail with status 1, and produce nothing, if any cell is inexact or any text is cut off
    #[arg(long, help_heading = "Layout")]
    strict: bool,
}

impl JobOptions {
    /// The files that the job may read.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.display.inputs().chain(self.text.file())
    }

    /// The display with its fonts, and the text.
    pub fn read(&self) -> Result<(Display, String), Error> {
        // A wrong option is refused before the wait for standard input.
        let (display, text) = (self.display.display()?, self.text.read()?);
        if let Some(caveat) = display.caveat() {
            terminal::say(format_args!("note: {caveat}"));
        }
        Ok((self.display.add_fonts(display, Some(&text), self.text.encoding.as_deref())?, text))
    }

    /// Says what is not exact: as a warning, or with `--strict` as a failure.
    pub fn judge(&self, screens: &[Screen]) -> Result<(), Failure> {
        terminal::tell(&warnings(screens), self.strict)
    }
}
