//! The `lcdtext` command.

mod commands;
mod destination;
mod device;
mod failure;
mod input;
mod options;
mod output;
mod preview;
mod terminal;

use std::{env, process::ExitCode};

use clap::{CommandFactory, FromArgMatches, Parser};
use failure::Failure;

/// Unicode text on character LCDs: preview it, encode it, show it, and check its translations.
#[derive(Parser)]
#[command(name = "lcdtext", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const AFTER_HELP: &str = "\
Example:
  lcdtext preview -d lcd1602 \"Größe: 25 °C\"

Exit status: 0 done, 1 findings of check or --strict, 2 bad usage or input.";

/// The grammar, in which no choice among names is case-sensitive.
fn grammar() -> clap::Command {
    Cli::command().mut_subcommands(|command| {
        command.mut_args(|arg| {
            let takes_values = arg.get_action().takes_values();
            arg.ignore_case(takes_values)
        })
    })
}

fn run() -> Result<(), Failure> {
    let (grammar, mut arguments) = (grammar(), Vec::from_iter(env::args_os()));
    if let Some(name) = arguments.get_mut(1)
        && grammar.find_subcommand(name.to_ascii_lowercase()).is_some()
    {
        name.make_ascii_lowercase();
    }
    match grammar
        .try_get_matches_from(arguments)
        .and_then(|matches| Cli::from_arg_matches(&matches))
    {
        Ok(cli) => cli.command.run(),
        Err(usage) if usage.use_stderr() => Err(Failure::Usage(usage)),
        Err(help) => Ok(output::unless_closed(help.print(), None)?),
    }
}

fn main() -> ExitCode {
    run().map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
