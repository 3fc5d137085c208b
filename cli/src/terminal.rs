//! Messages for people. Users' text never gets to steer the terminal.

use std::{fmt::Display, io::Write};

pub use lcdtext_host::escape::escape;

use crate::Failure;

/// Writes one escaped line on standard error.
pub fn say(line: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "{}", escape(&line.to_string()));
}

/// Says each line as a warning.
pub fn warn(lines: &[impl Display]) {
    lines.iter().for_each(|line| say(format_args!("warning: {line}")));
}

/// Says what is not as it should be: as warnings, or if `strict` as the errors that end the run.
pub fn tell(findings: &[String], strict: bool) -> Result<(), Failure> {
    let label = if strict { "error" } else { "warning" };
    findings.iter().for_each(|line| say(format_args!("{label}: {line}")));
    if strict && !findings.is_empty() { Err(Failure::Findings) } else { Ok(()) }
}
