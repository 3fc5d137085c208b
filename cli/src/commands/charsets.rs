use std::path::{Path, PathBuf};

use lcdtext_host::lists;

use crate::{Failure, destination, output, terminal};

/// List the character ROMs with their evidence, or show one as a table or a chart
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdtext charsets\n  lcdtext charsets pcf2116-c -o chart.png")]
pub struct Args {
    /// A ROM's name, or a charset file
    #[arg(value_name = "NAME|FILE")]
    name: Option<String>,

    /// The same, as an option
    #[arg(long, value_name = "NAME|FILE", conflicts_with = "name")]
    charset: Option<String>,

    /// The file to write. A name that ends in .png gets a chart of the ROM's dots
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<(), Failure> {
    let path = args.output.as_deref();
    let name = args.name.or(args.charset);
    destination::spare(path, name.as_ref().map(Path::new))?;
    let is_chart = destination::format(path, &[("txt", false), ("png", true)])?;
    let bytes = match (name, is_chart.unwrap_or(false)) {
        (None, true) => return Err(Failure::input("a chart shows one ROM; name it before -o")),
        (None, false) => lists::charsets().into_bytes(),
        (Some(name), false) => lists::charset(&name)?.into_bytes(),
        (Some(name), true) => {
            let (png, has_guesses) = lists::chart(&name)?;
            if has_guesses {
                terminal::say(
                    "note: grey characters are lcdtext's own font, where the ROM's dots are unknown",
                );
            }
            png
        }
    };
    Ok(output::write(path, bytes)?)
}
