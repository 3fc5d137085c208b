//! Labelled pictures of many glyphs.

use image::{GrayImage, ImageEncoder, Luma, codecs::png::PngEncoder};

use crate::{Bitmap, Error, Sheet};

const PAPER: u8 = 0xFF;
const UNLIT: u8 = 0xE8;
const GUESSED: u8 = 0x98;
const LABEL: u8 = 0x60;
const LIT: u8 = 0x10;

/// Pixels for each dot of a label.
const LABEL_SCALE: usize = 2;
const MARGIN: usize = 10;
/// The hexadecimal digits at three by five dots: an octal digit for each row.
const DIGITS: [u16; 16] = [
    0o75557, 0o26227, 0o71747, 0o71317, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717,
    0o25755, 0o65656, 0o34443, 0o65556, 0o74647, 0o74644,
];

/// A grid of glyphs, each above its code in hexadecimal.
///
/// ```
/// use lcdtext_fontgen::{Bitmap, Chart, Size};
///
/// let mut chart = Chart::new(16);
/// chart.push(0x2D, Some(Bitmap::from_rows(Size::Dots5x8, &[0, 0, 0, 0x1F])));
/// chart.push(0x2E, None);
/// assert!(chart.to_png()?.starts_with(b"\x89PNG"));
/// # Ok::<(), lcdtext_fontgen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Chart {
    columns: usize,
    cells: Vec<ChartCell>,
}

#[derive(Clone, Debug)]
struct ChartCell {
    code: u32,
    dots: Option<Bitmap>,
    shade: u8,
}

impl Chart {
    /// The most cells that a chart holds.
    pub const MAX_CELLS: usize = 4096;

    /// An empty chart that starts a new row after `columns` cells.
    pub fn new(columns: usize) -> Self {
        Self { columns: columns.max(1), cells: Vec::new() }
    }

    /// Adds a cell. Without dots it shows only its code.
    pub fn push(&mut self, code: u32, dots: Option<Bitmap>) {
        self.cells.push(ChartCell { code, dots, shade: LIT });
    }

    /// Adds a cell in grey, for dots that only stand in for a shape that is not known.
    pub fn push_guess(&mut self, code: u32, dots: Bitmap) {
        self.cells.push(ChartCell { code, dots: Some(dots), shade: GUESSED });
    }

    /// The bytes of a PNG file.
    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        if !(1..=Self::MAX_CELLS).contains(&self.cells.len()) {
            let (count, most) = (self.cells.len(), Self::MAX_CELLS);
            return Err(Error::new(format!(
                "a chart holds 1 to {most} glyphs, not {count}; choose that many"
            )));
        }
        let (picture, mut png) = (self.draw(), Vec::new());
        PngEncoder::new(&mut png)
            .write_image(&picture, picture.width(), picture.height(), image::ExtendedColorType::L8)
            .map_err(|cause| Error::new(format!("the chart cannot be encoded: {cause}")))?;
        Ok(png)
    }

    fn draw(&self) -> GrayImage {
        let sizes = || self.cells.iter().filter_map(|cell| Some(cell.dots?.size()));
        let across = sizes().map(|size| size.width()).max().unwrap_or(0);
        let down = sizes().map(|size| size.height()).max().unwrap_or(0);
        let pitch = if down > 8 { 4 } else { 6 };
        let digits = if self.cells.iter().all(|cell| cell.code <= 0xFF) { 2 } else { 4 };
        let label = |cell: &ChartCell| format!("{:0digits$X}", cell.code);
        let label_width = |label: &str| (label.len() * 4 - 1) * LABEL_SCALE;
        let widest_label = self.cells.iter().map(|cell| label_width(&label(cell))).max();
        let width = widest_label.unwrap_or(0).max(across * pitch);
        let label_top = down * pitch + LABEL_SCALE * 2;
        let (step_x, step_y) = (width + MARGIN, label_top + 5 * LABEL_SCALE + MARGIN);

        let columns = self.columns.min(self.cells.len());
        let rows = self.cells.len().div_ceil(columns);
        let (right, bottom) = (columns * step_x + MARGIN, rows * step_y + MARGIN);
        let mut picture = GrayImage::from_pixel(right as u32, bottom as u32, Luma([PAPER]));
        for (index, cell) in self.cells.iter().enumerate() {
            let (left, top) =
                (MARGIN + index % columns * step_x, MARGIN + index / columns * step_y);
            if let Some(dots) = cell.dots {
                let left = left + (width - dots.size().width() * pitch) / 2;
                for (x, y) in grid(dots.size().width(), dots.size().height()) {
                    let shade = if dots.is_lit(x, y) { cell.shade } else { UNLIT };
                    square(&mut picture, left + x * pitch, top + y * pitch, pitch - 1, shade);
                }
            }
            let label = label(cell);
            write(&mut picture, left + (width - label_width(&label)) / 2, top + label_top, &label);
        }
        picture
    }
}

impl Sheet {
    /// A PNG chart of the glyphs, labelled with their code points.
    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        let mut chart = Chart::new(if self.glyphs().len() > 256 { 32 } else { 16 });
        self.glyphs()
            .iter()
            .for_each(|(&character, &dots)| chart.push(character.into(), Some(dots)));
        chart.to_png()
    }
}

fn write(picture: &mut GrayImage, left: usize, top: usize, label: &str) {
    for (place, digit) in label.chars().filter_map(|digit| digit.to_digit(16)).enumerate() {
        let is_lit = |&(x, y): &(usize, usize)| DIGITS[digit as usize] >> (14 - y * 3 - x) & 1 != 0;
        for (x, y) in grid(3, 5).filter(is_lit) {
            let (x, y) = (left + (place * 4 + x) * LABEL_SCALE, top + y * LABEL_SCALE);
            square(picture, x, y, LABEL_SCALE, LABEL);
        }
    }
}

fn square(picture: &mut GrayImage, left: usize, top: usize, side: usize, shade: u8) {
    for (x, y) in grid(side, side) {
        picture.put_pixel((left + x) as u32, (top + y) as u32, Luma([shade]));
    }
}

fn grid(width: usize, height: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
}
