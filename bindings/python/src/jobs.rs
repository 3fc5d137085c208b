//! What needs no driver.

use std::{ffi::OsString, io, path::PathBuf};

use lcdtext::emulator::Rom;
use lcdtext_fontgen::Ink;
use lcdtext_host::{self as host, Error, GlyphRequest, Layout, Reader, Review, files, names};
use pyo3::prelude::*;

use crate::{
    border::{bounded, call, reworded},
    display::Display,
};

#[pyclass(frozen)]
pub struct Catalogue(host::Catalogue);

#[pymethods]
impl Catalogue {
    #[new]
    fn new(
        py: Python<'_>,
        paths: Vec<PathBuf>,
        source: Option<String>,
        encoding: Option<String>,
        format: Option<String>,
        columns: Option<&str>,
    ) -> PyResult<Self> {
        let reader = source.into_iter().fold(Reader::new(), Reader::source);
        let reader = encoding.into_iter().fold(reader, Reader::encoding);
        let reader = format.into_iter().fold(reader, Reader::format);
        let reader = columns.into_iter().fold(reader, Reader::columns);
        call(py, || reader.read(&paths).map(Self))
    }

    /// All its texts and their sources.
    #[getter]
    fn text(&self) -> String {
        self.0.texts().chain(self.0.sources().texts()).collect()
    }

    #[getter]
    fn warnings(&self) -> Vec<String> {
        self.0.warnings().iter().map(reworded).collect()
    }

    /// The review as JSON.
    fn check(&self, py: Python<'_>, display: &Display, ranks: bool) -> PyResult<String> {
        call(py, || {
            let layout = Layout::new(display.0.clone());
            let mut review = Review::new(&layout, &self.0, &mut |_, _| ());
            if ranks {
                review.rank(&mut |_, _| ())?;
            }
            Ok(review.to_json())
        })
    }
}

/// The rows of each glyph, and warnings.
type Table = (Vec<(char, Vec<u16>)>, Vec<String>);

#[pyfunction]
pub fn glyphs(
    py: Python<'_>,
    text: Option<&str>,
    font: Option<PathBuf>,
    size: Option<&str>,
    ink: Option<&str>,
    display: Option<&Display>,
) -> PyResult<Table> {
    call(py, || {
        let mut request = GlyphRequest::default();
        request.font = font.map(|path| files::read_font(&path, None)).transpose()?;
        request.size = size.map(str::parse).transpose()?;
        let inks = [("dark", Ink::Dark), ("light", Ink::Light)];
        request.ink = ink.map(|name| names::find("ink", name, inks)).transpose()?;
        request.display = display.map(|display| display.0.clone());
        text.into_iter().try_for_each(|text| request.add_text(bounded(text)?))?;
        let table = request.make()?;
        let glyphs =
            table.sheet.glyphs().iter().map(|(&character, dots)| (character, dots.rows().into()));
        Ok::<_, Error>((glyphs.collect(), table.warnings.iter().map(reworded).collect()))
    })
}

/// The character at each code of a built-in ROM, where it has one.
#[pyfunction]
pub fn rom_characters(name: &str) -> Vec<Option<char>> {
    let character = |code| Rom::named(name)?.cell(code)?.characters().first().copied();
    (0..=u8::MAX).map(character).collect()
}

/// What to do about an I2C device's `errno`.
#[pyfunction]
pub fn explain(device: PathBuf, address: u8, errno: i32) -> String {
    reworded(lcdtext_cli::explain(&device, address, &io::Error::from_raw_os_error(errno)))
}

/// Runs the `lcdtext` command, and gives its exit status.
#[pyfunction]
pub fn command(py: Python<'_>, arguments: Vec<OsString>) -> PyResult<u8> {
    call(py, || Ok(lcdtext_cli::run(arguments)))
}
