//! One module for each command, with its `Args` and its `run`.

mod charsets;
mod check;
mod completions;
mod decode;
mod displays;
mod encode;
mod export;
mod glyphs;
mod preview;
mod probe;
mod show;
mod tables;

use crate::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Preview(preview::Args),
    Encode(encode::Args),
    Decode(decode::Args),
    Show(show::Args),
    Probe(probe::Args),
    Glyphs(glyphs::Args),
    Charsets(charsets::Args),
    Check(check::Args),
    Export(export::Args),
    Tables(tables::Args),
    Displays(displays::Args),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self, grammar: fn() -> clap::Command) -> Result<(), Failure> {
        match self {
            Self::Preview(args) => preview::run(args),
            Self::Encode(args) => encode::run(args),
            Self::Decode(args) => decode::run(args),
            Self::Show(args) => show::run(args),
            Self::Probe(args) => probe::run(args),
            Self::Glyphs(args) => glyphs::run(args),
            Self::Charsets(args) => charsets::run(args),
            Self::Check(args) => check::run(args),
            Self::Export(args) => export::run(args),
            Self::Tables(args) => tables::run(args),
            Self::Displays(args) => displays::run(args),
            Self::Completions(args) => completions::run(args, grammar()),
        }
    }
}
