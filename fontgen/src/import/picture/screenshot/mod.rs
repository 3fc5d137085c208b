//! Screenshots of glyph editors: a grid of large dots, with whatever else was on the screen.

mod gapless;
mod lattice;
mod patches;

use image::{GrayAlphaImage, GrayImage, Luma, LumaA};
use lattice::Lattice;

use super::Tones;
use crate::Size;

/// How far shades may differ within a dot: in a clean picture, and in one that was once a JPEG.
const TOLERANCES: [u8; 2] = [5, 20];
/// What transparent pixels count as, so that both black and white stand out.
const MID_GREY: u32 = 128;

/// The glyphs of a screenshot.
pub(super) struct Screenshot {
    /// One pixel for each dot, with the glyphs side by side.
    pub dots: GrayAlphaImage,
    gap: Option<Gap>,
}

/// What lies between the dots.
#[derive(Clone, Copy)]
struct Gap {
    shade: u8,
    /// Whether it is more than a ruled line.
    is_wide: bool,
}

impl Screenshot {
    pub fn find(picture: &GrayAlphaImage, size: Size) -> Option<Self> {
        let picture = GrayImage::from_fn(picture.width(), picture.height(), |x, y| {
            let [shade, alpha] = picture[(x, y)].0.map(u32::from);
            Luma([((shade * alpha + MID_GREY * (255 - alpha)) / 255) as u8])
        });
        let shapes: &[_] = match size.width() {
            5 => &[[5, 8], [5, 7]],
            width => &[[width, size.height()]],
        };
        let lattices = TOLERANCES.into_iter().find_map(|tolerance| {
            let patches = patches::find(&picture, tolerance);
            Some(lattice::find(&patches, shapes)).filter(|found| !found.is_empty())
        });
        let is_gapless = lattices.is_none();
        let lattices =
            lattices.or_else(|| Some(vec![gapless::find(&picture, shapes, TOLERANCES[1])?]))?;

        let Lattice { centres: [across, down], side } = &lattices[0];
        let lattices: Vec<_> =
            lattices.iter().filter(|other| other.centres[1].len() == down.len()).collect();
        let (width, height) = (across.len() * lattices.len(), down.len());
        let dots = GrayAlphaImage::from_fn(width as u32, height as u32, |x, y| {
            let [columns, rows] = &lattices[x as usize / across.len()].centres;
            let centre = [columns[x as usize % across.len()], rows[y as usize]];
            LumaA([shade(&picture, centre, side / 4.0), u8::MAX])
        });
        let gap = Gap {
            shade: shade(&picture, [across, down].map(|lines| lines[0].midpoint(lines[1])), 0.0),
            is_wide: across[1] - across[0] > 1.12 * side,
        };
        Some(Self { dots, gap: (!is_gapless).then_some(gap) })
    }

    /// How much the gaps speak for dark unlit dots, as [`Grid::paper`](super::Grid::paper) weighs
    /// it. Editors mostly draw on the colour of the unlit dots or near it, but often rule in black.
    pub fn lean(&self, tones: &Tones) -> f32 {
        let Some(Gap { shade, is_wide }) = self.gap else { return 0.0 };
        let is_of_dots = self.dots.pixels().any(|dot| dot[0].abs_diff(shade) <= TOLERANCES[0]);
        match (tones.is_dark(shade), is_wide && is_of_dots) {
            (true, true) => 1.5,
            (true, false) => 0.0,
            (false, true) => -4.0,
            (false, false) => -1.5,
        }
    }
}

/// The median shade around a point, which a tick or a mouse pointer does not change.
fn shade(picture: &GrayImage, [x, y]: [f32; 2], radius: f32) -> u8 {
    let span = |centre: f32, length: u32| {
        let pixel = |at: f32| (at as u32).min(length - 1);
        pixel(centre - radius)..=pixel(centre + radius)
    };
    let pixels =
        span(y, picture.height()).flat_map(|y| span(x, picture.width()).map(move |x| (x, y)));
    let mut shades: Vec<_> = pixels.map(|at| picture[at][0]).collect();
    let middle = shades.len() / 2;
    *shades.select_nth_unstable(middle).1
}
