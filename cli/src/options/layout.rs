use clap::{Args, ValueEnum};
use lcdtext::{Cursor, Region};
use lcdtext_host::{Display, Error, screens::Style};

/// How text is put on the screen.
#[derive(Args)]
#[command(next_help_heading = "Layout")]
pub struct LayoutOptions {
    /// What happens to a line that is longer than a row
    #[arg(long, default_value = "word")]
    wrap: Wrap,

    /// Where text stands in its row
    #[arg(long, default_value = "left")]
    align: Align,

    /// End text that is cut off with …
    #[arg(long)]
    ellipsis: bool,

    /// Write bold text
    #[arg(long, help_heading = "RA8816")]
    bold: bool,

    /// Write light text on dark
    #[arg(long, help_heading = "RA8816")]
    inverse: bool,

    /// Put what does not fit on further screens
    #[arg(long)]
    pub page: bool,

    /// Scroll each line that is longer than its row, a screen for each step
    #[arg(long, conflicts_with_all = ["page", "wrap", "ellipsis"])]
    pub marquee: bool,

    /// Show the underline cursor
    #[arg(long)]
    cursor: bool,

    /// Show the blinking cursor
    #[arg(long)]
    blink: bool,

    /// Where the cursor stands, counted from 0 [default: 0,0]
    #[arg(long, value_name = "ROW,COLUMN", value_parser = position)]
    cursor_at: Option<(usize, usize)>,

    /// Fail with status 1, and produce nothing, if any cell is inexact or any text is cut off
    #[arg(long)]
    pub strict: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Wrap {
    Word,
    None,
}

#[derive(Clone, Copy, ValueEnum)]
enum Align {
    Left,
    #[value(alias = "centre")]
    Center,
    Right,
}

impl LayoutOptions {
    pub fn style(&self) -> Style {
        let wrap = if self.wrap == Wrap::Word { lcdtext::Wrap::Word } else { lcdtext::Wrap::None };
        let align = match self.align {
            Align::Left => lcdtext::Align::Left,
            Align::Center => lcdtext::Align::Center,
            Align::Right => lcdtext::Align::Right,
        };
        let Self { ellipsis, bold, inverse, page, marquee, .. } = *self;
        Style { wrap, align, ellipsis, bold, inverse, page, marquee }
    }

    /// Refuses a style that the display lacks.
    pub fn check_styles(&self, display: &Display) -> Result<(), Error> {
        let given =
            [("--bold", self.bold), ("--inverse", self.inverse)].into_iter().find(|style| style.1);
        given.map_or(Ok(()), |(option, _)| super::ra8816::model_for(option, display).map(drop))
    }

    /// Shows the cursor, if one is asked for.
    pub fn place_cursor(&self, display: &Display, mut screen: Region<'_>) -> Result<(), Error> {
        let look = match (self.cursor, self.blink) {
            (true, true) => Cursor::UnderlineAndBlink,
            (false, true) => Cursor::Blink,
            (false, false) if self.cursor_at.is_none() => return Ok(()),
            _ => Cursor::Underline,
        };
        let (row, column) = self.cursor_at.unwrap_or_default();
        let (last_row, last_column) = (display.rows() - 1, display.columns() - 1);
        if row > last_row || column > last_column {
            return Err(Error::new(format!(
                "--cursor-at {row},{column} is off the glass; its last cell is {last_row},{last_column}"
            )));
        }
        screen.show_cursor(column, row, look);
        Ok(())
    }
}

fn position(text: &str) -> Result<(usize, usize), Error> {
    let parse =
        |(row, column): (&str, &str)| row.trim().parse().ok().zip(column.trim().parse().ok());
    text.split_once(',').and_then(parse).ok_or_else(|| Error::new("write ROW,COLUMN, as in 1,15"))
}
