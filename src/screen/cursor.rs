//! The screen's one cursor.

use super::{Cursor, Region, window::Window};

/// What a window calls when it is cleared, while the cursor belongs to a widget. It is a pointer so
/// that firmware without such a widget does not link the search.
pub(super) type OnClear = fn(&mut Window<'_>);

impl Region<'_> {
    /// Puts the screen's one cursor on a cell of this region, or hides it if there is no such cell.
    /// It stays there whatever is drawn.
    pub fn show_cursor(&mut self, column: usize, row: usize, look: Cursor) {
        self.window.surface.cursor =
            self.window.index(column, row).map(|index| (index as u8, look));
        self.window.surface.on_clear = None;
    }

    /// Hides the screen's cursor, wherever it is.
    pub fn hide_cursor(&mut self) {
        self.window.surface.cursor = None;
    }

    /// Has the cursor that was just shown vanish when its cell is cleared or drawn over.
    pub(crate) fn tie_cursor_to_cell(&mut self) {
        self.window.surface.on_clear = Some(hide_if_within);
    }

    /// Hides the screen's cursor if it is on a cell of this region.
    pub(crate) fn hide_cursor_within(&mut self) {
        hide_if_within(&mut self.window);
    }
}

fn hide_if_within(window: &mut Window<'_>) {
    let Some((index, _)) = window.surface.cursor else { return };
    let mut starts = (0..window.rows).filter_map(|row| window.index(window.scroll, row));
    if starts.any(|start| usize::from(index).wrapping_sub(start) < window.columns - window.scroll) {
        window.surface.cursor = None;
    }
}
