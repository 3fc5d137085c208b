//! From the arguments to the exit status.

use std::ffi::OsString;

use clap::{CommandFactory, FromArgMatches, Parser};

use crate::{Failure, commands, output, terminal};

/// Unicode text on character LCDs: preview it, encode it, show it, and check its translations.
#[derive(Parser)]
#[command(name = "lcdtext", version, max_term_width = 100, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: commands::Command,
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

fn dispatch(mut arguments: Vec<OsString>) -> Result<(), Failure> {
    let parser = grammar();
    if let Some(name) = arguments.get_mut(1)
        && parser.find_subcommand(name.to_ascii_lowercase()).is_some()
    {
        name.make_ascii_lowercase();
    }
    match parser.try_get_matches_from(arguments).and_then(|matches| Cli::from_arg_matches(&matches))
    {
        Ok(cli) => cli.command.run(grammar),
        Err(usage) if usage.use_stderr() => Err(Failure::Usage(usage)),
        Err(help) => Ok(output::unless_closed(help.print(), None)?),
    }
}

/// Runs the command, whose name is the first argument, and gives its exit status.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    match dispatch(arguments.into_iter().collect()) {
        Ok(()) => return 0,
        Err(Failure::Findings) => return 1,
        Err(Failure::Input(error)) => terminal::say(format_args!("error: {error}")),
        Err(Failure::Usage(mut error)) => {
            escape_arguments(&mut error);
            error.to_string().lines().for_each(terminal::say);
        }
    }
    2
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
