use core::fmt;

/// The height of text. A screen has one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextSize {
    /// Half-width 8x16 and full-width 16x16 characters, mixed.
    #[default]
    Large,
    /// 8x8 characters.
    Small,
}

impl TextSize {
    pub(crate) const fn dot_rows(self) -> u8 {
        match self {
            Self::Large => 16,
            Self::Small => 8,
        }
    }
}

/// The dots of an 8x8, an 8x16 or a 16x16 character. Rows run from the top, the highest bit
/// leftmost.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Glyph {
    /// Narrow glyphs are in the high byte.
    rows: [u16; 16],
    size: TextSize,
    is_wide: bool,
}

impl Glyph {
    /// Eight by eight dots.
    pub fn small(rows: [u8; 8]) -> Self {
        Self::narrow(&rows, TextSize::Small)
    }

    /// Eight by sixteen dots.
    pub fn half(rows: [u8; 16]) -> Self {
        Self::narrow(&rows, TextSize::Large)
    }

    /// Sixteen by sixteen dots.
    pub const fn full(rows: [u16; 16]) -> Self {
        Self { rows, size: TextSize::Large, is_wide: true }
    }

    fn narrow(rows: &[u8], size: TextSize) -> Self {
        let rows = core::array::from_fn(|y| rows.get(y).map_or(0, |&row| u16::from(row) << 8));
        Self { rows, size, is_wide: false }
    }

    pub(crate) fn from_fn(size: TextSize, is_wide: bool, is_lit: impl Fn(u8, u8) -> bool) -> Self {
        let mut glyph = Self { rows: [0; 16], size, is_wide };
        let width = glyph.width();
        for (y, row) in (0..size.dot_rows()).zip(&mut glyph.rows) {
            *row = (0..16).fold(0, |row, x| row << 1 | u16::from(x < width && is_lit(x, y)));
        }
        glyph
    }

    pub(crate) fn size(&self) -> TextSize {
        self.size
    }

    /// Whether a dot, counted from the top left, is lit. Those outside the glyph are not.
    pub fn is_lit(&self, x: u8, y: u8) -> bool {
        x < self.width()
            && self.rows.get(usize::from(y)).is_some_and(|row| row << (x & 15) >= 0x8000)
    }

    /// Whether it is sixteen dots wide.
    pub fn is_wide(&self) -> bool {
        self.is_wide
    }

    pub(crate) fn row(&self, y: u8) -> Option<u16> {
        self.rows.get(usize::from(y)).copied()
    }

    /// The rows of the left eight dots, and of the right eight.
    pub(crate) fn halves(&self) -> [[u8; 16]; 2] {
        [self.rows.map(|row| (row >> 8) as u8), self.rows.map(|row| row as u8)]
    }

    /// A full-width glyph from the rows of its left half, and of its right.
    pub(crate) fn from_halves([left, right]: [[u8; 16]; 2]) -> Self {
        Self::full(core::array::from_fn(|y| u16::from_be_bytes([left[y], right[y]])))
    }

    /// Smears each dot one to the right. What spills from a narrow glyph is never sent.
    pub(crate) fn bold(self) -> Self {
        Self { rows: self.rows.map(|row| row | row >> 1), ..self }
    }

    pub(crate) fn inverse(self) -> Self {
        Self { rows: self.rows.map(|row| !row), ..self }
    }

    fn width(&self) -> u8 {
        if self.is_wide { 16 } else { 8 }
    }
}

/// Dot art, so that a failed test shows the shape.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows.iter().take(self.size.dot_rows().into()).try_for_each(|row| {
            f.write_str("\n")?;
            (0..self.width())
                .try_for_each(|x| f.write_str(if row << x >= 0x8000 { "#" } else { "." }))
        })
    }
}
