//! An outline font at one size.

use unicode_width::UnicodeWidthChar;

use super::{
    Outline,
    bands::{Band, Zones},
};
use crate::{
    Bitmap, Size,
    import::{
        Placed, drawing,
        fit::{self, Coverage, Fit, Shape},
    },
};

/// Pixels for each dot while a glyph is fitted.
const DETAIL: f32 = 10.0;
/// What it costs to make a glyph twice or half as wide as it is, against a wholly different shape.
const WIDTH_COST: f32 = 0.25;
/// The share of a letter's width from which its tail is a hook, as that of "g" is.
const HOOK_WIDTH: f32 = 0.6;

pub struct Scaled<'a> {
    outline: &'a Outline,
    size: Size,
    /// The height of capitals, in dots.
    capital: i32,
    pixel_em: Option<f32>,
}

impl<'a> Scaled<'a> {
    pub(super) fn search(outline: &'a Outline, size: Size) -> Self {
        let pixel_em = outline.pixel_em(size);
        let at = |capital| Self { outline, size, capital, pixel_em };
        if size.height() <= 8 {
            // As in the ROMs. No letter reads better with fewer rows.
            return at(drawing::baseline(size));
        }
        let cost = |capital| -> f32 {
            let costs =
                outline.sample().into_iter().filter_map(|letter| at(capital).fitted(letter, size));
            costs.map(|(_, cost)| cost).sum()
        };
        let costs = [10, 11].map(|capital| (capital, cost(capital)));
        at(costs.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(10, |best| best.0))
    }

    pub(in crate::import) fn glyph(&self, character: char) -> Option<Placed> {
        if !self.outline.font.has_glyph(character) {
            return None;
        }
        let size = drawing::cell(self.size, character.width() == Some(2));
        let mut placed = self.in_cell(character, size);
        if size == Size::Dots5x8 && placed.dots.rows()[7] != 0 && !belongs_to_cell(character) {
            let short = self.in_cell(character, Size::Dots5x7);
            placed.short_form = (!short.is_cropped).then_some(short.dots);
        }
        Some(placed)
    }

    fn in_cell(&self, character: char, size: Size) -> Placed {
        let redrawn = || {
            (self.stretched(character, size).or_else(|| Some(self.fitted(character, size)?.0)))
                .unwrap_or(Placed { is_cropped: true, ..Bitmap::from_rows(size, &[]).into() })
        };
        let Some((dots, metrics)) = self.pixel_em.and_then(|em| self.outline.pixels(character, em))
        else {
            return redrawn();
        };
        let left =
            drawing::centre(metrics.advance_width.round() as i32, size).max(0) + metrics.xmin;
        let top = drawing::baseline(size) - metrics.ymin - dots.height();
        let own = dots.place_off_baseline(size, left, top);
        if belongs_to_cell(character) && (own.is_cropped || own.is_moved) {
            redrawn()
        } else if dots.lit_width() > size.width() {
            // A letter can lose the end of its tail, but not one of its sides.
            Placed { is_shrunk: true, ..redrawn() }
        } else {
            own
        }
    }

    fn em(&self) -> f32 {
        self.capital as f32 * DETAIL / self.outline.capital_height
    }

    /// Lines and blocks reach the edges of the cell, as the font's full block does.
    fn stretched(&self, character: char, size: Size) -> Option<Placed> {
        if !belongs_to_cell(character) || !self.outline.font.has_glyph('█') {
            return None;
        }
        let (frame, _) = self.outline.rasterize('█', self.em())?;
        let (glyph, pixels) = self.outline.rasterize(character, self.em())?;
        let top = |metrics: &fontdue::Metrics| metrics.ymin + metrics.height as i32;
        let pixel = |at: usize| {
            let x = usize::try_from((at % frame.width) as i32 + frame.xmin - glyph.xmin).ok()?;
            let y = usize::try_from((at / frame.width) as i32 + top(&glyph) - top(&frame)).ok()?;
            pixels.get(y * glyph.width + x).filter(|_| x < glyph.width).copied()
        };
        let framed: Vec<_> =
            (0..frame.width * frame.height).map(|at| pixel(at).unwrap_or(0)).collect();
        let coverage = Coverage::new(frame.width, &framed);
        coverage.ink_bounds(0..framed.len().checked_div(frame.width)?)?;
        let whole = fit::Area { columns: 0..frame.width, rows: 0..frame.height };
        let fit = Shape::new(&coverage, whole).fit(size.width(), size.height(), None);
        Some(fit.drawing.place(size, 0, 0))
    }

    /// The glyph on the common baseline, narrowed and squeezed as the cell demands, and its cost.
    fn fitted(&self, character: char, size: Size) -> Option<(Placed, f32)> {
        let (metrics, pixels) = self.outline.rasterize(character, self.em())?;
        let coverage = Coverage::new(metrics.width, &pixels);
        let (mut placed, mut cost) = (Placed::from(Bitmap::from_rows(size, &[])), 0.0);
        let Some(ink) = coverage.ink_bounds(0..pixels.len() / metrics.width.max(1)) else {
            return Some((placed, cost));
        };
        let (ascent, small) = (drawing::baseline(size), self.outline.small_height * self.em());
        let zones = Zones {
            // Fewer than five rows cannot show an "e".
            small: (small, ((small / DETAIL).round() as i32).clamp(5, self.capital - 2)),
            capital: (self.capital as f32 * DETAIL, self.capital),
            ascent,
            descent: size.height() as i32 - ascent,
        };
        // The 5x8 chips leave a gap between cells; on the RA8816 the glyph must.
        let room = if size.width() == 5 { 5 } else { size.width() - 1 };
        let scale = (room as f32 / ink.columns.len() as f32).min(1.0 / DETAIL);
        let baseline = metrics.ymin + metrics.height as i32;
        let mut bands = zones.bands(&coverage, metrics.height, baseline);
        // A narrow letter is still that letter, but a narrow heart or star is hard to tell.
        if let [band] = &mut bands[..]
            && character >= '\u{2190}'
            && !character.is_alphanumeric()
        {
            band.shrink_to(fit::dots(band.area.rows.len() as f32 * scale) as i32);
        }
        for band in bands {
            let Some(fit) = fit_band(&coverage, &band, scale, room, baseline) else {
                placed.is_cropped = true;
                continue;
            };
            let middle = |area: &fit::Area| (area.columns.start + area.columns.end) as f32 / 2.0;
            let centre = room as f32 / 2.0 + (middle(&band.area) - middle(&ink)) * scale;
            // Just under a half, so that parts which share a centre round the same way.
            let left = (centre - fit.drawing.width() as f32 / 2.0 + 0.45).floor() as i32;
            let left = left.clamp(0, room as i32 - fit.drawing.width());
            let part = fit.drawing.place(size, left, ascent - band.top);
            placed.dots =
                Bitmap::from_fn(size, |x, y| placed.dots.is_lit(x, y) || part.dots.is_lit(x, y));
            placed.is_cropped |= part.is_cropped;
            cost += fit.cost;
        }
        Some((placed, cost))
    }
}

/// Tries the widths near the band's own.
fn fit_band(
    coverage: &Coverage,
    band: &Band,
    scale: f32,
    room: usize,
    baseline: i32,
) -> Option<Fit> {
    let rows = usize::try_from(band.height()).ok().filter(|rows| (1..=16).contains(rows))?;
    let shape = Shape::new(coverage, band.area.clone());
    let natural = (band.area.columns.len() as f32 * scale).max(1.0);
    // An acute needs two columns, and a caron three.
    let least = if band.is_slanted { 2 + usize::from(shape.is_symmetric) } else { 1 };
    let widths = (fit::dots(natural) - 1).max(least)..=(fit::dots(natural) + 1).clamp(least, room);
    let pin = usize::try_from(baseline).ok().filter(|&row| !needs_lift(coverage, band, row));
    let pin = usize::try_from(band.top).ok().zip(pin);
    let fits = widths.map(|columns| {
        let fit = shape.fit(columns, rows, pin);
        let distortion = (columns as f32 / natural).log2().abs();
        Fit { cost: fit.cost + WIDTH_COST * distortion, ..fit }
    });
    fits.min_by(|a, b| a.cost.total_cmp(&b.cost))
}

/// In a single row, a hook would merge with the bowl above it, so the bowl leaves the baseline.
fn needs_lift(coverage: &Coverage, band: &Band, baseline: usize) -> bool {
    let (columns, rows) = (&band.area.columns, &band.area.rows);
    let is_wide =
        |y| coverage.ink(columns.start, columns.end, y, y + 1) > HOOK_WIDTH * columns.len() as f32;
    band.bottom == -1 && (baseline.midpoint(rows.end)..rows.end).any(is_wide)
}

/// Box drawings and blocks.
fn belongs_to_cell(character: char) -> bool {
    matches!(character, '\u{2500}'..='\u{259F}')
}
