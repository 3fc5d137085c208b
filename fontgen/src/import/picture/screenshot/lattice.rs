//! Squares that stand in rows and columns, as the dots of an editor do.

use std::collections::BTreeSet;

use super::patches::Patch;

/// More squares of one size are a pattern, not an editor.
const MOST_SQUARES: usize = 2048;
const MOST_SIZES: usize = 64;
/// How far apart neighbours may be, in sides: for dots, for check boxes, and across unlit dots.
const REACHES: [f32; 3] = [1.7, 3.0, 5.0];
/// The share of a grid that must be seen. A mouse pointer may hide a dot or two.
const NEARLY_ALL: f32 = 0.9;

/// The centres of the dots of one glyph.
#[derive(Clone)]
pub(super) struct Lattice {
    /// Across, then down.
    pub centres: [Vec<f32>; 2],
    pub side: f32,
}

/// The grids of the largest dots, in reading order. `shapes` are the columns and rows that a glyph may have.
pub(super) fn find(patches: &[Patch], shapes: &[[usize; 2]]) -> Vec<Lattice> {
    let squares: Vec<_> = patches.iter().copied().filter(|patch| patch.is_square()).collect();
    let sides: BTreeSet<_> = squares.iter().map(|square| square.side() as u32).collect();
    for side in sides.into_iter().rev().take(MOST_SIZES).map(|side| side as f32) {
        let is_alike = |square: &Patch| (0.75 * side - 1.0..side + 1.0).contains(&square.side());
        let alike: Vec<_> = squares.iter().copied().filter(is_alike).collect();
        if alike.len() > MOST_SQUARES {
            break;
        }
        for reach in REACHES {
            let mut found = Vec::new();
            for cluster in clusters(alike.clone(), reach * side) {
                let lines = [0, 1].map(|axis| lines(&cluster, axis, side));
                let whole = shapes.iter().find_map(|&shape| whole(&cluster, &lines, shape, side));
                let partial = || partial(&cluster, &lines, shapes[0], side, patches);
                found.extend(whole.or_else(|| Some(vec![partial()?])).unwrap_or_default());
            }
            if !found.is_empty() {
                return in_reading_order(found, side);
            }
        }
    }
    Vec::new()
}

fn clusters(mut squares: Vec<Patch>, reach: f32) -> Vec<Vec<Patch>> {
    let mut clusters = Vec::new();
    while let Some(first) = squares.pop() {
        let (mut cluster, mut done) = (vec![first], 0);
        while let Some(&square) = cluster.get(done) {
            let is_near = |other: &mut Patch| {
                (0..2).all(|axis| (other.centre(axis) - square.centre(axis)).abs() <= reach)
            };
            cluster.extend(squares.extract_if(.., is_near));
            done += 1;
        }
        clusters.push(cluster);
    }
    clusters
}

/// Where the columns or the rows of a cluster lie.
fn lines(cluster: &[Patch], axis: usize, side: f32) -> Vec<f32> {
    let mut centres: Vec<_> = cluster.iter().map(|square| square.centre(axis)).collect();
    centres.sort_by(f32::total_cmp);
    centres.chunk_by(|one, next| next - one < side / 3.0).map(|run| run[run.len() / 2]).collect()
}

/// A grid of one glyph or several, in which lit and unlit dots can all be seen.
fn whole(
    cluster: &[Patch],
    lines: &[Vec<f32>; 2],
    shape: [usize; 2],
    side: f32,
) -> Option<Vec<Lattice>> {
    let [across, down] = lines;
    let is_full = cluster.len() as f32 >= NEARLY_ALL * (across.len() * down.len()) as f32;
    let divides = across.len().is_multiple_of(shape[0]) && down.len().is_multiple_of(shape[1]);
    let glyphs = down.chunks(shape[1]).flat_map(|down| {
        across
            .chunks(shape[0])
            .map(|across| Lattice { centres: [across.into(), down.into()], side })
    });
    (is_full && divides).then(|| glyphs.collect())
}

/// A grid in which only the lit dots can be seen, or only the unlit. Where they do not reach its
/// edges, it lies in the middle of the panel around them.
fn partial(
    cluster: &[Patch],
    lines: &[Vec<f32>; 2],
    shape: [usize; 2],
    side: f32,
    patches: &[Patch],
) -> Option<Lattice> {
    let is_pitch = |gap: &f32| (side + 0.5..1.5 * side).contains(gap);
    let gap = |axis: usize| lines[axis].windows(2).map(|pair| pair[1] - pair[0]).find(is_pitch);
    let any_gap = gap(0).or(gap(1)).filter(|_| cluster.len() >= 3)?;
    let axes =
        [0, 1].map(|axis| Axis::through(&lines[axis], gap(axis).unwrap_or(any_gap), shape[axis]));
    let [Some(across), Some(down)] = axes else { return None };
    let in_panel = |panel: &Patch| Some([across.centred(*panel, 0)?, down.centred(*panel, 1)?]);
    let centres = match across.unseen + down.unseen {
        0 => [across.centres(0), down.centres(0)],
        _ => patches.iter().rev().find_map(in_panel)?,
    };
    Some(Lattice { centres, side })
}

/// Evenly spaced lines, of which some at either end may be unseen.
struct Axis {
    first_seen: f32,
    pitch: f32,
    count: usize,
    unseen: usize,
}

impl Axis {
    fn through(lines: &[f32], gap: f32, count: usize) -> Option<Self> {
        let (first_seen, span) = (lines[0], lines[lines.len() - 1] - lines[0]);
        let steps = (span / gap).round();
        let pitch = if steps > 0.0 { span / steps } else { gap };
        let is_on_a_line = |line: &f32| {
            let step = (line - first_seen) / pitch;
            (step - step.round()).abs() < 0.15
        };
        let unseen = count.checked_sub(steps as usize + 1)?;
        lines.iter().all(is_on_a_line).then_some(Self { first_seen, pitch, count, unseen })
    }

    fn centres(&self, unseen_before: usize) -> Vec<f32> {
        let centre = |line| self.first_seen + (line as f32 - unseen_before as f32) * self.pitch;
        (0..self.count).map(centre).collect()
    }

    /// The lines, if `panel` holds them in its middle with at most two dots of margin.
    fn centred(&self, panel: Patch, axis: usize) -> Option<Vec<f32>> {
        let margins = panel.length(axis) / self.pitch - self.count as f32;
        let middle = self.first_seen + (self.count - 1) as f32 / 2.0 * self.pitch;
        let before = (middle - panel.centre(axis)) / self.pitch;
        let fits = (-0.5..4.0).contains(&margins)
            && (before - before.round()).abs() < 0.25
            && (0.0..=self.unseen as f32).contains(&before.round());
        fits.then(|| self.centres(before.round() as usize))
    }
}

/// Also drops a grid that was found twice, from two parts of its glyph.
fn in_reading_order(mut found: Vec<Lattice>, side: f32) -> Vec<Lattice> {
    let start = |lattice: &Lattice, axis: usize| lattice.centres[axis][0];
    let is_level =
        |axis, one: &Lattice, next: &Lattice| (start(next, axis) - start(one, axis)).abs() < side;
    found.sort_by(|one, other| start(one, 1).total_cmp(&start(other, 1)));
    for row in found.chunk_by_mut(|one, next| is_level(1, one, next)) {
        row.sort_by(|one, other| start(one, 0).total_cmp(&start(other, 0)));
    }
    found.dedup_by(|one, next| is_level(0, one, next) && is_level(1, one, next));
    found
}
