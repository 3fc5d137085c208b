//! Drawing and flushing.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use lcdtext::{
    Align, Cursor, Region, Wrap,
    widget::{Bar, BigDigits, Canvas, Field, Marquee, Menu, Sparkline, Widget},
};
use lcdtext_host::{self as host, Error, names};
use pyo3::prelude::*;

use crate::{
    border::{bounded, call},
    display::{Pairs, Style, changed},
    screen::Screen,
};

const LOOKS: [(&str, Cursor); 3] = [
    ("underline", Cursor::Underline),
    ("blink", Cursor::Blink),
    ("both", Cursor::UnderlineAndBlink),
];

#[pyclass]
pub struct Driver(pub host::Driver);

/// The ranges of a region's rows and columns, whether it is a single line, and its style.
#[derive(FromPyObject)]
struct Place((usize, usize), (usize, usize), bool, Py<Style>);

/// What one cell of a grid holds.
#[derive(FromPyObject)]
enum Content {
    Text(String),
    Dots([u8; 8]),
}

/// A row of a menu.
#[derive(FromPyObject)]
enum Item {
    Text(String),
    Field(String, String),
}

impl Widget for Content {
    fn paint(&self, mut region: Region<'_>) {
        match self {
            Self::Text(text) => region.print(text),
            Self::Dots(rows) => {
                let mut canvas = Canvas::<1, 1>::new();
                let dots = (0..).zip(rows).flat_map(|(y, row)| {
                    (0..5).map(move |x| {
                        Pixel(Point::new(x, y), BinaryColor::from(row << x & 0x10 != 0))
                    })
                });
                let Ok(()) = canvas.draw_iter(dots);
                region.draw(&canvas);
            }
        }
    }
}

impl Widget for Item {
    fn paint(&self, mut region: Region<'_>) {
        match self {
            Self::Text(text) => region.print(text),
            Self::Field(label, value) => region.draw(Field::new(label, value)),
        }
    }
}

impl Driver {
    /// Hands `draw` the region and the text, which has been checked.
    fn on<T: Send>(
        &mut self,
        py: Python<'_>,
        place: Place,
        text: &str,
        draw: impl FnOnce(Region<'_>, &str) -> T + Send,
    ) -> PyResult<T> {
        let Place((top, bottom), (left, right), is_line, style) = &place;
        call(py, || {
            let region = self.0.screen_with(&style.get().0).rows(top..bottom).columns(left..right);
            Ok(draw(if *is_line { region.wrap(Wrap::None) } else { region }, bounded(text)?))
        })
    }
}

#[pymethods]
impl Driver {
    fn print(&mut self, py: Python<'_>, place: Place, text: &str) -> PyResult<()> {
        self.on(py, place, text, |mut region, text| region.print(text))
    }

    fn page(&mut self, py: Python<'_>, place: Place, text: &str) -> PyResult<String> {
        self.on(py, place, text, |mut region, text| region.page(text).into())
    }

    fn measure(&mut self, py: Python<'_>, place: Place, text: &str) -> PyResult<(usize, usize)> {
        let size = self.on(py, place, text, |region, text| region.measure(text))?;
        Ok((size.columns, size.rows))
    }

    /// Returns the period.
    fn marquee(
        &mut self,
        py: Python<'_>,
        place: Place,
        text: &str,
        tick: u64,
        gap: u8,
        pause: u16,
    ) -> PyResult<u32> {
        self.on(py, place, text, |mut region, text| {
            let at = |tick| Marquee::new(text, tick).gap(gap).pause(pause);
            let period = at(0).period(region.reborrow());
            region.draw(at((tick % u64::from(period.max(1))) as u32));
            period
        })
    }

    fn bar(
        &mut self,
        py: Python<'_>,
        place: Place,
        value: i32,
        full: i32,
        is_vertical: bool,
    ) -> PyResult<()> {
        let bar = Bar::new(value, 0..=full);
        self.on(py, place, "", |mut region, _| {
            region.draw(if is_vertical { bar.vertical() } else { bar })
        })
    }

    fn sparkline(
        &mut self,
        py: Python<'_>,
        place: Place,
        values: Vec<i32>,
        full: i32,
    ) -> PyResult<()> {
        self.on(py, place, "", |mut region, _| region.draw(Sparkline::new(values).range(0..=full)))
    }

    fn big_digits(&mut self, py: Python<'_>, place: Place, text: &str) -> PyResult<()> {
        self.on(py, place, text, |mut region, text| region.draw(BigDigits::new(text)))
    }

    fn field(&mut self, py: Python<'_>, place: Place, label: &str, value: &str) -> PyResult<()> {
        self.on(py, place, label, |mut region, label| region.draw(Field::new(label, value)))
    }

    fn menu(
        &mut self,
        py: Python<'_>,
        place: Place,
        items: Vec<Item>,
        selected: usize,
        mark: &str,
        editing: Option<usize>,
    ) -> PyResult<()> {
        self.on(py, place, mark, |mut region, mark| {
            let menu = Menu::new(&items, selected).mark(mark).highlight();
            region.draw(
                editing.into_iter().fold(menu, |menu, at| menu.editing(at, Cursor::Underline)),
            );
        })
    }

    /// Replaces the region with rows of cells.
    fn grid(&mut self, py: Python<'_>, place: Place, rows: Vec<Vec<Content>>) -> PyResult<()> {
        self.on(py, place, "", |mut region, _| {
            // First, so that the old pictures do not count against the screen's eight.
            region.clear();
            for (row, cells) in rows.iter().enumerate() {
                for (column, cell) in cells.iter().enumerate() {
                    region
                        .reborrow()
                        .row(row)
                        .columns(column..=column)
                        .align(Align::Left)
                        .draw(cell);
                }
            }
        })
    }

    fn cursor(&mut self, py: Python<'_>, at: Option<(usize, usize)>, look: &str) -> PyResult<()> {
        call(py, || {
            match at {
                Some((row, column)) => {
                    self.0.screen().show_cursor(column, row, names::find("look", look, LOOKS)?)
                }
                None => self.0.screen().hide_cursor(),
            }
            Ok(())
        })
    }

    fn set_display(&mut self, is_on: bool) {
        self.0.set_display(is_on);
    }

    fn set_backlight(&mut self, is_on: bool) {
        self.0.set_backlight(is_on);
    }

    fn adjust(&mut self, py: Python<'_>, changes: Pairs) -> PyResult<()> {
        call(py, || self.0.adjust(&changed(host::Options::default(), &changes)?))
    }

    fn start(&mut self, py: Python<'_>) -> PyResult<Screen> {
        call(py, || Ok(Screen::flushed((self.0.start(), self.0.plan()))))
    }

    /// With `repairs`, it assumes nothing of the chip.
    fn flush(&mut self, py: Python<'_>, repairs: bool) -> PyResult<Screen> {
        call(py, || Ok(Screen::flushed(if repairs { self.0.refresh() } else { self.0.flush() })))
    }

    fn screens(&mut self, py: Python<'_>, text: &str) -> PyResult<Vec<Screen>> {
        call(py, || {
            Ok::<_, Error>(self.0.screens(bounded(text)?)?.into_iter().map(Screen::from).collect())
        })
    }
}
