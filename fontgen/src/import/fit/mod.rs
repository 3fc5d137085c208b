//! From a finely drawn shape to a few dots.
//!
//! The lines between the dots move until strokes fill whole dots. Then the threshold is chosen
//! that is closest to the shape and keeps its pieces and holes.

mod coverage;
mod lines;
mod threshold;
mod topology;

use std::ops::Range;

pub(super) use coverage::{Area, Coverage};
use lines::Lines;
use topology::Topology;

use super::Drawing;

/// The share of its ink by which a shape may differ from its mirror image and count as symmetric.
const SYMMETRY_TOLERANCE: f32 = 0.2;
const STRIPS: usize = 6;
/// Strokes below this many dots should be one dot wide.
const THIN_STROKE: f32 = 1.6;
/// A square of ink this many dots wide is no stroke but a filled area.
const SOLID_SIDE: f32 = 2.2;

/// A length in whole dots, at least one.
pub(super) fn dots(length: f32) -> usize {
    (length.round() as usize).max(1)
}

/// Part of a picture, to be tried at several sizes.
pub(super) struct Shape<'a> {
    coverage: &'a Coverage,
    area: Area,
    topology: Topology,
    pub is_symmetric: bool,
    /// The mean width of its strokes, in pixels.
    stroke: f32,
}

pub(super) struct Fit {
    pub drawing: Drawing,
    /// How far the dots are from the shape; 0 is exact.
    pub cost: f32,
}

impl<'a> Shape<'a> {
    pub fn new(coverage: &'a Coverage, area: Area) -> Self {
        let (width, height) = (area.columns.len(), area.rows.len());
        let pixel = |x: usize, y: usize| {
            let (x, y) = (area.columns.start + x, area.rows.start + y);
            coverage.ink(x, x + 1, y, y + 1)
        };
        let topology = Topology::of(width, height, 4, |x, y| pixel(x, y) > 0.4);
        let sum = |rows: Range<usize>, value: &dyn Fn(usize, usize) -> f32| -> f32 {
            rows.flat_map(|y| (0..width).map(move |x| value(x, y))).sum()
        };
        // Strip by strip, since the tail of a Q is little of the whole.
        let is_symmetric = (0..STRIPS).all(|strip| {
            let rows = strip * height / STRIPS..(strip + 1) * height / STRIPS;
            let unmatched =
                sum(rows.clone(), &|x, y| (pixel(x, y) - pixel(width - 1 - x, y)).max(0.0));
            unmatched <= SYMMETRY_TOLERANCE * sum(rows, &pixel)
        });
        let edges = sum(0..height, &|x, y| {
            let left = if x == 0 { 0.0 } else { pixel(x - 1, y) };
            let above = if y == 0 { 0.0 } else { pixel(x, y - 1) };
            (pixel(x, y) - left).max(0.0) + (pixel(x, y) - above).max(0.0)
        });
        let stroke = sum(0..height, &pixel) / edges.max(1.0);
        Self { coverage, area, topology, is_symmetric, stroke }
    }

    /// The best dots at this size. `pin` holds the line above a dot row at a pixel row.
    pub fn fit(&self, columns: usize, rows: usize, pin: Option<(usize, usize)>) -> Fit {
        let mut across = Lines::even(self.area.columns.clone(), columns, None);
        let mut down = Lines::even(self.area.rows.clone(), rows, pin);
        let ink = |left, right, top, bottom| self.coverage.ink(left, right, top, bottom);
        let total = ink(across.at[0], across.at[columns], down.at[0], down.at[rows]).max(1.0);
        for _ in 0..2 {
            across.settle(&down.at, self.is_symmetric, total, ink);
            down.settle(&across.at, false, total, |top, bottom, left, right| {
                ink(left, right, top, bottom)
            });
        }
        let darkness = |x: usize, y: usize| {
            let (left, right, top, bottom) =
                (across.at[x], across.at[x + 1], down.at[y], down.at[y + 1]);
            ink(left, right, top, bottom) / ((right - left) * (bottom - top)).max(1) as f32
        };
        let greys: Vec<f32> = (0..rows * columns)
            .map(|at| (at % columns, at / columns))
            .map(|(x, y)| match self.is_symmetric {
                true => darkness(x, y).midpoint(darkness(columns - 1 - x, y)),
                false => darkness(x, y),
            })
            .collect();
        threshold::best(&greys, columns, self.topology, self.is_thin(rows))
    }

    /// Whether strokes should be one dot wide: they are about that, and nothing is filled in.
    fn is_thin(&self, rows: usize) -> bool {
        let pitch = self.area.rows.len() as f32 / rows as f32;
        let side = (pitch * SOLID_SIDE) as usize;
        let starts =
            |span: &Range<usize>| (span.start..(span.end + 1).saturating_sub(side)).step_by(2);
        let is_solid =
            |x, y| self.coverage.ink(x, x + side, y, y + side) > 0.97 * (side * side) as f32;
        self.stroke < THIN_STROKE * pitch
            && !starts(&self.area.rows).any(|y| starts(&self.area.columns).any(|x| is_solid(x, y)))
    }
}
