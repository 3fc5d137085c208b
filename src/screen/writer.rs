//! Text that is typed over a row, as a driver with a cursor does it.

use core::fmt;

use super::Region;

/// A place in a row. Text written there replaces only the cells that it takes, and the place moves
/// on past it. [`Region::at`] makes one.
#[derive(Debug)]
#[must_use = "a writer does nothing until text is written to it"]
pub struct Writer<'a> {
    row: Region<'a>,
    column: usize,
}

impl<'a> Region<'a> {
    /// Starts writing at a column and a row of this region, and leaves all other cells as they are.
    /// Text that passes the end of the row is cut off and reported.
    ///
    /// ```
    /// # let mut lcd = lcdtext::Lcd::new(lcdtext::module::LCD1602, (), ());
    /// lcd.row(0).print("Inside: -- °C");
    /// write!(lcd.screen().at(8, 0), "{:2}", 21)?; // Inside: 21 °C
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    pub fn at(self, column: usize, row: usize) -> Writer<'a> {
        Writer { row: self.row(row), column }
    }
}

impl Writer<'_> {
    /// Writes text, and moves past it.
    pub fn print(&mut self, text: &str) {
        self.write(&|cells| cells.print(text));
    }

    /// Lets `write!` work without [`core::fmt::Write`] in scope. The values are formatted twice: to
    /// measure them, then into the cells.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let result = core::cell::Cell::new(Ok(()));
        self.write(&|cells| result.set(cells.write_fmt(arguments)));
        result.get()
    }

    fn write(&mut self, write: &dyn Fn(&mut Region<'_>)) {
        let end = self.column.saturating_add(self.row.measure_with(write).columns);
        write(&mut self.row.reborrow().columns(self.column..end));
        self.column = end;
    }
}

impl fmt::Write for Writer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Writer::write_fmt(self, arguments)
    }
}
