//! From greys to dots. Each cost is measured against 1, for a wholly different shape.

use std::ops::RangeInclusive;

use super::{Drawing, Fit, Topology};

/// In twentieths of the darkest dot.
const THRESHOLDS: RangeInclusive<u8> = 3..=15;
/// For each piece or hole that is lost or gained.
const TOPOLOGY_COST: f32 = 0.07;
/// A shape that loses more pieces and holes than this is too fine for them to matter.
const MAX_CHANGES: usize = 4;
/// For an unlit first or last row: a tail or a tip that has gone.
const EDGE_COST: f32 = 0.1;
/// If every dot starts a lit square of four, in a shape of thin strokes.
const BLOT_COST: f32 = 0.35;
/// For each dot with ink in it and no lit dot beside it: a stroke that has gone.
const GAP_COST: f32 = 0.03;
/// The share of the darkest dot from which a dot has ink in it.
const FAINT: f32 = 0.25;

/// The dots that serve `greys` best, which are in reading order.
pub fn best(greys: &[f32], columns: usize, topology: Topology, is_thin: bool) -> Fit {
    let rows = greys.len() / columns;
    let darkest = greys.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
    let length = greys.iter().map(|grey| grey * grey).sum::<f32>().sqrt();
    let fit = |twentieths: u8| {
        let least = darkest * f32::from(twentieths) / 20.0;
        let drawing = Drawing::from_fn(columns, rows, |x, y| greys[y * columns + x] >= least);
        let (mut lit, mut lit_ink, mut blots, mut gaps) = (0.0_f32, 0.0, 0.0, 0.0);
        for (at, &grey) in greys.iter().enumerate() {
            let (x, y) = ((at % columns) as i32, (at / columns) as i32);
            let is_lit = |(right, down)| drawing.is_lit(x + right, y + down);
            if grey >= least {
                (lit, lit_ink) = (lit + 1.0, lit_ink + grey);
                blots += f32::from(is_thin && [(1, 0), (0, 1), (1, 1)].into_iter().all(is_lit));
            } else if grey > FAINT * darkest {
                gaps += f32::from(![(1, 0), (0, 1), (-1, 0), (0, -1)].into_iter().any(is_lit));
            }
        }
        // The cosine between dots and greys, which is fair to thin and to bold strokes.
        let likeness = lit_ink / (length * lit.sqrt()).max(f32::MIN_POSITIVE);
        let changes = Topology::of(columns, rows, 1, |x, y| drawing.is_lit(x as i32, y as i32));
        let cost = 1.0 - likeness
            + TOPOLOGY_COST * changes.distance(topology).min(MAX_CHANGES) as f32
            + EDGE_COST * f32::from(drawing.lit_rows() != Some((0, drawing.height())))
            + BLOT_COST * blots / lit.max(1.0)
            + GAP_COST * gaps;
        Fit { drawing, cost }
    };
    THRESHOLDS.map(fit).fold(fit(10), |best, next| if next.cost < best.cost { next } else { best })
}
