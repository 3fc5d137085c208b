//! How a command ends badly, and with which exit status.

use std::process::ExitCode;

use lcdtext_host::Error;

use crate::terminal;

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

    /// Tells the user, and gives the exit status.
    pub fn report(self) -> ExitCode {
        match self {
            Self::Findings => return ExitCode::from(1),
            Self::Input(error) => terminal::say(format_args!("error: {error}")),
            Self::Usage(mut error) => {
                escape_arguments(&mut error);
                error.to_string().lines().for_each(terminal::say);
            }
        }
        ExitCode::from(2)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

/// Has clap quote the user's arguments with their control characters visible.
fn escape_arguments(error: &mut clap::Error) {
    use clap::error::ContextValue;
    let quoted: Vec<_> = error.context().map(|(kind, value)| (kind, value.clone())).collect();
    for (kind, value) in quoted {
        if let ContextValue::String(text) = value {
            error.insert(kind, ContextValue::String(terminal::escape(&text)));
        }
    }
}
