//! One module for each command, with its `Args` and its `run`.

mod completions;
mod displays;
mod encode;
mod glyphs;

use crate::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Encode(encode::Args),
    Glyphs(glyphs::Args),
    Displays(displays::Args),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Encode(args) => encode::run(args),
            Self::Glyphs(args) => glyphs::run(args),
            Self::Displays(args) => displays::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
