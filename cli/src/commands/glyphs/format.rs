use std::{
    io::{self, IsTerminal},
    path::Path,
};

use clap::builder::{PossibleValue, PossibleValuesParser};
use lcdtext_host::{Error, TableFormat};

pub fn names() -> PossibleValuesParser {
    PossibleValuesParser::new(TableFormat::ALL.iter().map(|format| {
        PossibleValue::new(format.name)
            .help(format!("{} (.{})", format.title, format.extensions[0]))
    }))
}

pub fn choose(named: Option<&str>, output: Option<&Path>) -> Result<&'static TableFormat, Error> {
    let output = output.filter(|path| *path != Path::new("-"));
    let extension =
        output.and_then(Path::extension).map(|text| text.to_string_lossy().to_lowercase());
    match (named, extension.as_deref()) {
        (Some("png"), _) if output.is_none() && io::stdout().is_terminal() => {
            Err(Error::new("a PNG cannot go to the terminal; name a file with -o"))
        }
        (Some(name), _) => TableFormat::named(name),
        (None, None) => Ok(&TableFormat::ALL[0]),
        (None, Some(extension)) => {
            let found = TableFormat::ALL.iter().find(|one| one.extensions.contains(&extension));
            found.ok_or_else(|| {
                let remedy = "use .rs, .h, .py, .json, .glyphs or .png, or add --format";
                Error::new(format!("no format goes with .{extension}; {remedy}"))
            })
        }
    }
}
