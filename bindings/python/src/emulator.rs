//! The emulator, and pictures of its glass.

use std::path::PathBuf;

use lcdtext_host::{self as host, PictureFormat, Step};
use pyo3::{exceptions::PyOSError, prelude::*};

use crate::{
    border::{call, reworded},
    screen::Screen,
};

#[pyclass]
pub struct Player(pub host::Player);

impl Player {
    /// A step that does not reach the display is a fault of the bus.
    fn send(&mut self, py: Python<'_>, steps: &[Step]) -> PyResult<()> {
        call(py, || Ok(self.0.play(steps)))?.map_err(|fault| PyOSError::new_err(reworded(fault)))
    }
}

#[pymethods]
impl Player {
    fn play(&mut self, py: Python<'_>, screen: &Screen) -> PyResult<()> {
        self.send(py, &screen.screen.steps)
    }

    fn write(&mut self, py: Python<'_>, address: u8, bytes: Vec<u8>) -> PyResult<()> {
        self.send(py, &[Step::I2c { address, bytes }])
    }

    fn wait(&mut self, py: Python<'_>, micros: u32) -> PyResult<()> {
        self.send(py, &[Step::Wait(micros)])
    }

    fn violations(&self) -> Vec<String> {
        self.0.violations().iter().map(ToString::to_string).collect()
    }

    fn preview(&self, py: Python<'_>, expected: &str) -> PyResult<Preview> {
        call(py, || Ok(Preview(self.0.preview(expected), false)))
    }
}

/// Views of the glass, and whether they are the steps of an animation.
#[pyclass(frozen)]
pub struct Preview(pub host::Preview, pub bool);

#[pymethods]
impl Preview {
    /// The rows of each view.
    #[getter]
    fn screens(&self) -> Vec<Vec<String>> {
        self.0.views.iter().map(|view| view.rows.clone()).collect()
    }

    /// The first view as dot art.
    #[getter]
    fn dots(&self) -> String {
        self.0.views.first().map(|view| view.frame.to_string()).unwrap_or_default()
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes.iter().map(reworded).collect()
    }

    fn render(&self, py: Python<'_>, extension: &str) -> PyResult<Vec<u8>> {
        call(py, || self.0.render(PictureFormat::of_extension(extension, self.1)?))
    }

    /// If it fails, an existing file is as it was.
    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        let bytes =
            self.render(py, &path.extension().map_or("png".into(), |one| one.to_string_lossy()))?;
        let written = call(py, || Ok(lcdtext_cli::write(Some(&path), bytes)))?;
        written.map_err(|fault| PyOSError::new_err(fault.to_string()))
    }
}
