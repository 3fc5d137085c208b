//! What steps leave on the glass.

use std::fmt::Debug;

use lcdtext::{
    Colour,
    emulator::{BusError, Violation},
    preview::{Frame, Terminal},
};

use super::Step;
use crate::escape::escape;

pub(super) const OWN_FONT: &str = "lcdtext's own font";
/// How much of the expected text is searched: enough for the largest glass, and for most marquees.
pub(super) const MOST_EXPECTED: usize = 400;

/// The glass at one moment.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct View {
    /// Its dots.
    pub frame: Frame,
    /// Its text. U+FFFD stands for a shape that is no known character.
    pub rows: Vec<String>,
    /// Whether the display is switched on.
    pub is_on: bool,
    /// The slots whose glyphs are on show. `None` if the glass keeps dots and not codes, so that a
    /// slot can serve again at once.
    #[doc(hidden)]
    pub slots: Option<Vec<SlotUse>>,
    /// The backlight's colour, on a board that can set it.
    pub backlight_colour: Option<Colour>,
    /// The font that draws the ROM's characters whose dots are unknown, if any is on show.
    pub(crate) guessing_font: Option<&'static str>,
    /// Whether a code that the ROM's table does not know is on show.
    pub(crate) has_unknown_codes: bool,
}

/// The first cell that shows a slot's glyph.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct SlotUse {
    pub row: usize,
    pub column: usize,
    /// How many cells the glyph takes.
    pub columns: usize,
    /// As the view's rows have it.
    pub character: char,
}

impl View {
    /// The dots as a terminal shows them, and below them the rows between bars, and the
    /// backlight's colour unless that is white.
    pub fn draw(&self, pen: Terminal) -> String {
        let rows = self.rows.iter().map(|row| format!("|{}|\n", escape(row)));
        let colour = self.backlight_colour.filter(|&colour| colour != Colour::WHITE);
        let colour = colour.map(|colour| format!("Backlight: {colour}\n"));
        pen.draw(&self.frame) + &String::from_iter(rows.chain(colour))
    }
}

/// An emulated chip at the far end of a bus. It notes what a real one would get wrong, and goes on.
pub(crate) trait Emulated: Debug + Send + Sync {
    /// `None` for a step of another bus.
    fn play(&mut self, step: &Step) -> Option<Result<(), BusError>>;
    /// Has instructions take no time.
    fn hurry(&mut self);
    fn frame(&self) -> Frame;
    /// A shape that serves several characters is read as the one in `expected`.
    fn view(&self, expected: &str) -> View;
    fn violations(&self) -> Vec<Violation>;
    /// What was unwise, but is no violation.
    fn notes(&self) -> Vec<&'static str> {
        Vec::new()
    }
}
