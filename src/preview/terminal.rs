use std::{format, string::String, vec::Vec};

use super::{Frame, Theme, frame::Dot};

/// The border and a space, on both sides.
const MARGINS: usize = 4;
const BRAILLE_BLANK: u32 = 0x2800;
/// The bit of each dot of a braille character, by row and column.
const BRAILLE_BITS: [[u32; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

/// Draws a frame as lines of text: in half blocks if they fit, and otherwise in braille, which is
/// half as wide.
#[derive(Clone, Copy, Debug)]
pub struct Terminal {
    columns: u16,
    theme: Option<Theme>,
}

impl Default for Terminal {
    fn default() -> Self {
        Self::new()
    }
}

impl Terminal {
    /// For 80 columns, without colour.
    pub const fn new() -> Self {
        Self { columns: 80, theme: None }
    }

    /// Sets the terminal's width. A frame that is too wide even in braille is drawn whole regardless.
    #[must_use]
    pub const fn columns(self, columns: u16) -> Self {
        Self { columns, ..self }
    }

    /// Colours the glass, with the escape sequences of a 256-colour terminal.
    #[must_use]
    pub const fn theme(self, theme: Theme) -> Self {
        Self { theme: Some(theme), ..self }
    }

    /// The frame in a border. Each line ends with a line feed. Blinking dots are drawn lit.
    pub fn draw(&self, frame: &Frame) -> String {
        let across = positions(frame, 0, frame.width(), 1);
        let is_braille = across.len() + MARGINS > self.columns.into();
        let (width, height) = if is_braille { (2, 4) } else { (1, 2) };
        let down = positions(frame, 1, frame.height(), height);
        let colours = self.theme.map(|theme| Colours::of(theme, frame.backlight));

        let rule = "─".repeat(across.len().div_ceil(width) + 2);
        let mut text = format!("╭{rule}╮\n");
        for ys in down.chunks(height) {
            let mut line = Line { text: String::new(), colours, current: None };
            line.push_margin();
            for xs in across.chunks(width) {
                let dot = |x: usize, y: usize| Some(frame.dot((*xs.get(x)?)?, (*ys.get(y)?)?));
                if is_braille {
                    line.push_braille(dot);
                } else {
                    line.push_halves(dot(0, 0), dot(0, 1));
                }
            }
            line.push_margin();
            text += &format!("│{}{}│\n", line.text, if colours.is_some() { "\x1B[0m" } else { "" });
        }
        text + &format!("╰{rule}╯\n")
    }
}

/// The dot at each position along an axis, or a gap. Cells start on a multiple of `step`.
fn positions(frame: &Frame, axis: usize, dots: u16, step: usize) -> Vec<Option<u16>> {
    let mut positions = Vec::new();
    for dot in 0..dots {
        if frame.follows_gap(axis, dot) {
            positions.resize((positions.len() + 1).next_multiple_of(step), None);
        }
        positions.push(Some(dot));
    }
    positions
}

/// Indices into the terminal's palette.
#[derive(Clone, Copy)]
struct Colours {
    glass: u8,
    unlit: u8,
    lit: u8,
}

impl Colours {
    fn of(theme: Theme, backlight: bool) -> Self {
        let [glass, unlit, lit] = match (theme, backlight) {
            (Theme::YellowGreen, true) => [154, 148, 233],
            (Theme::YellowGreen, false) => [101, 65, 233],
            (Theme::WhiteOnBlue, true) => [20, 26, 231],
            (Theme::WhiteOnBlue, false) => [17, 18, 61],
            (Theme::BlackOnWhite, true) => [255, 253, 233],
            (Theme::BlackOnWhite, false) => [247, 246, 233],
        };
        Self { glass, unlit, lit }
    }

    fn dot(self, dot: Option<Dot>) -> u8 {
        dot.map_or(self.glass, |dot| if dot == Dot::Unlit { self.unlit } else { self.lit })
    }
}

struct Line {
    text: String,
    colours: Option<Colours>,
    /// The foreground and background in force.
    current: Option<(u8, u8)>,
}

impl Line {
    fn push_margin(&mut self) {
        self.push_halves(None, None);
    }

    fn push_halves(&mut self, top: Option<Dot>, bottom: Option<Dot>) {
        let character = match (is_lit(top), is_lit(bottom)) {
            (true, true) => '█',
            (true, false) => '▀',
            (false, true) => '▄',
            (false, false) if self.colours.is_some() && top != bottom => '▀',
            (false, false) => ' ',
        };
        let (front, back) = if character == '▄' { (bottom, top) } else { (top, bottom) };
        self.push(character, front, back);
    }

    fn push_braille(&mut self, dot: impl Fn(usize, usize) -> Option<Dot>) {
        let places = (0..4).flat_map(|y| [(0, y), (1, y)]);
        let bits: u32 =
            places.filter(|&(x, y)| is_lit(dot(x, y))).map(|(x, y)| BRAILLE_BITS[y][x]).sum();
        let character = char::from_u32(BRAILLE_BLANK + bits).filter(|_| bits != 0);
        self.push(character.unwrap_or(' '), Some(Dot::Lit), None);
    }

    fn push(&mut self, character: char, front: Option<Dot>, back: Option<Dot>) {
        let wanted = self.colours.map(|colours| (colours.dot(front), colours.dot(back)));
        if let Some((front, back)) = wanted.filter(|_| wanted != self.current) {
            self.text += &format!("\x1B[38;5;{front};48;5;{back}m");
            self.current = wanted;
        }
        self.text.push(character);
    }
}

fn is_lit(dot: Option<Dot>) -> bool {
    dot.is_some_and(|dot| dot != Dot::Unlit)
}
