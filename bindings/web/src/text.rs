//! Typed text on the glass.

use lcdtext::Cause;
use lcdtext_host::{Display, Error, Inexact, PictureFormat, Screen, SlotUse, Stream, View};
use serde_json::{Value, json};

use crate::{
    code,
    setup::{FOR_TEXT, Setup, glass},
};

/// Every key draws all the screens again, so this is less than the command takes.
const MOST_CHARACTERS: usize = 4096;

pub fn show(setup: &Setup, text: &str) -> Result<Value, Error> {
    let display = setup.display(FOR_TEXT)?;
    let stream = encode(&display, text)?;
    let preview = display.preview(&stream)?;
    let screens = stream.screens.iter().zip(&preview.views);
    Ok(json!({
        "screens": Value::from_iter(screens.map(|(one, view)| screen(&display, one, view))),
        "slots": display.slots(),
        "notes": preview.notes,
        "intervalMs": display.options().interval().as_millis() as u64,
        "isMarquee": display.options().is_marquee(),
    }))
}

/// The ROM that shows the text best, if it beats the display's, and the ready code.
pub fn advise(setup: &Setup, text: &str) -> Result<Value, Error> {
    let display = setup.display(FOR_TEXT)?;
    let count = |stream: Stream| stream.screens.iter().map(|screen| screen.inexact.len()).sum();
    let own: usize = count(encode(&display, text)?);
    let others = display.charsets().into_iter().filter(|_| own > 0).filter_map(|name| {
        let stream = display.clone().charset(name).and_then(|other| other.encode(text)).ok()?;
        Some((name, count(stream)))
    });
    let best = others.min_by_key(|&(_, inexact)| inexact).filter(|&(_, inexact)| inexact < own);
    Ok(json!({
        "better": best.map(|(charset, inexact)| json!({ "charset": charset, "inexact": inexact })),
        "code": code::all(setup, &display, text)?,
    }))
}

/// What `lcdtext preview -o lcd.png` writes.
pub fn picture(setup: &Setup, text: &str) -> Result<Vec<u8>, Error> {
    let display = setup.display(FOR_TEXT)?;
    let format = PictureFormat::of_extension("png", display.options().is_marquee())?;
    display.preview(&encode(&display, text)?)?.render(format)
}

fn encode(display: &Display, text: &str) -> Result<Stream, Error> {
    match text.chars().nth(MOST_CHARACTERS) {
        None => display.encode(text),
        Some(_) => Err(Error::new(format!(
            "the text is longer than the page's limit of {MOST_CHARACTERS} characters; \
             shorten it, or check it as a catalogue"
        ))),
    }
}

fn screen(display: &Display, screen: &Screen, view: &View) -> Value {
    let clipped = screen.clipped.iter();
    let clipped =
        clipped.map(|cut| json!({ "row": cut.row, "column": cut.column, "text": cut.text }));
    let slots = view.slots.iter().flatten().map(|slot| {
        let SlotUse { row, column, columns, character } = slot;
        json!({ "row": row, "column": column, "width": columns, "character": character })
    });
    json!({
        "glass": glass(display, &view.frame),
        "rows": view.rows,
        "inexact": inexact(&screen.inexact),
        "clipped": Value::from_iter(clipped),
        "slots": view.slots.is_some().then(|| Value::from_iter(slots)),
    })
}

/// The page words some causes itself. For the others it repeats what the command says.
fn inexact(cells: &[Inexact]) -> Value {
    // Both cells of a letter that is shown in two name both halves.
    let mut pair = None;
    let described = cells.iter().map(|cell| {
        let own = String::from_iter([cell.shown].into_iter().chain(cell.other_half()));
        let shown = pair.take().unwrap_or_else(|| {
            pair = cell.other_half().map(|_| own.clone());
            own
        });
        let cause = match cell.cause {
            Cause::Slots => "slots",
            Cause::Missing if !cell.text.starts_with(char::is_control) => "missing",
            Cause::Romanized => "romanized",
            _ => "other",
        };
        let sentence = cell.to_string();
        let detail = sentence.rsplit_once("\": ").map_or(&*sentence, |(_, why)| why);
        let Inexact { row, column, text, .. } = cell;
        json!({
            "row": row,
            "column": column,
            "text": text,
            "shown": shown,
            "cause": cause,
            "detail": detail,
        })
    });
    described.collect()
}
