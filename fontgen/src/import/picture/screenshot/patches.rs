//! A picture as patches of one shade each.

use image::GrayImage;

/// Smaller patches are text or noise.
const LEAST_SIDE: u32 = 4;

/// The box around a patch, in pixels. Each axis runs from its first pixel to the one after its last.
#[derive(Clone, Copy)]
pub(super) struct Patch(pub [(u32, u32); 2]);

impl Patch {
    pub fn length(self, axis: usize) -> f32 {
        (self.0[axis].1 - self.0[axis].0) as f32
    }

    pub fn centre(self, axis: usize) -> f32 {
        (self.0[axis].0 + self.0[axis].1) as f32 / 2.0
    }

    pub fn side(self) -> f32 {
        self.length(0).midpoint(self.length(1))
    }

    /// Whether it has the shape of a dot, which on real glass is a little taller than wide.
    pub fn is_square(self) -> bool {
        (0.7..1.4).contains(&(self.length(0) / self.length(1)))
    }
}

/// The connected areas whose shades lie within `tolerance` of their first pixel's.
pub(super) fn find(picture: &GrayImage, tolerance: u8) -> Vec<Patch> {
    let (width, height, shades) = (picture.width(), picture.height(), picture.as_raw());
    let mut is_taken = vec![false; shades.len()];
    let (mut patches, mut pending) = (Vec::new(), Vec::new());
    for first in 0..width * height {
        let shade = shades[first as usize];
        let mut take = |at: u32, pending: &mut Vec<u32>| {
            if !is_taken[at as usize] && shades[at as usize].abs_diff(shade) <= tolerance {
                is_taken[at as usize] = true;
                pending.push(at);
            }
        };
        take(first, &mut pending);
        let (mut left, mut right, mut bottom) = (width, 0, 0);
        while let Some(at) = pending.pop() {
            let (x, y) = (at % width, at / width);
            (left, right, bottom) = (left.min(x), right.max(x + 1), bottom.max(y + 1));
            let neighbours = [
                (x > 0, at.wrapping_sub(1)),
                (x + 1 < width, at + 1),
                (y > 0, at.wrapping_sub(width)),
                (y + 1 < height, at + width),
            ];
            for (exists, neighbour) in neighbours {
                if exists {
                    take(neighbour, &mut pending);
                }
            }
        }
        let top = first / width;
        if right >= left + LEAST_SIDE && bottom >= top + LEAST_SIDE {
            patches.push(Patch([(left, right), (top, bottom)]));
        }
    }
    patches
}
