//! What every call into the host library passes through.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lcdtext_host::{Error, Setting, check_clusters, escape::escape};
use pyo3::{
    exceptions::{PyRuntimeError, PyValueError},
    prelude::*,
};

/// As the command's.
const MAX_TEXT_BYTES: usize = 2 << 20;
/// The command's options that are keywords here, beside those of the host's table.
const KEYWORDS: [&str; 8] =
    ["charset", "columns", "device", "display", "encoding", "font", "input-format", "source"];

/// Runs `work` while other Python threads go on. A refusal becomes a `ValueError`.
pub fn call<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Error> + Send,
) -> PyResult<T> {
    match py.detach(|| catch_unwind(AssertUnwindSafe(work))) {
        Ok(outcome) => outcome.map_err(|error| PyValueError::new_err(reworded(error))),
        Err(_) => Err(PyRuntimeError::new_err("lcdtext has failed; please report this as a bug")),
    }
}

/// One of the command's messages, safe to print, with each option spelt as its keyword: `--max-transfer` becomes
/// `` `max_transfer` ``.
pub fn reworded(message: impl ToString) -> String {
    let message = escape(&message.to_string());
    let mut parts = message.split("--");
    let mut reworded = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let end = part.find(|c: char| !c.is_ascii_lowercase() && c != '-').unwrap_or(part.len());
        let (name, rest) = part.split_at(end);
        reworded +=
            &match KEYWORDS.contains(&name) || Setting::all().iter().any(|one| one.name == name) {
                true => format!("`{}`{rest}", name.replace('-', "_")),
                false => format!("--{part}"),
            };
    }
    reworded
}

/// Refuses a text that the command would refuse for its size.
pub fn bounded(text: &str) -> Result<&str, Error> {
    let most = MAX_TEXT_BYTES >> 20;
    match text.len() {
        ..=MAX_TEXT_BYTES => check_clusters(text).map(|()| text),
        _ => Err(Error::new(format!("the text is larger than the limit of {most} MiB; split it"))),
    }
}
