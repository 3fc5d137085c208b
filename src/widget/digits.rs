use core::fmt::{self, Display, Write};

use super::{
    Widget, begin,
    scale::{first, last},
};
use crate::{
    Align, Region,
    screen::{Block, Metrics},
};

/// A number in figures two rows high and three cells wide, aligned as the region says.
///
/// | Character | Cells across |
/// |---|---|
/// | digit, minus | 3, and 1 between two of them |
/// | colon, point | 1 |
/// | space | 1 after a digit, so that a colon can blink; as padding, those of a digit |
/// | other text, such as a unit | its own, in the lower row |
///
/// The digits take three slots, a colon and a point one each, and the full block one if the ROM has
/// none. A value that does not fit is written as plain text and reported, never shown in part.
///
/// ```
/// use lcdtext::{Align, Lcd, module, widget::BigDigits};
///
/// let (hour, minute) = (9, 41);
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// lcd.screen().align(Align::Center).draw(BigDigits::new(format_args!("{hour:2}:{minute:02}")));
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a widget does nothing until it is drawn"]
pub struct BigDigits<V> {
    value: V,
}

impl<V: Display> BigDigits<V> {
    /// The value is formatted twice for each drawing: to measure it, then into the cells.
    pub const fn new(value: V) -> Self {
        Self { value }
    }
}

impl<V: Display> Widget for BigDigits<V> {
    fn paint(&self, region: Region<'_>) {
        paint(&self.value, region);
    }
}

// Not generic, so that firmware has one copy for all types of value.
fn paint(value: &dyn Display, mut region: Region<'_>) {
    if !begin(&mut region) {
        return;
    }
    let size = region.size();
    let width = Setter::run(value, region.reborrow(), None);
    let spare = width.and_then(|width| size.columns.checked_sub(width));
    let Some(spare) = spare.filter(|_| size.rows >= 2) else {
        write!(region.reborrow().row(0).ellipsis(), "{value}").ok();
        return region.flag_clipped(0);
    };
    let indent = match region.alignment() {
        Align::Left => 0,
        Align::Center => spare / 2,
        Align::Right => spare,
    };
    if Setter::run(value, region.reborrow(), Some(indent)).is_none_or(|end| end > size.columns) {
        region.flag_clipped(0);
    }
}

/// What one cell of a figure shows.
#[derive(Clone, Copy)]
enum Piece {
    Blank,
    Full,
    Top,
    Bottom,
    TopAndBottom,
    Colon,
    Point,
}

/// The upper and the lower piece of each column of cells.
type Figure = &'static [[Piece; 2]];

fn figure(character: char) -> Option<Figure> {
    use Piece::{Blank as O, Bottom as B, Full as F, Top as T, TopAndBottom as E};
    const DIGITS: [[[Piece; 2]; 3]; 10] = [
        [[F, F], [T, B], [F, F]],
        [[T, B], [F, F], [O, B]],
        [[E, F], [E, B], [F, B]],
        [[T, B], [E, B], [F, F]],
        [[F, O], [B, O], [F, F]],
        [[F, B], [E, B], [E, F]],
        [[F, F], [E, B], [E, F]],
        [[T, O], [T, O], [F, F]],
        [[F, F], [E, B], [F, F]],
        [[F, B], [E, B], [F, F]],
    ];
    Some(match character {
        '0'..='9' => DIGITS.get(character as usize - '0' as usize)?,
        '-' | '−' => &[[O, O], [B, O], [B, O]],
        ' ' => &[[O, O]; 3],
        ':' => &[[Piece::Colon; 2]],
        '.' => &[[O, Piece::Point]],
        _ => return None,
    })
}

impl Piece {
    fn block(self, cell: Metrics) -> Block {
        let (across, down) = (cell.dots_across, cell.dots_down);
        let stroke = usize::from(down).div_ceil(4);
        let dot = usize::from(down / 8) + 2;
        // The dots that are left when a margin is taken from both sides.
        let inner = |margin: u8, size: u8| {
            let margin = usize::from(margin);
            first(usize::MAX, size) & !first(margin, size) & !last(margin, size)
        };
        let (margin, rows) = match self {
            Self::Blank => (0, 0),
            Self::Full => (0, first(usize::MAX, down)),
            Self::Top => (0, first(stroke, down)),
            Self::Bottom => (0, last(stroke, down)),
            Self::TopAndBottom => (0, first(stroke, down) | last(stroke, down)),
            Self::Colon => (across / 4, inner(down * 3 / 8, down)),
            Self::Point => (across / 4, last(dot, down)),
        };
        Block { columns: inner(margin, across) as u8, rows }
    }
}

/// What came last, which decides the spacing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum After {
    /// A colon, a point, a narrow space or nothing.
    Separator,
    Digit,
    /// A minus, or a space as wide as a digit.
    Padding,
    Text,
}

/// Sets figures from left to right as the value is formatted.
struct Setter<'a> {
    region: Region<'a>,
    is_measuring: bool,
    column: usize,
    after: After,
}

impl<'a> Setter<'a> {
    /// Paints from a column on, or with none only measures. Returns the column after the last.
    fn run(value: &dyn Display, region: Region<'a>, start: Option<usize>) -> Option<usize> {
        let (is_measuring, column) = (start.is_none(), start.unwrap_or(0));
        let mut setter = Self { region, is_measuring, column, after: After::Separator };
        write!(setter, "{value}").ok().map(|()| setter.column)
    }

    fn figure(&mut self, character: char, figure: Figure) {
        let (figure, after): (Figure, _) = match (character, self.after) {
            (' ', After::Digit | After::Text) => (&[[Piece::Blank; 2]], After::Separator),
            (':' | '.', _) => (figure, After::Separator),
            ('0'..='9', _) => (figure, After::Digit),
            _ => (figure, After::Padding),
        };
        if after != After::Separator && matches!(self.after, After::Digit | After::Padding) {
            self.advance(1);
        }
        self.after = after;
        for pieces in figure {
            for (row, piece) in pieces.iter().enumerate().filter(|_| !self.is_measuring) {
                self.region.put_block(self.column, row, piece.block(self.region.metrics()));
            }
            self.advance(1);
        }
    }

    fn text(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let mut row = self.region.reborrow().row(1).align(Align::Left);
        let width = row.measure(text).columns;
        if !self.is_measuring {
            row = row.columns(self.column..);
            row.print(text);
        }
        self.advance(width);
        self.after = After::Text;
    }

    fn advance(&mut self, columns: usize) {
        self.column = self.column.saturating_add(columns);
    }
}

impl Write for Setter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut start = 0;
        for (offset, character) in text.char_indices() {
            if let Some(figure) = figure(character) {
                self.text(text.get(start..offset).unwrap_or(""));
                self.figure(character, figure);
                start = offset + character.len_utf8();
            }
        }
        self.text(text.get(start..).unwrap_or(""));
        Ok(())
    }
}
