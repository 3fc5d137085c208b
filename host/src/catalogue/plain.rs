//! Plain text: a message on each line.

use lcdtext_fontgen::Error;

use super::{Catalogue, Id, Message, language, reader::File};

pub(super) fn read(file: &File, catalogue: &mut Catalogue) -> Result<(), Error> {
    let language = language::of_file(&file.name);
    let lines = (1..).zip(file.source.text().lines());
    let texts = lines.flat_map(|(line, text)| text.split('\u{C}').map(move |text| (line, text)));
    let texts = texts.filter(|(_, text)| !text.trim().is_empty());
    texts.enumerate().try_for_each(|(position, (line, text))| {
        catalogue.add(Message::new(&file.name, line, &language, Id::Position(position), text))
    })
}
