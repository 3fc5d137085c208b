//! A display as the page's user has set it up.

use std::collections::BTreeMap;

use lcdtext::preview::Frame;
use lcdtext_fontgen::Sheet;
use lcdtext_host::{Display, Error, Options, Scope, Setting};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::glyphs;

/// The options that bear on typed text and its picture.
pub const FOR_TEXT: &[Scope] = &[Scope::Show, Scope::Picture];
pub const FOR_CATALOGUE: &[Scope] = &[Scope::Check];

#[derive(Default, Deserialize)]
pub struct Setup {
    pub display: String,
    /// Empty for the display's usual one.
    pub charset: String,
    /// Those of every view.
    pub options: BTreeMap<String, String>,
    /// The user's glyphs, as the JSON of a sheet.
    pub table: Option<Value>,
}

impl Setup {
    pub fn display(&self, scopes: &[Scope]) -> Result<Display, Error> {
        let mut options = Options::default();
        for (setting, value) in self.options(scopes) {
            let named = |cause| Error::new(format!("{}: {cause}", setting.name));
            options.set(setting.name, value).map_err(named)?;
        }
        let mut display = Display::new(&self.display)?;
        if !self.charset.is_empty() {
            display = display.charset(&self.charset)?;
        }
        if let Some(sheet) = self.sheet()? {
            display.add_font(&sheet.into(), "")?;
        }
        display.with(&options)
    }

    /// The options that are given and that such jobs read.
    pub fn options(&self, scopes: &[Scope]) -> Vec<(&'static Setting, &str)> {
        let read = Setting::all().iter().filter(|setting| is_read(setting, scopes));
        read.filter_map(|setting| Some((setting, &**self.options.get(setting.name)?))).collect()
    }

    pub fn sheet(&self) -> Result<Option<Sheet>, Error> {
        self.table.as_ref().map(glyphs::sheet).transpose()
    }
}

pub fn is_read(setting: &Setting, scopes: &[Scope]) -> bool {
    setting.scopes.iter().any(|scope| scopes.contains(scope))
}

/// A frame as the page paints it.
pub fn glass(display: &Display, frame: &Frame) -> Value {
    let cell = [display.glyph_size().width(), display.glyph_size().height()];
    let backlight = *frame == frame.clone().with_backlight(true);
    json!({ "art": frame.to_string(), "cell": cell, "backlight": backlight })
}
