//! Every colour of a picture, in one palette of at most 256, which keeps files small.

use std::vec::Vec;

use crate::preview::Theme;

type Rgb = [u8; 3];

/// How much of the dots' colour a pixel of glass can have. The eye needs fine steps at the faint end.
const INKS: [f32; 12] = [0.0, 0.035, 0.075, 0.11, 0.15, 0.2, 0.27, 0.36, 0.48, 0.62, 0.8, 1.0];
const LIGHTS: usize = 8;
const RIMS: usize = 12;
const METALS: usize = 30;
/// The first is transparent.
const OUTLINES: usize = 8;

const FIRST_METAL: usize = OUTLINES;
const FIRST_GLASS: usize = FIRST_METAL + METALS;
/// With the backlight off, and again with it on.
const GLASSES: usize = LIGHTS * INKS.len() + RIMS;
const _: () = assert!(FIRST_GLASS + 2 * GLASSES <= 256);

const DARK_METAL: Rgb = [6, 7, 9];
const BRIGHT_METAL: Rgb = [78, 82, 90];
const OUTLINE: Rgb = [34, 36, 40];

/// An index into the palette.
pub(super) type Colour = u8;

pub(super) const TRANSPARENT: Colour = 0;

/// The smoothed outer edge of the bezel.
pub(super) fn outline(opacity: f32) -> Colour {
    step(opacity, OUTLINES) as Colour
}

pub(super) fn metal(brightness: f32) -> Colour {
    (FIRST_METAL + step(brightness, METALS)) as Colour
}

/// Glass with `light` from 0 in the corners to 1 in the middle.
pub(super) fn glass(backlight: bool, light: f32, ink: f32) -> Colour {
    let ink = INKS.windows(2).take_while(|pair| ink > pair[0].midpoint(pair[1])).count();
    (first_glass(backlight) + step(light, LIGHTS) * INKS.len() + ink) as Colour
}

/// Glass in the shadow of the bezel, from none at 0 to black at 1.
pub(super) fn rim(backlight: bool, shadow: f32) -> Colour {
    (first_glass(backlight) + LIGHTS * INKS.len() + step(shadow.sqrt(), RIMS)) as Colour
}

/// The red, green and blue of each colour, and the opacity of the first few.
pub(super) fn table(theme: Theme) -> (Vec<u8>, Vec<u8>) {
    let mut colours = std::vec![OUTLINE; OUTLINES];
    colours.extend(ramp(METALS).map(|brightness| mix(DARK_METAL, BRIGHT_METAL, brightness)));
    for backlight in [false, true] {
        let [corner, middle, dot] = tints(theme, backlight);
        for light in ramp(LIGHTS) {
            colours.extend(INKS.map(|ink| mix(mix(corner, middle, light), dot, ink)));
        }
        colours.extend(ramp(RIMS).map(|root| mix(corner, DARK_METAL, root * root)));
    }
    (colours.concat(), ramp(OUTLINES).map(|opacity| (opacity * 255.0) as u8).collect())
}

/// The glass in the corners and in the middle, and a lit dot.
fn tints(theme: Theme, backlight: bool) -> [Rgb; 3] {
    match (theme, backlight) {
        (Theme::YellowGreen, true) => [[158, 196, 28], [176, 212, 40], [20, 38, 18]],
        (Theme::YellowGreen, false) => [[104, 120, 70], [112, 128, 76], [22, 32, 26]],
        (Theme::WhiteOnBlue, true) => [[18, 52, 204], [26, 70, 228], [234, 243, 255]],
        (Theme::WhiteOnBlue, false) => [[12, 18, 62], [14, 22, 72], [72, 86, 140]],
        (Theme::BlackOnWhite, true) => [[218, 227, 234], [236, 242, 246], [16, 20, 32]],
        (Theme::BlackOnWhite, false) => [[142, 150, 144], [152, 160, 153], [20, 24, 30]],
    }
}

fn first_glass(backlight: bool) -> usize {
    FIRST_GLASS + usize::from(backlight) * GLASSES
}

/// The nearest of `count` even steps from 0 to 1.
fn step(fraction: f32, count: usize) -> usize {
    (fraction.clamp(0.0, 1.0) * (count - 1) as f32 + 0.5) as usize
}

fn ramp(count: usize) -> impl Iterator<Item = f32> {
    (0..count).map(move |step| step as f32 / (count - 1) as f32)
}

fn mix(from: Rgb, to: Rgb, fraction: f32) -> Rgb {
    core::array::from_fn(|channel| {
        let (from, to) = (f32::from(from[channel]), f32::from(to[channel]));
        (from + (to - from) * fraction).round() as u8
    })
}
