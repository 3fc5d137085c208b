//! The formats of catalogues, and how a file's format is told.
//!
//! A format is a module with a [`Format`], a line in [`ALL`], and its extensions in [`OPTIONAL`].

#[cfg(feature = "formats")]
mod android;
#[cfg(feature = "formats")]
mod apple;
#[cfg(feature = "formats")]
mod archive;
#[cfg(feature = "formats")]
mod c;
mod csv;
#[cfg(feature = "formats")]
mod ini;
mod json;
#[cfg(feature = "formats")]
mod ods;
mod plain;
mod po;
#[cfg(feature = "formats")]
mod properties;
#[cfg(feature = "formats")]
mod qt;
#[cfg(feature = "formats")]
mod xliff;
#[cfg(feature = "formats")]
mod xlsx;
#[cfg(feature = "formats")]
mod xml;
#[cfg(feature = "formats")]
mod yaml;

use lcdtext_fontgen::Error;

use super::{
    Catalogue, State,
    file::{self, File, Options},
};
use crate::escape::excerpt;

/// One kind of file.
pub(super) struct Format {
    /// What `--input-format` calls it.
    pub name: &'static str,
    extensions: &'static [&'static str],
    /// Judges a file whose extension does not give its format.
    likeness: fn(&File<'_>) -> Likeness,
    /// Adds the file's messages. A broken entry becomes a message too, and what is passed over
    /// becomes a note: an error is for a file that cannot be read on.
    read: fn(&File<'_>, &mut Catalogue) -> Result<(), Error>,
}

/// How much a file's content looks like a format.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    None,
    /// Plain lines could look the same.
    Some,
    Sure,
}

impl Likeness {
    fn sure_if(is_sure: bool) -> Self {
        if is_sure { Self::Sure } else { Self::None }
    }
}

/// Where a file is like several, the first wins.
pub(super) const ALL: &[Format] = &[
    po::FORMAT,
    json::FORMAT,
    #[cfg(feature = "formats")]
    ods::FORMAT,
    #[cfg(feature = "formats")]
    xlsx::FORMAT,
    #[cfg(feature = "formats")]
    xliff::FORMAT,
    #[cfg(feature = "formats")]
    qt::FORMAT,
    #[cfg(feature = "formats")]
    android::FORMAT,
    #[cfg(feature = "formats")]
    c::FORMAT,
    #[cfg(feature = "formats")]
    apple::FORMAT,
    csv::FORMAT,
    #[cfg(feature = "formats")]
    ini::FORMAT,
    #[cfg(feature = "formats")]
    yaml::FORMAT,
    #[cfg(feature = "formats")]
    properties::FORMAT,
    plain::FORMAT,
];

/// The formats that need no feature.
const BASIC: [&str; 4] = ["gettext", "json", "csv", "text"];
const EMPTY: &str = "holds no messages; check that it is the right file";
/// The extensions of the formats behind the feature, which must not pass for plain text without it.
const OPTIONAL: &str = "c cc cpp cxx h hh hpp hxx inc ino ini ods pde properties strings ts xlf \
    xliff xlsm xlsx xml yaml yml";
/// Other files that hold messages among lines that are none.
const FOREIGN: &str = "dart dtd ftl go htm html java js json5 jsonc kt lua php plist py rb rc \
    resw resx rs rtf stringsdict swift tmx toml xcstrings";

/// Adds the messages of one file.
pub(super) fn read(
    name: &str,
    bytes: &[u8],
    options: &Options,
    catalogue: &mut Catalogue,
) -> Result<(), Error> {
    let file = File::new(name, bytes, options)?;
    (catalogue.noted, catalogue.text_bytes) = Default::default();
    let format = match &options.format {
        Some(name) => named(name)?,
        None => choose(&file, catalogue)?,
    };
    let (start, notes) = (catalogue.messages.len(), catalogue.notes.len());
    (format.read)(&file, catalogue)?;

    let added = &catalogue.messages[start..];
    match added.first().map(|first| (first, &first.state)) {
        // A note that says why is enough, as long as another file has messages.
        None if catalogue.notes.len() > notes => {
            let reason = &mut catalogue.notes[notes];
            *reason = file.error(
                reason.line().unwrap_or(1),
                format!("holds no messages: {}", reason.message()),
            );
            Ok(())
        }
        None if BASIC.contains(&format.name) => Err(file.refusal(EMPTY)),
        // The tools of the other formats make an empty file for a language that is not begun.
        None => {
            catalogue.note(&file.name, 1, EMPTY);
            Ok(())
        }
        Some((first, State::Unreadable(fault)))
            if added.iter().all(|one| matches!(one.state, State::Unreadable(_))) =>
        {
            Err(first.error(&**fault))
        }
        _ => Ok(()),
    }
}

/// The format of a name, or of an extension.
fn named(name: &str) -> Result<&'static Format, Error> {
    let lower = name.trim_start_matches('.').to_lowercase();
    let format = ALL.iter().find(|one| one.name == lower || one.extensions.contains(&&*lower));
    format.ok_or_else(|| {
        let names = Vec::from_iter(ALL.iter().map(|one| one.name)).join(", ");
        Error::new(format!("unknown format \"{}\"; use one of {names}", excerpt(name)))
    })
}

fn choose(file: &File<'_>, catalogue: &mut Catalogue) -> Result<&'static Format, Error> {
    let extension = file.extension();
    let is_in = |list: &str| list.split(' ').any(|one| one == extension);
    let like = |likeness| ALL.iter().find(|one| (one.likeness)(file) == likeness);
    // An archive is a workbook under any name, and `.txt` is what anything may be saved as.
    let by_extension = ALL.iter().find(|one| one.extensions.contains(&&*extension));
    if let Some(format) = by_extension.filter(|_| !file.is_archive() && extension != "txt") {
        return Ok(format);
    }
    if is_in(FOREIGN) {
        return Err(file.refusal(
            "is in a format that is not read; convert it to gettext, JSON or CSV, or name its \
             format with --input-format",
        ));
    }
    let text = file.text().trim();
    let has_tags = text.starts_with('<') && text.ends_with('>') && text.contains("</");
    let is_xml = extension == "xml" || text.starts_with("<?xml") || has_tags && extension != "txt";
    if !cfg!(feature = "formats") && (is_in(OPTIONAL) || is_xml || file.is_archive()) {
        return Err(file.refusal(
            "is in a format that this build leaves out; turn on the Cargo feature \"formats\"",
        ));
    }
    if let Some(format) = like(Likeness::Sure) {
        return Ok(format);
    }
    if text.is_empty() {
        return Ok(&plain::FORMAT);
    } else if is_xml {
        return Err(file.refusal(
            "is XML, but not XLIFF, Qt or Android resources; convert it to one of those",
        ));
    }
    let Some(likely) = like(Likeness::Some) else { return Ok(&plain::FORMAT) };
    let (chosen, other) =
        if extension == "txt" { (&plain::FORMAT, likely) } else { (likely, &plain::FORMAT) };
    let note = format!(
        "read as {}, though it may be {1}; if it is, give --input-format {1}",
        chosen.name, other.name
    );
    catalogue.note(&file.name, 1, note);
    Ok(chosen)
}

/// The first lines that are neither blank nor comments, for judging a likeness.
fn first_lines<'a>(file: &'a File<'_>, comment_marks: &'a [char]) -> Vec<&'a str> {
    let is_content =
        |line: &&str| !line.trim().is_empty() && !line.trim_start().starts_with(comment_marks);
    file.text().lines().filter(is_content).take(200).collect()
}

/// Whether a word looks like a programmer's name for a message, as "Temp" and "X" do not.
fn is_like_key(word: &str) -> bool {
    let word = word.trim();
    word.chars().all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c))
        && (word.starts_with(|c: char| c.is_ascii_lowercase())
            || word.trim_end_matches('.').contains(['_', '.']))
}

#[cfg(all(test, feature = "formats"))]
mod tests {
    #[test]
    fn a_build_without_the_feature_refuses_each_extension_that_it_leaves_out() {
        for format in super::ALL.iter().filter(|format| !super::BASIC.contains(&format.name)) {
            for extension in format.extensions {
                assert!(super::OPTIONAL.split(' ').any(|one| one == *extension), "{extension}");
            }
        }
    }
}
