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

    pub(crate) fn row(&self, y: u8) -> u8 {
        self.columns.iter().fold(0, |row, column| row << 1 | (column >> (y & 7) & 1))
    }

    /// Lights the dots where `columns` (lowest bit leftmost) and `rows` (lowest on top) cross.
    pub(crate) fn crossing(columns: u8, rows: u8) -> Self {
        Self { columns: core::array::from_fn(|x| if columns >> x & 1 != 0 { rows } else { 0 }) }
    }

    pub(crate) fn uses_eighth_row(&self) -> bool {
        self.row(7) != 0
    }

    pub(crate) fn drop_eighth_row(&mut self) {
        self.columns.iter_mut().for_each(|column| *column &= 0x7F);
    }

    pub(crate) fn move_down(&mut self) {
        self.columns.iter_mut().for_each(|column| *column <<= 1);
    }

    pub(crate) fn turn(&mut self) {
        self.columns.reverse();
        self.columns.iter_mut().for_each(|column| *column = column.reverse_bits());
    }
}

// Byte by byte, since the derived comparison links `memcmp` and is slower for five bytes.
impl PartialEq for Glyph {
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
