use std::path::Path;

use clap::Args;
use lcdtext_host::Error;

use super::{DisplayOptions, DriverOptions, FontOptions, LayoutOptions, Started, TextOptions};
use crate::{
    Failure,
    screens::{self, Findings, Screen},
};

/// Text for a display: all that `preview`, `encode` and `show` have in common.
#[derive(Args)]
pub struct JobOptions {
    #[command(flatten)]
    pub display: DisplayOptions,
    #[command(flatten)]
    pub font: FontOptions,
    #[command(flatten)]
    pub text: TextOptions,
    #[command(flatten)]
    pub layout: LayoutOptions,
    #[command(flatten)]
    driver: DriverOptions,
}

/// The text, and the driver that is to show it.
pub struct Job {
    pub text: String,
    pub driver: Started,
}

impl JobOptions {
    /// The files that the job may read.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        let charset = self.display.charset().map(Path::new);
        self.font.paths().chain(self.text.file()).chain(charset)
    }

    /// Checks the options, reads the text and starts the driver.
    pub fn job(&self) -> Result<Job, Error> {
        // Refused before the wait for standard input.
        self.driver.start(self.display.display()?)?;
        let text = self.text.read()?;
        Ok(Job { driver: self.start(&text)?, text })
    }

    /// A started driver whose fonts serve `text`.
    pub fn start(&self, text: &str) -> Result<Started, Error> {
        let encoding = self.text.encoding.as_deref();
        let display = self.font.add_to(self.display.display()?, text, encoding)?;
        let mut driver = self.driver.start(display)?;
        self.layout.check_styles(&driver.display)?;
        self.layout.place_cursor(&driver.display, driver.panel.screen())?;
        Ok(driver)
    }

    /// Every screen of the job. What is not exact is a warning, or with `--strict` a failure.
    pub fn screens(&self, job: &mut Job) -> Result<Vec<Screen>, Failure> {
        let screens = screens::encode(&mut job.driver.panel, &self.layout.style(), &job.text)?;
        crate::terminal::tell(&Findings::of(&screens).lines(), self.layout.strict)?;
        Ok(screens)
    }
}
