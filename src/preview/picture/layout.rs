//! Where the dots, the glass and the bezel fall, in pixels.

use std::{vec, vec::Vec};

use crate::preview::Frame;

/// In dots, so that glass of any pitch has the same proportions.
const BEZEL: f32 = 4.0;
/// The glass between the bezel and the dots, across and down.
const MARGIN: [f32; 2] = [4.5, 3.5];

/// A pixel's share of a dot, along one axis.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub dot: u16,
    pub coverage: f32,
}

pub(super) struct Layout {
    /// Pixels from one dot to the next across.
    pub scale: f32,
    pub bezel: f32,
    pub axes: [Axis; 2],
}

pub(super) struct Axis {
    dots: u16,
    cell: u16,
    /// The pixels before the first dot, and after the last.
    border: u64,
    step: u64,
    /// What a gap between cells adds to the step.
    cell_gap: u64,
    /// The pixels that a dot covers, which need not be whole.
    dot_length: f32,
}

impl Layout {
    pub fn new(frame: &Frame, scale: u8) -> Self {
        let (pitch, scale) = (frame.pitch, f32::from(scale.max(1)));
        let pixels =
            |micrometres: u16| f32::from(micrometres) * scale / f32::from(pitch.dot[0].max(1));
        let bezel = BEZEL * scale;
        let axis = |axis: usize, dots| {
            let step = pixels(pitch.dot[axis]).round().max(1.0);
            let cell_gap = pixels(pitch.cell_gap[axis].saturating_sub(pitch.dot_gap));
            Axis {
                dots,
                cell: frame.cell.map_or(u16::MAX, |cell| cell[axis]),
                border: (bezel + MARGIN[axis] * scale) as u64,
                step: step as u64,
                cell_gap: cell_gap.round() as u64,
                dot_length: (step - pixels(pitch.dot_gap)).max(step / 2.0),
            }
        };
        Self { scale, bezel, axes: [axis(0, frame.width()), axis(1, frame.height())] }
    }

    pub fn size(&self) -> [u64; 2] {
        [self.axes[0].length(), self.axes[1].length()]
    }
}

impl Axis {
    /// For each pixel, the dot that it belongs to.
    pub fn samples(&self) -> Vec<Option<Sample>> {
        let mut samples = vec![None; self.length() as usize];
        for dot in 0..self.dots {
            for pixel in 0..self.step {
                let coverage = (self.dot_length - pixel as f32).clamp(0.0, 1.0);
                samples[(self.start(dot) + pixel) as usize] = Some(Sample { dot, coverage });
            }
        }
        samples
    }

    fn start(&self, dot: u16) -> u64 {
        self.border + u64::from(dot) * self.step + u64::from(dot / self.cell) * self.cell_gap
    }

    fn length(&self) -> u64 {
        self.start(self.dots.saturating_sub(1)) + self.step + self.border
    }
}
