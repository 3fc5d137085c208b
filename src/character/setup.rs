use crate::{
    charset::Charset,
    controller::{Chip, Choices, Controller, Mode},
    font::{Font, Glyph},
    glass::Glass,
    screen::Bidi,
    text::Policy,
    wait::WaitScale,
};

/// A module without its capacity, so that the code which reads it is not generic.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    pub chip: Chip,
    /// The chip's data, looked up while the module is built, so that firmware links no other's.
    pub controller: &'static Controller,
    pub mode: &'static Mode,
    pub glass: Glass,
    pub charset: &'static Charset,
    pub fonts: &'static [&'static Font],
    pub pinned: &'static str,
    pub policy: Policy,
    pub bidi: Option<&'static Bidi>,
    pub upside_down: bool,
    /// Follows from the glass, the ROM and `upside_down`.
    pub fitting: Option<&'static Fitting>,
    pub choices: Choices,
    pub wait_scale: WaitScale,
}

/// How an unusual display changes codes and dots. Only its setup points to that code, which saves
/// other firmware 500 bytes.
#[derive(Debug)]
pub(crate) struct Fitting {
    /// The code that shows a character whole and upright: a guess, or one that is none, as asked.
    pub code: fn(&Setup, char, bool) -> Option<u8>,
    /// A font's glyph on the baseline of the ROM's letters, as the reader sees them.
    pub letter: fn(&Setup, &Font, char) -> Option<Glyph>,
    /// Dots as the chip needs them.
    pub dots: fn(&Setup, Glyph) -> Glyph,
}

impl Setup {
    /// Between the glass's order of cells and the reader's, in either direction.
    pub fn flip(&self, index: usize) -> usize {
        if self.upside_down { self.glass.cells().wrapping_sub(index + 1) } else { index }
    }

    /// The cells that a controller shows, in the reader's order.
    pub fn share(&self, controller: u8) -> core::ops::Range<usize> {
        let cells = self.glass.cells();
        match (self.glass.controllers(), (controller == 0) != self.upside_down) {
            (1, _) => 0..cells,
            (_, true) => 0..cells / 2,
            (_, false) => cells / 2..cells,
        }
    }
}
