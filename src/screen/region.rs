use core::{
    fmt,
    ops::{Bound, RangeBounds},
};

use super::{
    Align, Block, Cell, Content, Flags, Metrics, Size, Surface, Widths, Wrap,
    art::ART,
    pen::{Overflow, Pen, Style},
    window::Window,
};
use crate::font::Glyph;

/// A rectangle of the screen, and a pen in it. Drawing changes nothing on the glass until the next
/// flush.
///
/// The first text written to a region replaces all that it held; later text goes on from there.
/// To write over a few cells and keep the rest, use [`at`](Self::at).
/// Whatever lies outside the screen is cut off and reported, so no position is an error.
///
/// ```
/// use lcdtext::{Align, Lcd, module};
///
/// let mut lcd = Lcd::new(module::LCD2004, (), ());
/// lcd.screen().rows(0..3).align(Align::Center).print("Příliš žluťoučký kůň úpěl ďábelské ódy");
/// write!(lcd.row(3).columns(12..).align(Align::Right), "{} °C", 25)?;
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[must_use = "a region does nothing until it is drawn on"]
#[repr(C)] // As released.
pub struct Region<'a> {
    pub(super) style: Style,
    pub(super) pen: Pen,
    pub(super) window: Window<'a>,
}

// The builders are inlined so that a chain of them makes one region on the stack, not one for each.
impl<'a> Region<'a> {
    #[inline(always)]
    pub(super) fn new(
        cells: &'a mut [Cell],
        surface: &'a mut Surface,
        widths: Option<&'a dyn Widths>,
    ) -> Self {
        let (columns, rows) = (surface.columns.into(), surface.rows.into());
        Self::of(
            Window { cells, surface, widths, origin: 0, columns, rows, scroll: 0 },
            Style::default(),
        )
    }

    #[inline(always)]
    fn of(window: Window<'a>, style: Style) -> Self {
        Self { style, window, pen: Pen::default() }
    }

    /// The same rectangle and style with a new pen, so that this region can be used again.
    pub fn reborrow(&mut self) -> Region<'_> {
        Region::of(self.window.reborrow(), self.style)
    }

    /// Narrows the region to some of its columns, counted from 0.
    #[inline(always)]
    pub fn columns(mut self, columns: impl RangeBounds<usize>) -> Self {
        let (first, count) = clamp(columns, self.window.columns);
        self.window.origin += first;
        self.window.columns = count;
        Self::of(self.window, self.style)
    }

    /// Narrows the region to some of its rows, counted from 0.
    #[inline(always)]
    pub fn rows(mut self, rows: impl RangeBounds<usize>) -> Self {
        let (first, count) = clamp(rows, self.window.rows);
        self.window.origin += first * usize::from(self.window.surface.columns);
        self.window.rows = count;
        Self::of(self.window, self.style)
    }

    /// Narrows the region to one row, in which text is cut off and not wrapped.
    #[inline(always)]
    pub fn row(self, row: usize) -> Self {
        self.rows(row..=row).wrap(Wrap::None)
    }

    /// Chooses where text stands in each row.
    #[inline(always)]
    pub fn align(mut self, align: Align) -> Self {
        self.style.align = Some(align);
        self
    }

    /// Chooses what happens to a line that is longer than a row.
    #[inline(always)]
    pub fn wrap(mut self, wrap: Wrap) -> Self {
        self.style.wrap = wrap;
        self
    }

    /// Ends text that does not fit with `…`.
    #[inline(always)]
    pub fn ellipsis(mut self) -> Self {
        self.style.ellipsis = true;
        self
    }

    /// Writes bold text on the RA8816, and on an ST7920 that draws everything from fonts. The 5x8 chips have no styles.
    #[inline(always)]
    pub fn bold(mut self) -> Self {
        self.style.flags = self.style.flags.with(Flags::BOLD);
        self
    }

    /// Writes light text on dark on the RA8816 and the ST7920. The 5x8 chips have no styles.
    #[inline(always)]
    pub fn inverse(mut self) -> Self {
        self.style.flags = self.style.flags.with(Flags::INVERSE);
        self
    }

    /// The size of the region.
    pub fn size(&self) -> Size {
        Size { columns: self.window.columns - self.window.scroll, rows: self.window.rows }
    }

    /// Blanks the region and returns the pen to its top left.
    pub fn clear(&mut self) {
        self.pen = Pen::default();
        self.print("");
    }

    /// Writes text. The next flush reports what did not fit.
    pub fn print(&mut self, text: &str) {
        match self.window.surface.metrics.bidi {
            Some(bidi) => (bidi.write)(self, text),
            None => self.window.surface.metrics.typesetter.write(self, text),
        }
    }

    /// Replaces the region's content with as much of `text` as fits, and returns the rest for the
    /// next page. A region with no cells takes nothing: it reports the text as cut off, and returns
    /// none, so that a loop over pages ends.
    pub fn page<'t>(&mut self, text: &'t str) -> &'t str {
        let mut page = self.reborrow();
        if page.window.columns == 0 || page.window.rows == 0 {
            page.print(text);
            return "";
        }
        page.pen.overflow = Overflow::Paged;
        page.print(text);
        page.pen.rest().and_then(|rest| text.get(rest..)).unwrap_or("")
    }

    /// The cells that `text` would take, without drawing it. Lines wrap as they would in this
    /// region, but nothing is cut off.
    pub fn measure(&self, text: &str) -> Size {
        self.measure_with(|ruler| ruler.print(text))
    }

    pub(super) fn measure_with(&self, write: impl FnOnce(&mut Region<'_>)) -> Size {
        const UNBOUNDED: usize = u16::MAX as usize;
        let columns = if self.style.wrap == Wrap::None { UNBOUNDED } else { self.size().columns };
        let surface = &mut self.window.surface.clone();
        let window = Window {
            cells: &mut [],
            surface,
            // Only whether it is even counts, for the chips that pad.
            origin: self.window.origin + self.window.scroll,
            columns,
            rows: UNBOUNDED,
            scroll: 0,
            ..self.window
        };
        let style = Style { align: Some(Align::Left), ellipsis: false, ..self.style };
        let mut ruler = Region { style, pen: Pen::begun(), window };
        write(&mut ruler);
        ruler.pen.extent()
    }

    /// Lets `write!` work on a region without [`core::fmt::Write`] in scope.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        self.print("");
        fmt::write(self, arguments)
    }
}

/// What widgets draw with.
impl Region<'_> {
    pub(crate) fn metrics(&self) -> Metrics {
        self.window.surface.metrics
    }

    pub(crate) fn alignment(&self) -> Align {
        self.style.align.unwrap_or_default()
    }

    /// The width of the widest row that this pen has written.
    pub(crate) fn columns_written(&self) -> usize {
        self.pen.extent().columns
    }

    /// Turns a row light on dark, blanks and all, on a chip that has styles.
    pub(crate) fn highlight(&mut self, row: usize) {
        for column in 0..self.window.columns {
            if let Some(cell) = self.window.cell(column, row) {
                *cell = cell.flagged(Flags::INVERSE);
            }
        }
    }

    /// Writes one line with its first `columns` out of view, which in a right-to-left paragraph are
    /// those on the right. What is cut off is not reported.
    pub(crate) fn print_scrolled(&mut self, text: &str, columns: u16) {
        let mut line = self.reborrow().row(0).align(Align::Left);
        line.window.scroll = columns.into();
        line.window.columns += line.window.scroll;
        (line.pen.overflow, line.style.ellipsis) = (Overflow::Scrolled, false);
        line.print(text);
    }

    pub(crate) fn put_block(&mut self, column: usize, row: usize, block: Block) {
        self.window.surface.art = Some(ART);
        let is_blank = block.columns == 0 || block.rows == 0;
        let content = if is_blank { Content::Character(' ') } else { Content::Block(block) };
        self.window.set::<true>(column, row, Cell::new(content, self.style.flags));
    }

    /// Puts free-form dots in a cell. Past `MAX_PICTURES` different ones, the cell is reported.
    #[cfg_attr(not(feature = "graphics"), allow(dead_code, reason = "only the canvas needs it"))]
    pub(crate) fn put_picture(&mut self, column: usize, row: usize, dots: Glyph) {
        self.window.set::<true>(column, row, Cell::new(Content::Character(' '), self.style.flags));
        if dots == Glyph::BLANK || self.window.index(column, row).is_none() {
            return;
        }
        self.window.surface.art = Some(ART);
        let (cells, pictures) = (&*self.window.cells, &mut self.window.surface.pictures);
        let is_free =
            |index: usize| cells.iter().all(|cell| cell.content() != Content::Picture(index as u8));
        let index = pictures.iter().position(|&other| other == dots);
        let index = index.or_else(|| (0..pictures.len()).find(|&index| is_free(index)));
        let cell = match index.and_then(|index| Some((index, pictures.get_mut(index)?))) {
            Some((index, picture)) => {
                *picture = dots;
                Cell::new(Content::Picture(index as u8), self.style.flags)
            }
            None => Cell::new(Content::Picture(u8::MAX), self.style.flags),
        };
        self.window.set::<true>(column, row, cell);
    }

    /// Has the next flush report that something did not fit in a row.
    pub(crate) fn flag_clipped(&mut self, row: usize) {
        self.window.flag_clipped(row);
    }
}

impl fmt::Write for Region<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

impl fmt::Debug for Region<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Region").field("size", &self.size()).finish_non_exhaustive()
    }
}

/// The start and length of the part of `range` that lies below `length`.
#[inline(always)]
fn clamp(range: impl RangeBounds<usize>, length: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => length,
    };
    (start.min(length), end.min(length).saturating_sub(start))
}
