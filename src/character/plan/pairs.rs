//! Letters that take two cells, such as `bI` for `Ы`.
//!
//! What follows such a letter moves right, as far as the next spare blank, which makes way. So words
//! stay apart, and whatever stands after a gap keeps its column.

use core::ops::Range;

use super::{Spot, choice::Chooser};
use crate::{screen::Cell, text::Likeness};

/// Whether each row that has `letter` has room for all its letters that could take two cells.
pub(super) fn have_room(cells: &[Cell], columns: u8, letter: char) -> bool {
    let has_letter = |row: &&[Cell]| row.iter().any(|cell| cell.character() == Some(letter));
    cells.chunks(usize::from(columns).max(1)).filter(has_letter).all(|row| {
        let mut moved = 0;
        for (column, cell) in row.iter().enumerate() {
            if halves(cell).is_some() {
                moved += 1;
            } else if moved > 0 && is_spare(row, column, is_blank) {
                moved -= 1;
            } else if moved > 0 && cell.character().is_none() {
                // A widget's dots must stay in line with the other rows.
                return false;
            }
        }
        moved == 0
    })
}

/// Gives a second cell to each letter whose spot shows its left half. Afterwards the spots follow the
/// glass, and no longer the cells.
pub(super) fn widen(chooser: &Chooser<'_>, spots: &mut [Spot]) {
    let (repertoire, cells, columns) = (chooser.repertoire, chooser.cells, chooser.surface.columns);
    let blank = repertoire.rom_code(' ');
    let is_blank = |spot: &Spot| Some(spot.code) == blank && spot.replacement().is_none();
    // From the right, so that the spots still to be looked at have not moved.
    for (index, cell) in cells.iter().enumerate().rev() {
        if let Some([first, second]) = halves(cell)
            && let Some([letter, rest @ ..]) = spots.get_mut(index..row_of(index, columns).end)
            && letter.replacement() == Some(first)
            && let Some(code) = repertoire.rom_code(second)
            && let Some(spare) = (0..rest.len()).find(|&at| is_spare(rest, at, is_blank))
        {
            let mut carried = Spot::showing(code, second);
            for spot in rest.iter_mut().take(spare + 1) {
                let pushed = *spot;
                spot.follow(carried);
                carried = pushed;
            }
        }
    }
}

/// After [`widen`], the index of the cell that the spot at `index` shows.
pub(super) fn source(cells: &[Cell], columns: u8, spots: &[Spot], index: usize) -> usize {
    let start = row_of(index, columns).start;
    let row = cells.get(row_of(index, columns)).unwrap_or_default();
    let shown = |column: usize| spots.get(start + column).and_then(Spot::replacement);
    let mut moved = 0;
    for (column, cell) in row.iter().enumerate() {
        let is_wide = halves(cell).is_some_and(|[first, second]| {
            [shown(column + moved), shown(column + moved + 1)] == [Some(first), Some(second)]
        });
        if moved > 0 && is_spare(row, column, is_blank) {
            moved -= 1;
            continue;
        }
        moved += usize::from(is_wide);
        if start + column + moved >= index {
            return start + column;
        }
    }
    index
}

/// The indices of the row that has `index`.
fn row_of(index: usize, columns: u8) -> Range<usize> {
    let start = index - index.checked_rem(columns.into()).unwrap_or(0);
    start..start + usize::from(columns)
}

fn halves(cell: &Cell) -> Option<[char; 2]> {
    let likeness = Likeness::of(cell.character()?)?;
    Some([likeness.first, likeness.second?])
}

fn is_blank(cell: &Cell) -> bool {
    cell.character() == Some(' ')
}

/// A blank is spare if another follows it, or if it ends the row.
fn is_spare<T>(row: &[T], column: usize, is_blank: impl Fn(&T) -> bool) -> bool {
    row.get(column).is_some_and(&is_blank) && row.get(column + 1).is_none_or(is_blank)
}
