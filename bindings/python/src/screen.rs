//! A flushed screen, as Python's values.

use lcdtext::Report;
use lcdtext_host::{self as host, Step};
use pyo3::{IntoPyObjectExt, exceptions::PyValueError, prelude::*, types::PyBytes};

use crate::border::reworded;

/// The steps that bring a screen to the glass, and what it does not show exactly.
#[pyclass(frozen)]
pub struct Screen {
    pub screen: host::Screen,
    /// Whether nothing was cut off, nor drawn outside the glass.
    #[pyo3(get)]
    fits: bool,
}

impl Screen {
    pub fn flushed((steps, report): (Vec<Step>, Report<'_>)) -> Self {
        Self { screen: host::Screen::new(steps, &report), fits: report.fits() }
    }
}

impl From<host::Screen> for Screen {
    fn from(screen: host::Screen) -> Self {
        Self { fits: screen.clipped.is_empty(), screen }
    }
}

#[pymethods]
impl Screen {
    #[getter]
    fn text(&self) -> &str {
        &self.screen.text
    }

    /// The row, the column, the text, what is shown, the cause and all that in words.
    #[getter]
    fn inexact(&self) -> Vec<(usize, usize, &str, char, String, String)> {
        let cells = self.screen.inexact.iter().map(|cell| {
            let cause = format!("{:?}", cell.cause).to_lowercase();
            (cell.row, cell.column, &*cell.text, cell.shown, cause, reworded(cell))
        });
        cells.collect()
    }

    #[getter]
    fn clipped(&self) -> Vec<(usize, usize, &str, String)> {
        self.screen
            .clipped
            .iter()
            .map(|cut| (cut.row, cut.column, &*cut.text, reworded(cut)))
            .collect()
    }

    /// Tuples that start with their kind.
    #[getter]
    fn steps(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        let steps = self.screen.steps.iter().map(|step| match step {
            Step::Wait(micros) => ("wait", micros).into_py_any(py),
            Step::I2c { address, bytes } => {
                ("i2c", address, PyBytes::new(py, bytes)).into_py_any(py)
            }
            Step::Strobe { controller, rs, lines } => {
                ("strobe", controller, rs, lines).into_py_any(py)
            }
            Step::Backlight(is_on) => ("backlight", is_on).into_py_any(py),
            _ => Err(PyValueError::new_err("only the emulator takes the steps of this bus")),
        });
        steps.collect()
    }
}
