//! Paints one module. Lengths here are in dots unless they are called pixels.

use std::vec::Vec;

use super::{
    canvas::Canvas,
    layout::{Layout, Sample},
    palette::{self, Colour},
};
use crate::preview::{Frame, Theme, frame::Dot};

const OUTER_RADIUS: f32 = 2.2;
const WINDOW_RADIUS: f32 = 1.1;
/// How wide the bezel's edges are where they catch the light.
const BEVEL: f32 = 0.45;
/// How far the bezel's shadow reaches over the glass.
const RIM: f32 = 1.3;

const UNLIT_INK: f32 = 0.075;
const BLINKING_INK: f32 = 0.48;

/// Dark dots cast a shadow on the reflector behind them: where it comes from, and its strength.
const SHADOW: &[(f32, f32, f32)] = &[(-0.25, -0.3, 0.13)];
/// Bright dots glow on every side.
const GLOW: &[(f32, f32, f32)] =
    &[(-0.2, -0.2, 0.045), (0.2, -0.2, 0.045), (-0.2, 0.2, 0.045), (0.2, 0.2, 0.045)];

pub(super) fn module(
    frame: &Frame,
    layout: &Layout,
    theme: Theme,
    canvas: &mut Canvas,
    [left, top]: [u64; 2],
) {
    let [width, height] = layout.size();
    let halo = if theme == Theme::WhiteOnBlue { GLOW } else { SHADOW };
    let pixels = |dots: f32| (dots * layout.scale).round() as isize;
    let painter = Painter {
        frame,
        layout,
        half: [width as f32 / 2.0, height as f32 / 2.0],
        across: layout.axes[0].samples(),
        down: layout.axes[1].samples(),
        halo: halo.iter().map(|&(x, y, ink)| (pixels(x), pixels(y), ink)).collect(),
    };
    for y in 0..height as usize {
        let row = &mut canvas.row_mut(top as usize + y)[left as usize..][..width as usize];
        row.iter_mut().enumerate().for_each(|(x, pixel)| *pixel = painter.colour(x, y));
    }
}

struct Painter<'a> {
    frame: &'a Frame,
    layout: &'a Layout,
    /// Half of the module's size in pixels.
    half: [f32; 2],
    across: Vec<Option<Sample>>,
    down: Vec<Option<Sample>>,
    halo: Vec<(isize, isize, f32)>,
}

impl Painter<'_> {
    fn colour(&self, x: usize, y: usize) -> Colour {
        let (scale, backlight) = (self.layout.scale, self.frame.backlight);
        let from_middle = [x as f32 + 0.5 - self.half[0], y as f32 + 0.5 - self.half[1]];
        let in_window = self.depth(from_middle, self.layout.bezel, WINDOW_RADIUS);
        if in_window >= RIM * scale {
            palette::glass(backlight, self.light(from_middle, in_window), self.ink(x, y))
        } else if in_window > -0.5 {
            let shadow = 0.45 * (1.0 - in_window.max(0.0) / (RIM * scale)).powi(2);
            palette::rim(backlight, shadow.max(0.5 - in_window))
        } else {
            self.bezel(from_middle, -in_window)
        }
    }

    /// Light comes from above, so the outer edge is bright on top and the window's edge below.
    fn bezel(&self, from_middle: [f32; 2], from_window: f32) -> Colour {
        let from_edge = self.depth(from_middle, 0.0, OUTER_RADIUS);
        if from_edge < 0.5 {
            return palette::outline(from_edge + 0.5);
        }
        let lowness = from_middle[1] / self.half[1];
        let nearness = |pixels: f32| (1.5 - pixels / (BEVEL * self.layout.scale)).clamp(0.0, 1.0);
        let face = 0.33 - 0.11 * lowness;
        let outer = nearness(from_edge) * (0.2 - 0.3 * lowness);
        let inner = nearness(from_window) * (0.4 * lowness - 0.1);
        palette::metal(face + outer + inner)
    }

    /// The backlight is brightest in the middle and fades out where the bezel's shadow starts.
    fn light(&self, [x, y]: [f32; 2], in_window: f32) -> f32 {
        let (x, y) = (x / self.half[0], y / self.half[1]);
        let from_rim = (in_window / self.layout.scale - RIM) / 4.0;
        (1.15 - 0.8 * x * x - 0.6 * y * y).min(1.0) * from_rim.min(1.0).sqrt()
    }

    fn ink(&self, x: usize, y: usize) -> f32 {
        let own = self.dot(x, y).map_or(0.0, |(dot, coverage)| match dot {
            Dot::Lit => coverage,
            Dot::Blinking => coverage * BLINKING_INK,
            Dot::Unlit => coverage * UNLIT_INK,
        });
        self.halo.iter().fold(own, |ink, &(dx, dy, strength)| {
            match self.dot(x.wrapping_add_signed(dx), y.wrapping_add_signed(dy)) {
                Some((Dot::Lit, _)) => ink + (1.0 - ink) * strength,
                _ => ink,
            }
        })
    }

    /// The dot at a pixel, and how much of the pixel it covers.
    fn dot(&self, x: usize, y: usize) -> Option<(Dot, f32)> {
        let (across, down) = ((*self.across.get(x)?)?, (*self.down.get(y)?)?);
        Some((self.frame.dot(across.dot, down.dot), across.coverage * down.coverage))
    }

    /// How many pixels a point lies inside a rounded rectangle that is `inset` from the module's edge.
    fn depth(&self, [x, y]: [f32; 2], inset: f32, radius: f32) -> f32 {
        let radius = radius * self.layout.scale;
        let x = x.abs() - (self.half[0] - inset - radius);
        let y = y.abs() - (self.half[1] - inset - radius);
        radius - if x > 0.0 && y > 0.0 { (x * x + y * y).sqrt() } else { x.max(y) }
    }
}
