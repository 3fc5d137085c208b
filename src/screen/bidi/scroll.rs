//! A line that is partly out of view. It has to move as one picture, so each run of one level is
//! written where it would be on a glass wide enough for all.

use core::ops::Range;

use super::{order, write::Letters};
use crate::{
    Direction, Region,
    screen::pen::{Overflow, Pen},
    text::{
        self,
        direction::{Level, Levels, classes},
    },
};

/// No character before this one runs right to left.
const FIRST_HEBREW: char = '\u{590}';

/// The rest of a line, in runs of one level.
#[derive(Clone)]
struct Runs<'t> {
    text: &'t str,
    letters: Letters<'t>,
    levels: Levels,
    /// The level of the next run, and the part of the text that is known to be in it.
    next: Option<(Level, Range<usize>)>,
}

struct Run<'t> {
    text: &'t str,
    level: Level,
    width: usize,
}

impl<'t> Runs<'t> {
    fn new(text: &'t str, direction: Direction) -> Self {
        let next = Some((Level::of_paragraph(direction), 0..0));
        Self { text, letters: Letters::new(text), levels: Levels::new(direction), next }
    }

    fn next(&mut self, ruler: &Region<'_>) -> Option<Run<'t>> {
        let (level, mut span) = self.next.take()?;
        while let Some(letter) = self.letters.next()
            && text::role(letter.character) != text::Role::LineEnd
        {
            let own = self.levels.next(letter.class, ruler.ahead(None, &self.letters));
            if own != level {
                self.next = Some((own, letter.offset..letter.next));
                break;
            }
            span.end = letter.next;
        }
        let text = self.text.get(span)?;
        Some(Run { text, level, width: ruler.measure(text).columns })
    }

    /// The cells of the next runs, as far as they are above `base`.
    fn width_above(mut self, base: Level, ruler: &Region<'_>) -> usize {
        let mut width = 0;
        while self.next.as_ref().is_some_and(|(level, _)| *level > base)
            && let Some(run) = self.next(ruler)
        {
            width += run.width;
        }
        width
    }
}

impl Region<'_> {
    pub(super) fn write_scrolled(&mut self, text: &str) {
        // A short cut, since a marquee lays its whole line out at every step.
        if !self.is_right_to_left() && text.chars().all(|character| character < FIRST_HEBREW) {
            return self.metrics().typesetter.write(self, text);
        }
        self.window.clear::<true>();
        let found = || Direction::of_classes(classes(text.chars()));
        let direction = self.given_direction().unwrap_or_default().or_else(found);
        let (base, mut runs) = (Level::of_paragraph(direction), Runs::new(text, direction));
        self.window.surface.wrote_right_to_left = base == Level::RightToLeft;
        // Distances count from the edge where the paragraph starts. Runs above its level come in
        // stretches, each of which fills from its far end back to `reached`.
        let (mut reached, mut unfilled, mut far_end) = (0, 0, 0);
        while reached < self.window.columns
            && let Some(run) = runs.next(self)
        {
            if unfilled == 0 {
                unfilled = run.width;
                if run.level > base {
                    unfilled += runs.clone().width_above(base, self);
                }
                far_end = reached + unfilled;
            }
            unfilled = unfilled.saturating_sub(run.width);
            self.write_run(&run, reached + unfilled, base);
            if unfilled == 0 {
                reached = far_end;
            }
        }
    }

    /// Writes what is in view of a run that lies `distance` from the paragraph's start.
    fn write_run(&mut self, run: &Run<'_>, distance: usize, base: Level) {
        let (scroll, columns) = (self.window.scroll, self.window.columns);
        let (near, far) = (distance.max(scroll), (distance + run.width).min(columns));
        if near >= far {
            return;
        }
        let follows_paragraph = (run.level == Level::RightToLeft) == (base == Level::RightToLeft);
        let hidden = if follows_paragraph { near - distance } else { distance + run.width - far };
        let mut part = self.reborrow();
        part.window.origin += if base == Level::Plain { near - scroll } else { columns - far };
        (part.window.scroll, part.window.columns) = (hidden, hidden + far - near);
        part.pen = Pen { overflow: Overflow::Scrolled, ..Pen::begun() };
        let mut continues = text::continuations(run.text);
        for letter in Letters::new(run.text) {
            part.write_letter(letter, continues(letter.offset), run.level, run.level);
        }
        let cells = part.window.row_mut(0);
        cells.iter_mut().for_each(|cell| *cell = cell.with_level(run.level));
        order::to_visual(cells, base);
    }
}
