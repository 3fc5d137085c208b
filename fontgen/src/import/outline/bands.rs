//! Giving dot rows to the parts of a glyph that lie above each other, such as a letter and its accent.

use crate::import::fit::{Area, Coverage};

/// The share of its ink by which the upper half of a slanted accent differs from the lower.
/// A tilde stays below it, and reads better as a bar clear of its letter.
const SLANT: f32 = 0.52;

/// Ink with blank rows above and below it.
pub(super) struct Band {
    pub area: Area,
    /// The edges, in dots above the baseline.
    pub bottom: i32,
    pub top: i32,
    /// Whether it is an accent that a single row or column would turn into a bar or a dot.
    pub is_slanted: bool,
}

/// The heights that all glyphs of a font share.
pub(super) struct Zones {
    /// The height of small letters and of capitals, each in pixels and in dots.
    pub small: (f32, i32),
    pub capital: (f32, i32),
    /// The dot rows that the cell has above and below the baseline.
    pub ascent: i32,
    pub descent: i32,
}

impl Zones {
    /// Rounds a height in pixels, so that the tops of small letters and of capitals line up.
    fn dots(&self, pixels: f32) -> i32 {
        let ((small, small_dots), (capital, capital_dots)) = (self.small, self.capital);
        let scale = capital_dots as f32 / capital;
        let dots = if pixels < 0.0 {
            pixels * scale
        } else if pixels <= small {
            pixels * small_dots as f32 / small
        } else if pixels < capital {
            small_dots as f32
                + (pixels - small) / (capital - small) * (capital_dots - small_dots) as f32
        } else {
            pixels * scale
        };
        dots.round() as i32
    }

    /// The bands of a glyph from the bottom up, squeezed until they fit the cell if they can.
    /// `baseline` is the pixel row just below it.
    pub fn bands(&self, coverage: &Coverage, height: usize, baseline: i32) -> Vec<Band> {
        let rows: Vec<_> = (0..height).collect();
        let runs = rows.chunk_by(|&a, &b| coverage.has_ink_in_row(a) == coverage.has_ink_in_row(b));
        let areas = runs.filter_map(|run| coverage.ink_bounds(run[0]..run[0] + run.len()));
        let mut bands: Vec<_> =
            areas.rev().map(|area| self.band(coverage, area, baseline)).collect();
        let tallest = (0..bands.len()).max_by_key(|&at| bands[at].area.rows.len());
        let Some(body) = tallest else { return bands };

        // Parts that were apart stay apart, as long as there is room.
        for at in body + 1..bands.len() {
            let overlap = (bands[at - 1].top + 1 - bands[at].bottom).max(0);
            bands[at].shift(overlap);
        }
        for at in (0..body).rev() {
            let overlap = (bands[at].top + 1 - bands[at + 1].bottom).max(0);
            bands[at].shift(-overlap);
        }
        self.squeeze_below(&mut bands, body);
        while bands[bands.len() - 1].top > self.ascent && self.squeeze_above(&mut bands, body) {}
        bands
    }

    fn band(&self, coverage: &Coverage, area: Area, baseline: i32) -> Band {
        let [top, bottom] =
            [area.rows.start, area.rows.end].map(|row| (baseline - row as i32) as f32);
        let natural = (top - bottom) * self.capital.1 as f32 / self.capital.0;
        // A dot, a bar or an accent keeps its own thickness, wherever its edges fall.
        if natural < self.small.1 as f32 / 2.0 {
            let is_slanted = is_slanted(coverage, &area);
            let height = (natural.round() as i32).max(if is_slanted { 2 } else { 1 });
            let bottom = self.dots(bottom);
            return Band { area, bottom, top: bottom + height, is_slanted };
        }
        let bottom = self.dots(bottom);
        Band { area, bottom, top: self.dots(top).max(bottom + 1), is_slanted: false }
    }

    fn squeeze_below(&self, bands: &mut [Band], body: usize) {
        while bands[0].bottom < -self.descent {
            if bands[0].height() > 1 && (body > 0 || bands[0].top > 1) {
                bands[0].bottom += 1;
                // With no row for it, a tail lifts its letter.
                if body == 0
                    && self.descent == 0
                    && bands[0].bottom == 0
                    && bands[0].top <= self.small.1
                {
                    bands[0].top += 1;
                    lift_above(bands, 0);
                }
            } else {
                bands[0].shift(1);
                lift_above(bands, 0);
            }
        }
    }

    /// Gives up one row where it is missed least, or says that none is left.
    fn squeeze_above(&self, bands: &mut [Band], body: usize) -> bool {
        let gap = |at: usize| bands[at + 1].bottom - bands[at].top;
        let widest_gap = |least: i32| {
            (0..bands.len() - 1).filter(|&at| gap(at) >= least).max_by_key(|&at| gap(at))
        };
        let tallest = (0..bands.len()).max_by_key(|&at| bands[at].height()).unwrap_or(body);
        let least_body = self.small.1.max(self.capital.1 * 3 / 4);
        let (at, shrinks) = match (widest_gap(2), widest_gap(1)) {
            (Some(at), _) => (at, false),
            _ if bands[body].top > least_body && bands[body].height() > least_body => (body, true),
            (None, Some(at)) if bands[at].height().max(bands[at + 1].height()) > 1 => (at, false),
            _ if bands[tallest].height() > 1 => (tallest, true),
            _ if bands[0].bottom > -self.descent => {
                bands.iter_mut().for_each(|band| band.shift(-1));
                return true;
            }
            _ => return false,
        };
        bands[at].top -= i32::from(shrinks);
        bands[at + 1..].iter_mut().for_each(|band| band.shift(-1));
        true
    }
}

fn is_slanted(coverage: &Coverage, area: &Area) -> bool {
    let Area { columns, rows } = area;
    let half = rows.len() / 2;
    let halves =
        |x| [rows.start, rows.end - half].map(|top| coverage.ink(x, x + 1, top, top + half));
    let difference: f32 =
        columns.clone().map(halves).map(|[upper, lower]| (upper - lower).abs()).sum();
    difference > SLANT * coverage.ink(columns.start, columns.end, rows.start, rows.end)
}

/// Moves up whatever a band has grown into.
fn lift_above(bands: &mut [Band], from: usize) {
    for at in from + 1..bands.len() {
        let overlap = (bands[at - 1].top - bands[at].bottom).max(0);
        bands[at].shift(overlap);
    }
}

impl Band {
    pub fn height(&self) -> i32 {
        self.top - self.bottom
    }

    /// Takes rows from both edges.
    pub fn shrink_to(&mut self, height: i32) {
        let spare = (self.height() - height).max(0);
        self.bottom += spare / 2;
        self.top -= spare - spare / 2;
    }

    fn shift(&mut self, dots: i32) {
        self.bottom += dots;
        self.top += dots;
    }
}
