use super::Widget;
use crate::{
    Region,
    text::{self, Role},
};

/// One line that moves left by a cell each tick, and comes round again; right-to-left text moves
/// right. Text that fits stands still, aligned as the region says. Line breaks become spaces.
///
/// ```
/// use lcdtext::{Lcd, module, widget::Marquee};
///
/// let mut lcd = Lcd::new(module::LCD0802, (), ());
/// let title = |tick| Marquee::new("Für Elise", tick).gap(2).pause(5);
/// assert_eq!(title(0).period(lcd.row(0)), 9 + 2 + 5);
/// lcd.row(0).draw(title(7));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Marquee<'t> {
    text: &'t str,
    tick: u32,
    gap: u8,
    pause: u16,
}

impl<'t> Marquee<'t> {
    /// The text as it stands at `tick`. Count ticks from 0 at any pace; three a second read well.
    pub const fn new(text: &'t str, tick: u32) -> Self {
        Self { text, tick, gap: 3, pause: 3 }
    }

    /// Sets the blank cells between the end of the text and its return. The default is 3.
    pub const fn gap(mut self, cells: u8) -> Self {
        self.gap = cells;
        self
    }

    /// Sets the extra ticks for which the start of the text stays in view. The default is 3.
    pub const fn pause(mut self, ticks: u16) -> Self {
        self.pause = ticks;
        self
    }

    /// After how many ticks the picture in `region` repeats: 1 if it stands still.
    pub fn period(&self, region: Region<'_>) -> u32 {
        self.lap(&region.row(0)).map_or(1, |lap| lap.saturating_add(self.pause.into()))
    }

    fn lines(&self) -> impl Iterator<Item = &'t str> {
        let lines = self.text.split(|character| text::role(character) == Role::LineEnd);
        lines.filter(|line| !line.is_empty())
    }

    /// The cells from one start of the text to the next, if it has to move.
    fn lap(&self, row: &Region<'_>) -> Option<u32> {
        let spaced =
            self.lines().fold(0, |sum: u32, line| sum.saturating_add(width(row, line) + 1));
        let (width, room) = (spaced.saturating_sub(1), row.size());
        (room.columns > 0 && room.rows > 0 && width > room.columns as u32)
            .then_some(width.saturating_add(self.gap.into()))
    }

    /// Paints the text from `start`, in cells from the edge where it begins, and maybe far out of view.
    fn paint_from(&self, row: &mut Region<'_>, mut start: i32) {
        for line in self.lines() {
            let width = width(row, line);
            let hidden = start.min(0).unsigned_abs();
            if hidden < width && start < row.size().columns as i32 {
                let mut rest = row.reborrow().columns_from_start(start.max(0) as usize, usize::MAX);
                rest.print_scrolled(line, hidden as u16);
            }
            start = start.saturating_add_unsigned(width + 1);
        }
    }
}

/// At most `u16::MAX`, where measuring stops.
fn width(row: &Region<'_>, line: &str) -> u32 {
    row.measure(line).columns as u32
}

impl Widget for Marquee<'_> {
    fn paint(&self, mut region: Region<'_>) {
        region.clear();
        let mut row = region.row(0).facing(self.text);
        let Some(lap) = self.lap(&row) else {
            for (index, line) in self.lines().enumerate() {
                row.print(if index > 0 { " " } else { "" });
                row.print(line);
            }
            return;
        };
        let phase = self.tick.checked_rem(lap.saturating_add(self.pause.into())).unwrap_or(0);
        let start = 0i32.saturating_sub_unsigned(phase.saturating_sub(self.pause.into()));
        self.paint_from(&mut row, start);
        self.paint_from(&mut row, start.saturating_add_unsigned(lap));
        if self.lines().any(|line| width(&row, line) >= u32::from(u16::MAX - 1)) {
            row.flag_clipped(0);
        }
    }
}
