//! Finding the glyphs in a picture: its scale, and the gutters between them.

use super::{Tone, Tones};
use crate::{Size, import::Drawing};

/// Where the glyphs lie along one side, in dots.
#[derive(Clone, Copy)]
struct Axis {
    start: usize,
    side: usize,
    step: usize,
    count: usize,
}

pub(super) struct Grid {
    /// Pixels for each dot.
    scale: usize,
    across: Axis,
    down: Axis,
}

impl Grid {
    /// The grid of `names` glyphs if there is one; if not, the coarsest that has enough.
    pub fn find(tones: &Tones, size: Size, names: Option<usize>) -> Option<Self> {
        let mut grids = Vec::new();
        let block = block_side(tones);
        for scale in (1..=block).rev().filter(|scale| block.is_multiple_of(*scale)) {
            let (width, height) = (tones.width() / scale, tones.height() / scale);
            let at = |x, y| tones.at(x * scale, y * scale);
            let column = |x| (1..height).all(|y| at(x, y) == at(x, 0)).then(|| at(x, 0));
            let row = |y| (1..width).all(|x| at(x, y) == at(0, y)).then(|| at(0, y));
            let mut downs = axes(height, size.height(), row);
            // Pictures of seven rows and of eight serve either glass.
            if size.width() == 5 {
                downs.extend(axes(height, if size.height() == 8 { 7 } else { 8 }, row));
            }
            for across in axes(width, size.width(), column) {
                grids.extend(downs.iter().map(|&down| Self { scale, across, down }));
            }
            if width <= size.width() && height <= size.height() {
                grids.push(Self { scale, across: Axis::one(width), down: Axis::one(height) });
            }
        }
        let is_whole = |grid: &Self| grid.across.side == size.width();
        grids.into_iter().min_by_key(|grid| {
            let shortfall = names.map(|names| (grid.count() != names, grid.count() < names));
            (shortfall, !is_whole(grid))
        })
    }

    /// The picture as one glyph.
    pub fn whole(tones: &Tones) -> Self {
        Self { scale: 1, across: Axis::one(tones.width()), down: Axis::one(tones.height()) }
    }

    /// The picture as a row of glyphs that are `side` pixels wide.
    pub fn strip(tones: &Tones, side: usize) -> Self {
        let across = Axis { count: tones.width() / side, ..Axis::one(side) };
        Self { across, ..Self::whole(tones) }
    }

    pub fn count(&self) -> usize {
        self.across.count * self.down.count
    }

    /// Whether the picture is a set of glyphs, and not one large icon that happens to
    /// divide into cells: it has gutters, one row, or a shape far from square.
    pub fn is_sprite_sheet(&self) -> bool {
        let (across, down) =
            (self.across.count * self.across.step, self.down.count * self.down.step);
        self.across.step > self.across.side
            || self.down.count == 1
            || across.max(down) >= 2 * across.min(down)
    }

    /// The tone of the background: the one that prevails in the whole picture, in the corners of
    /// the glyphs and in their last rows, which glyphs mostly leave unlit. `lean` is other evidence,
    /// positive for dark, of which 1 weighs as much as the corners.
    pub fn paper(&self, tones: &Tones, lean: f32) -> Tone {
        if tones.share(Tone::Light) == 0.0 || tones.share(Tone::Dark) == 0.0 {
            return Tone::Light;
        }
        let (right, bottom) = (self.across.side - 1, self.down.side - 1);
        let darkness = |dots: &[(usize, usize)]| {
            let pixels =
                (0..self.count()).flat_map(|cell| dots.iter().map(move |&(x, y)| (cell, x, y)));
            let votes = pixels.map(|(cell, x, y)| self.pixel(cell, x, y)).map(|(x, y)| match tones
                .at(x, y)
            {
                Tone::Dark => 1.0,
                Tone::Light => -1.0,
                Tone::Clear => 0.0,
            });
            votes.sum::<f32>() / (self.count() * dots.len()) as f32
        };
        let corners = darkness(&[(0, 0), (right, 0), (0, bottom), (right, bottom)]);
        let last_row = darkness(&(0..=right).map(|x| (x, bottom)).collect::<Vec<_>>());
        let overall = tones.share(Tone::Dark) - tones.share(Tone::Light);
        // Only at 5x8 is the last row kept free, for the cursor.
        let weight = if (self.across.side, self.down.side) == (5, 8) { 1.5 } else { 0.25 };
        if lean + overall + corners + weight * last_row > 0.0 { Tone::Dark } else { Tone::Light }
    }

    pub fn cells(&self, is_lit: impl Fn(usize, usize) -> bool) -> impl Iterator<Item = Drawing> {
        (0..self.count()).map(move |cell| {
            Drawing::from_fn(self.across.side, self.down.side, |x, y| {
                let (x, y) = self.pixel(cell, x, y);
                is_lit(x, y)
            })
        })
    }

    fn pixel(&self, cell: usize, x: usize, y: usize) -> (usize, usize) {
        let along = |axis: &Axis, cell, dot| (axis.start + cell * axis.step + dot) * self.scale;
        (
            along(&self.across, cell % self.across.count, x),
            along(&self.down, cell / self.across.count, y),
        )
    }
}

impl Axis {
    fn one(side: usize) -> Self {
        Self { start: 0, side, step: side, count: 1 }
    }
}

/// The ways in which glyphs of `side` dots fill `length`. Those with one-dot gutters come first,
/// since lines of one tone in just the right places are seldom chance.
fn axes(length: usize, side: usize, tone_of_line: impl Fn(usize) -> Option<Tone>) -> Vec<Axis> {
    let step = side + 1;
    let mut axes = Vec::new();
    // Gutters between the glyphs, after each, before each, or all round.
    for (start, end) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let span = (length + 1).saturating_sub(start + end);
        let mut gutters =
            (0..length).filter(|line| (line + step - start) % step == side).map(&tone_of_line);
        let is_plain =
            gutters.next().flatten().is_some_and(|first| gutters.all(|tone| tone == Some(first)));
        if span > 0 && span % step == 0 && is_plain {
            axes.push(Axis { start, side, step, count: span / step });
        }
    }
    if length.is_multiple_of(side) {
        axes.push(Axis { start: 0, side, step: side, count: length / side });
    }
    axes
}

/// The side of the largest squares of one tone that the picture is made of.
fn block_side(tones: &Tones) -> usize {
    let mut side = gcd(tones.width(), tones.height());
    for y in 0..tones.height() {
        for x in 0..tones.width() {
            if side == 1 {
                return 1;
            }
            if x > 0 && tones.at(x, y) != tones.at(x - 1, y) {
                side = gcd(side, x);
            }
            if y > 0 && tones.at(x, y) != tones.at(x, y - 1) {
                side = gcd(side, y);
            }
        }
    }
    side
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
