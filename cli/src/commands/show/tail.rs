//! The last lines of a text that is still arriving.

use std::collections::VecDeque;

use lcdtext::Region;
use lcdtext_fontgen::Source;
use lcdtext_host::Error;

const MAX_LINE_BYTES: usize = 64 * 1024;
const FORM_FEED: char = '\u{C}';

pub struct Tail<'a> {
    name: &'a str,
    encoding: Option<&'a str>,
    rows: usize,
    /// The bytes of a line that has not ended yet.
    pending: Vec<u8>,
    lines_read: usize,
    lines: VecDeque<String>,
    /// Whether a form feed has ended the screen. It stays on show until the next has a line.
    is_ended: bool,
}

impl<'a> Tail<'a> {
    pub fn new(name: &'a str, encoding: Option<&'a str>, rows: usize) -> Self {
        let (pending, lines) = (Vec::new(), VecDeque::new());
        Self { name, encoding, rows, pending, lines_read: 0, lines, is_ended: false }
    }

    /// Takes more of the input, or nothing at its end. Says whether a line has been completed.
    pub fn take(&mut self, bytes: &[u8]) -> Result<bool, Error> {
        let last_end = bytes.iter().rposition(|byte| matches!(byte, b'\n' | b'\x0C'));
        let complete = match last_end {
            Some(end) => self.pending.len() + end + 1,
            None if bytes.is_empty() => self.pending.len(),
            None => 0,
        };
        self.pending.extend(bytes);
        if self.pending.starts_with(b"\xFF\xFE") || self.pending.starts_with(b"\xFE\xFF") {
            return Err(self.fault("UTF-16 cannot be followed; convert it to UTF-8"));
        }
        let source = Source::decode(self.name, &self.pending[..complete], self.encoding);
        let source = source.map_err(|error| match error.line() {
            Some(line) => error.at_line(self.lines_read + line),
            None => error,
        })?;
        self.pending.drain(..complete);
        source.text().split_inclusive(['\n', FORM_FEED]).for_each(|piece| self.add(piece));
        if self.pending.len() > MAX_LINE_BYTES {
            let message = format!(
                "the line is longer than the limit of {} KiB; break it",
                MAX_LINE_BYTES >> 10
            );
            return Err(self.fault(&message));
        }
        Ok(complete > 0)
    }

    /// As many of the last lines as fit in the region, and at least one.
    pub fn fitting(&self, region: &Region<'_>) -> String {
        let height = |line: &String| region.measure(line).rows.max(1);
        let heights = self.lines.iter().rev().scan(0, |total, line| {
            *total += height(line);
            Some(*total)
        });
        let count = heights.take_while(|&total| total <= self.rows).count().max(1);
        let lines = self.lines.iter().skip(self.lines.len().saturating_sub(count));
        Vec::from_iter(lines.map(String::as_str)).join("\n")
    }

    /// Adds a line with its end.
    fn add(&mut self, piece: &str) {
        if self.is_ended {
            self.lines.clear();
        }
        self.is_ended = piece.ends_with(FORM_FEED);
        self.lines_read += usize::from(piece.ends_with('\n'));
        let line = piece.trim_end_matches(['\n', FORM_FEED]);
        if !(self.is_ended && line.is_empty()) {
            self.lines.push_back(line.into());
        }
        if self.lines.len() > self.rows {
            self.lines.pop_front();
        }
    }

    fn fault(&self, message: &str) -> Error {
        Error::new(message).in_file(self.name).at_line(self.lines_read + 1)
    }
}
