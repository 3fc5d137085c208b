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
        let (mut columns, mut dot) = ([0; WIDTH], 0);
        while dot < WIDTH * 8 {
            let (x, y) = (dot / 8, dot % 8);
            columns[x] |= (rows[y] >> (WIDTH - 1 - x) & 1) << y;
            dot += 1;
        }
        Self { columns }
    }

    /// The rows from the top, bit 4 leftmost.
    pub fn rows(self) -> [u8; 8] {
        core::array::from_fn(|y| self.row(y as u8))
    }

    pub(crate) fn row(&self, y: u8) -> u8 {
        self.columns.iter().fold(0, |row, column| row << 1 | column >> (y % 8) & 1)
    }

    /// The dots where `columns` (lowest bit leftmost) and `rows` (lowest on top) cross.
    pub(crate) fn cross(columns: u8, rows: u8) -> Self {
        Self { columns: core::array::from_fn(|x| if columns >> x & 1 != 0 { rows } else { 0 }) }
    }

    pub(crate) fn uses_eighth_row(&self) -> bool {
        self.row(7) != 0
    }

    /// The same dots, a row further down.
    pub(crate) fn lowered(mut self) -> Self {
        self.columns.iter_mut().for_each(|column| *column <<= 1);
        self
    }

    /// The top `rows` rows, 7 or 8, turned by 180° if asked.
    pub(crate) fn fitted(mut self, rows: u8, is_turned: bool) -> Self {
        let spare = u8::from(rows < 8);
        for column in &mut self.columns {
            *column <<= spare;
            *column = if is_turned { column.reverse_bits() } else { *column >> spare };
        }
        if is_turned {
            self.columns.reverse();
        }
        self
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
