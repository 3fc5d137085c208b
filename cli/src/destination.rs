//! Checks on the name of an output, so that a slip does not destroy a file or mislabel one.

use std::{fs, path::Path};

use lcdtext_host::Error;

use crate::output::has_extension;

/// Only ever read. `-o po/*.po`, with the output's name forgotten, would replace the first of them.
const CATALOGUES: [&str; 5] = ["po", "pot", "csv", "tsv", "arb"];
/// Written by one command or another.
const PRODUCTS: [&str; 9] = ["c", "gif", "glyphs", "h", "html", "json", "png", "py", "rs"];

/// Refuses an output that is one of the inputs, or is named like a catalogue.
pub fn spare<'p>(
    output: Option<&Path>,
    inputs: impl IntoIterator<Item = &'p Path>,
) -> Result<(), Error> {
    let Some(path) = output.filter(|path| *path != Path::new("-")) else { return Ok(()) };
    let real = |path: &Path| fs::canonicalize(path).ok().filter(|path| path.is_file());
    let target = real(path);
    let fault = if target.is_some() && inputs.into_iter().any(|input| real(input) == target) {
        "is both read and written"
    } else if CATALOGUES.iter().any(|extension| has_extension(output, extension)) {
        "is the name of a catalogue"
    } else {
        return Ok(());
    };
    Err(Error::new(format!("{fault}; write to another file")).in_file(path.display().to_string()))
}

/// The format that an output's extension names, if any. That of a format which is not among
/// `formats` is refused.
pub fn format<F: Copy>(output: Option<&Path>, formats: &[(&str, F)]) -> Result<Option<F>, Error> {
    let found = formats.iter().find(|(extension, _)| has_extension(output, extension));
    let foreign = PRODUCTS.into_iter().find(|extension| has_extension(output, extension));
    match (found, output.zip(foreign)) {
        (None, Some((path, foreign))) => {
            let known = Vec::from_iter(formats.iter().map(|(extension, _)| *extension));
            let message = format!("no .{foreign} is written here; use .{}", known.join(" or ."));
            Err(Error::new(message).in_file(path.display().to_string()))
        }
        _ => Ok(found.map(|&(_, format)| format)),
    }
}

/// The format that `--format` gave, or else the one that the output's extension names.
pub fn chosen_format<F: Copy>(
    given: Option<F>,
    output: Option<&Path>,
    formats: &[(&str, F)],
) -> Result<Option<F>, Error> {
    if given.is_some() { Ok(given) } else { format(output, formats) }
}
