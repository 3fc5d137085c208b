//! Glass: how many cells a display has, and which DDRAM address each one shows.

/// An 8x2.
pub const G8X2: Glass = Glass::new(8, &[0x00, 0x40]);
/// The common 16x1, which is an 8x2 with its rows side by side.
pub const G16X1: Glass = Glass::split(8);
/// The rarer 16x1, with consecutive addresses.
pub const G16X1_LINEAR: Glass = Glass::new(16, &[0x00]);
/// A 16x2.
pub const G16X2: Glass = Glass::new(16, &[0x00, 0x40]);
/// A 16x4.
pub const G16X4: Glass = Glass::new(16, &[0x00, 0x40, 0x10, 0x50]);
/// A 20x2.
pub const G20X2: Glass = Glass::new(20, &[0x00, 0x40]);
/// A 20x4.
pub const G20X4: Glass = Glass::new(20, &[0x00, 0x40, 0x14, 0x54]);
/// A 24x1.
pub const G24X1: Glass = Glass::new(24, &[0x00]);
/// A 24x2.
pub const G24X2: Glass = Glass::new(24, &[0x00, 0x40]);
/// A 40x2.
pub const G40X2: Glass = Glass::new(40, &[0x00, 0x40]);
/// A 40x4: two controllers with two rows each.
pub const G40X4: Glass = Glass::dual(40);
/// The PCF2114's 12x2, which the chip drives as one line.
pub const G12X2: Glass = Glass::new(12, &[0x00, 0x0C]);
/// The PCF2116's 12x3 with seven dot rows, as on the EA T123.
pub const G12X3: Glass = Glass::new(12, &[0x00, 0x20, 0x40]).seven_dot_rows();
/// The PCF2116's 12x4.
pub const G12X4: Glass = Glass::new(12, &[0x00, 0x20, 0x40, 0x60]);

const MAX_STRIPS: usize = 4;

/// The cells of a 5x8 display and their addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))] // As released.
pub struct Glass {
    columns: u8,
    rows: u8,
    /// Sorted by controller, then address, which is the cheapest order to write them in.
    strips: [Strip; MAX_STRIPS],
    /// For each controller. More than `rows` on split glass, and fewer with two controllers.
    strip_count: u8,
    dot_rows: u8,
}

/// Cells with consecutive addresses: a row, or half of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Strip {
    pub address: u8,
    /// Counted in reading order over the whole glass.
    pub first_cell: u8,
}

impl Glass {
    /// Glass with one to four rows, which start at these DDRAM addresses from the top down.
    /// A layout that the chip cannot drive is refused when it is used.
    pub const fn new(columns: u8, row_starts: &[u8]) -> Self {
        let mut strips = [Strip { address: 0, first_cell: 0 }; MAX_STRIPS];
        let rows = if row_starts.len() <= MAX_STRIPS { row_starts.len() } else { 0 };
        let mut row = 0;
        while row < rows {
            let mut place = row;
            while place > 0 && strips[place - 1].address > row_starts[row] {
                strips[place] = strips[place - 1];
                place -= 1;
            }
            strips[place] =
                Strip { address: row_starts[row], first_cell: columns.wrapping_mul(row as u8) };
            row += 1;
        }
        let rows = rows as u8;
        Self { columns, rows, strips, strip_count: rows, dot_rows: 8 }
    }

    /// One row made of the chip's two lines side by side, each `half` cells long.
    pub const fn split(half: u8) -> Self {
        Self { columns: half.saturating_mul(2), rows: 1, ..Self::new(half, &[0x00, 0x40]) }
    }

    /// Four rows on two controllers: the top two on the first, at 00 and 40.
    pub const fn dual(columns: u8) -> Self {
        let mut glass = Self::new(columns, &[0x00, 0x40, 0x40, 0x40]);
        glass.strips[2].address = 0x00;
        Self { strip_count: 2, ..glass }
    }

    /// Says that cells lack the eighth dot row, so tails and the underline cursor are invisible.
    #[must_use]
    pub const fn seven_dot_rows(self) -> Self {
        Self { dot_rows: 7, ..self }
    }

    /// Cells across.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// Cells down.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// Dots down in a cell: 7 or 8.
    pub const fn dot_rows(&self) -> u8 {
        self.dot_rows
    }

    /// How many chips drive the glass: 1, or 2 with the first on the top half.
    pub const fn controllers(&self) -> u8 {
        1 + (self.rows > self.strip_count) as u8
    }

    /// The DDRAM address that a cell shows while the display is not shifted.
    pub fn address(&self, column: u8, row: u8) -> Option<u8> {
        let cell = usize::from(row) * usize::from(self.columns) + usize::from(column);
        (0..self.controllers())
            .find_map(|c| self.address_of(c, cell))
            .filter(|_| column < self.columns)
    }

    pub(crate) fn address_of(&self, controller: u8, cell: usize) -> Option<u8> {
        self.strips(controller).iter().find_map(|strip| {
            let offset = cell.wrapping_sub(strip.first_cell.into());
            (offset < self.strip_cells().into()).then(|| strip.address.wrapping_add(offset as u8))
        })
    }

    pub(crate) const fn cells(&self) -> usize {
        self.columns as usize * self.rows as usize
    }

    pub(crate) const fn strip_cells(&self) -> u8 {
        self.columns >> (self.strip_count > self.rows) as u8
    }

    pub(crate) const fn strips(&self, controller: u8) -> &[Strip] {
        match self.strips.split_at_checked(self.strip_count as usize) {
            Some((first, _)) if controller == 0 => first,
            Some((_, second)) => second,
            None => &[],
        }
    }
}
