//! Where a catalogue's messages go on a display.

use lcdtext::{Region, Wrap};

use crate::{
    Display,
    catalogue::{Message, Room},
};

/// A display, and the rules for laying a catalogue's messages out on it.
///
/// ```
/// use lcdtext_host::{Display, Layout, Reader};
///
/// let catalogue = Reader::new().parse([("cs.json", r#"{"hot": "Příliš horká voda"}"#)])?;
/// let layout = Layout::new(Display::new("lcd2004")?);
/// for finding in layout.check(&catalogue) {
///     println!("cargo::error={finding}");
/// }
/// let source = layout.export_rust(&catalogue)?;
/// # Ok::<(), lcdtext_host::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) display: Display,
    columns: usize,
    rows: usize,
    wrap: Wrap,
    pub(crate) placeholder_width: usize,
}

/// The cells that one message may take, from the top left of the screen.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub columns: usize,
    /// Over all its screens.
    pub rows: usize,
    /// Whether the display is narrower than the catalogue says.
    pub is_narrowed: bool,
    pub wrap: Wrap,
    screen_rows: usize,
}

impl Layout {
    /// Messages that state no size get the whole screen, and wrap at words, unless the display's
    /// [options](Display::with) say otherwise.
    pub fn new(display: Display) -> Self {
        let (columns, rows) = display.options.size.unwrap_or((display.columns(), display.rows()));
        let wrap = display.options.wrap.unwrap_or(Wrap::Word);
        let placeholder_width = display.options.placeholder_width.unwrap_or(1);
        Self { display, columns, rows, wrap, placeholder_width }
    }

    /// Sets the size of messages that state none. It is at least one cell.
    #[must_use]
    pub fn size(self, columns: usize, rows: usize) -> Self {
        Self { columns: columns.max(1), rows: rows.max(1), ..self }
    }

    /// Chooses what happens to a long line in a message of several rows.
    #[must_use]
    pub fn wrap(self, wrap: Wrap) -> Self {
        Self { wrap, ..self }
    }

    /// Sets the cells allowed for a placeholder that states no width. The default is 1.
    #[must_use]
    pub fn placeholder_width(self, cells: usize) -> Self {
        Self { placeholder_width: cells, ..self }
    }

    pub(crate) fn area(&self, message: &Message) -> Area {
        let Room { columns, rows, .. } = message.room;
        let rows = rows.unwrap_or(if columns.is_some() { 1 } else { self.rows });
        let columns = columns.unwrap_or(self.columns);
        Area {
            columns: columns.min(self.display.columns()),
            rows,
            is_narrowed: columns > self.display.columns(),
            wrap: if rows == 1 { Wrap::None } else { self.wrap },
            screen_rows: self.display.rows(),
        }
    }

    /// An area in which any text fits, screen by screen.
    pub(crate) fn endless_area(&self) -> Area {
        let (columns, screen_rows) = (self.display.columns(), self.display.rows());
        Area { columns, rows: usize::MAX, is_narrowed: false, wrap: Wrap::Word, screen_rows }
    }
}

impl Area {
    /// The part of a screen that the first page takes.
    pub fn on(self, screen: Region<'_>) -> Region<'_> {
        screen.columns(..self.columns).rows(..self.rows).wrap(self.wrap)
    }

    /// The rows of the first page.
    pub fn page_rows(self) -> usize {
        self.rows.min(self.screen_rows)
    }
}

/// Draws a text one screen at a time.
pub(crate) struct Pages<'a> {
    area: Area,
    rest: &'a str,
    is_begun: bool,
}

impl<'a> Pages<'a> {
    pub fn new(area: Area, text: &'a str) -> Self {
        Self { area, rest: text.trim_end(), is_begun: false }
    }

    /// Replaces the screen with the next page and returns its rows, if the area has another.
    pub fn draw_next(&mut self, mut screen: Region<'_>) -> Option<usize> {
        if self.area.rows == 0 || self.is_begun && self.rest.is_empty() {
            return None;
        }
        screen.clear();
        let rows = self.area.page_rows();
        self.rest = self.area.on(screen).page(self.rest);
        (self.area.rows, self.is_begun) = (self.area.rows - rows, true);
        Some(rows)
    }

    /// The text that has not been drawn.
    pub fn rest(&self) -> &'a str {
        self.rest
    }
}
