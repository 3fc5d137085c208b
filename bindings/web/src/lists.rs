//! What there is to choose from. The page has no list of its own.

use lcdtext::emulator::Rom;
use lcdtext_fontgen::Source;
use lcdtext_host::{Display, Error, Reader, Setting, TableFormat};
use serde_json::{Value, json};

use crate::setup::{FOR_CATALOGUE, FOR_TEXT, is_read};

pub fn all() -> Value {
    let names = Display::names();
    let displays = names.iter().flat_map(|name| Display::new(name)).map(|display| {
        json!({ "name": display.name(), "columns": display.columns(), "rows": display.rows() })
    });
    let settings = offered().map(|setting| {
        json!({
            "name": setting.name,
            "valueName": setting.value_name,
            "choices": setting.choices,
            "help": setting.help,
            "forText": is_read(setting, FOR_TEXT),
            "forCatalogue": is_read(setting, FOR_CATALOGUE),
        })
    });
    let formats = TableFormat::ALL.iter().map(|format| {
        json!({ "name": format.name, "title": format.title, "extension": format.extensions[0] })
    });
    json!({
        "displays": Value::from_iter(displays),
        "settings": Value::from_iter(settings),
        "catalogueFormats": Value::from_iter(Reader::formats()),
        "tableFormats": Value::from_iter(formats),
        "mostFileBytes": Source::MAX_BYTES,
    })
}

pub fn describe(name: &str) -> Result<Value, Error> {
    let display = Display::new(name)?;
    let charsets = display
        .charsets()
        .into_iter()
        .map(|name| json!({ "name": name, "title": Rom::named(name).map_or("", Rom::title) }));
    let settings = offered().filter(|setting| display.takes(setting));
    Ok(json!({
        "name": display.name(),
        "usualCharset": display.charset_name(),
        "charsets": Value::from_iter(charsets),
        "settings": Value::from_iter(settings.map(|setting| setting.name)),
    }))
}

/// The glass looks the same on every bus.
fn offered() -> impl Iterator<Item = &'static Setting> {
    Setting::all().iter().filter(|setting| setting.heading != "Bus")
}
