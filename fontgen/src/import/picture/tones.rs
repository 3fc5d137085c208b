//! From colours to dark, light and clear.

use image::{GrayAlphaImage, LumaA};

use crate::Ink;

const HALF: u8 = 128;
/// Shades closer than this are one shade with noise on it.
const MIN_CONTRAST: u8 = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tone {
    Clear,
    Dark,
    Light,
}

pub(super) struct Tones {
    width: usize,
    tones: Vec<Tone>,
    contrast: u8,
    middle: u8,
}

impl Tones {
    /// Parts dark from light halfway between the picture's darkest and lightest shades.
    pub fn of(picture: &GrayAlphaImage) -> Self {
        let densest = picture.pixels().map(|pixel| pixel[1]).max().unwrap_or(0);
        let is_opaque = |pixel: &LumaA<u8>| pixel[1] > densest / 2;
        let shades = || picture.pixels().filter(|pixel| is_opaque(pixel)).map(|pixel| pixel[0]);
        let (darkest, lightest) = (shades().min().unwrap_or(0), shades().max().unwrap_or(0));
        let contrast = lightest - darkest;
        let tone = |pixel: &LumaA<u8>| match pixel[0] {
            _ if !is_opaque(pixel) => Tone::Clear,
            _ if contrast < MIN_CONTRAST => {
                if darkest < HALF {
                    Tone::Dark
                } else {
                    Tone::Light
                }
            }
            shade if shade <= darkest.midpoint(lightest) => Tone::Dark,
            _ => Tone::Light,
        };
        Self {
            width: picture.width() as usize,
            tones: picture.pixels().map(tone).collect(),
            contrast,
            middle: darkest.midpoint(lightest),
        }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.tones.len() / self.width
    }

    pub fn at(&self, x: usize, y: usize) -> Tone {
        self.tones[y * self.width + x]
    }

    pub fn is_dark(&self, shade: u8) -> bool {
        shade <= self.middle
    }

    pub fn share(&self, tone: Tone) -> f32 {
        self.tones.iter().filter(|&&other| other == tone).count() as f32 / self.tones.len() as f32
    }

    /// Whether the shape is all that is opaque, whatever its colours. Black and white with only
    /// its corners or gutters clear is a drawing on a tile.
    pub fn is_silhouette(&self) -> bool {
        let clear = self.share(Tone::Clear);
        clear > 0.0 && (self.contrast < HALF || clear > 0.3)
    }

    /// Whether the user named an ink and there are two to choose from.
    pub fn has_both(&self, ink: Option<Ink>) -> bool {
        ink.is_some() && self.contrast >= MIN_CONTRAST
    }
}
