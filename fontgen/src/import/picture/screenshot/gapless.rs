//! A glyph whose dots touch, at any scale and inside any plain margins.

use image::GrayImage;

use super::{lattice::Lattice, patches::Patch};

/// A page, a panel and a border.
const MOST_MARGINS: usize = 3;
const LEAST_PITCH: f32 = 4.0;
/// The share of a dot, from its centre each way, that must be of one shade.
const CORE: f32 = 0.35;

pub(super) fn find(picture: &GrayImage, shapes: &[[usize; 2]], tolerance: u8) -> Option<Lattice> {
    let whole = Patch([(0, picture.width()), (0, picture.height())]);
    let areas =
        std::iter::successors(Some(whole), |&area| without_margin(picture, area, tolerance));
    areas
        .take(MOST_MARGINS + 1)
        .find_map(|area| shapes.iter().find_map(|&shape| divide(picture, area, shape, tolerance)))
}

/// The box around all that differs from the top left pixel.
fn without_margin(picture: &GrayImage, area: Patch, tolerance: u8) -> Option<Patch> {
    let [(left, right), (top, bottom)] = area.0;
    let margin = picture[(left, top)][0];
    let differs = |x, y| picture[(x, y)][0].abs_diff(margin) > tolerance;
    let in_column = |&x: &u32| (top..bottom).any(|y| differs(x, y));
    let in_row = |&y: &u32| (left..right).any(|x| differs(x, y));
    Some(Patch([
        ((left..right).find(in_column)?, (left..right).rfind(in_column)? + 1),
        ((top..bottom).find(in_row)?, (top..bottom).rfind(in_row)? + 1),
    ]))
}

/// The area as a grid, if that gives square dots of one shade each, and not all of the same.
fn divide(picture: &GrayImage, area: Patch, shape: [usize; 2], tolerance: u8) -> Option<Lattice> {
    let pitch = [0, 1].map(|axis| area.length(axis) / shape[axis] as f32);
    if pitch[0] < LEAST_PITCH || !(0.85..1.1).contains(&(pitch[0] / pitch[1])) {
        return None;
    }
    let centres = [0, 1].map(|axis| {
        let centre = |line| area.0[axis].0 as f32 + (line as f32 + 0.5) * pitch[axis];
        (0..shape[axis]).map(centre).collect::<Vec<_>>()
    });
    let core = |centre: f32, axis: usize| {
        (centre - CORE * pitch[axis]).round() as u32..(centre + CORE * pitch[axis]).round() as u32
    };
    let mut shades = Vec::new();
    for (&x, &y) in centres[0].iter().flat_map(|x| centres[1].iter().map(move |y| (x, y))) {
        let shade = picture[(x as u32, y as u32)][0];
        let mut pixels = core(y, 1).flat_map(|y| core(x, 0).map(move |x| picture[(x, y)][0]));
        pixels.all(|pixel| pixel.abs_diff(shade) <= tolerance).then(|| shades.push(shade))?;
    }
    let has_two = shades.iter().any(|shade| shade.abs_diff(shades[0]) > tolerance);
    has_two.then_some(Lattice { centres, side: pitch[0] })
}
