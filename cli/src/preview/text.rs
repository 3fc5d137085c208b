//! The glass drawn with characters, above its rows as plain text.

use std::{
    env,
    io::{IsTerminal, stdout},
    thread,
    time::Duration,
};

use lcdtext::preview::{Terminal, Theme};
use lcdtext_host::{Error, stream::View};

use crate::{output, terminal};

/// Where no terminal sets the width: room for twenty cells in half blocks.
const PLAIN_COLUMNS: u16 = 132;

/// Every view, one below another, without colour.
pub fn plain(views: &[View]) -> String {
    sheet(views, Terminal::new().columns(PLAIN_COLUMNS))
}

/// Draws on standard output. With an interval, a terminal shows each view in place of the last.
pub fn show(views: &[View], theme: Theme, interval: Option<Duration>) -> Result<(), Error> {
    let is_capable =
        stdout().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb");
    if !is_capable {
        return output::write(None, plain(views));
    }
    let columns = terminal_size::terminal_size().map_or(80, |(width, _)| width.0);
    let pen = Terminal::new().columns(columns);
    let is_plain = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let pen = if is_plain { pen } else { pen.theme(theme) };
    let Some(interval) = interval else { return output::write(None, sheet(views, pen)) };
    let mut go_back = String::new();
    for view in views {
        if !go_back.is_empty() {
            thread::sleep(interval);
        }
        let text = draw(view, pen);
        output::write(None, go_back + &text)?;
        go_back = format!("\x1B[{}F", text.lines().count());
    }
    Ok(())
}

fn sheet(views: &[View], pen: Terminal) -> String {
    let titled = (1..).zip(views).map(|(number, view)| match views.len() {
        1 => draw(view, pen),
        count => format!("Screen {number} of {count}\n{}", draw(view, pen)),
    });
    Vec::from_iter(titled).join("\n")
}

fn draw(view: &View, pen: Terminal) -> String {
    let rows = view.rows.iter().map(|row| format!("|{}|\n", terminal::escape(row)));
    pen.draw(&view.frame) + &rows.collect::<String>()
}
