//! Plain text: a message on each line.

use lcdtext_fontgen::Error;

use super::{File, Format, Likeness};
use crate::catalogue::{Catalogue, Id};

pub(super) const FORMAT: Format =
    Format { name: "text", extensions: &["txt"], likeness: |_| Likeness::None, read };

fn read(file: &File<'_>, catalogue: &mut Catalogue) -> Result<(), Error> {
    let language = file.language();
    let lines = (1..).zip(file.text().lines());
    let texts = lines.flat_map(|(line, text)| text.split('\u{C}').map(move |text| (line, text)));
    let texts = texts.filter(|(_, text)| !text.trim().is_empty());
    texts.enumerate().try_for_each(|(position, (line, text))| {
        catalogue.add(file.message(line, &language, Id::Position(position), text))
    })
}
