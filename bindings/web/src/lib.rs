//! The engine of the web page: a JSON request and some files in, a JSON answer and one file out.
//!
//! `page/engine/protocol.ts` has the same requests and answers from the page's side.

mod catalogue;
mod code;
mod glyphs;
mod lists;
mod memory;
mod setup;
mod text;

use catalogue::{Checked, Reading, Selection};
use lcdtext_host::Error;
use serde::Deserialize;
use serde_json::Value;
use setup::Setup;

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "lowercase")]
enum Request {
    Lists,
    Describe { display: String },
    Show { setup: Setup, text: String },
    Advise { setup: Setup, text: String },
    Picture { setup: Setup, text: String },
    Check { setup: Setup, reading: Reading, edits: Vec<(usize, String)> },
    Messages(Selection),
    Edit { index: usize, text: String },
    Rank,
    Report,
    Glyph { setup: Setup, character: char },
    Import { setup: Setup, character: char, text: String },
    Export { table: Value, format: String, name: String },
}

enum Answer {
    Json(Value),
    File(Vec<u8>),
}

/// A file's name and content.
type File = (String, Vec<u8>);

/// Hears how many steps of a long job are done, and of how many.
type Progress<'a> = &'a mut dyn FnMut(usize, usize);

/// All that lasts from one request to the next.
#[derive(Default)]
struct Engine {
    checked: Option<Checked>,
}

impl Engine {
    fn answer(
        &mut self,
        request: Request,
        files: &[File],
        progress: Progress<'_>,
    ) -> Result<Answer, Error> {
        use Answer::{File, Json};
        Ok(match request {
            Request::Lists => Json(lists::all()),
            Request::Describe { display } => Json(lists::describe(&display)?),
            Request::Show { setup, text } => Json(text::show(&setup, &text)?),
            Request::Advise { setup, text } => Json(text::advise(&setup, &text)?),
            Request::Picture { setup, text } => File(text::picture(&setup, &text)?),
            Request::Check { setup, reading, edits } => {
                self.checked = None;
                let checked = Checked::new(&setup, &reading, files, &edits, progress)?;
                Json(self.checked.insert(checked).overview())
            }
            Request::Messages(selection) => Json(self.checked()?.messages(&selection)),
            Request::Edit { index, text } => Json(self.checked()?.edit(index, &text)?),
            Request::Rank => Json(self.checked()?.rank(progress)?),
            Request::Report => File(self.checked()?.report(progress)?),
            Request::Glyph { setup, character } => Json(glyphs::built_in(&setup, character)?),
            Request::Import { setup, character, text } => {
                let file = files.first().ok_or_else(|| Error::new("no file is given"))?;
                Json(glyphs::import(&setup, file, character, &text)?)
            }
            Request::Export { table, format, name } => {
                File(glyphs::export(&table, &format, &name)?)
            }
        })
    }

    fn checked(&mut self) -> Result<&mut Checked, Error> {
        self.checked
            .as_mut()
            .ok_or_else(|| Error::new("no catalogue is open; drop its files again"))
    }
}
