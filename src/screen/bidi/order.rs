//! Turns a row from logical order to that of the glass, and back. The blanks that alignment has left
//! are at the lowest level, so they stay where they are.

use super::Trace;
use crate::{
    screen::{Cell, Content, Flags},
    text::direction::{Level, mirrored},
};

/// L1: spaces at the end of a row follow the paragraph. Those of its last row do so by themselves.
pub(super) fn end_broken_row(row: &mut [Cell], base: Level) {
    let is_space = |cell: &Cell| cell.character() == Some(' ') && cell.trace() == Trace::None;
    for cell in row.iter_mut().rev().take_while(|cell| is_space(cell)) {
        *cell = cell.with_level(cell.level().min(base));
    }
}

/// Rules L2 and L4 of the bidirectional algorithm, in a paragraph of level `base`.
pub(super) fn to_visual(row: &mut [Cell], base: Level) {
    // The mark of a cut belongs to the edge, whichever cell ends up there.
    let is_clipped = row.last().is_some_and(|cell| cell.has(Flags::CLIPPED));
    if let Some(last) = row.last_mut() {
        *last = last.unflagged(Flags::CLIPPED);
    }
    reverse_runs(row, Level::Nested, base);
    reverse_runs(row, Level::RightToLeft, base);
    mirror(row);
    let edge = if base == Level::Plain { row.last_mut() } else { row.first_mut() };
    if let Some(edge) = edge.filter(|_| is_clipped) {
        *edge = edge.flagged(Flags::CLIPPED);
    }
}

/// Each step undoes itself, since cells keep their levels.
pub(super) fn to_logical(row: &mut [Cell], base: Level) {
    mirror(row);
    reverse_runs(row, Level::RightToLeft, base);
    reverse_runs(row, Level::Nested, base);
}

/// Reverses each run of cells that have at least this level. A direction mark has no cell, but ends
/// a run all the same.
fn reverse_runs(mut row: &mut [Cell], level: Level, base: Level) {
    let goes_on = |last: &Cell, next: &Cell| {
        let is_parted = next.trace().level_of_marks(base).is_some_and(|marks| marks < level);
        last.level() >= level && next.level() >= level && !is_parted
    };
    // `chunk_by_mut` would link a panic.
    while !row.is_empty() {
        let more = row.iter().zip(row.iter().skip(1)).take_while(|(a, b)| goes_on(a, b)).count();
        let Some((run, rest)) = row.split_at_mut_checked(more + 1) else { return };
        row = rest;
        run.reverse();
        // The halves of a wide character keep their order.
        let mut cells = run.iter_mut();
        while let Some(tail) = cells.find(|cell| cell.content() == Content::Tail)
            && let Some(head) = cells.next()
        {
            core::mem::swap(tail, head);
        }
        // The mark before the run stays before it, so that the run can be found again.
        let mut heads = run.iter_mut().filter(|cell| cell.character().is_some());
        if let (Some(first), Some(last)) = (heads.next(), heads.next_back()) {
            (*first, *last) = (first.with_trace(last.trace()), last.with_trace(first.trace()));
        }
    }
}

fn mirror(row: &mut [Cell]) {
    for cell in row.iter_mut().filter(|cell| cell.level() == Level::RightToLeft) {
        if let Some(character) = cell.character() {
            *cell = cell.with_character(mirrored(character));
        }
    }
}
