//! Output lines of one of Linux's GPIO character devices.

use std::path::PathBuf;

use gpiocdev::{
    Request,
    line::{Value, Values},
};
use pyo3::{exceptions::PyOSError, prelude::*};

/// The lines are ours, and start low, until this is dropped.
#[pyclass(frozen)]
pub struct Lines(Request);

#[pymethods]
impl Lines {
    #[new]
    fn new(chip: PathBuf, offsets: Vec<u32>) -> PyResult<Self> {
        let mut builder = Request::builder();
        builder
            .on_chip(chip)
            .with_consumer("lcdtext")
            .with_lines(&offsets)
            .as_output(Value::Inactive);
        builder.request().map(Self).map_err(failure)
    }

    /// Sets some of the lines at once.
    fn set(&self, levels: Vec<(u32, bool)>) -> PyResult<()> {
        let level = |is_high| if is_high { Value::Active } else { Value::Inactive };
        let values =
            Values::from_iter(levels.into_iter().map(|(line, is_high)| (line, level(is_high))));
        self.0.set_values(&values).map_err(failure)
    }
}

fn failure(cause: gpiocdev::Error) -> PyErr {
    PyOSError::new_err(cause.to_string())
}
