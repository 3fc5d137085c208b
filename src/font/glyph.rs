use core::fmt;

const WIDTH: usize = 5;

/// Five by eight dots.
#[derive(Clone, Copy, Default, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    /// From the left, the lowest bit on top: five bytes where rows would take eight.
    columns: [u8; WIDTH],
}

impl Glyph {
    pub(crate) const BLANK: Self = Self { columns: [0; WIDTH] };

    /// Takes the rows from the top, bit 4 leftmost, as CGRAM does. Higher bits are ignored.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        const fn column(mut rows: &[u8], bit: u8) -> u8 {
            let mut column = 0;
            while let [above @ .., row] = rows {
                column = column << 1 | (*row >> bit & 1);
                rows = above;
            }
            column
        }
        let rows = &rows;
        Self {
            columns: [
                column(rows, 4),
                column(rows, 3),
                column(rows, 2),
                column(rows, 1),
                column(rows, 0),
            ],
        }
    }

    /// The rows from the top, bit 4 leftmost.
    pub fn rows(self) -> [u8; 8] {
        core::array::from_fn(|y| self.row(y as u8))
    }

    #[inline]
    pub(crate) fn row(&self, y: u8) -> u8 {
        // The product gathers the lowest bit of each of four bytes into bits 28 to 25.
        const GATHER: u32 = 1 << 28 | 1 << 19 | 1 << 10 | 1 << 1;
        let [left @ .., right] = self.columns;
        let dots = u32::from_le_bytes(left) >> (y & 7) & 0x0101_0101;
        (dots.wrapping_mul(GATHER) >> 24) as u8 | right >> (y & 7) & 1
    }

    /// Lights the dots where `columns` (lowest bit leftmost) and `rows` (lowest on top) cross.
    pub(crate) fn cross(&mut self, columns: u8, rows: u8) {
        for (x, column) in self.columns.iter_mut().enumerate() {
            *column = if columns >> x & 1 != 0 { rows } else { 0 };
        }
    }

    pub(crate) fn uses_eighth_row(&self) -> bool {
        self.row(7) != 0
    }

    /// Takes the dots of `source`, moved down by zero or one rows.
    pub(crate) fn copy_from(&mut self, source: &Self, down: u32) {
        for (column, source) in self.columns.iter_mut().zip(&source.columns) {
            *column = source << (down & 1);
        }
    }

    /// Keeps the top `rows` rows, turned by 180° if asked.
    pub(crate) fn fit(&mut self, rows: u8, is_turned: bool) {
        let [a, b, _, d, e] = &mut self.columns;
        if is_turned {
            core::mem::swap(a, e);
            core::mem::swap(b, d);
        }
        for column in &mut self.columns {
            let mut dots = 0;
            for y in 0..rows {
                dots |= (*column >> (y & 7) & 1) << (if is_turned { rows - 1 - y } else { y } & 7);
            }
            *column = dots;
        }
    }
}

// Byte by byte, since the derived comparison links `memcmp` and is slower for five bytes.
impl PartialEq for Glyph {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.columns.iter().zip(&other.columns).all(|(ours, theirs)| ours == theirs)
    }
}

/// Dot art, so that a failed test shows the shape.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|row| {
            f.write_str("\n")?;
            (0..WIDTH)
                .rev()
                .try_for_each(|bit| f.write_str(if row >> bit & 1 != 0 { "#" } else { "." }))
        })
    }
}
