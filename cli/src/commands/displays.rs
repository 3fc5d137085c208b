use crate::{Failure, output};

/// List the displays that --display takes, with their charsets and buses
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdtext displays")]
pub struct Args {}

pub fn run(_: Args) -> Result<(), Failure> {
    Ok(output::write(None, lcdtext_host::lists::displays())?)
}
