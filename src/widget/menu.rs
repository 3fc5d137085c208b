use super::{Widget, begin};
use crate::{Cursor, Region};

/// A list with one item to a row and a mark before the selected one, which it keeps in view and,
/// away from the list's ends, in the middle. A right-to-left item has its mark on the right.
///
/// Items are widgets: all strings, say, or a mixture as `&dyn Widget`. The caller keeps the index.
///
/// ```
/// use lcdtext::widget::{Bar, Field, Menu, Widget};
/// use lcdtext::{Cursor, Lcd, module};
///
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.screen().draw(Menu::new(&["Čeština", "Deutsch", "English"], 1));
///
/// let items: [&dyn Widget; 3] = [&"Back", &Field::new("Volume", 12), &Bar::new(12, 0..=20)];
/// lcd.screen().draw(Menu::new(&items, 1).editing(0, Cursor::Blink));
/// ```
#[derive(Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct Menu<'a, W> {
    items: &'a [W],
    selected: usize,
    mark: &'a str,
    is_highlighted: bool,
    cursor: Option<(usize, Cursor)>,
}

impl<'a, W: Widget> Menu<'a, W> {
    /// Selects the item at an index. One past the end shows the end of the list, with no mark.
    pub const fn new(items: &'a [W], selected: usize) -> Self {
        Self { items, selected, mark: ">", is_highlighted: false, cursor: None }
    }

    /// Replaces the mark `>`. Every item is indented by its width.
    pub const fn mark(mut self, mark: &'a str) -> Self {
        self.mark = mark;
        self
    }

    /// Also turns the selected row light on dark on the RA8816. The 5x8 chips have no styles.
    pub const fn highlight(mut self) -> Self {
        self.is_highlighted = true;
        self
    }

    /// Puts the cursor in the selected row, `place` cells from its last: 0 is the last digit of a
    /// [`Field`](super::Field). On seven-row glass, which has no underline, it blinks.
    ///
    /// The cursor goes with the menu: it vanishes when its cell is cleared or drawn over. A menu
    /// that is not editing also hides any other cursor within its region.
    pub const fn editing(mut self, place: usize, look: Cursor) -> Self {
        self.cursor = Some((place, look));
        self
    }

    fn paint_selection(&self, mut row: Region<'_>, indent: usize) {
        if indent > 0 {
            let mark = if row.is_right_to_left() { pointing_left(self.mark) } else { self.mark };
            row.reborrow().columns_from_start(0, indent).align_start().print(mark);
        }
        if self.is_highlighted {
            row.highlight(0);
        }
        if let Some((place, look)) = self.cursor
            && let Some(column) = row.column_from_end(place)
        {
            let has_underline = row.metrics().dots_down >= 8;
            row.show_cursor(column, 0, if has_underline { look } else { Cursor::Blink });
            row.tie_cursor_to_cell();
        }
    }
}

/// Right-to-left layout mirrors `>` and `»`, but no arrows.
fn pointing_left(mark: &str) -> &str {
    match mark {
        "→" => "←",
        "▶" | "►" => "◀",
        "→ " => "← ",
        "▶ " | "► " => "◀ ",
        _ => mark,
    }
}

impl<W: Widget> Widget for Menu<'_, W> {
    fn paint(&self, mut region: Region<'_>) {
        if !begin(&mut region) {
            return;
        }
        region.hide_cursor_within();
        let rows = region.size().rows;
        let lowest_top = self.items.len().saturating_sub(rows);
        let top = self.selected.saturating_sub(rows.saturating_sub(1) / 2).min(lowest_top);
        let indent = region.reborrow().row(0).measure(self.mark).columns;
        for (row, (index, item)) in (0..rows).zip(self.items.iter().enumerate().skip(top)) {
            let row = region.reborrow().row(row).indented(indent, |cells| item.paint(cells));
            if index == self.selected {
                self.paint_selection(row, indent);
            }
        }
    }
}
