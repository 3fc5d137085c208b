//! One module for each command, with its `Args` and its `run`.

mod completions;
mod displays;

use crate::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Displays(displays::Args),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Displays(args) => displays::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
