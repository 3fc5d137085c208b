//! How a command ends badly.

use lcdtext_host::Error;

/// Why the exit status is not 0.
#[derive(Debug)]
pub enum Failure {
    /// `check` or `--strict` found something, and has said what. Status 1.
    Findings,
    /// Bad input, or output that cannot be written. Status 2.
    Input(Error),
    /// Arguments that do not parse. Status 2.
    Usage(clap::Error),
}

impl Failure {
    /// Bad input. The message names the problem, then the remedy.
    pub fn input(message: impl Into<String>) -> Self {
        Self::Input(Error::new(message))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}
