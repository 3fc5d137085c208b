use core::fmt;
use std::{vec, vec::Vec};

/// The spacing of dots and cells on the glass, in micrometres across and down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pitch {
    pub(super) dot: [u16; 2],
    pub(super) dot_gap: u16,
    pub(super) cell_gap: [u16; 2],
}

impl Pitch {
    /// The Midas MC22005A6W: dots of 0.60 by 0.65 mm every 0.65 by 0.70 mm, in cells 0.50 mm apart
    /// across and 0.40 mm down. This is the default.
    pub const MC22005A6W: Self = Self::new(650, 700, 50).cell_gap(500, 400);

    /// Dots that repeat every `across` and `down`, with `gap` between neighbours.
    pub const fn new(across: u16, down: u16, gap: u16) -> Self {
        Self { dot: [across, down], dot_gap: gap, cell_gap: [across, down] }
    }

    /// Sets the distance between the facing dots of neighbouring cells.
    #[must_use]
    pub const fn cell_gap(self, across: u16, down: u16) -> Self {
        Self { cell_gap: [across, down], ..self }
    }
}

impl Default for Pitch {
    fn default() -> Self {
        Self::MC22005A6W
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dot {
    Unlit,
    Lit,
    /// Lit for half of the time.
    Blinking,
}

/// The dots of a display at one moment. The gaps between cells hold no dots.
#[derive(Clone, PartialEq, Eq)]
pub struct Frame {
    width: u16,
    height: u16,
    dots: Vec<Dot>,
    pub(super) cell: Option<[u16; 2]>,
    pub(super) pitch: Pitch,
    pub(super) backlight: bool,
}

impl Frame {
    /// A continuous matrix of unlit dots, with the backlight on.
    pub fn new(width: u16, height: u16) -> Self {
        let dots = vec![Dot::Unlit; usize::from(width) * usize::from(height)];
        Self { width, height, dots, cell: None, pitch: Pitch::default(), backlight: true }
    }

    /// Divides the dots into cells of this size.
    #[must_use]
    pub fn with_cells(self, width: u8, height: u8) -> Self {
        Self { cell: Some([width.max(1).into(), height.max(1).into()]), ..self }
    }

    /// Sets the spacing of the dots.
    #[must_use]
    pub fn with_pitch(self, pitch: Pitch) -> Self {
        Self { pitch, ..self }
    }

    /// Turns the backlight on or off.
    #[must_use]
    pub fn with_backlight(self, is_on: bool) -> Self {
        Self { backlight: is_on, ..self }
    }

    /// Dots across.
    pub fn width(&self) -> u16 {
        self.width
    }

    /// Dots down.
    pub fn height(&self) -> u16 {
        self.height
    }

    /// Lights or clears a dot, counted from the top left. Outside the frame it does nothing.
    pub fn set(&mut self, x: u16, y: u16, is_lit: bool) {
        if let Some(index) = self.index(x, y) {
            self.dots[index] = if is_lit { Dot::Lit } else { Dot::Unlit };
        }
    }

    /// Has a dot blink. Still pictures show it in half tone.
    pub fn set_blinking(&mut self, x: u16, y: u16) {
        if let Some(index) = self.index(x, y) {
            self.dots[index] = Dot::Blinking;
        }
    }

    /// Whether a dot is steadily lit. Dots outside the frame are not.
    pub fn is_lit(&self, x: u16, y: u16) -> bool {
        self.dot(x, y) == Dot::Lit
    }

    pub(super) fn dot(&self, x: u16, y: u16) -> Dot {
        self.index(x, y).map_or(Dot::Unlit, |index| self.dots[index])
    }

    /// Whether a gap between cells comes before this column (axis 0) or row (axis 1) of dots.
    pub(super) fn follows_gap(&self, axis: usize, position: u16) -> bool {
        position > 0 && self.cell.is_some_and(|cell| position.is_multiple_of(cell[axis]))
    }

    fn index(&self, x: u16, y: u16) -> Option<usize> {
        (x < self.width && y < self.height)
            .then(|| usize::from(y) * usize::from(self.width) + usize::from(x))
    }
}

/// Dot art: `#` is lit, `.` is unlit and `+` blinks. A space or an empty line parts the cells.
impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.height {
            if self.follows_gap(1, y) {
                writeln!(f)?;
            }
            for x in 0..self.width {
                if self.follows_gap(0, x) {
                    f.write_str(" ")?;
                }
                f.write_str(match self.dot(x, y) {
                    Dot::Unlit => ".",
                    Dot::Lit => "#",
                    Dot::Blinking => "+",
                })?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

/// Dot art, so that a failed test shows the picture.
impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
