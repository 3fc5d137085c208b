//! Blocks and pictures in a cell five dots wide.

use super::{Block, Cell, Content, Flags, Surface};
use crate::font::{Glyph, Loss};

/// What a planner needs for cells that are no characters. A screen gets it with its first such cell,
/// so that firmware without widgets does not link it.
#[derive(Debug)]
pub(crate) struct Art {
    /// The dots of a cell, if it has any.
    pub draw: fn(&Surface, Cell) -> Option<Glyph>,
    /// What may replace a cell, and at what loss; `None` if it is as bad as a replacement mark.
    pub next_best: fn(&Surface, Cell) -> Option<Replacement>,
}

type Replacement = (Cell, Option<Loss>);

pub(super) const ART: &Art = &Art { draw, next_best };

fn draw(surface: &Surface, cell: Cell) -> Option<Glyph> {
    match cell.content() {
        Content::Block(block) => Some(Glyph::cross(block.columns, block.rows as u8)),
        Content::Picture(index) => surface.pictures.get(usize::from(index)).copied(),
        Content::Character(_) | Content::Tail => None,
    }
}

fn next_best(surface: &Surface, cell: Cell) -> Option<Replacement> {
    let Content::Block(block) = cell.content() else { return None };
    Some(round(block, surface.metrics.dots_down))
}

/// The next best for a block. Each piece of a big digit ends as a sign of its own, since a full or
/// blank cell in its place would make another digit.
fn round(block: Block, dot_rows: u8) -> Replacement {
    const WIDE: u8 = 0x1F;
    let tall = !(u16::MAX << (dot_rows & 15));
    let bar = |rows| Cell::new(Content::Block(Block { columns: WIDE, rows }), Flags::NONE);
    let Block { columns, rows } = block;
    match (columns == WIDE, rows == tall) {
        (true, true) => (Cell::plain('#'), None),
        // The end of a horizontal bar goes first, so that text does not change as the bar moves.
        (false, true) => {
            (if columns & 4 != 0 { bar(tall) } else { Cell::BLANK }, Some(Loss::Accent))
        }
        (false, false) => (Cell::plain('.'), Some(Loss::Near)),
        _ if rows & 1 != 0 => (Cell::plain(if rows > tall / 2 { '=' } else { '^' }), None),
        // A vertical bar moves dot by dot towards full or low, to the first height that has a shape.
        _ if rows & 8 != 0 => (bar(rows | rows >> 1), Some(Loss::Near)),
        _ if rows << 1 & tall != 0 => (bar(rows << 1 & tall), Some(Loss::Near)),
        _ => (Cell::plain('_'), Some(Loss::Near)),
    }
}
