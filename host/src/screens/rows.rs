//! Screens on which each line has rows of its own: marquees, and lines with widgets.

use lcdtext::{
    Region,
    widget::{Bar, BigDigits, Marquee},
};

use super::{
    Clipped, Draft, Screen,
    parts::{self, Part, Placed},
    recover,
};
use crate::Driver;

/// The extra steps for which a marquee shows the start of its text.
const MARQUEE_PAUSE: u16 = 3;

/// A part of a line, and the first of its rows.
struct Item<'t> {
    row: usize,
    placed: Placed<'t>,
}

/// What has been drawn: the texts of each row from where they are in view, and what found no room.
pub(super) struct Drawn<'t> {
    in_view: Vec<Vec<&'t str>>,
    clipped: Vec<Clipped>,
}

impl Driver {
    /// How many steps the longest text takes to come round.
    pub(super) fn marquee_steps(&mut self, text: &str) -> u32 {
        let items = self.lay_out(text).0.into_iter();
        let periods = items.filter_map(|item| match item.placed.part {
            Part::Text(text) if self.display.options.marquee => {
                Some(marquee(text, 0).period(item.on(self.screen())))
            }
            _ => None,
        });
        periods.max().unwrap_or(1)
    }

    /// Replaces the screen. `steps` tells how far a text with some period has scrolled.
    pub(super) fn draw_rows<'t>(
        &mut self,
        draft: &'t Draft<'_>,
        mut steps: impl FnMut(&str, u32) -> u32,
    ) -> Drawn<'t> {
        let (size, scrolls) = (self.screen().size(), self.display.options.marquee);
        let (items, below) = self.lay_out(draft.text());
        let (mut in_view, mut clipped) = (vec![Vec::new(); size.rows], Vec::new());
        self.screen().clear();
        for item in &items {
            let (mut region, line) = (item.on(self.screen()), &mut in_view[item.row]);
            let (columns, (row, column)) = (region.size().columns, item.end(size.columns));
            let lost = match item.placed.part {
                Part::Text(text) if scrolls && columns > 0 => {
                    let period = marquee(text, 0).period(region.reborrow());
                    let steps = steps(text, period) % period;
                    region.draw(marquee(text, steps));
                    let hidden = steps.saturating_sub(MARQUEE_PAUSE.into()) as usize;
                    line.extend([recover::beyond(&region, text, hidden), text]);
                    ""
                }
                Part::Text(text) => {
                    region.print(text);
                    line.push(text);
                    draft.original_of(recover::beyond(&region, text, columns)).trim()
                }
                Part::Bar { value, whole } => {
                    region.draw(Bar::of(value, 0.0..=whole));
                    if columns == 0 { "{bar}" } else { "" }
                }
                Part::Big(value) => {
                    region.draw(BigDigits::new(value));
                    let is_cut = |cut: lcdtext::Clipped| (cut.row, cut.column) == (row, column);
                    if columns == 0 || self.plan().clipped().any(is_cut) { value } else { "" }
                }
                Part::Gap => "",
            };
            clipped.extend((!lost.is_empty()).then(|| Clipped { row, column, text: lost.into() }));
        }
        let below = Vec::from_iter(below.map(|line| draft.original_of(line))).join("\n");
        if !below.trim().is_empty() {
            clipped.push(Clipped { row: size.rows - 1, column: size.columns - 1, text: below });
        }
        Drawn { in_view, clipped }
    }

    pub(super) fn flush_rows(&mut self, draft: &Draft<'_>, drawn: Drawn<'_>) -> Screen {
        let (steps, report) = self.flush();
        let inexact = recover::clusters_by_row(&report, draft, drawn.in_view.into_iter());
        Screen {
            steps,
            inexact,
            clipped: drawn.clipped,
            text: draft.original_of(draft.text()).into(),
        }
    }

    /// The parts of the lines that find a row, and the lines that do not.
    fn lay_out<'t>(
        &mut self,
        text: &'t str,
    ) -> (Vec<Item<'t>>, impl Iterator<Item = &'t str> + use<'t>) {
        let (mut lines, mut items, mut row) = (recover::lines(text), Vec::new(), 0);
        while row < self.screen().size().rows
            && let Some(line) = lines.next()
        {
            let has_widgets = self.display.options.widgets;
            let parts = if has_widgets { Part::all(line) } else { vec![Part::Text(line)] };
            let placed = parts::place(&parts, &self.screen().row(row));
            items.extend(placed.into_iter().map(|placed| Item { row, placed }));
            row += parts.into_iter().map(Part::rows).max().unwrap_or(1);
        }
        (items, lines)
    }
}

impl Item<'_> {
    fn on<'a>(&self, screen: Region<'a>) -> Region<'a> {
        let Placed { part, columns } = &self.placed;
        screen.rows(self.row..self.row + part.rows()).columns(columns.clone())
    }

    /// The row and the column of its last cell, on glass of some width.
    fn end(&self, width: usize) -> (usize, usize) {
        (self.row, self.placed.columns.end.min(width) - 1)
    }
}

fn marquee(text: &str, steps: u32) -> Marquee<'_> {
    Marquee::new(text, steps).pause(MARQUEE_PAUSE)
}
