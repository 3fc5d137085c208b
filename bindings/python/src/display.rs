//! A display with its options and fonts.

use std::path::PathBuf;

use lcdtext_fontgen::{Bitmap, FontFile, FontKind, Sheet, Size};
use lcdtext_host::{self as host, Error, Options, Setting, files, words};
use pyo3::prelude::*;

use crate::{
    border::{bounded, call, reworded},
    driver::Driver,
    emulator::{Player, Preview},
    screen::Screen,
};

const MOST_NOTICES: usize = 5;

/// Names and values, as `Options::set` takes them.
pub type Pairs = Vec<(String, String)>;

#[pyclass(frozen)]
pub struct Display(pub host::Display);

/// The options by which one region lays text out.
#[pyclass(frozen)]
pub struct Style(pub Options);

#[pymethods]
impl Display {
    #[new]
    fn new(
        py: Python<'_>,
        name: Option<&str>,
        charset: Option<PathBuf>,
        options: Pairs,
    ) -> PyResult<Self> {
        call(py, || {
            let charset = charset.as_ref().map(|name| name.to_string_lossy());
            let display = match (name, charset.as_deref()) {
                (Some(name), charset) => {
                    charset.into_iter().try_fold(host::Display::new(name)?, host::Display::charset)
                }
                (None, charset) => host::Display::for_charset(charset.unwrap_or_default()),
            };
            display?.with(&changed(Options::default(), &options)?).map(Self)
        })
    }

    /// The display with the glyphs that `text` needs, if that is known, and notices about them.
    fn with_fonts(
        &self,
        py: Python<'_>,
        paths: Vec<PathBuf>,
        glyphs: Vec<(char, Vec<u16>)>,
        text: Option<&str>,
    ) -> PyResult<(Self, Vec<String>)> {
        call(py, || {
            let (mut display, mut notices) = (self.0.clone(), Vec::new());
            for path in paths.iter().rev() {
                let (file, name) = (files::read_font(path, None)?, path.display());
                if text.is_none() && file.kind() == FontKind::Typeface {
                    let remedy = "give glyphs=lcdtext.glyphs(characters, font=…) instead";
                    let message = format!("a typeface needs the text in advance; {remedy}");
                    return Err(Error::new(message).in_file(name.to_string()));
                }
                notices.extend(file.warnings().iter().map(ToString::to_string));
                let found = display.add_font(&file, text.unwrap_or_default())?;
                notices.extend(found.iter().map(|notice| format!("{name}: {notice}")));
            }
            if !glyphs.is_empty() {
                let found = display.add_font(&font_of(&glyphs)?, text.unwrap_or_default())?;
                notices.extend(found.iter().map(ToString::to_string));
            }
            let notices = notices.into_iter().map(reworded);
            Ok((Self(display), words::some(notices, MOST_NOTICES, "notices about the font")))
        })
    }

    /// Its own options with some changed, if it can follow them.
    fn style(&self, py: Python<'_>, changes: Pairs) -> PyResult<Style> {
        call(py, || {
            let options = changed(self.0.options().clone(), &changes)?;
            self.0.clone().with(&options).map(|_| Style(options))
        })
    }

    #[getter]
    fn name(&self) -> &str {
        self.0.name()
    }

    #[getter]
    fn size(&self) -> (usize, usize) {
        (self.0.columns(), self.0.rows())
    }

    #[getter]
    fn slots(&self) -> usize {
        self.0.slots()
    }

    #[getter]
    fn charsets(&self) -> (&str, Vec<&'static str>) {
        (self.0.charset_name(), self.0.charsets())
    }

    #[getter]
    fn buses(&self) -> (&str, Vec<&'static str>) {
        (self.0.bus(), self.0.buses())
    }

    #[getter]
    fn address(&self) -> Option<u8> {
        self.0.address()
    }

    #[getter]
    fn interval(&self) -> f64 {
        self.0.options().interval().as_secs_f64()
    }

    fn halve(&self, write: &[u8]) -> Option<[Vec<u8>; 2]> {
        self.0.halve(write)
    }

    fn driver(&self, py: Python<'_>) -> PyResult<Driver> {
        call(py, || self.0.require_vdd().map(|()| Driver(self.0.driver())))
    }

    fn player(&self, py: Python<'_>) -> PyResult<Player> {
        call(py, || Ok(Player(self.0.player())))
    }

    /// The stream as JSON.
    fn encode(&self, py: Python<'_>, text: &str) -> PyResult<String> {
        call(py, || {
            self.0.require_vdd()?;
            Ok(self.0.encode(bounded(text)?)?.to_json())
        })
    }

    fn preview(&self, py: Python<'_>, text: &str) -> PyResult<(Preview, Vec<Screen>)> {
        call(py, || {
            let stream = self.0.encode(bounded(text)?)?;
            let preview = Preview(self.0.preview(&stream)?, self.0.options().is_marquee());
            Ok((preview, stream.screens.into_iter().map(Screen::from).collect()))
        })
    }
}

#[pyfunction]
pub fn display_names() -> Vec<String> {
    host::Display::names()
}

/// The name, the value's name, the choices, the help and the scopes of an option.
type Described = (&'static str, Option<&'static str>, Vec<&'static str>, String, Vec<String>);

#[pyfunction]
pub fn settings() -> Vec<Described> {
    let describe = |one: &'static Setting| {
        let scopes = one.scopes.iter().map(|scope| format!("{scope:?}").to_lowercase());
        (one.name, one.value_name, one.choices.clone(), reworded(&one.help), scopes.collect())
    };
    Setting::all().iter().map(describe).collect()
}

pub fn changed(mut options: Options, changes: &Pairs) -> Result<Options, Error> {
    for (name, value) in changes {
        options.set(name, value).map_err(|cause| Error::new(format!("{name}: {cause}")))?;
    }
    Ok(options)
}

/// Glyphs as rows of dots, whose number and width tell their size.
fn font_of(glyphs: &[(char, Vec<u16>)]) -> Result<FontFile, Error> {
    let width = |rows: &[u16]| rows.iter().map(|row| 16 - row.leading_zeros()).max().unwrap_or(0);
    let is_narrow = glyphs.iter().all(|(_, rows)| width(rows) <= 5);
    let mut sheet = None;
    for (character, rows) in glyphs {
        let (family, size) = match (rows.len(), width(rows)) {
            (7 | 8, _) if is_narrow => (Size::Dots5x8, Size::Dots5x8),
            (8, ..=8) => (Size::Dots8x8, Size::Dots8x8),
            (16, ..=8) => (Size::Dots8x16, Size::Dots8x16),
            (16, _) => (Size::Dots8x16, Size::Dots16x16),
            (height, width) => {
                return Err(Error::new(format!(
                    "the glyph of {character:?} is {width}x{height}; make it 5x7, 5x8, 8x8, 8x16 or 16x16"
                )));
            }
        };
        let sheet = sheet.get_or_insert_with(|| Sheet::new(family));
        sheet.insert(*character, Bitmap::from_rows(size, rows))?;
    }
    Ok(sheet.unwrap_or_else(|| Sheet::new(Size::Dots5x8)).into())
}
